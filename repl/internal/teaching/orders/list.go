package orders

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// list numbers the terms, and puts under each where its arrows lead. In the margin, each path is a line with a dot at its terms.
func (g *Graph) list(p trace.Printer) (lines []trace.Line) {
	const aScreenful = 36
	most := p.Lines
	if !g.IsComplete() { // It has no end to scroll to.
		most = min(most, aScreenful)
	}
	digits := len(strconv.Itoa(len(g.Nodes)))
	inner := p
	if p.Width > 0 {
		inner.Width = max(p.Width-len("| |  ")-digits-len("  "), 1)
	}
	for i := range g.Nodes {
		if p.Width > 0 && most > 0 && len(lines) >= most {
			note := fmt.Sprintf("… %s not shown (%s)", english.Plural(len(g.Nodes)-i, "more term", ""), p.Audience.Advise(lang.LimitShown))
			return append(lines, p.Wrap(styled.Text("; ", styled.Grey), note, styled.Grey)...)
		}
		margin := g.rails(i, true).Add(fmt.Sprintf("%*d  ", digits, i+1), styled.Bold)
		for _, row := range append(rowsOf(inner, &g.Nodes[i]), g.arrowsFrom(i, inner.Width)...) {
			lines = append(lines, append(margin, row...))
			margin = slices.Concat(g.rails(i, false), styled.Spaces(digits+len("  ")))
		}
	}
	return lines
}

// rails returns the margin of the first row of a node, or of a later one.
func (g *Graph) rails(node int, isFirstRow bool) (margin trace.Line) {
	for i, path := range []Path{g.Eager, g.Lazy} {
		pen, mark := pens[eagerPen+Pen(i)], " "
		if isFirstRow && slices.Contains(path.Nodes, node) {
			mark = "●"
		} else if node < slices.Max(path.Nodes) {
			mark = pen.down
		}
		margin = margin.Add(mark+" ", pen.style)
	}
	return margin.Add(" ", styled.Normal)
}

// arrowsFrom returns a node's arrows, such as "add → 3 (eager)", in rows of some width, or in one if that is 0.
func (g *Graph) arrowsFrom(node, width int) (rows []trace.Line) {
	add := func(text string, style trace.Style) {
		arrow := styled.Text("  "+text, style)
		if rows == nil || width > 0 && rows[len(rows)-1].Width()+len(" ")+arrow.Width() > width {
			rows = append(rows, arrow)
		} else {
			rows[len(rows)-1] = slices.Concat(rows[len(rows)-1], styled.Spaces(1), arrow)
		}
	}
	for _, e := range g.Edges {
		if e.From == node {
			add(fmt.Sprintf("%s → %d%s", e.Rule, e.To+1, takers(e)), pens[pensOf(e)[0]].style)
		}
	}
	if g.Nodes[node].HasMore {
		add("…", styled.Grey)
	}
	return rows
}

// takers names the paths that take an edge, to go after its rule.
func takers(e Edge) string {
	var modes []string
	if e.Eager {
		modes = append(modes, lang.Eager.String())
	}
	if e.Lazy {
		modes = append(modes, lang.Lazy.String())
	}
	if modes == nil {
		return ""
	}
	return " (" + strings.Join(modes, ", ") + ")"
}
