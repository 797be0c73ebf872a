package trace

import (
	"strings"

	"github.com/wae/wae/lang"
)

// A changeSet is what some steps made or wrote, each thing once, in order.
type changeSet struct {
	ordered []lang.Change
	has     map[lang.Change]bool
}

func (c *changeSet) add(changes ...lang.Change) {
	for _, change := range changes {
		if change.Environment != nil { // Only E0 is too large to show whole.
			change.Name = ""
		}
		if c.has == nil {
			c.has = map[lang.Change]bool{}
		}
		if !c.has[change] {
			c.has[change], c.ordered = true, append(c.ordered, change)
		}
	}
}

// changes lists the vectors and boxes, the environments and the names of E0 that the steps made or wrote.
func (s *Stride) changes() []lang.Change {
	if s.leap != nil {
		return s.leap.changes.ordered
	}
	var all changeSet
	all.add(s.First.Changes...)
	for _, e := range s.First.Updated {
		all.add(lang.Change{Environment: e})
	}
	if s.First.Made != nil {
		all.add(lang.Change{Environment: s.First.Made})
	}
	return all.ordered
}

// changedBindings returns those that show the change of a variable: all of its environment's, but only its own if that is E0.
func changedBindings(c lang.Change, after lang.State) []lang.Binding {
	if c.Environment == nil {
		return []lang.Binding{{Name: c.Name, Value: after.Store().Defined(c.Name)}}
	}
	return after.Bindings(c.Environment)
}

// Changes returns the where lines of all that the steps of a line made or changed, beside the term.
func (p Printer) Changes(s *Stride) (lines []Line) {
	p.cache = nil // It still holds the lines of the term.
	after := s.Last.After
	for _, c := range s.changes() {
		if c.Address != nil {
			contents := p.show(after.Store().Contents(c.Address).Excerpt, s.now())
			lines = append(lines, p.layOut(whereLine(c.Address.String(), Style{Hue: environmentHue}), contents, 0)...)
		} else {
			lines = append(lines, p.frame(c.Environment, changedBindings(c, after), c.Environment == nil, s.now())...)
		}
	}
	return lines
}

// written returns the result of a run that has a store, after prefix: nothing for void, and otherwise the value as Racket writes it.
func (p Printer) written(prefix Line, outcome lang.Outcome) []Line {
	switch value := outcome.Value; {
	case value.Kind() == lang.Void:
		return nil
	case value.Kind() == lang.Num:
		return p.result(prefix, value)
	}
	text := outcome.Text()
	if p.Width > 0 && len(text) > lang.MaxPrinted { // A person is spared the rest, as with any long term.
		text = strings.ToValidUTF8(text[:lang.MaxPrinted], "") + "…"
	}
	if strings.Contains(text, `"`) { // A break would change a string.
		p.Width = 0
	}
	return p.Wrap(prefix, text, Style{})
}

// printedNote says how the last term of a trace prints, if it has addresses, which do not show what they hold.
func printedNote(outcome lang.Outcome) string {
	if outcome.Store == nil || outcome.Value == nil {
		return ""
	}
	if !holdsKind(outcome.Value.Excerpt(lang.MaxPrinted), lang.Address) {
		return ""
	}
	const longest = 200
	return "this prints as " + truncate(outcome.Text(), longest)
}
