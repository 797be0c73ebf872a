package trace

import (
	"maps"

	"github.com/wae/wae/lang"
)

// ScopeOfProgram is [Printer.Scope] for the items of a program that starts from c. Its own definitions are binders.
func (p Printer) ScopeOfProgram(program []*lang.Term, c lang.Config) []Line {
	definitions := map[string]*lang.Term{}
	maps.Copy(definitions, c.Definitions)
	if c.Store != nil {
		for _, b := range c.Store.Bindings(nil) {
			definitions[b.Name] = b.Value
		}
	}
	return p.Scope(lang.AsBody(program), definitions)
}
