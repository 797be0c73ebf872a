package view

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
)

// A tree is one constructor of the abstract syntax, with what follows it in its brackets.
type tree struct {
	opening  string
	children []tree
}

// treeOf writes several names, named expressions, arguments or operands as a list, as the course's later interpreters do.
func treeOf(t *lang.Term) tree {
	switch t.Kind() {
	case lang.Num:
		return tree{opening: "(Num " + t.String()}
	case lang.Id:
		return tree{opening: "(Id '" + t.String()}
	case lang.Bool:
		return tree{opening: "(Bool #" + strings.ToLower(t.String()[:1])}
	case lang.Elided:
		return tree{opening: "(…"}
	}
	var names []string
	var parts []tree
	for i := range t.Len() {
		if t.IsBinder(i) {
			names = append(names, t.Part(i).String())
		} else {
			parts = append(parts, treeOf(t.Part(i)))
		}
	}
	opening, last := "("+notation.Constructor(t.Kind()), len(parts)-1
	switch kind := t.Kind(); {
	case kind.Binds() && len(names) == 1 && kind != lang.WithStar:
		return tree{opening + " '" + names[0], parts}
	case kind == lang.Fun:
		return tree{opening + " '(" + strings.Join(names, " ") + ")", parts}
	case kind.Binds():
		return tree{opening + " '(" + strings.Join(names, " ") + ")", []tree{{"(list", parts[:last]}, parts[last]}}
	case kind == lang.Call && len(parts) != 2:
		return tree{opening, []tree{parts[0], {"(list", parts[1:]}}}
	case len(parts) != strings.Count(kind.Shape(), "E") || strings.Contains(kind.Shape(), "…"):
		return tree{opening, []tree{{"(list", parts}}}
	}
	return tree{opening, parts}
}

func (t tree) String() string {
	var text strings.Builder
	text.WriteString(t.opening)
	for _, child := range t.children {
		text.WriteString(" " + child.String())
	}
	return text.String() + ")"
}
