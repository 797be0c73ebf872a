package orders

import (
	"slices"

	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// strokes are the characters of one pen. The pens differ in shape as well as in colour.
type strokes struct {
	down, across, turnRight, turnLeft, fromLeft, fromRight string
	style                                                  trace.Style
}

var pens = [...]strokes{
	otherPen: {"│", "─", "└", "┘", "┐", "┌", trace.Style{Hue: trace.Grey}},
	eagerPen: {"┃", "━", "┗", "┛", "┓", "┏", trace.Style{Hue: trace.Blue}},
	lazyPen:  {"║", "═", "╚", "╝", "╗", "╔", trace.Style{Hue: trace.Orange}},
}

// Lines returns the graph as a drawing, if it is small enough to be read as one, and otherwise as a list; and then what it shows.
func (g *Graph) Lines(p trace.Printer) []trace.Line {
	lines, ok := g.draw(p)
	if !ok {
		lines = g.list(p)
	}
	lines = append(append(lines, nil), p.Wrap(nil, g.Summary(), styled.Normal)...)
	lines = append(lines, p.Wrap(pens[eagerPen].sample(), g.Describe(g.Eager), styled.Normal)...)
	return append(lines, p.Wrap(pens[lazyPen].sample(), g.Describe(g.Lazy), styled.Normal)...)
}

func (s strokes) sample() trace.Line { return styled.Text(s.down+" ", s.style) }

// draw reports false if the drawing would be too wide or too tangled.
func (g *Graph) draw(p trace.Printer) (lines []trace.Line, ok bool) {
	const usualWidth, mostTerms, mostCrossings = 80, 40, 6
	if len(g.Nodes) > mostTerms {
		return nil, false
	}
	if p.Width == 0 {
		p.Width = usualWidth
	}
	l := newLayout(g)
	for _, layer := range l.layers {
		if !fit(p, layer) {
			return nil, false
		}
	}
	l.place(p.Width)
	crossings := 0
	for _, layer := range l.layers {
		c, ok := route(strandsUnder(layer))
		if !ok {
			return nil, false
		}
		lines = slices.Concat(lines, drawTerms(layer), c.draw(l.width))
		crossings += c.crossings
	}
	return lines, crossings <= mostCrossings && (p.Lines == 0 || len(lines) <= p.Lines)
}

// fit breaks the widest terms of a layer over more lines, until they stand side by side within the width.
func fit(p trace.Printer, layer []*slot) bool {
	const narrowest, tallest = 16, 8
	for whole := p.Width; p.Width >= narrowest; p.Width -= 2 {
		for _, s := range layer {
			if s.node != nil {
				s.rows = rowsOf(p, s.node)
			}
		}
		if heightOf(layer) > tallest {
			return false
		}
		if measure(layer) <= whole {
			return true
		}
	}
	return false
}

// rowsOf lays out a term, in bold if it is a normal form.
func rowsOf(p trace.Printer, node *Node) []trace.Line {
	rows := p.Term(nil, node.Term)
	for _, row := range rows {
		for i := range row {
			row[i].Style.Bold = node.IsNormal
		}
	}
	return rows
}

// drawTerms draws a layer. Under a term that is shorter than its neighbours, the arrows begin early.
func drawTerms(layer []*slot) []trace.Line {
	lines := make([]trace.Line, heightOf(layer))
	for row := range lines {
		for _, s := range layer {
			if row < len(s.rows) {
				lines[row] = append(styled.Pad(lines[row], s.textStart()), s.rows[row]...)
				continue
			}
			for _, arrow := range s.out {
				if arrow.lower != nil && arrow.head != headUp {
					lines[row] = styled.Pad(lines[row], arrow.top).Add(pens[arrow.pen].down, pens[arrow.pen].style)
				}
			}
		}
	}
	return lines
}

// A channel is the rows between two layers: one of labels, the tracks along which strands go sideways, and one of points.
type channel struct {
	strands   []*strand
	track     map[*strand]int // from 1, for those that bend
	tracks    int
	crossings int // counted by draw
}

// route gives each strand that bends a track. It reports false if two would have to share a column.
func route(strands []*strand) (*channel, bool) {
	c := &channel{strands: strands, track: map[*strand]int{}}
	var leftwards, rightwards []*strand
	for _, s := range strands {
		if s.lower != nil && s.bottom < s.top {
			leftwards = append(leftwards, s)
		} else if s.lower != nil && s.bottom > s.top {
			rightwards = append(rightwards, s)
		}
	}
	slices.Reverse(rightwards) // Of two that go the same way, the one in front turns first, and so they do not cross.
	for waiting := slices.Concat(leftwards, rightwards); len(waiting) > 0; {
		next := slices.IndexFunc(waiting, func(s *strand) bool { // A column must be left before another strand comes down it.
			return !slices.ContainsFunc(waiting, func(other *strand) bool { return other.top == s.bottom })
		})
		if next < 0 {
			return nil, false
		}
		c.lay(waiting[next])
		waiting = slices.Delete(waiting, next, next+1)
	}
	return c, true
}

// lay puts a strand on the first track below all those that it overlaps.
func (c *channel) lay(s *strand) {
	track := 1
	for other, taken := range c.track {
		if min(s.top, s.bottom) <= max(other.top, other.bottom) && min(other.top, other.bottom) <= max(s.top, s.bottom) {
			track = max(track, taken+1)
		}
	}
	c.track[s], c.tracks = track, max(c.tracks, track)
}

func (c *channel) draw(width int) []trace.Line {
	cells := make([]trace.Line, c.tracks+2) // a piece for each column
	for row := range cells {
		cells[row] = make(trace.Line, width)
	}
	for s, track := range c.track {
		for x := min(s.top, s.bottom); x <= max(s.top, s.bottom); x++ {
			cells[track][x] = trace.Piece{Text: pens[s.pen].across, Style: pens[s.pen].style}
		}
	}
	for _, s := range c.strands {
		c.drawStrand(cells, s)
	}
	var lines []trace.Line
	for _, row := range cells {
		var line trace.Line
		for x, cell := range row {
			if cell.Text != "" {
				line = append(styled.Pad(line, x), cell)
			}
		}
		if line != nil {
			lines = append(lines, line)
		}
	}
	return lines
}

// drawStrand draws all of a strand but its way along a track. At a crossing, the one that goes down is on top.
func (c *channel) drawStrand(cells []trace.Line, s *strand) {
	pen, track := pens[s.pen], c.track[s]
	put := func(row, x int, text string) { cells[row][x] = trace.Piece{Text: text, Style: pen.style} }
	if s.label != "" {
		put(0, s.top+2, s.label)
	}
	if s.lower == nil {
		put(0, s.top, s.sign)
		return
	}
	for row := range cells {
		x := s.bottom
		if row <= track {
			x = s.top
		}
		if row != track && cells[row][x].Text != "" {
			c.crossings++
		}
		put(row, x, pen.down)
	}
	if s.bottom > s.top {
		put(track, s.top, pen.turnRight)
		put(track, s.bottom, pen.fromLeft)
	} else if s.bottom < s.top {
		put(track, s.top, pen.turnLeft)
		put(track, s.bottom, pen.fromRight)
	}
	switch s.head {
	case headDown:
		put(len(cells)-1, s.bottom, "▼")
	case headUp:
		put(0, s.top, "▲")
	}
}
