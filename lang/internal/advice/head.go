package advice

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/lang/internal/reader"
)

// NeedsLevel says that something belongs to a higher level than the one in force.
func NeedsLevel(what, needed, current string) Advice {
	return Advice{Sentence: fmt.Sprintf("%s belongs to the level %s, and the level now is %s", what, needed, current), Level: needed}
}

// OnFunction guesses what was meant by a name that nothing binds, at the head of a call without call. It returns "" if it has no guess.
func OnFunction(name string, keywords []string) string {
	if keyword := foreignKeyword(name); keyword != "" {
		return fmt.Sprintf("this level writes %s as %s", name, keyword)
	}
	if sentence := cmp.Or(onMisplaced(name), OnForeign(name)); sentence != "" {
		return sentence
	}
	for _, keyword := range keywords {
		if isSlipFor(name, keyword) {
			return "did you mean " + keyword + "?"
		}
	}
	return ""
}

// OnHead guesses what was meant by a list that starts with no keyword of the level.
func (l Language) OnHead(d Item) Advice {
	if len(d.Items) == 0 {
		return Advice{Sentence: "brackets need an operator and its operands, such as {+ 1 2}"}
	}
	head, rest := d.head(), d.Items[1:]
	if head != "" && l.IsBound(head) {
		return l.onApplication(d)
	}
	if f, ok := l.Form(head); ok {
		return l.onOtherLevel(head, f, rest)
	}
	if a, ok := l.onSlip(d); ok {
		a.IsSlip = !IsForeign(head)
		return a
	}
	if l.IsPredefined(head) || foreignKeyword(head) != "" {
		return Advice{Sentence: "this level has no " + head}
	}
	return l.onApplication(d)
}

// onOtherLevel advises on a keyword that only a higher level has.
func (l Language) onOtherLevel(head string, f Form, rest []Item) Advice {
	a := Advice{Sentence: fmt.Sprintf("this level writes %s as %s", head, f.Keyword), Otherwise: "the shape is " + f.Shape}
	switch {
	case f.Keyword == "with*":
		a = Advice{Sentence: "this level has no " + head + ", so nest one with for each name"}
		if len(rest) == 2 {
			a.Offer = nestBindings("with", bindingsIn(rest[0]), rest[1])
		}
	case f.Keyword == "if0":
		a = Advice{Sentence: "this level has no if0, so compare with zero"}
		if len(rest) == 3 {
			a.Offer = list("if", list("=", rest[0].Text, "0"), rest[1].Text, rest[2].Text)
		}
	case f.Keyword == "and":
		a = Advice{Sentence: "this level has no and: write {if A B False}"}
	case f.Keyword == "or":
		a = Advice{Sentence: "this level has no or: for booleans, write {if A True B}"}
	case !f.Available:
		return NeedsLevel(f.Keyword, f.Level, l.Level)
	default:
		a.Offer = form(f.Keyword, rest)
	}
	return a
}

// onSlip knows the notations of mathematics and of other languages, and mistyped keywords.
func (l Language) onSlip(d Item) (a Advice, ok bool) {
	head, first, rest := d.head(), d.Items[0], d.Items[1:]
	isOperator := func(word string) bool { f, _ := l.Form(word); return f.IsOperator }
	if len(rest) == 2 && isOperator(rest[0].word()) {
		return Advice{Sentence: "the operator comes first", Offer: list(rest[0].Text, first.Text, rest[1].Text)}, true
	}
	for _, size := range []int{2, 1} {
		if text := first.Text; !first.IsList && len(rest) == 1 && len(text) > size && isOperator(text[:size]) {
			return Advice{Sentence: "put a space after the operator", Offer: list(text[:size], text[size:], rest[0].Text)}, true
		}
	}
	respelt := func(sentence string, f Form) (Advice, bool) {
		return Advice{Sentence: sentence, Offer: form(f.Keyword, rest), Otherwise: f.Shape}, true
	}
	if f, ok := l.Form(strings.ToLower(head)); ok {
		return respelt("keywords are in lower case", f)
	}
	if f, ok := l.Form(foreignKeyword(head)); ok && f.Available {
		return respelt(fmt.Sprintf("this level writes %s as %s", head, f.Keyword), f)
	}
	if sentence := cmp.Or(onMisplaced(head), OnForeign(head)); sentence != "" {
		return Advice{Sentence: sentence}, true
	}
	for _, keyword := range l.Keywords {
		f, _ := l.Form(keyword)
		if !l.IsPredefined(head) && isSlipFor(head, keyword) && fitsShape(f, rest) {
			return respelt(fmt.Sprintf("did you mean %s?", keyword), f)
		}
	}
	switch with, _ := l.Form("with"); {
	case head != "" && len(rest) == 2 && len(rest[0].Items) == 2 && rest[0].Items[0].IsName && !l.IsBound(rest[0].head()) && usesAsOperand(rest[1], rest[0].head()):
		if _, isForm := l.Form(rest[0].head()); !isForm {
			return respelt("this looks like a binding, whose keyword is with", with)
		}
	case len(rest) == 0 && prefixOrder(head) != "":
		return Advice{Sentence: "the operator comes first, with spaces between the parts", Offer: prefixOrder(head)}, true
	case len(rest) > 2 && isOperator(rest[0].word()):
		return Advice{Sentence: "each operator comes first in its own brackets: 1 + 2 * 3 is {+ 1 {* 2 3}}"}, true
	case len(rest) == 0 && !first.IsList && !first.IsName:
		return Advice{Sentence: "brackets do not group here, they start a form: write just " + reader.Clip(first.Text)}, true
	case !first.IsList && !first.IsName:
		return Advice{Sentence: "a form starts with an operator or a keyword, such as {+ 1 2}"}, true
	}
	return a, false
}

// usesAsOperand reports whether name stands in i, and never at the head of a list.
func usesAsOperand(i Item, name string) (uses bool) {
	afterOpen := false
	for token := range reader.Tokens(i.Text) {
		if i.Text[token.Start:token.End] == name {
			uses = !afterOpen
			if afterOpen {
				break
			}
		}
		afterOpen = token.Kind == reader.Open
	}
	return uses
}

func fitsShape(f Form, items []Item) bool {
	if strings.Contains(f.Shape, "{id") {
		return len(items) == 2 && items[0].IsList
	}
	return len(items) == strings.Count(f.Shape, "E")
}

func onMisplaced(head string) string {
	switch head {
	case "define", "deffun":
		return head + " stands only at the top level; inside an expression, use {with {id E} E}"
	case "test":
		return "a test stands only at the top level"
	case "then-do", "else-do":
		return "then-do and else-do belong in an if: {if C {then-do A} {else-do B}}"
	case "run":
		return "type the program itself, without run and the quotes"
	}
	return ""
}

func (l Language) onApplication(d Item) Advice {
	switch {
	case len(d.Items) == 1:
		inner, _ := l.Form(d.Items[0].head())
		if inner.IsOperator {
			return Advice{Sentence: "brackets do not group here, so leave this pair out", Offer: d.Items[0].Text, IsSlip: true}
		}
		return Advice{Sentence: "brackets do not group here, so leave this pair out; and at this level every call has one argument"}
	case !l.HasFunctions:
		return Advice{Sentence: "a form starts with +, -, *, / or with; functions belong to the level flang", Level: "flang"}
	case d.head() != "" && !l.IsBound(d.head()):
		return Advice{Sentence: "if " + reader.Clip(d.head()) + " is a function of yours, apply it with call", Offer: nest("call", d.Items)}
	}
	return Advice{Sentence: "to apply a function, use call", Offer: l.curriedCall(d.Items)}
}

// curriedCall passes the arguments one at a time, unless the function plainly takes another number of them.
func (l Language) curriedCall(items []Item) string {
	if f, _ := l.Form(items[0].head()); f.Keyword == "fun" && len(items[0].Items) == 3 {
		inner, _ := l.Form(items[0].Items[2].head())
		if count := max(len(items[0].Items[1].Items), 1); count > len(items)-1 || count < len(items)-1 && inner.Keyword != "fun" {
			return ""
		}
	}
	if slices.ContainsFunc(items, func(i Item) bool { f, _ := l.Form(i.word()); return f.IsOperator }) {
		return ""
	}
	return nest("call", items)
}
