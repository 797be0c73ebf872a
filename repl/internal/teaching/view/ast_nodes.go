package view

import (
	"slices"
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
		return tree{opening: "(Bool #" + strings.ToLower(strings.TrimPrefix(t.String(), "#")[:1])}
	case lang.Elided:
		return tree{opening: "(…"}
	}
	if own, ok := stateTree(t); ok {
		return own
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

// stateTree is treeOf for the forms that only the level smol has.
func stateTree(t *lang.Term) (whole tree, ok bool) {
	from := func(first int) (parts []tree) {
		for i := first; i < t.Len(); i++ {
			parts = append(parts, treeOf(t.Part(i)))
		}
		return parts
	}
	var items []tree
	switch t.Kind() {
	case lang.String:
		return tree{opening: "(Str " + t.String()}, true
	case lang.Symbol:
		return tree{opening: "(Sym " + t.String()}, true
	case lang.Void:
		return tree{opening: "(Void"}, true
	case lang.Define:
		return tree{"(Def '" + t.Part(0).String(), from(1)}, true
	case lang.Set:
		return tree{"(Set '" + t.Part(0).String(), from(1)}, true
	case lang.When:
		return tree{"(When", from(0)}, true
	case lang.Unless:
		return tree{"(Unless", from(0)}, true
	case lang.Begin:
		return tree{"(Begin", []tree{{"(list", from(0)}}}, true
	case lang.List:
		return tree{"(List", []tree{{"(list", from(1)}}}, true
	case lang.Cond:
		for clause := range slices.Chunk(from(0), 2) {
			items = append(items, tree{"(Clause", clause})
		}
		for i := range items {
			if isElse(t.Part(2 * i)) {
				items[i] = tree{"(Else", items[i].children[1:]}
			}
		}
		return tree{"(Cond", []tree{{"(list", items}}}, true
	case lang.Block:
		for i := 1; i < t.Len(); i += 2 {
			item := treeOf(t.Part(i))
			if name := t.Part(i - 1); name.Kind() != lang.Unnamed {
				item = tree{"(Def '" + name.String(), []tree{item}}
			}
			items = append(items, item)
		}
		return tree{"(Body", []tree{{"(list", items}, treeOf(t.Part(t.Len() - 1))}}, true
	}
	return tree{}, false
}

// isElse reports whether t is the test of a cond's last clause, which is no expression.
func isElse(t *lang.Term) bool { return t.Kind() == lang.Bool && t.String() == "else" }

func (t tree) String() string {
	var text strings.Builder
	text.WriteString(t.opening)
	for _, child := range t.children {
		text.WriteString(" " + child.String())
	}
	return text.String() + ")"
}
