package view

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// withNamedFunction returns a call of the level smol with its function's name in place of its text, if it has one.
func withNamedFunction(call *lang.Term, store *lang.Store) *lang.Term {
	if store == nil || call.Kind() != lang.Call || call.Part(0).Kind() == lang.Id {
		return call
	}
	name, err := lang.ParseOne(lang.NewSource("", nameOf(call.Part(0), store)), lang.SMoL)
	if err != nil {
		return call
	}
	return call.WithPart(0, name)
}

// nameOf returns the name that a deffun gave a function, or else the first in E0 that holds it, or "".
func nameOf(function *lang.Term, store *lang.Store) string {
	at := semantics.Text(function).Span()
	if d, _, err := lang.Read(at); err == nil && (d.Head() == "deffun" || d.Head() == "define") && len(d.Items) > 1 {
		return d.Items[1].Head()
	}
	for _, b := range store.Bindings(nil) {
		if semantics.Text(b.Value).Span() == at && lang.AlphaEqual(b.Value, function) {
			return b.Name
		}
	}
	return ""
}
