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
	term     *lang.Term // that it stands for; nil for a list or a clause, and the binder for a definition in a body
}

func branch(opening string, children ...tree) tree { return tree{opening: opening, children: children} }

func listOf(items []tree) tree { return branch("(list", items...) }

func treeOf(t *lang.Term) tree {
	whole := constructorOf(t)
	whole.term = t
	return whole
}

func constructorOf(t *lang.Term) tree {
	from := func(first int) (parts []tree) {
		for i := first; i < t.Len(); i++ {
			parts = append(parts, treeOf(t.Part(i)))
		}
		return parts
	}
	var items []tree
	switch t.Kind() {
	case lang.Num:
		return branch("(Num " + t.String())
	case lang.Id:
		return branch("(Id '" + t.String())
	case lang.Bool:
		return branch("(Bool #" + strings.ToLower(strings.TrimPrefix(t.String(), "#")[:1]))
	case lang.Elided:
		return branch("(…")
	case lang.String:
		return branch("(Str " + t.String())
	case lang.Symbol:
		return branch("(Sym " + t.String())
	case lang.Void:
		return branch("(Void")
	case lang.Define:
		return branch("(Def '"+t.Part(0).String(), from(1)...)
	case lang.Set:
		return branch("(Set '"+t.Part(0).String(), from(1)...)
	case lang.When:
		return branch("(When", from(0)...)
	case lang.Unless:
		return branch("(Unless", from(0)...)
	case lang.Begin:
		return branch("(Begin", listOf(from(0)))
	case lang.List:
		return branch("(List", listOf(from(1)))
	case lang.Cond:
		for clause := range slices.Chunk(from(0), 2) {
			if isElse(clause[0].term) {
				items = append(items, branch("(Else", clause[1:]...))
			} else {
				items = append(items, branch("(Clause", clause...))
			}
		}
		return branch("(Cond", listOf(items))
	case lang.Block:
		for i := 1; i < t.Len(); i += 2 {
			item := treeOf(t.Part(i))
			if name := t.Part(i - 1); name.Kind() != lang.Unnamed {
				item = tree{"(Def '" + name.String(), []tree{item}, name}
			}
			items = append(items, item)
		}
		return branch("(Body", listOf(items), treeOf(t.Part(t.Len()-1)))
	}
	return formOf(t)
}

// formOf writes several names, named expressions, arguments or operands as a list, as the course's later interpreters do.
func formOf(t *lang.Term) tree {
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
		return branch(opening+" '"+names[0], parts...)
	case kind == lang.Fun:
		return branch(opening+" '("+strings.Join(names, " ")+")", parts...)
	case kind.Binds():
		return branch(opening+" '("+strings.Join(names, " ")+")", listOf(parts[:last]), parts[last])
	case kind == lang.Call && len(parts) != 2:
		return branch(opening, parts[0], listOf(parts[1:]))
	case len(parts) != strings.Count(kind.Shape(), "E") || strings.Contains(kind.Shape(), "…"):
		return branch(opening, listOf(parts))
	}
	return branch(opening, parts...)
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
