package notation

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
)

var constructors = [...]string{
	lang.Add: "Add", lang.Sub: "Sub", lang.Mul: "Mul", lang.Div: "Div", lang.With: "With", lang.Fun: "Fun", lang.Call: "Call",
	lang.Less: "Less", lang.Greater: "Greater", lang.Equal: "Equal", lang.LessEq: "LessEq", lang.GreaterEq: "GreaterEq",
	lang.Not: "Not", lang.If: "If", lang.Rec: "Rec", lang.WithStar: "With*", lang.If0: "If0", lang.And: "And", lang.Or: "Or",
}

// Constructor returns the name that a form has in an abstract syntax tree, or "" for an atom.
func Constructor(kind lang.Kind) string {
	if int(kind) >= len(constructors) {
		return ""
	}
	return constructors[kind]
}

// fromTree returns the program of an abstract syntax tree, such as (Add (Id 'x) (Num 4)).
// Only a tree that is one down to its leaves counts, since (Add 1 2) may be a call.
func fromTree(d lang.Datum) (lang.Datum, bool) {
	head := d.Head()
	if head == "" || !opensWith(d, '(') {
		return d, false
	}
	arguments := d.Items[1:]
	if len(arguments) == 1 {
		switch leaf := arguments[0]; head {
		case "Num", "numV", "NumV":
			return leaf, leaf.Kind == lang.TokenNumber
		case "Bool", "boolV", "BoolV":
			return leaf, strings.HasPrefix(leaf.Symbol(), "#")
		case "Id":
			if !isQuoted(leaf) {
				return d, false
			}
			return leaf.Items[0], leaf.Items[0].Kind == lang.TokenSymbol
		}
	}
	index := slices.Index(constructors[:], head)
	if index < 0 || len(arguments) == 0 {
		return d, false
	}
	kind := lang.Kind(index)
	var names, parts []lang.Datum
	for _, argument := range flatten(arguments) {
		if isName := isQuoted(argument) && kind.Binds(); isName && argument.Items[0].IsList() {
			names = append(names, argument.Items[0].Items...)
		} else if isName {
			names = append(names, argument.Items[0])
		} else if part, ok := fromTree(argument); ok {
			parts = append(parts, part)
		} else {
			return d, false
		}
	}
	return form(kind, d.Span, names, parts)
}

// faultInTree explains a list that is meant as a tree, since it has a constructor and a quoted name, but is none.
func faultInTree(d lang.Datum) error {
	if d.Head() == "" || !slices.Contains(constructors[:], d.Head()) || !slices.ContainsFunc(d.Items, isQuoted) {
		return nil
	}
	return syntaxError(d.Span, "bad syntax in the tree of this "+d.Head(), "every part is a tree too, as in (With 'x (Num 2) (Add (Id 'x) (Num 4)))")
}

// flatten takes the items out of each (list …).
func flatten(data []lang.Datum) (all []lang.Datum) {
	for _, d := range data {
		if d.Head() == "list" {
			all = append(all, flatten(d.Items[1:])...)
		} else {
			all = append(all, d)
		}
	}
	return all
}

func isQuoted(d lang.Datum) bool { return d.Kind == lang.TokenInvalid && len(d.Items) == 1 }

func form(kind lang.Kind, at lang.Span, names, parts []lang.Datum) (lang.Datum, bool) {
	head := keyword(kind.Keyword())
	switch {
	case !kind.Binds():
		return list(at, append([]lang.Datum{head}, parts...)...), true
	case kind == lang.Fun:
		return list(at, append([]lang.Datum{head, list(at, names...)}, parts...)...), true
	case len(parts) != len(names)+1:
		return lang.Datum{}, false
	}
	bindings := list(at)
	for i, name := range names {
		bindings.Items = append(bindings.Items, list(at, name, parts[i]))
	}
	if len(names) == 1 {
		bindings = bindings.Items[0]
	}
	return list(at, head, bindings, parts[len(names)]), true
}
