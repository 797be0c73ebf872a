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

// Outline lists the nodes of a program's abstract syntax, each before its children. Several items get a root to hold them.
func Outline(items ...*lang.Term) (nodes []Node) {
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
	var trees []tree
	for _, item := range items {
		trees = append(trees, printableTree(item))
	}
	if len(trees) == 1 {
		add(trees[0], -1)
	} else {
		add(branch("(program", trees...), -1)
	}
	resolve(nodes, nodeOf, trees)
	return nodes
}

// resolve finds the names that the nodes use, and their binders.
func resolve(nodes []Node, nodeOf map[*lang.Term]int, items []tree) {
	defining := map[string]int{}
	for _, item := range items {
		if item.term.Kind() == lang.Define {
			defining[item.term.Part(0).Name()] = nodeOf[item.term]
		}
	}
	// A name that has no node is written in that of its form.
	holder := func(name *semantics.Site) int {
		if index, ok := nodeOf[name.Term]; ok {
			return index
		}
		return nodeOf[name.Around.Term]
	}
	for _, item := range items {
		for site := range semantics.Sites(item.term) {
			if !isUse(site) {
				continue
			}
			use := &nodes[holder(site)]
			use.Uses = site.Term
			if binder := site.Binder(site.Term.Name()); binder != nil {
				use.Binder = holder(binder)
			} else if definition, ok := defining[site.Term.Name()]; ok {
				use.Binder = definition
			}
		}
	}
}

// isUse reports whether a site is a name, other than that of a definition or the head of a quoted list.
func isUse(s *semantics.Site) bool {
	isHead := s.Around != nil && s.Part == 0 && (s.Around.Term.Kind() == lang.Define || s.Around.Term.Kind() == lang.List)
	return s.Term.Kind() == lang.Id && !isHead
}
