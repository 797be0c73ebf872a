package trace

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
)

// strokes says to which of its sides a cell of a drawing is joined.
type strokes uint8

const (
	up strokes = 1 << iota
	down
	left
	right
)

var boxDrawing = []rune(" │││─┘┐┤─└┌├─┴┬┼")

// A canvasCell shows its sign if it has one, and otherwise its strokes.
type canvasCell struct {
	strokes strokes
	sign    rune
	style   Style
}

type canvas [][]canvasCell

func (c *canvas) at(row, column int) *canvasCell {
	for len(*c) <= row {
		*c = append(*c, nil)
	}
	for len((*c)[row]) <= column {
		(*c)[row] = append((*c)[row], canvasCell{})
	}
	return &(*c)[row][column]
}

// across draws a horizontal stroke. Draw these first: a vertical one passes over them.
func (c *canvas) across(row, from, to int, style Style) {
	for column := from; column < to; column++ {
		c.at(row, column).strokes |= right
		c.at(row, column+1).strokes |= left
		c.at(row, column).style, c.at(row, column+1).style = style, style
	}
}

// upright joins the cells of a column in the given rows, and crosses the strokes between them.
func (c *canvas) upright(column int, rows []int, style Style) {
	first, last := rows[0], rows[len(rows)-1]
	for row := first; row <= last; row++ {
		cell := c.at(row, column)
		cell.style = style
		if !slices.Contains(rows, row) {
			cell.strokes = 0
		}
		if row > first {
			cell.strokes |= up
		}
		if row < last {
			cell.strokes |= down
		}
	}
}

func (c canvas) line(row int) Line {
	var line Line
	for _, cell := range c[row] {
		line = append(line, Piece{string(cmp.Or(cell.sign, boxDrawing[cell.strokes])), cell.style})
	}
	return line
}

// An arrow is the part of a binding's arrows that lies under one line of text.
type arrow struct {
	*binding
	columns []int // of its instances on the line, in order
	lane    int   // the column in which it runs to other lines; -1 if it stays on one
	row     int
}

// arrows returns the text with the arrows drawn under each of its lines.
func (m *scopeMap) arrows() []Line {
	byLine, lanes := m.planArrows()
	margin := lanes + min(lanes, 1)
	var c canvas
	textRows := make([]int, len(m.lines))
	for line, arrows := range byLine {
		textRows[line] = len(c)
		c.at(len(c), max(margin-1, 0))
		signs := len(c)
		// Short arrows go first, so that longer ones pass under them.
		slices.SortStableFunc(arrows, func(a, b *arrow) int { return cmp.Compare(a.length(margin), b.length(margin)) })
		for i, a := range arrows {
			a.row = signs + 1
			for _, earlier := range arrows[:i] {
				if a.start(margin) <= earlier.end(margin) && earlier.start(margin) <= a.end(margin) {
					a.row = max(a.row, earlier.row+1)
				}
			}
			c.across(a.row, a.start(margin), a.end(margin), Style{Hue: a.style.Hue})
		}
		for _, a := range arrows {
			for _, column := range a.columns {
				c.upright(margin+column, []int{signs, a.row}, Style{Hue: a.style.Hue})
			}
		}
		sign := func(id *lang.Term, r rune, style Style) {
			if at := m.extents[id].from; at.line == line {
				*c.at(signs, margin+at.column) = canvasCell{sign: r, style: style}
			}
		}
		for _, b := range m.bindings {
			sign(b.binder(), '▲', Style{Hue: b.style.Hue})
		}
		for _, id := range m.free {
			if m.isUnknown(id) {
				sign(id, '?', unknownStyle)
			}
		}
	}
	m.drawLanes(&c, slices.Concat(byLine...))

	lines := make([]Line, len(c))
	for row := range c {
		line, isText := slices.BinarySearch(textRows, row)
		lines[row] = c.line(row)
		if isText {
			lines[row] = append(lines[row][:margin], m.lines[line]...)
		}
		if len(m.lines) > 1 {
			number := "   "
			if isText {
				number = fmt.Sprintf("%2d ", line+1)
			}
			lines[row] = append(styled(number, Style{Hue: Grey}), lines[row]...)
		}
	}
	return lines
}

func (a *arrow) end(margin int) int    { return margin + a.columns[len(a.columns)-1] }
func (a *arrow) length(margin int) int { return a.end(margin) - a.start(margin) }

func (a *arrow) start(margin int) int {
	if a.lane >= 0 {
		return a.lane
	}
	return margin + a.columns[0]
}

func (m *scopeMap) planArrows() (byLine [][]*arrow, lanes int) {
	byLine = make([][]*arrow, len(m.lines))
	var busyUntil []int // for each lane, the last line that uses it
	for _, b := range m.bindings {
		if len(b.uses) == 0 {
			continue
		}
		ids := append([]*lang.Term{b.binder()}, b.uses...) // In a rec a use may come before its binder.
		slices.SortStableFunc(ids, func(a, b *lang.Term) int {
			p, q := m.extents[a].from, m.extents[b].from
			return cmp.Or(p.line-q.line, p.column-q.column)
		})
		first, last := m.extents[ids[0]].from.line, m.extents[ids[len(ids)-1]].from.line
		lane := -1
		if first < last {
			lane = slices.IndexFunc(busyUntil, func(line int) bool { return line < first })
			if lane < 0 {
				lane, busyUntil = len(busyUntil), append(busyUntil, 0)
			}
			busyUntil[lane] = last
		}
		for _, id := range ids {
			at := m.extents[id].from
			arrows := byLine[at.line]
			if len(arrows) == 0 || arrows[len(arrows)-1].binding != b {
				arrows = append(arrows, &arrow{binding: b, lane: lane})
			}
			arrows[len(arrows)-1].columns = append(arrows[len(arrows)-1].columns, at.column)
			byLine[at.line] = arrows
		}
	}
	return byLine, len(busyUntil)
}

func (m *scopeMap) drawLanes(c *canvas, arrows []*arrow) {
	for _, b := range m.bindings {
		lane, rows := -1, []int(nil)
		for _, a := range arrows {
			if a.binding == b {
				lane, rows = a.lane, append(rows, a.row)
			}
		}
		if lane >= 0 {
			c.upright(lane, rows, Style{Hue: b.style.Hue})
		}
	}
}

// bars returns a program of one line with a bar under the scope of each binder.
func (m *scopeMap) bars() []Line {
	lines := []Line{m.lines[0]}
	for _, b := range m.bindings {
		var c canvas
		fill := func(parts []*lang.Term, sign rune, style Style) {
			for _, part := range parts {
				for column := m.extents[part].from.column; column < m.extents[part].to.column; column++ {
					*c.at(0, column) = canvasCell{sign: sign, style: style}
				}
			}
		}
		scope := b.scope()
		if b.form.Kind() == lang.Block { // A definition reaches all of its body.
			scope = []*lang.Term{b.form}
		}
		fill(scope, '━', Style{Hue: b.style.Hue})
		fill(b.shadowed, '┄', Style{Hue: Grey})
		name := m.extents[b.binder()]
		c.at(0, name.to.column)
		bar := c.line(0)
		lines = append(lines, append(bar[:name.from.column].Add(b.binder().Name(), b.style), bar[name.to.column:]...))
	}
	return lines
}
