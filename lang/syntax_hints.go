package lang

import (
	"fmt"
	"slices"
	"strings"
)

// quote returns a datum short enough to stand inside a suggestion.
func quote(d Datum) string {
	if text := d.String(); len(text) <= 30 {
		return text
	}
	if d.IsList() {
		return "{…}"
	}
	return "…"
}

func needsLevel(what string, needed, current Level) string {
	return fmt.Sprintf("%s belongs to the level %s, and the level now is %s: type :lang %[2]s", what, needed, current)
}

// foreignWords are the keywords of other languages that beginners try.
var foreignWords = map[string]Kind{
	"let": With, "let*": With, "letrec": Rec, "lambda": Fun, "λ": Fun, "fn": Fun, "function": Fun,
	"app": Call, "apply": Call, "cond": If, "if0": If, "==": Equal, "eq?": Equal, "equal?": Equal,
	"add": Add, "plus": Add, "sub": Sub, "minus": Sub, "mul": Mul, "times": Mul, "div": Div,
}

// adviseOnHead guesses what was meant by a list that starts with no keyword of the level.
func adviseOnHead(d Datum, level Level) string {
	if len(d.Items) == 0 {
		return "brackets need an operator and its operands, such as {+ 1 2}"
	}
	head, first, rest := d.Head(), d.Items[0], d.Items[1:]
	if kind, ok := kindOf(head); ok {
		return needsLevel(head, forms[kind].level, level)
	}
	if len(rest) == 2 {
		if kind, ok := kindOf(rest[0].Symbol()); ok && kind.isOperator() {
			return fmt.Sprintf("the operator comes first: {%s %s %s}", kind.Keyword(), quote(first), quote(rest[1]))
		}
	}
	if text := first.Span.Text(); !first.IsList() && len(rest) == 1 && len(text) > 1 {
		for _, size := range []int{2, 1} {
			if kind, ok := kindOf(text[:size]); ok && kind.isOperator() && len(text) > size {
				return fmt.Sprintf("put a space after the operator: {%s %s %s}", text[:size], clip(text[size:]), quote(rest[0]))
			}
		}
	}
	if kind, ok := kindOf(strings.ToLower(head)); ok {
		return "keywords are in lower case: " + respell(kind, rest)
	}
	if kind, ok := foreignWords[head]; ok {
		return fmt.Sprintf("this language writes %s as %s: %s", head, kind.Keyword(), respell(kind, rest))
	}
	switch head {
	case "define":
		return "define stands only at the top level; inside an expression, use {with {id E} E}"
	case "test":
		return "a test stands only at the top level"
	case "then-do", "else-do":
		return "then-do and else-do belong in an if: {if C {then-do A} {else-do B}}"
	case "run":
		return "type the program itself, without run and the quotes"
	case "and":
		return "there is no and: write {if A B False}"
	case "or":
		return "there is no or: write {if A True B}"
	}
	for _, kind := range level.Forms() {
		if _, fits := (&parser{level: level}).shape(kind, rest); fits && len(head) > 2 && kind != Not && isNear(head, kind.Keyword()) {
			return fmt.Sprintf("did you mean %s? %s", kind.Keyword(), respell(kind, rest))
		}
	}
	switch {
	case len(rest) == 0 && head != "" && prefixOrder(head) != "":
		return "the operator comes first, with spaces between the parts: " + prefixOrder(head)
	case len(rest) == 0:
		return "brackets do not group here, they start a form: write just " + quote(first)
	case slices.ContainsFunc(rest, func(item Datum) bool { k, ok := kindOf(item.Symbol()); return ok && k.isOperator() }):
		return "each operator comes first in its own brackets: 1 + 2 * 3 is {+ 1 {* 2 3}}"
	case first.Kind == TokenNumber || first.Kind == TokenString:
		return "a form starts with an operator or a keyword, such as {+ 1 2}"
	case level == WAE:
		return "a form starts with +, -, *, / or with; for functions, type :lang flang"
	}
	return "to apply a function, use call: " + nest("call", d.Items)
}

// respell writes the items as a form of the given kind if they fit it, and otherwise gives its shape.
func respell(kind Kind, items []Datum) string {
	if len(items) == 2 && kind.Binds() && len(items[0].Items) == 1 && items[0].Items[0].IsList() {
		items = []Datum{items[0].Items[0], items[1]} // Racket's (let ([x 1]) x)
	}
	if _, fits := (&parser{}).shape(kind, items); !fits {
		return kind.Shape()
	}
	text := "{" + kind.Keyword()
	for _, item := range items {
		text += " " + quote(item)
	}
	return text + "}"
}

// nest writes a form of many operands as nested forms of two.
func nest(keyword string, operands []Datum) string {
	const most = 4
	text := quote(operands[0])
	for _, operand := range operands[1:min(len(operands), most)] {
		text = fmt.Sprintf("{%s %s %s}", keyword, text, quote(operand))
	}
	if len(operands) > most {
		text += ", and so on"
	}
	return text
}

// adviseOnShape says how to mend a form whose keyword is right.
func (p *parser) adviseOnShape(kind Kind, d Datum) string {
	keyword, items := kind.Keyword(), d.Items[1:]
	switch {
	case kind.Binds():
		return p.adviseOnBinding(kind, items)
	case kind == If:
		return "an if has a condition and two branches: {if C A B}, or {if C {then-do A} {else-do B}}"
	case kind == Not:
		return "not takes one operand: {not E}"
	case kind == Call && len(items) > 2:
		return "a function takes one argument, so pass them one at a time: " + nest(keyword, items)
	case kind == Call:
		return "call takes a function and one argument: {call f 3}"
	case kind <= Div && len(items) > 2:
		return fmt.Sprintf("%s takes exactly two operands, so nest them: %s", keyword, nest(keyword, items))
	case kind == Sub && len(items) == 1:
		return fmt.Sprintf("- takes exactly two operands; to negate, write {- 0 %s}", quote(items[0]))
	}
	return fmt.Sprintf("%s takes exactly two operands: {%[1]s 1 2}", keyword)
}

func (p *parser) adviseOnBinding(kind Kind, items []Datum) string {
	keyword, inBrackets := kind.Keyword(), forms[kind].parts-1
	var binding []Datum
	if len(items) > 0 {
		binding = items[0].Items
	}
	switch {
	case kind == Fun && len(items) == 2 && p.isBinder(items[0]):
		return fmt.Sprintf("the parameter goes in brackets: {fun {%s} %s}", quote(items[0]), quote(items[1]))
	case kind != Fun && len(items) == 3 && p.isBinder(items[0]):
		return fmt.Sprintf("the name and its expression go in brackets: {%s {%s %s} %s}", keyword, quote(items[0]), quote(items[1]), quote(items[2]))
	case kind == Fun && len(binding) > 1:
		return fmt.Sprintf("a function has one parameter, so nest them: {fun {%s} {fun {%s} …}}", quote(binding[0]), quote(binding[1]))
	case kind != Fun && len(binding) == 1 && binding[0].IsList():
		return "the binding has one pair of brackets too many: " + respell(kind, items)
	case kind != Fun && len(binding) > 1 && binding[0].IsList():
		return fmt.Sprintf("%s binds one name, so nest them: {%[1]s {x 1} {%[1]s {y 2} …}}", keyword)
	case len(binding) == inBrackets && !p.isBinder(binding[0]):
		return fmt.Sprintf("%s is not a name, so it cannot be bound: the shape is %s", quote(binding[0]), kind.Shape())
	case len(binding) == inBrackets && len(items) == 1:
		return fmt.Sprintf("the body is missing: {%s %s BODY}", keyword, quote(items[0]))
	case len(binding) == inBrackets:
		return "the body must be one expression: the shape is " + kind.Shape()
	case kind == Fun:
		return "the shape is {fun {id} E}, as in {fun {x} {+ x 1}}"
	}
	return fmt.Sprintf("the shape is %s, as in {%s {x 5} {+ x x}}", kind.Shape(), keyword)
}
