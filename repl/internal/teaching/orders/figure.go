package orders

import (
	"fmt"

	"github.com/wae/wae/trace"
)

// Sizes in pixels. A character of a monospaced font of 15 is 9 wide.
const (
	columnWidth = 9
	rowHeight   = 19
	padding     = 6  // inside a box
	labelHeight = 22 // of the straight start of an arrow
	pointHeight = 9
)

// A Figure is the layout of a graph in pixels, for a file or the page to paint.
type Figure struct {
	Width, Height int
	Boxes         []Box // as the graph's nodes
	Strokes       []Stroke
}

// A Box holds the rows of a term, as a block in its middle.
type Box struct {
	X, Y, Width, Height int
	Rows                []trace.Line
	textX               int
}

// A Stroke is the part of an arrow between two layers.
type Stroke struct {
	Edge           int // NoEdge if it is only the label that stands for steps left out
	Pen            Pen
	Curve, Point   string // as SVG's path data; only one stroke of an arrow has its point
	Label          string
	LabelX, LabelY int // its top left corner
}

// NoEdge is the index of no edge.
const NoEdge = -1

// Figure lays the graph out, with terms of at most so many columns, and excerpts of those longer than so many characters.
func (g *Graph) Figure(columns, longest int) *Figure {
	columns = min(columns, boxWidth)
	l := newLayout(g)
	for _, s := range l.nodes {
		s.rows = trace.Printer{Width: columns}.Term(nil, s.node.Term.Excerpt(longest))
	}
	l.place(2 * columns)
	f := &Figure{Width: xOf(l.width)}
	tops := make([]int, len(l.layers))
	for depth, layer := range l.layers {
		tops[depth] = f.Height
		f.addLayer(layer)
	}
	for _, s := range l.nodes {
		f.Boxes = append(f.Boxes, Box{X: xOf(s.x) - padding, Y: tops[s.node.Depth], Width: s.width*columnWidth + 2*padding,
			Height: boxHeight(len(s.rows)), Rows: s.rows, textX: xOf(s.textStart())})
	}
	return f
}

func xOf(column int) int { return padding + column*columnWidth }

func boxHeight(rows int) int { return rows*rowHeight + 2*padding }

// addLayer adds the strands from a layer down to the next. The further those go sideways, the more room they get.
func (f *Figure) addLayer(layer []*slot) {
	top := f.Height
	foot := top + boxHeight(heightOf(layer))
	f.Height = foot
	for _, s := range strandsUnder(layer) {
		drop := padding
		if s.lower != nil {
			drop = min(24+max(s.top-s.bottom, s.bottom-s.top), 160)
		}
		f.Height = max(f.Height, foot+labelHeight+drop)
	}
	for _, s := range layer {
		start := top
		if s.node != nil {
			start += boxHeight(len(s.rows))
		}
		for _, arrow := range s.out {
			stroke := arrow.stroke(start, foot, f.Height)
			f.Strokes = append(f.Strokes, stroke)
			f.Width = max(f.Width, stroke.LabelX+len(arrow.label)*columnWidth)
		}
	}
}

// stroke goes straight from start past its label, which is under the foot of the layer, and then curves to the end.
func (s *strand) stroke(start, foot, end int) Stroke {
	x, to := xOf(s.top)+columnWidth/2, xOf(s.bottom)+columnWidth/2
	stroke := Stroke{Edge: s.edge, Pen: s.pen, Label: s.label, LabelX: xOf(s.top + 1), LabelY: foot + 2}
	switch {
	case s.edge == NoEdge:
		stroke.Label, stroke.LabelX, stroke.LabelY = s.sign, xOf(s.top), start+2
		return stroke
	case s.lower == nil: // It turns back to its own term.
		const across = 14
		stroke.Curve = fmt.Sprintf("M%d %dv15a7 7 0 0 0 %d 0V%d", x, start, across, start+pointHeight)
		stroke.Point = point(x+across, start+pointHeight, -pointHeight)
		stroke.LabelX, stroke.LabelY = xOf(s.top+3), start+2
		return stroke
	case s.head == headDown:
		end -= pointHeight
		stroke.Point = point(to, end, pointHeight)
	case s.head == headUp:
		start += pointHeight
		stroke.Point = point(x, start, -pointHeight)
	}
	bend := foot + labelHeight
	middle := (bend + end) / 2
	stroke.Curve = fmt.Sprintf("M%d %dV%dC%[1]d %[4]d %d %[4]d %d %d", x, start, bend, middle, to, end)
	return stroke
}

// point returns an arrow's point, from the middle of its base.
func point(x, y, height int) string { return fmt.Sprintf("M%d %dm-4.5 0h9l-4.5 %dz", x, y, height) }
