package view

import (
	"maps"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// Scope draws the scopes of a program that starts from c. Its own definitions are binders.
func Scope(p trace.Printer, c lang.Config, program ...*lang.Term) []trace.Line {
	definitions := map[string]*lang.Term{}
	maps.Copy(definitions, c.Definitions)
	if c.Store != nil {
		for _, b := range c.Store.Bindings(nil) {
			definitions[b.Name] = b.Value
		}
	}
	return p.Scope(lang.AsBody(program), definitions)
}
