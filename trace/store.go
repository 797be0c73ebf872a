package trace

import (
	"strings"

	"github.com/wae/wae/lang"
)

// A changeSet is what some steps made or wrote in a store, each thing once, in order.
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
	if s.First.Made != nil && s.First.After.Store() != nil {
		all.add(lang.Change{Environment: s.First.Made})
	}
	return all.ordered
}

// storeLines returns the where line of each change, as the store has it.
func (p Printer) storeLines(changes []lang.Change, store *lang.Store, steps int) (lines []Line) {
	grey := Style{Hue: Grey}
	p.cache = nil // It still holds the lines of the term.
	for _, c := range changes {
		switch {
		case c.Address != nil:
			prefix := styled("  where ", grey).Add(c.Address.String(), Style{Hue: environmentHue}).Add(" = ", grey)
			lines = append(lines, p.layOut(prefix, p.show(store.Contents(c.Address).Excerpt, steps), 0)...)
		case c.Environment != nil:
			lines = append(lines, p.frame(c.Environment, store.Bindings(c.Environment), false, steps)...)
		default:
			lines = append(lines, p.frame(nil, []lang.Binding{{Name: c.Name, Value: store.Defined(c.Name)}}, true, steps)...)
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
	if count(outcome.Value.Excerpt(lang.MaxPrinted), func(t *lang.Term) bool { return t.Kind() == lang.Address }) == 0 {
		return ""
	}
	const longest = 200
	return "this prints as " + truncate(outcome.Text(), longest)
}

// storeFields writes the fields of a step of a run that has a store.
func (e *jsonEncoder) storeFields(s *Stride) {
	store := s.First.After.Store()
	var updated, contents []string
	for _, c := range s.changes() {
		switch {
		case c.Address != nil:
			contents = append(contents, jsonString(c.Address.String())+":"+jsonString(store.Contents(c.Address).String()))
		case c.Environment == nil:
			updated = append(updated, jsonFrame(nil, []lang.Binding{{Name: c.Name, Value: store.Defined(c.Name)}}))
		case c.Environment != s.First.Made:
			updated = append(updated, jsonFrame(c.Environment, store.Bindings(c.Environment)))
		}
	}
	if updated != nil {
		e.out.put(`,"updated":[`, strings.Join(updated, ","), "]")
	}
	if contents != nil {
		e.out.put(`,"store":{`, strings.Join(contents, ","), "}")
	}
}
