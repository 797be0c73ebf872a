package script

import (
	"fmt"

	"github.com/wae/wae/lang"
)

// A Define is a define form, which may be malformed.
type Define struct{ lang.Datum }

// Parts returns the name that d defines and its expression, or why d is malformed at the level.
func (d Define) Parts(level lang.Level) (name string, body Expression, fault *lang.Error) {
	if len(d.Items) == 3 {
		if id, err := lang.Parse(d.Items[1], level); err == nil && id.Kind() == lang.Id {
			return id.Name(), Expression{Datum: d.Items[2]}, nil
		}
	}
	return "", body, &lang.Error{Kind: lang.ErrSyntax, Span: d.Span, Message: "bad `define' syntax in " + d.String(), Hint: adviseOnDefine(d.Datum)}
}

func adviseOnDefine(d lang.Datum) string {
	if len(d.Items) == 3 && len(d.Items[1].Items) == 2 && d.Items[1].Head() != "" {
		return fmt.Sprintf("a function is written with fun: {define %.30s {fun {%.30s} …}}", d.Items[1].Head(), d.Items[1].Items[1].String())
	}
	return "the shape is {define id E}, as in {define double {fun {x} {* 2 x}}}"
}
