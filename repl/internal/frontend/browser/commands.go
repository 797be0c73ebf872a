package browser

import (
	"math"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/text/words"
)

// signature is the vocabulary of the commands that the page obeys.
func signature(name string) (script.Signature, bool) {
	switch {
	case settingNamed(&settings{}, name) != nil:
		return script.Signature{Word: script.OneWord}, true
	case name == "alpha":
		return script.Signature{Most: 2}, true
	case name == "apply":
		return script.Signature{Most: math.MaxInt}, true
	case isView(name), shorthand(name) != settings{}, slices.Contains([]string{"trace", "step", "explain", "named"}, name):
		return script.Signature{Most: 1}, true
	}
	return script.Signature{}, false
}

// isView reports whether the page has a view for the command of that name.
func isView(name string) bool {
	return views[name] != nil || slices.Contains([]string{"compare", "models", "quiz"}, name)
}

func settingNamed(s *settings, name string) *string {
	return map[string]*string{"model": &s.Model, "lang": &s.Lang, "subst": &s.Subst, "fold": &s.Fold}[name]
}

// shorthand returns what a command such as :lazy sets.
func shorthand(name string) settings {
	switch {
	case slices.Contains(words.Names(lang.Modes()), name):
		return settings{Mode: name}
	case name == lang.ModelEnv.String(), name == lang.ModelDynamic.String():
		return settings{Model: name}
	}
	return settings{}
}

func (s *source) call(c script.Call) {
	_, known := signature(c.Name)
	isSwitch := len(c.Args) == 1 && (c.Name == "trace" || c.Name == "explain") && slices.Contains([]string{"on", "off"}, c.Args[0].Symbol())
	switch {
	case c.Name == "predict":
		s.notes = append(s.notes, &lang.Error{Span: c.At, Message: "on this page, :predict is under Practice"})
	case c.Name == "help":
		s.notes = append(s.notes, &lang.Error{Span: c.At, Message: "on this page, the topics of :help are under More"})
	case !known:
		s.notes = append(s.notes, &lang.Error{Span: c.At, Message: "the page has no command " + words.Shorten(c.At.Text(), 40)})
	case settingNamed(&settings{}, c.Name) != nil:
		s.set(c)
	case isSwitch: // The page always traces and explains.
	case c.Args != nil:
		p := s.argument(c)
		if isView(c.Name) {
			p.command = c.Name
		}
		s.add(p, shorthand(c.Name))
	case isView(c.Name) && s.programs != nil:
		last := s.programs[len(s.programs)-1]
		if last.fault == nil {
			s.add(program{at: c.At, term: last.term, command: c.Name}, settings{})
		}
	default:
		s.written = shorthand(c.Name).over(s.written)
	}
}

func (s *source) set(c script.Call) {
	name := c.Word.Text()
	if subst, ok := lang.SubstNamed(name); ok && c.Name == "subst" {
		name = subst.String()
	}
	var change settings
	*settingNamed(&change, c.Name) = name
	if err := change.check(); err != nil {
		s.faults = append(s.faults, &lang.Error{Span: c.Word, Message: err.Error()})
		return
	}
	s.written = change.over(s.written)
}

// argument returns the program that a command is given.
func (s *source) argument(c script.Call) program {
	p := program{at: c.At}
	p.at.End = c.Args[len(c.Args)-1].Span.End
	if c.Name == "named" {
		term, err := lang.ParseNameless(c.Args[0].Datum, s.level())
		p.term = term
		p.fault, _ = err.(*lang.Error)
		return p
	}
	for i, e := range c.Args {
		var parsed []*lang.Term
		if c.Name == "apply" && i > 0 {
			parsed, p.fault = parseSubstitution(e, s.level())
		} else {
			parsed = make([]*lang.Term, 1)
			parsed[0], p.fault = e.Parse(s.level())
		}
		if p.fault != nil {
			return p
		}
		p.others = append(p.others, parsed...)
	}
	p.term, p.others = p.others[0], p.others[1:]
	return p
}

// parseSubstitution returns the name and the value of [v/x].
func parseSubstitution(e script.Expression, level lang.Level) ([]*lang.Term, *lang.Error) {
	nameText, valueText, found, err := notation.Substitution(e.Datum)
	if err != nil {
		return nil, err.(*lang.Error)
	} else if found {
		if name, _ := lang.Parse(nameText, level); name != nil && name.Kind() == lang.Id {
			value, fault := notation.Parse(valueText, level, false)
			return []*lang.Term{name, value}, fault
		}
	}
	return nil, &lang.Error{Kind: lang.ErrSyntax, Span: e.Span, Message: "bad substitution " + words.Shorten(e.Span.Text(), 60), Hint: "write it as in [5/x]"}
}
