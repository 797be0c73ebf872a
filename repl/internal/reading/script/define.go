package script

import (
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
)

// A Define is a define or deffun form, which may be malformed.
type Define struct{ lang.Datum }

// IsDefinition reports whether a list with this head is a Define.
func IsDefinition(head string) bool { return head == "define" || head == "deffun" }

// Parts returns the name that d defines and its expression, or why d is malformed at the level.
func (d Define) Parts(level lang.Level) (name string, body *lang.Term, fault *lang.Error) {
	if len(d.Items) == 3 {
		d.Items = slices.Clone(d.Items)
		d.Items[2] = notation.Named(d.Items[2], level)
	}
	name, body, err := lang.ParseDefinition(d.Datum, level)
	if err != nil {
		return "", nil, err.(*lang.Error)
	}
	return name, body, nil
}

// NameSpan returns where a well-formed d has the name that it defines.
func (d Define) NameSpan() lang.Span {
	if head := d.Items[1]; head.IsList() {
		return head.Items[0].Span
	}
	return d.Items[1].Span
}
