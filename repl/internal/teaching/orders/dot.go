package orders

import (
	"fmt"
	"strings"

	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// colours are those of the pens on white.
var colours = [...]string{otherPen: "#6b7280", eagerPen: "#0066b8", lazyPen: "#b84a00"}

// boxWidth is the columns within which a file lays out a term.
const boxWidth = 48

// Dot returns the graph in the language of Graphviz.
func (g *Graph) Dot() string {
	var dot strings.Builder
	caption := dotText(styled.Plain(g.Summary()), styled.Plain(g.Describe(g.Eager)), styled.Plain(g.Describe(g.Lazy)))
	fmt.Fprintf(&dot, "digraph reductions {\n  label=%s;\n  node [shape=box, style=rounded, fontname=\"monospace\"];\n", caption)
	for i, node := range g.Nodes {
		look := ""
		if node.IsNormal {
			look = ", peripheries=2"
		} else if node.HasMore {
			look = `, style="rounded,dashed", xlabel="…"`
		}
		fmt.Fprintf(&dot, "  %d [label=%s%s];\n", i, dotText(trace.Printer{Width: boxWidth}.Term(nil, node.Term)...), look)
	}
	for _, e := range g.Edges {
		var strokes []string
		for _, pen := range pensOf(e) {
			strokes = append(strokes, colours[pen])
		}
		look := ""
		if e.Eager || e.Lazy {
			look = ", penwidth=2"
		}
		fmt.Fprintf(&dot, "  %d -> %d [label=\"%s%s\", color=\"%s\"%s];\n", e.From, e.To, e.Rule, takers(e), strings.Join(strokes, ":"), look)
	}
	return dot.String() + "}\n"
}

// dotText quotes rows, each flush left. Graphviz reads entities such as &lt; even in a plain string.
func dotText(rows ...trace.Line) string {
	escaper, text := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;"), ""
	for _, row := range rows {
		text += escaper.Replace(row.String()) + `\l`
	}
	return `"` + text + `"`
}
