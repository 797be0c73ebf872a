package view

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// A Node is one constructor of the tree that [AST] prints.
type Node struct {
	Constructor string     // such as With
	Datum       string     // such as 'x
	Term        *lang.Term // nil if it only groups its children
	Parent      int        // -1 for the root
	Uses        *lang.Term // the name that it reads or assigns, if any
	Binder      int        // the node that binds that name, or -1
}

// Outline lists the nodes of a term's abstract syntax, each before its children.
func Outline(t *lang.Term) (nodes []Node) {
	nodeOf := map[*lang.Term]int{}
	var add func(t tree, parent int)
	add = func(t tree, parent int) {
		constructor, datum, _ := strings.Cut(strings.TrimPrefix(t.opening, "("), " ")
		node, index := Node{Constructor: constructor, Datum: datum, Term: t.term, Parent: parent, Binder: -1}, len(nodes)
		if t.term != nil && t.term.Kind() == lang.Id && t.children != nil { // It is the name of a definition.
			node.Term = nil
		}
		nodes, nodeOf[t.term] = append(nodes, node), index
		for _, child := range t.children {
			add(child, index)
		}
	}
	whole := printableTree(t)
	add(whole, -1)

	// A name that has no node is written in that of its form.
	holder := func(name *semantics.Site) int {
		if index, ok := nodeOf[name.Term]; ok {
			return index
		}
		return nodeOf[name.Around.Term]
	}
	for site := range semantics.Sites(whole.term) {
		isDefined := site.Around != nil && site.Around.Term.Kind() == lang.Define && site.Part == 0
		isQuoted := site.Around != nil && site.Around.Term.Kind() == lang.List && site.Part == 0
		if site.Term.Kind() != lang.Id || isDefined || isQuoted {
			continue
		}
		use := &nodes[holder(site)]
		use.Uses = site.Term
		if binder := site.Binder(site.Term.Name()); binder != nil {
			use.Binder = holder(binder)
		}
	}
	return nodes
}
