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
			all = append(all, change.Address.String()+" is "+m.To.Store.Contents(change.Address).Excerpt(longestHeld).String())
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

// holdings spells the binding of a name in an environment; for "", all of them.
func (m Moment) holdings(e *lang.Environment, name string) string {
	var held []string
	for _, b := range m.Bindings(e) {
		switch {
		case b.Value.Kind() == lang.Unset || name != "" && name != b.Name:
		case b.Value.Kind() == lang.Alias:
			held = append(held, b.Name+" tied to the variable "+strings.TrimPrefix(b.Value.String(), "&"))
		default:
			held = append(held, b.Name+" := "+b.Value.Excerpt(longestHeld).String())
		}
	}
	return strings.Join(held, ", ")
}
