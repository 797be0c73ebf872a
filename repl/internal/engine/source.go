package engine

import (
	"errors"
	"io"
	"maps"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/script"
	"github.com/wae/wae/repl/internal/words"
	"github.com/wae/wae/trace"
)

// A program is an expression of the editor's text, with what the text before it has set and defined.
type program struct {
	setup
	at      lang.Span
	term    *lang.Term // nil if there is a fault
	fault   *lang.Error
	written settings // by the text's own commands
	command string   // that it is given to, if that is a view
	others  []*lang.Term
	width   int
}

func (p program) printer() trace.Printer {
	const mostSteps, mostLines = 1000, 500
	return trace.Printer{Width: p.width, Show: mostSteps, Lines: mostLines, Fold: p.fold, Decimal: true}
}

// A source is the editor's text, read as a script. Nothing in it has been run.
type source struct {
	subject
	whole    lang.Span
	programs []program
	defines  []definition
	faults   []*lang.Error
	notes    []*lang.Error // on what the page passes over

	written     settings
	definitions map[string]*lang.Term
	shared      bool // a program holds definitions, which therefore must not change
}

type definition struct {
	name lang.Span
	body *lang.Term
}

const sourceName = "program"

func read(s subject) *source {
	src := &source{subject: s, whole: lang.NewSource(sourceName, s.Text), definitions: map[string]*lang.Term{}}
	for rest := src.whole; ; {
		item, after, err := script.Read(rest, signature)
		if err == io.EOF {
			return src
		} else if err != nil {
			fault := err.(*lang.Error)
			start, _ := lang.SkipSpace(rest)
			src.add(program{at: start, fault: fault}, settings{})
			return src
		}
		switch rest = after; item := item.(type) {
		case script.Expression:
			term, fault := item.Parse(src.level())
			src.add(program{at: item.Span, term: term, fault: fault}, settings{})
		case script.Define:
			src.define(item)
		case script.Call:
			src.call(item)
		case script.Test:
			src.notes = append(src.notes, &lang.Error{Span: item.Span, Message: "the page does not run tests", Hint: "wae test runs them, in a terminal"})
		}
	}
}

func (s *source) level() lang.Level { return s.Settings.over(s.written).setup().level }

// add lists a program, for which alone the text may have settings.
func (s *source) add(p program, own settings) {
	p.written, p.width = own.over(s.written), s.Width
	p.setup = s.Settings.over(p.written).setup()
	p.config.Definitions, s.shared = s.definitions, true
	if s.programs = append(s.programs, p); p.fault != nil {
		s.faults = append(s.faults, p.fault)
	}
}

func (s *source) define(d script.Define) {
	name, body, fault := d.Parts(s.level())
	if fault != nil {
		s.faults = append(s.faults, fault)
		return
	}
	if s.shared {
		s.definitions, s.shared = maps.Clone(s.definitions), false
	}
	s.definitions[name] = body
	at := d.Items[1]
	if at.IsList() {
		at = at.Items[0]
	}
	s.defines = append(s.defines, definition{at.Span, body})
}

// chosen returns the index of the program that is asked about, or -1 if there is none.
func (s *source) chosen() int { return min(max(s.Program, 0), len(s.programs)-1) }

func (s subject) runnable() (program, error) {
	src := read(s)
	if src.chosen() < 0 {
		return program{}, errors.New("there is no program")
	}
	p := src.programs[src.chosen()]
	if p.fault != nil {
		return p, p.fault
	}
	return p, nil
}

// signature is the vocabulary of the commands that the page obeys.
func signature(name string) (script.Signature, bool) {
	switch _, isView := views[name]; {
	case settingNamed(&settings{}, name) != nil:
		return script.Signature{Word: script.OneWord}, true
	case name == "alpha":
		return script.Signature{Most: 2}, true
	case isView, shorthand(name) != settings{}, slices.Contains([]string{"trace", "step", "explain", "compare", "quiz", "named"}, name):
		return script.Signature{Most: 1}, true
	}
	return script.Signature{}, false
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
	_, isView := views[c.Name]
	isView = isView || c.Name == "compare" || c.Name == "quiz"
	isSwitch := len(c.Args) == 1 && (c.Name == "trace" || c.Name == "explain") && slices.Contains([]string{"on", "off"}, c.Args[0].Symbol())
	switch {
	case !known:
		s.notes = append(s.notes, &lang.Error{Span: c.At, Message: "the page has no command " + words.Shorten(c.At.Text(), 40)})
	case settingNamed(&settings{}, c.Name) != nil:
		s.set(c)
	case isSwitch: // The page always traces and explains.
	case c.Args != nil:
		p := s.argument(c)
		if isView {
			p.command = c.Name
		}
		s.add(p, shorthand(c.Name))
	case isView && s.programs != nil:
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
	var all []*lang.Term
	for _, e := range c.Args {
		term, fault := e.Parse(s.level())
		if c.Name == "named" {
			named, err := lang.ParseNameless(e.Datum, s.level())
			term = named
			fault, _ = err.(*lang.Error)
		}
		if p.fault = fault; fault != nil {
			return p
		}
		all = append(all, term)
	}
	p.term, p.others = all[0], all[1:]
	return p
}
