package trace

import (
	"fmt"
	"slices"
	"strings"
)

// Draw returns the picture in at most width columns and height rows: as a tree,
// each box under its parent, or failing that in rows. Each box names its parent too.
func (p Picture) Draw(width, height int) []Line {
	var caption []Line
	if p.Lookup != "" && height > 0 {
		caption = styled(p.Lookup, Style{Hue: Orange}).Fold(width)[:1]
	}
	if len(p.Boxes) == 0 {
		return caption
	}
	height -= len(caption)
	for _, tight := range []bool{false, true} {
		if tree, _ := p.forest(p.children(""), tight); !p.More && tree.width <= width && len(tree.rows) <= height {
			return append(tree.rows, caption...)
		}
	}
	return append(p.inRows(width, height), caption...)
}

// A block is a rectangle of text, whose rows may be short.
type block struct {
	rows  []Line
	width int
}

// beside puts other to the right of b, and returns the column at which it starts.
func (b *block) beside(other block) (column int) {
	if b.width > 0 {
		column = b.width + 1
	}
	for i, row := range other.rows {
		if i == len(b.rows) {
			b.rows = append(b.rows, nil)
		}
		b.rows[i] = slices.Concat(b.rows[i], spaces(column-b.rows[i].Width()), row)
	}
	b.width = column + other.width
	return column
}

// draw gives the current box heavy lines, so that it stands out without colour too.
func (b Box) draw() block {
	frame, style := []rune("┌─┐│└┘"), Style{Hue: Grey}
	if b.OnPath {
		style = Style{Hue: Orange}
	}
	if b.Current {
		frame, style.Bold = []rune("┏━┓┃┗┛"), true
		if !b.OnPath {
			style.Hue = Blue
		}
	}
	title := styled(b.Name, Style{Hue: environmentHue, Bold: true}).Add(" in "+b.Parent, Style{Hue: Grey})
	inside := title.Width() + 2
	for _, binding := range b.Bindings {
		inside = max(inside, columns(binding)+2)
	}
	rule := func(n int) string { return strings.Repeat(string(frame[1]), n) }
	rows := []Line{slices.Concat(styled(string(frame[0])+" ", style), title).Add(" "+rule(inside-title.Width()-2)+string(frame[2]), style)}
	for i, binding := range b.Bindings {
		row := styled(string(frame[3]), style).Add(" ", Style{}).Add(binding, Style{})
		if i == b.Found {
			row = styled(string(frame[3]), style).Add("›"+binding, Style{Hue: Orange, Bold: true})
		}
		rows = append(rows, append(row, spaces(inside+1-row.Width())...).Add(string(frame[3]), style))
	}
	return block{append(rows, styled(string(frame[4])+rule(inside)+string(frame[5]), style)), inside + 2}
}

// forest draws boxes side by side, each above its descendants, and returns the column above each one's name.
// If it is tight, the arrow from an only child is set into the parent's border.
func (p Picture) forest(boxes []Box, tight bool) (all block, stems []int) {
	for _, box := range boxes {
		tree := box.draw()
		if children := p.children(box.Name); children != nil {
			below, childStems := p.forest(children, tight)
			if bottom := &tree.rows[len(tree.rows)-1][0]; tight && len(children) == 1 {
				border := []rune(bottom.Text)
				border[childStems[0]] = '▲'
				bottom.Text = string(border)
			} else {
				tree.rows = append(tree.rows, branches(children, childStems))
			}
			tree.rows, tree.width = append(tree.rows, below.rows...), max(tree.width, below.width)
		}
		stems = append(stems, all.beside(tree)+2)
	}
	return all, stems
}

// branches joins children to the parent above the first, and picks out the way of a lookup.
func branches(children []Box, stems []int) Line {
	onPath := slices.IndexFunc(children, func(b Box) bool { return b.OnPath && b.Found < 0 })
	line := spaces(stems[0])
	for i, stem := range stems {
		style, sign := Style{Hue: Grey}, "┬"
		if i <= onPath {
			style.Hue = Orange
		}
		if i == 0 {
			sign = "▲"
		} else if i == len(stems)-1 {
			sign = "┐"
		}
		line = line.Add(strings.Repeat("─", stem-line.Width())+sign, style)
	}
	return line
}

// descendants lists the boxes under the named one, each followed by its own.
func (p Picture) descendants(parent string) (boxes []Box) {
	for _, box := range p.children(parent) {
		boxes = append(append(boxes, box), p.descendants(box.Name)...)
	}
	return boxes
}

// inRows leaves out the first boxes until the rest fit, but last of all those that the next step uses.
func (p Picture) inRows(width, height int) []Line {
	for boxes := p.descendants(""); ; {
		var rows []Line
		var row block
		for _, box := range boxes {
			drawn := box.draw()
			if row.width+1+drawn.width > width {
				rows, row = append(rows, row.rows...), block{}
			}
			row.beside(drawn)
		}
		rows = append(rows, row.rows...)
		if left := len(p.Boxes) - len(boxes); p.More {
			rows = append(rows, styled("… and more environments", Style{Hue: Grey}))
		} else if left > 0 {
			rows = append(rows, styled(fmt.Sprintf("… and %d more", left), Style{Hue: Grey}))
		}
		if len(rows) <= height && !slices.ContainsFunc(rows, func(row Line) bool { return row.Width() > width }) {
			return rows
		} else if len(boxes) == 0 {
			return nil
		}
		spare := slices.IndexFunc(boxes, func(b Box) bool { return !b.Current && !b.OnPath })
		if spare < 0 {
			spare = max(slices.IndexFunc(boxes, func(b Box) bool { return !b.Current && b.Found < 0 }), 0)
		}
		boxes = slices.Delete(boxes, spare, spare+1)
	}
}
