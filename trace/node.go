package trace

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
)

// A node is a term as it is shown: its gaps and its parts in turn, or a folded name.
type node struct {
	term  *lang.Term
	gaps  []string // one more than the parts; none for a leaf
	parts []*node
	text  string // of a leaf; of a form, once it has been asked for
	fold  *fold  // that a leaf names
	place *Part  // in which to note where it is laid out; mostly nil

	width   int        // in columns, on one line
	height  int        // how deeply forms nest in it
	marks   lang.Marks // its own
	inside  lang.Marks // those of all its parts
	folds   bool       // it holds a folded name
	lasting bool       // it has been shown more than once
	elided  bool       // something in it is left out
}

func newLeaf(t *lang.Term, text string) *node {
	text = harmless(text)
	return &node{term: t, text: text, width: columns(text), marks: t.Marks(), elided: t.Kind() == lang.Elided}
}

func newForm(t *lang.Term, gaps []string, parts []*node) *node {
	n := &node{term: t, gaps: gaps, parts: parts, marks: t.Marks(), elided: t.Kind() == lang.Elided}
	for _, gap := range gaps {
		n.width += columns(gap)
	}
	for _, part := range parts {
		n.width += part.width
		n.height = max(n.height, part.height+1)
		n.inside |= part.allMarks()
		n.folds, n.elided = n.folds || part.folds, n.elided || part.elided
	}
	return n
}

func gapsOf(t *lang.Term) []string {
	gaps := make([]string, t.Len()+1)
	for i := range gaps {
		gaps[i] = t.Gap(i)
	}
	return gaps
}

func (n *node) allMarks() lang.Marks { return n.marks | n.inside }

// headWidth is the width of what cannot be broken at the start of n, such as "{fun {x}".
func (n *node) headWidth() int {
	switch {
	case n.parts == nil:
		return n.width
	case len(n.parts) > 1 && n.term.IsBinder(0):
		return columns(n.gaps[0]) + n.parts[0].width + len("}")
	case !strings.HasSuffix(n.gaps[0], " "):
		return columns(n.gaps[0]) + n.parts[0].headWidth()
	}
	return columns(n.gaps[0])
}

// String returns n on one line.
func (n *node) String() string {
	if n.text == "" && n.parts != nil {
		var text strings.Builder
		text.Grow(n.width)
		n.writeTo(&text)
		n.text = text.String()
	}
	return n.text
}

func (n *node) writeTo(text *strings.Builder) {
	if n.text != "" || n.parts == nil {
		text.WriteString(n.text)
		return
	}
	for i, part := range n.parts {
		text.WriteString(n.gaps[i])
		part.writeTo(text)
	}
	text.WriteString(n.gaps[len(n.parts)])
}

// withRedexOf returns n with the redex of other, which reads the same.
func (n *node) withRedexOf(other *node) *node {
	if (n.allMarks()|other.allMarks())&lang.Redex == 0 || len(n.parts) != len(other.parts) {
		return n
	}
	changed := *n
	changed.term, changed.lasting = other.term, false
	changed.marks, changed.parts, changed.inside = n.marks&^lang.Redex|other.marks&lang.Redex, nil, 0
	for i, part := range n.parts {
		changed.parts = append(changed.parts, part.withRedexOf(other.parts[i]))
		changed.inside |= changed.parts[i].allMarks()
	}
	return &changed
}

// withShortLists cuts each list that is too large to show whole down to a few lines. One that shares its parts would fill pages.
func (n *node) withShortLists() *node {
	const longest = 120
	if !n.elided || n.width <= longest || n.parts == nil {
		return n
	}
	if kind := n.term.Kind(); kind == lang.List || kind == lang.Pair {
		short := *(*layoutCache)(nil).node(n.term.Excerpt(longest))
		short.marks = n.marks
		return &short
	}
	parts := make([]*node, len(n.parts))
	for i, part := range n.parts {
		parts[i] = part.withShortLists()
	}
	if slices.Equal(parts, n.parts) {
		return n
	}
	return newForm(n.term, n.gaps, parts)
}

// nearRedex returns n if its redex lies at most deepest forms down, and otherwise only the kept forms around that.
func (n *node) nearRedex(deepest, kept int) *node {
	var path []*node
	for at := n; at.marks&lang.Redex == 0 && at.inside&lang.Redex != 0; {
		path = append(path, at)
		for _, part := range at.parts {
			at = part
			if part.allMarks()&lang.Redex != 0 {
				break
			}
		}
	}
	if len(path) <= max(deepest, kept) {
		return n
	}
	near := path[len(path)-kept]
	return &node{gaps: []string{"… ", " …"}, parts: []*node{near}, width: near.width + 4, height: near.height + 1,
		inside: near.allMarks(), folds: near.folds, elided: true}
}
