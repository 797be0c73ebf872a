package semantics

import (
	"strings"

	"github.com/wae/wae/lang"
)

// Effects says what a move made or wrote in the store, but for names that have no value.
func (m Move) Effects() (all []string) {
	if m.Step == nil || m.To.Store == nil {
		return nil
	}
	for _, change := range m.Step.Changes {
		switch {
		case change.Address != nil:
			all = append(all, m.changeAt(change.Address))
		case change.Environment != nil && change.Environment == m.Step.Made:
		case m.To.holdings(change.Environment, change.Name) != "":
			all = append(all, change.Environment.Name()+" now has "+m.To.holdings(change.Environment, change.Name))
		}
	}
	if made := m.Step.Made; made != nil && m.To.holdings(made, "") != "" {
		all = append(all, "a new "+made.Name()+" has "+m.To.holdings(made, ""))
	}
	return all
}

const longestHeld = 60

func (m Move) changeAt(address *lang.Term) string {
	contents := m.To.Store.Contents(address).Excerpt(longestHeld)
	text := "a new " + address.String() + " is " + contents.String()
	if m.Step.Rule == lang.RuleSet && m.Redex.Len() > 1 && m.Redex.Part(1).String() == address.String() {
		text = address.String() + " is now " + contents.String()
	}
	if Contains(contents, lang.Alias) {
		text += ", where & ties a place to a variable"
	}
	return text
}

// Spell says briefly what a name holds.
func Spell(value *lang.Term) string {
	switch value.Kind() {
	case lang.Closure:
		return "a function that keeps " + value.Environment().Name()
	case lang.Promise:
		return Text(value).Excerpt(longestHeld).String() + ", not yet evaluated"
	}
	return value.Excerpt(longestHeld).String()
}

// holdings spells the binding of a name in an environment; for "", all of them.
func (m Moment) holdings(e *lang.Environment, name string) string {
	var held []string
	for _, b := range m.Bindings(e) {
		switch {
		case b.Value.Kind() == lang.Unset || name != "" && name != b.Name:
		case b.Value.Kind() == lang.Alias:
			held = append(held, b.Name+" tied to the variable "+strings.TrimPrefix(b.Value.String(), "&"))
		default:
			held = append(held, b.Name+" := "+Spell(b.Value))
		}
	}
	return strings.Join(held, ", ")
}
