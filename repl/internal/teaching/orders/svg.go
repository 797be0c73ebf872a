package orders

import (
	"fmt"
	"html"
	"strings"

	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

const margin = 24 // around the picture

var svgStrokes = [...]string{otherPen: `stroke-width="1.2"`, eagerPen: `stroke-width="3"`, lazyPen: `stroke-width="3" stroke-dasharray="7 3"`}

// A canvas collects the elements of a picture.
type canvas struct {
	strings.Builder
	width, height int // how far the captions reach
}

// SVG returns the graph as a picture that needs no other file.
func (g *Graph) SVG() string {
	const longest = 600 // characters of a term
	var captions, drawing canvas
	captions.caption(g.Summary(), otherPen)
	captions.caption(g.Describe(g.Eager), eagerPen)
	captions.caption(g.Describe(g.Lazy), lazyPen)
	f := g.Figure(boxWidth, longest)
	for i, box := range f.Boxes {
		drawing.box(box, g.Nodes[i].IsNormal)
	}
	for _, s := range f.Strokes {
		drawing.stroke(s)
	}
	top := margin + captions.height + rowHeight
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="'DejaVu Sans Mono', Menlo, monospace" font-size="15">
<title>Every order of reduction of %s</title>
<rect width="100%%" height="100%%" fill="#fff"/>
<g transform="translate(%d %[4]d)">
%s</g>
<g transform="translate(%[4]d %[6]d)">
%s</g>
</svg>
`, max(captions.width, f.Width)+2*margin, top+f.Height+margin, xmlText(styled.Plain(g.Nodes[0].Term.Excerpt(longest).String())),
		margin, captions.String(), top, drawing.String())
}

// xmlText escapes a line, which has no control characters. XML forbids two more.
func xmlText(line trace.Line) string {
	return html.EscapeString(strings.NewReplacer("\uFFFE", "<U+FFFE>", "\uFFFF", "<U+FFFF>").Replace(line.String()))
}

// text writes a row whose top is at y.
func (c *canvas) text(x, y int, row trace.Line, colour string) {
	const baseline = 14
	fmt.Fprintf(c, `<text x="%d" y="%d" fill="%s" xml:space="preserve">%s</text>`+"\n", x, y+baseline, colour, xmlText(row))
}

func (c *canvas) stroke(s Stroke) {
	if s.Curve != "" {
		fmt.Fprintf(c, `<path d="%s" fill="none" stroke="%s" %s/>`+"\n", s.Curve, colours[s.Pen], svgStrokes[s.Pen])
	}
	if s.Point != "" {
		fmt.Fprintf(c, `<path d="%s" fill="%s"/>`+"\n", s.Point, colours[s.Pen])
	}
	if s.Label != "" {
		c.text(s.LabelX, s.LabelY, styled.Plain(s.Label), colours[s.Pen])
	}
}

// caption writes a sentence, after a sample of the pen if it is a path's.
func (c *canvas) caption(sentence string, pen Pen) {
	const width, sample = 72, 3 * columnWidth
	x := 0
	if pen != otherPen {
		c.stroke(Stroke{Pen: pen, Curve: fmt.Sprintf("M0 %dh%d", c.height+rowHeight/2, sample)})
		x = sample + columnWidth
	}
	for _, row := range (trace.Printer{Width: width}).Wrap(nil, sentence, styled.Normal) {
		c.text(x, c.height, row, "#111")
		c.width, c.height = max(c.width, x+row.Width()*columnWidth), c.height+rowHeight
	}
}

func (c *canvas) box(b Box, isNormal bool) {
	look := `fill="#f6f7f9" stroke="#9ca3af"`
	if isNormal {
		look = `fill="#fff7d6" stroke="#111" stroke-width="2"`
	}
	fmt.Fprintf(c, `<rect x="%d" y="%d" width="%d" height="%d" rx="6" %s/>`+"\n", b.X, b.Y, b.Width, b.Height, look)
	for i, row := range b.Rows {
		c.text(b.textX, b.Y+padding+i*rowHeight, row, "#111")
	}
}
