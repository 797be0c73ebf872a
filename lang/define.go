package lang

import (
	"fmt"

	"github.com/wae/wae/lang/internal/advice"
)

// ParseDefinition returns the name and the expression of {define id E}. At the
// level [PLAI] it also reads {define {f x…} B} and {deffun {f x…} B}, as
// {define f {fun {x…} B}}. The error is an [*Error].
func ParseDefinition(d Datum, level Level) (name string, body *Term, err error) {
	p := parser{level: level}
	isFunction := len(d.Items) == 3 && len(d.Items[1].Items) > 0 && p.isName(d.Items[1].Items[0])
	switch {
	case len(d.Items) == 3 && p.isName(d.Items[1]) && (d.Head() == "define" || d.Head() == "deffun" && level == PLAI):
		body, err = Parse(d.Items[2], level)
		return d.Items[1].Symbol(), body, err
	case isFunction && level == PLAI && isTopLevelWord(d.Head()):
		keyword := Datum{Kind: TokenSymbol, Span: NewSource("", Fun.Keyword())}
		parameters := Datum{TokenOpen, d.Items[1].Span, d.Items[1].Items[1:]}
		body, err = Parse(Datum{TokenOpen, d.Span, []Datum{keyword, parameters, d.Items[2]}}, level)
		if fault, _ := err.(*Error); fault != nil && (fault.Span == d.Span || d.Items[1].Span.Contains(fault.Span)) { // The student wrote no fun.
			fault.Message = badFormMessage(d.Head(), d.String())
			if fault.Span == d.Span {
				fault.Hint = "each parameter must be a name"
			}
		}
		return d.Items[1].Head(), body, err
	}
	if d.Head() != "define" && level != PLAI {
		a := advice.NeedsLevel(d.Head(), PLAI.String(), level.String())
		return "", nil, badSyntax(d, a.Sentence).offerLevel(d, level, a.Level, mayWork)
	}
	hint := "the shape is {define id E}, as in {define double {fun {x} {* 2 x}}}"
	switch {
	case level == PLAI && len(d.Items) > 3 && d.Items[1].IsList():
		hint = "at this level the body must be one expression: the shape is {" + d.Head() + " {f x…} E}"
	case level == PLAI:
		hint = "the shape is {define id E} or {" + d.Head() + " {f x…} E}, as in {" + d.Head() + " {double x} {* 2 x}}"
	case isFunction && len(d.Items[1].Items) == 2:
		hint = fmt.Sprintf("a function is written with fun: {define %.30s {fun {%.30s} …}}", d.Items[1].Head(), d.Items[1].Items[1].String())
	case isFunction && len(d.Items[1].Items) > 2:
		hint = fmt.Sprintf("a function is written with one fun for each parameter: {define %.30s {fun {%.30s} {fun {%.30s} …}}}",
			d.Items[1].Head(), d.Items[1].Items[1].String(), d.Items[1].Items[2].String())
	}
	fault := &Error{Kind: ErrSyntax, Span: d.Span, Message: badFormMessage(d.Head(), d.String()), Hint: hint}
	return "", nil, fault.offerLevel(d, level, "", mayWork)
}
