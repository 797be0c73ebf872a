package advice

import (
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/lang/internal/reader"
)

// OnShape says how to mend a form whose keyword is right.
func (l Language) OnShape(d Item) Advice {
	keyword, items := d.head(), d.Items[1:]
	f, _ := l.Form(keyword)
	isArithmetic := f.IsOperator && f.Level == "wae"
	switch {
	case f.Keyword == "fun":
		return l.onParameters(keyword, items)
	case strings.Contains(f.Shape, "{id E}"):
		return l.onBindings(keyword, f, items)
	case keyword == "if":
		return Advice{Sentence: "an if has a condition and two branches: {if C A B}, or {if C {then-do A} {else-do B}}"}
	case keyword == "if0":
		return Advice{Sentence: "an if0 has a number and two branches, the first for zero: {if0 N A B}"}
	case keyword == "not":
		return Advice{Sentence: "not takes one operand: {not E}"}
	case keyword == "call":
		return l.onCall(items)
	case isArithmetic && l.IsGeneral:
		return Advice{Sentence: fmt.Sprintf("%s takes at least one operand: {%[1]s 6 2}", keyword)}
	case isArithmetic && len(items) > 2:
		return Advice{Sentence: keyword + " takes exactly two operands, so nest them", Offer: nest(keyword, items)}
	case keyword == "-" && len(items) == 1:
		return Advice{Sentence: "- takes exactly two operands; to negate, subtract from 0", Offer: list("-", "0", items[0].Text)}
	}
	return Advice{Sentence: fmt.Sprintf("%s takes exactly two operands, as in {%[1]s 1 2}", keyword)}
}

func (l Language) onCall(items []Item) Advice {
	if len(items) < 3 {
		return Advice{Sentence: "call takes a function and one argument: {call F A}"}
	}
	switch f, _ := l.Form(items[0].word()); {
	case l.IsBound(items[0].word()):
	case f.IsOperator:
		return Advice{Sentence: "an operator needs no call", Offer: list(texts(items)...)}
	case l.IsPredefined(items[0].word()):
		return Advice{Sentence: "this level has no " + items[0].Text}
	}
	return Advice{Sentence: "a function takes one argument, so pass them one at a time", Offer: l.curriedCall(items)}
}

func (l Language) onParameters(keyword string, items []Item) Advice {
	shape := Advice{Sentence: fmt.Sprintf("the shape is {%s {id} E}, as in {%[1]s {x} {+ x 1}}", keyword)}
	if len(items) == 0 {
		return shape
	}
	names := items[0].Items
	switch bad := slices.IndexFunc(names, func(i Item) bool { return !i.IsName }); {
	case len(items) == 2 && items[0].IsName:
		return Advice{Sentence: "the parameter goes in brackets", Offer: list(keyword, list(items[0].Text), items[1].Text)}
	case bad >= 0:
		return notAName(names[bad], "{"+keyword+" {id} E}")
	case len(names) > 1 && !l.IsGeneral:
		a := Advice{Sentence: "a function has one parameter, so nest them"}
		if len(items) == 2 && len(slices.Compact(slices.Sorted(slices.Values(texts(names))))) == len(names) {
			a.Offer = "{fun {" + strings.Join(texts(names), "} {fun {") + "} " + items[1].Text + strings.Repeat("}", len(names))
		}
		return a
	case len(names) == 1 || items[0].IsList && l.IsGeneral:
		return onBody(keyword, items, "{"+keyword+" {id} E}")
	}
	return shape
}

func (l Language) onBindings(keyword string, f Form, items []Item) Advice {
	shape := strings.Replace(f.Shape, f.Keyword, keyword, 1)
	general := Advice{Sentence: fmt.Sprintf("the shape is %s, as in {%s {x 5} {+ x x}}", shape, keyword)}
	if l.IsGeneral {
		general.Sentence = fmt.Sprintf("the shape is {%s {[id E]…} E}, as in {%[1]s {[x 1] [y 2]} {+ x y}}", keyword)
	}
	if len(items) == 3 && items[0].IsName && items[1].IsList && items[1].head() == "" && (len(items[1].Items) == 0 || items[1].Items[0].IsList) {
		return Advice{Sentence: "there is no named " + keyword + ": bind the function with rec or letrec, and then call it"}
	} else if len(items) == 3 && items[0].IsName {
		return Advice{Sentence: "the name and its expression go in brackets", Offer: list(keyword, list(items[0].Text, items[1].Text), items[2].Text), Otherwise: shape}
	}
	if len(items) == 0 {
		return general
	}
	if last := len(items) - 1; last > 1 && l.areBindings(items[:last]) {
		if f.Keyword == "rec" {
			return Advice{Sentence: "this " + keyword + " binds one name; for functions that call each other, use define"}
		}
		return Advice{Sentence: "this " + keyword + " binds one name, so nest them", Offer: nestBindings(keyword, items[:last], items[last])}
	}
	bindings := bindingsIn(items[0])
	if len(items) == 1 && len(bindings) > 1 {
		return Advice{Sentence: "the body is missing, or is inside the brackets of the bindings; " + general.Sentence}
	}
	for _, binding := range bindings {
		if len(binding.Items) != 2 {
			return general
		} else if !binding.Items[0].IsName {
			return notAName(binding.Items[0], shape)
		}
	}
	switch {
	case len(bindings) == 0:
		return general
	case len(items) != 2:
		return onBody(keyword, items, shape)
	case len(bindings) == 1:
		return Advice{Sentence: "the binding has one pair of brackets too many", Offer: nestBindings(keyword, bindings, items[1]), Otherwise: shape}
	case dependOnEachOther(bindings):
		return Advice{Sentence: keyword + " binds one name, and nesting these would change which names they see"}
	}
	return Advice{Sentence: keyword + " binds one name, so nest them", Offer: nestBindings(keyword, bindings, items[1])}
}

// areBindings reports whether items are as in {with {x 5} {y 6} …}: the later ones are no forms or calls.
func (l Language) areBindings(items []Item) bool {
	for n, item := range items {
		name := item.head()
		_, isForm := l.Form(name)
		if len(item.Items) != 2 || name == "" || n > 0 && (isForm || l.IsPredefined(name) || IsForeign(name)) {
			return false
		}
	}
	return true
}

func notAName(i Item, shape string) Advice {
	return Advice{Sentence: fmt.Sprintf("%s is not a name, so it cannot be bound: the shape is %s", reader.Clip(i.Text), shape)}
}

func onBody(keyword string, items []Item, shape string) Advice {
	if len(items) == 1 {
		return Advice{Sentence: fmt.Sprintf("the body is missing: {%s %s BODY}", keyword, reader.Clip(items[0].Text))}
	}
	return Advice{Sentence: "the body must be one expression: the shape is " + shape}
}

// bindingsIn returns those of {x A} or of {{x A}…}.
func bindingsIn(i Item) []Item {
	if len(i.Items) > 0 && !i.Items[0].IsList {
		return []Item{i}
	}
	return i.Items
}

func nestBindings(keyword string, bindings []Item, body Item) string {
	var text strings.Builder
	for _, binding := range bindings {
		text.WriteString("{" + keyword + " " + binding.Text + " ")
	}
	return text.String() + body.Text + strings.Repeat("}", len(bindings))
}

// dependOnEachOther reports whether the name of one binding occurs in another.
func dependOnEachOther(bindings []Item) bool {
	owners := map[string]int{}
	for n, binding := range bindings {
		owners[binding.head()] = n
	}
	for n, binding := range bindings {
		for token := range reader.Tokens(binding.Text) {
			if owner, ok := owners[binding.Text[token.Start:token.End]]; ok && owner != n {
				return true
			}
		}
	}
	return false
}
