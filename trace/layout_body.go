package trace

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
)

// hasItems reports whether n is a body or a cond, whose items or clauses each start a line.
func (n *node) hasItems() bool {
	return n.term != nil && (slices.Contains([]lang.Kind{lang.Block, lang.Cond}, n.term.Kind()) || n.term.Kind() == lang.Begin && n.gaps[0] == "")
}

// items puts each item of a body, or each clause of a cond, under the first.
func (f *brokenForm) items() {
	n, column, size := f.form, f.start, 2
	switch n.term.Kind() {
	case lang.Cond:
		column += len("(cond ")
	case lang.Begin:
		size = 1
	}
	for i, part := range n.parts {
		if i%size != 0 || i == 0 {
			f.definitionStart = column
			isCramped := i > 0 && strings.HasSuffix(n.gaps[i], " ") && !f.fits(part, f.column+1, f.closersAfter(i)) && (n.term.Kind() == lang.Cond || !f.hasRoom(part, f.column+1, 0))
			f.part(i, isCramped, column+1)
			continue
		}
		closing, opening, _ := strings.Cut(n.gaps[i], " ")
		f.close(closing, column, f.style)
		f.newline(column)
		f.write(opening, f.style)
		f.node(part, f.style, f.closersAfter(i), false, false)
	}
}

// body writes the last part on a line of its own, a step in.
func (f *brokenForm) body() {
	last := len(f.form.parts) - 1
	if body := f.form.parts[last]; body.hasItems() && body.term.Kind() != lang.Cond {
		f.spread = body
	}
	f.part(last, true, f.start+f.step)
}

// isEndOfDefinition reports whether n is the function of (deffun (f x) B), which has no opening bracket of its own.
func (n *node) isEndOfDefinition() bool {
	return n.term != nil && n.term.Kind() == lang.Fun && n.gaps[len(n.parts)] == ""
}
