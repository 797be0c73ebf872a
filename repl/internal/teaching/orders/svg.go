package orders

import (
	"fmt"
	"html"
	"strings"

	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// Sizes in pixels. A character of a monospaced font of 15 is 9 wide.
const (
	columnWidth = 9
	rowHeight   = 19
	padding     = 6  // inside a box
	margin      = 24 // around the picture
	labelHeight = 22 // of the straight start of an arrow
	pointHeight = 9
)

var svgStrokes = [...]string{otherPen: `stroke-width="1.2"`, eagerPen: `stroke-width="3"`, lazyPen: `stroke-width="3" stroke-dasharray="7 3"`}

// A canvas collects the elements of a picture, from the top down.
type canvas struct {
	strings.Builder
	y, columns int // how far they reach
}

// SVG returns the graph as a picture that needs no other file.
func (g *Graph) SVG() string {
	const longest = 600 // characters of a term
	l := newLayout(g)
	for _, layer := range l.layers {
		for _, s := range layer {
			if s.node != nil {
				s.rows = trace.Printer{Width: boxWidth}.Term(nil, s.node.Term.Excerpt(longest))
			}
		}
	}
	l.place(2 * boxWidth)
	c := &canvas{y: margin, columns: l.width}
	c.caption(g.Summary(), otherPen)
	c.caption(g.Describe(g.Eager), eagerPen)
	c.caption(g.Describe(g.Lazy), lazyPen)
	c.y += rowHeight
	for _, layer := range l.layers {
		c.layer(layer)
	}
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="'DejaVu Sans Mono', Menlo, monospace" font-size="15">
<title>Every order of reduction of %s</title>
<rect width="100%%" height="100%%" fill="#fff"/>
%s</svg>
`, xOf(c.columns)+margin, c.y+margin, xmlText(styled.Plain(g.Nodes[0].Term.Excerpt(longest).String())), c.String())
}

func xOf(column int) int { return margin + column*columnWidth }

// xmlText escapes a line, which has no control characters. XML forbids two more.
func xmlText(line trace.Line) string {
	return html.EscapeString(strings.NewReplacer("\uFFFE", "<U+FFFE>", "\uFFFF", "<U+FFFF>").Replace(line.String()))
}

// text writes a row whose top is at y.
func (c *canvas) text(column, y int, row trace.Line, colour string) {
	const baseline = 14
	fmt.Fprintf(c, `<text x="%d" y="%d" fill="%s" xml:space="preserve">%s</text>`+"\n", xOf(column), y+baseline, colour, xmlText(row))
	c.columns = max(c.columns, column+row.Width())
}

func (c *canvas) stroke(path string, pen pen) {
	fmt.Fprintf(c, `<path d="%s" fill="none" stroke="%s" %s/>`+"\n", path, colours[pen], svgStrokes[pen])
}

// caption writes a sentence, after a sample of the pen if it is a path's.
func (c *canvas) caption(sentence string, pen pen) {
	const width, sample = 72, 4
	column := 0
	if pen != otherPen {
		c.stroke(fmt.Sprintf("M%d %dh%d", margin, c.y+rowHeight/2, (sample-1)*columnWidth), pen)
		column = sample
	}
	for _, row := range (trace.Printer{Width: width}).Wrap(nil, sentence, styled.Normal) {
		c.text(column, c.y, row, "#111")
		c.y += rowHeight
	}
}

// layer draws its terms, and the strands down to the next. The further those go sideways, the more room they get.
func (c *canvas) layer(layer []*slot) {
	top, foot := c.y, c.y+heightOf(layer)*rowHeight+2*padding
	c.y = foot
	for _, s := range strandsUnder(layer) {
		drop := 0
		if s.lower != nil {
			drop = min(24+max(s.top-s.bottom, s.bottom-s.top), 160)
		}
		c.y = max(c.y, foot+labelHeight+drop)
	}
	for _, s := range layer {
		start := top
		if s.node != nil {
			start = c.box(s, top)
		}
		for _, arrow := range s.out {
			c.strand(arrow, start, foot)
		}
	}
}

// box draws a term, and returns where it ends.
func (c *canvas) box(s *slot, top int) (bottom int) {
	look, height := `fill="#f6f7f9" stroke="#9ca3af"`, len(s.rows)*rowHeight+2*padding
	if s.node.IsNormal {
		look = `fill="#fff7d6" stroke="#111" stroke-width="2"`
	}
	fmt.Fprintf(c, `<rect x="%d" y="%d" width="%d" height="%d" rx="6" %s/>`+"\n", xOf(s.x)-padding, top, s.width*columnWidth+2*padding, height, look)
	for i, row := range s.rows {
		c.text(s.textStart(), top+padding+i*rowHeight, row, "#111")
	}
	return top + height
}

// strand goes straight from start past its label, which is under the foot of the layer, and then curves to the next layer.
func (c *canvas) strand(s *strand, start, foot int) {
	x, to := xOf(s.top)+columnWidth/2, xOf(s.bottom)+columnWidth/2
	if s.lower == nil {
		c.text(s.top, start+2, styled.Plain(s.sign+" "+s.label), colours[s.pen])
		return
	}
	if s.label != "" {
		c.text(s.top+1, foot+2, styled.Plain(s.label), colours[s.pen])
	}
	end := c.y
	switch s.head {
	case headDown:
		end -= pointHeight
		c.point(to, end, pointHeight, s.pen)
	case headUp:
		start += pointHeight
		c.point(x, start, -pointHeight, s.pen)
	}
	bend := foot + labelHeight
	middle := (bend + end) / 2
	c.stroke(fmt.Sprintf("M%d %dV%dC%[1]d %[4]d %d %[4]d %d %d", x, start, bend, middle, to, end), s.pen)
}

// point draws an arrow's point, from the middle of its base.
func (c *canvas) point(x, y, height int, pen pen) {
	fmt.Fprintf(c, `<path d="M%d %dh9l-4.5 %dz" transform="translate(-4.5)" fill="%s"/>`+"\n", x, y, height, colours[pen])
}
