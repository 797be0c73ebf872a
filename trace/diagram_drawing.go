package trace

import (
	"slices"
	"strings"
)

// Draw returns the diagram in at most width columns and height rows. If it is too large,
// values are shortened, and the furthest bindings and objects are only counted.
func (d Diagram) Draw(width, height int) []Line {
	const narrowestValue, fewCells, fewObjects = 12, 3, 4
	p := newPlanner(d)
	all := len(p.objects)
	for len(p.objects) > max(height, 0) {
		p.dropFurthest()
	}
	for len(p.objects) > 0 {
		rows := p.plan().lines()
		isWide := slices.ContainsFunc(rows, func(row Line) bool { return row.Width() > width })
		if note := d.omission(all - len(p.objects)); note != "" {
			rows = append(rows, styled(truncate(note, max(width, 2)), Style{Hue: Grey}))
		}
		if d.Lookup != "" {
			rows = append(rows, styled(truncate(d.Lookup, max(width, 2)), Style{Hue: Orange}))
		}
		switch {
		case !isWide && len(rows) <= height:
			return rows
		case isWide && p.valueWidth > narrowestValue:
			p.valueWidth -= 4
		case !isWide && (p.cells > fewCells || p.cells > 1 && len(p.objects) <= fewObjects):
			p.cells--
		default:
			p.dropFurthest()
			p.valueWidth = longestValue
		}
	}
	return nil
}

func (p *planner) dropFurthest() {
	furthest := slices.MaxFunc(p.objects, func(a, b *Object) int { return a.distance - b.distance })
	p.objects = slices.DeleteFunc(p.objects, func(o *Object) bool { return o == furthest })
}

func (p plan) lines() (lines []Line) {
	remarkColumn := p.laneColumn(p.lanes)
	for i, row := range p.rows {
		line := slices.Concat(styled(row.branch, Style{Hue: Grey}), row.title)
		if row.inside != nil {
			left, right := row.walls()
			line = append(line.Add(" ", Style{}).Add(left, row.object.wallStyle()), row.inside...).Add(right, row.object.wallStyle())
		}
		line = p.withArrows(line, i)
		if row.remark != nil {
			line = slices.Concat(line, spaces(remarkColumn-line.Width()), row.remark)
		}
		lines = append(lines, line)
	}
	return lines
}

// walls are brackets, as tall as the object.
func (r planRow) walls() (left, right string) {
	switch {
	case r.isTop && r.isBottom:
		return "[", "]"
	case r.isTop:
		return "┌", "┐"
	case r.isBottom:
		return "└", "┘"
	}
	return "│", "│"
}

// withArrows adds to a line the arrows that start at, end at or pass its row.
func (p plan) withArrows(line Line, row int) Line {
	passing := slices.DeleteFunc(slices.Clone(p.arrows), func(a link) bool { return row < a.top || row > a.bottom })
	slices.SortFunc(passing, func(a, b link) int { return a.lane - b.lane })
	for i, a := range passing {
		gap := p.laneColumn(a.lane) - line.Width()
		ahead := slices.IndexFunc(passing[i:], func(a link) bool { return a.touches(row) })
		if ahead < 0 {
			line = line.Add(blanks(gap), Style{}).Add("│", a.style)
			continue
		}
		joined, start := passing[i+ahead], ""
		if i == 0 && joined.to == row {
			start = " ◀"
		} else if i == 0 {
			start = " "
		}
		goesOn := slices.ContainsFunc(passing[i+1:], func(a link) bool { return a.touches(row) })
		line = line.Add(start+strings.Repeat("─", gap-len([]rune(start))), joined.style).Add(a.joint(row, goesOn), a.style)
	}
	return line
}

// joint is the arrow's character in a row, whose line may go on to a further lane.
func (a link) joint(row int, goesOn bool) string {
	ending, crossing := "┤", "┼"
	switch {
	case !a.touches(row):
		return "│"
	case row == a.top:
		ending, crossing = "┐", "┬"
	case row == a.bottom:
		ending, crossing = "┘", "┴"
	}
	if goesOn {
		return crossing
	}
	return ending
}
