package view

import (
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// Alpha says whether two parsed programs are alpha-equal, and if not, where they part.
func Alpha(p trace.Printer, a, b *lang.Term) []trace.Line {
	path, differ := lang.Difference(a, b)
	if !differ {
		return append([]trace.Line{text("alpha-equal", bold).Add(": without the names of binders, both are", plain)},
			p.Term(spaces(2), lang.Nameless(a))...)
	}
	return slices.Concat([]trace.Line{text("not alpha-equal", bold).Add(": they part here", plain)},
		p.Point(At(a, path).Span(), "the first", trace.Blue, role(a, path)),
		p.Point(At(b, path).Span(), "the second", trace.Orange, role(b, path)))
}

// role says what stands at the end of the path.
func role(root *lang.Term, path []int) string {
	t := At(root, path)
	if t.Kind() != lang.Id {
		return "has " + abridge(t)
	}
	if index := At(lang.Nameless(root), path); index.Kind() == lang.Index {
		return fmt.Sprintf("has a bound %s, whose index is %s", abridge(t), index)
	}
	return "has a free " + abridge(t)
}
