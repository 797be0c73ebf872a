package view

import (
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// Alpha says whether two parsed programs are alpha-equal, and if not, where they part.
func Alpha(p trace.Printer, a, b *lang.Term) []trace.Line {
	path, differ := lang.Difference(a, b)
	if !differ && FirstDefinition(a) != nil { // A definition has no form without its name.
		return p.Wrap(styled.Text("alpha-equal", styled.Bold).Add(": ", styled.Normal), "they differ in nothing but the names of their binders", styled.Normal)
	}
	if !differ {
		return append([]trace.Line{styled.Text("alpha-equal", styled.Bold).Add(": without the names of binders, both are", styled.Normal)},
			p.Term(styled.Spaces(2), lang.Nameless(a))...)
	}
	return slices.Concat([]trace.Line{styled.Text("not alpha-equal", styled.Bold).Add(": they part here", styled.Normal)},
		p.Point(semantics.At(a, path).Term.Span(), "the first", trace.Blue, role(a, path)),
		p.Point(semantics.At(b, path).Term.Span(), "the second", trace.Orange, role(b, path)))
}

// role says what stands at the end of the path.
func role(root *lang.Term, path []int) string {
	site := semantics.At(root, path)
	t := site.Term
	switch name := FirstDefinition(root); {
	case t.Kind() == lang.Unnamed:
		return "has no definition"
	case t.Kind() != lang.Id:
		return "has " + abridge(t)
	case name != nil && site.Binder(t.Name()) != nil:
		return "has a bound " + abridge(t)
	case name != nil:
		return "has the name " + abridge(t)
	}
	if index := semantics.At(lang.Nameless(root), path).Term; index.Kind() == lang.Index {
		return fmt.Sprintf("has a bound %s, whose index is %s", abridge(t), index)
	}
	return "has a free " + abridge(t)
}
