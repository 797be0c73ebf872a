package script

import "github.com/wae/wae/lang"

// A Define is a define or deffun form, which may be malformed.
type Define struct{ lang.Datum }

// IsDefinition reports whether a list with this head is a Define.
func IsDefinition(head string) bool { return head == "define" || head == "deffun" }

// Parts returns the name that d defines and its expression, or why d is malformed at the level.
func (d Define) Parts(level lang.Level) (name string, body *lang.Term, fault *lang.Error) {
	name, body, err := lang.ParseDefinition(d.Datum, level)
	if err != nil {
		return "", nil, err.(*lang.Error)
	}
	return name, body, nil
}
