package trace

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A plan places a diagram in rows and columns. Each environment is indented under
// the one that it extends, the vectors and boxes follow, and arrows run in lanes to their right.
type plan struct {
	rows   []planRow
	arrows []link
	lanes  int
}

// A planRow is the title of an object, some of its inside, or both.
type planRow struct {
	object  *Object
	branch  string // the lines of the tree before it
	title   Line   // blank after the object's first row
	inside  Line   // as wide as the object's others; nil if the title stands alone
	targets []string
	remark  Line

	isTop, isBottom bool // of the object's walls
}

// A link is an arrow from some rows to the first row of an object.
type link struct {
	from        []int
	to          int
	top, bottom int
	lane        int
	style       Style
}

// A planner makes plans, ever smaller until one fits.
type planner struct {
	objects    []*Object         // without closures: an arrow goes straight to what one keeps
	kept       map[string]string // by each closure
	cells      int               // the most that one environment shows
	valueWidth int
}

func newPlanner(d Diagram) *planner {
	p := &planner{kept: map[string]string{}, cells: mostCells, valueWidth: longestValue}
	for _, o := range d.Objects {
		if o.Kind == ClosureObject {
			p.kept[o.ID] = o.Parent
		} else {
			p.objects = append(p.objects, &o)
		}
	}
	return p
}

func (p *planner) has(id string) bool {
	return slices.ContainsFunc(p.objects, func(o *Object) bool { return o.ID == id })
}

func (p *planner) plan() plan {
	var all plan
	for _, o := range p.objects {
		if !p.has(o.Parent) {
			all.rows = append(all.rows, p.tree(o, "", "")...)
		}
	}
	all.route()
	return all
}

// tree returns the rows of o and of the environments that extend it. first and later stand before them.
func (p *planner) tree(o *Object, first, later string) []planRow {
	children := slices.DeleteFunc(slices.Clone(p.objects), func(child *Object) bool { return child.Parent != o.ID })
	rows := p.rowsOf(o)
	rows[0].branch = first
	for i := 1; i < len(rows); i++ {
		rows[i].branch, rows[i].title = later, spaces(rows[0].title.Width())
		if len(children) > 0 {
			rows[i].branch, rows[i].title = later+"│", spaces(rows[0].title.Width()-1)
		}
	}
	for i, child := range children {
		if i == len(children)-1 {
			rows = append(rows, p.tree(child, later+"└ ", later+"  ")...)
		} else {
			rows = append(rows, p.tree(child, later+"├ ", later+"│ ")...)
		}
	}
	return rows
}

func (p *planner) rowsOf(o *Object) []planRow {
	rows := p.insides(o)
	width := 0
	for _, row := range rows {
		width = max(width, row.inside.Width())
	}
	for i := range rows {
		rows[i].inside = append(rows[i].inside, spaces(width+1-rows[i].inside.Width())...)
	}
	rows[0].isTop, rows[len(rows)-1].isBottom = true, true
	if len(rows[0].targets) > 0 && p.isTarget(o) { // One row cannot both start an arrow and end one.
		rows = slices.Insert(rows, 0, planRow{object: o})
	}
	name, rest := o.title()
	rows[0].title = styled(name, o.tint(Style{Hue: environmentHue, Bold: true})).Add(rest, Style{Hue: Grey})
	if remarks := o.remarks(); remarks != nil {
		text := strings.Join(remarks, ", ")
		if rows[0].remark != nil {
			text += ", "
		}
		rows[0].remark = append(styled(text, o.wallStyle()), rows[0].remark...)
	}
	return rows
}

// insides gives each binding a row. The places of a vector share one.
func (p *planner) insides(o *Object) []planRow {
	most := p.cells
	if o.Kind != EnvironmentObject {
		most = max(p.valueWidth/4, 1)
	} else if len(o.Cells) == most+1 && o.Omitted == 0 { // Its count would take as much room.
		most++
	}
	var rows []planRow
	nextRow := func() *planRow {
		if o.Kind == EnvironmentObject || rows == nil {
			rows = append(rows, planRow{object: o})
		} else {
			rows[0].inside = rows[0].inside.Add(" │", o.wallStyle())
		}
		return &rows[len(rows)-1]
	}
	shown := nearestCells(o.Cells, most)
	for place, i := range shown {
		c, row := o.Cells[i], nextRow()
		row.inside = append(row.inside, p.cellText(o, c, place)...)
		row.targets = append(row.targets, p.targetsOf(o, c)...)
		if c.Was != "" && row.remark == nil {
			const longestEarlier = 12
			row.remark = styled("was "+shorten(c.Was, longestEarlier), changedStyle)
		}
	}
	if left := o.Omitted + len(o.Cells) - len(shown); left > 0 {
		row := nextRow()
		row.inside = row.inside.Add(fmt.Sprintf(" … %d more", left), Style{Hue: Grey})
	}
	if rows == nil {
		nextRow().inside = styled(strings.TrimRight(" "+o.emptiness(), " "), Style{Hue: Grey})
	}
	return rows
}

var changedStyle = Style{Hue: Teal, Bold: true}

func (p *planner) cellText(o *Object, c Cell, place int) Line {
	mark, style, text := " ", o.tint(Style{}), shorten(c.Value, p.valueWidth)
	switch {
	case c.Was != "":
		mark, style = "*", changedStyle
	case c.Found:
		mark, style = "›", Style{Hue: Orange, Bold: true}
	}
	if o.Kind == EnvironmentObject && c.Name != "" {
		text = c.Name + " := " + text
	} else if o.Kind == VectorObject && c.Name != strconv.Itoa(place) {
		text = c.Name + ": " + text
	}
	if o.Kind != EnvironmentObject && slices.Contains(c.Targets, o.ID) {
		text += " (itself)"
	}
	return styled(mark+text, style)
}

// shorten keeps the end of a closure or a promise, which names its environment.
func shorten(value string, width int) string {
	at := strings.LastIndex(value, ", E")
	if columns(value) <= width || at < 0 || !strings.HasSuffix(value, ">") || len(value[at:])+2 > width {
		return truncate(value, width)
	}
	return truncate(value[:at], width-len(value[at:])) + value[at:]
}

// targetsOf returns the objects to which a cell has arrows. None leads to the cell's own object, or to E0.
func (p *planner) targetsOf(o *Object, c Cell) (ids []string) {
	for _, id := range c.Targets {
		id = cmp.Or(p.kept[id], id)
		if id != o.ID && id != globalName && p.has(id) {
			ids = append(ids, id)
		}
	}
	return ids
}

func (p *planner) isTarget(target *Object) bool {
	return slices.ContainsFunc(p.objects, func(o *Object) bool {
		return slices.ContainsFunc(o.Cells, func(c Cell) bool { return slices.Contains(p.targetsOf(o, c), target.ID) })
	})
}

// route gives each object that is pointed at one arrow, and the shortest arrows the nearest lanes.
func (p *plan) route() {
	for to, target := range p.rows {
		if to > 0 && p.rows[to-1].object == target.object {
			continue
		}
		a := link{to: to, top: to, bottom: to, style: Style{Hue: Grey}}
		for from, row := range p.rows {
			if slices.Contains(row.targets, target.object.ID) {
				a.from, a.top, a.bottom = append(a.from, from), min(a.top, from), max(a.bottom, from)
				if !row.object.Dead {
					a.style.Hue = environmentHue
				}
			}
		}
		if a.from != nil {
			p.arrows = append(p.arrows, a)
		}
	}
	slices.SortStableFunc(p.arrows, func(a, b link) int { return (a.bottom - a.top) - (b.bottom - b.top) })
	for i := range p.arrows {
		a := &p.arrows[i]
		collides := func(other link) bool { return other.lane == a.lane && other.top <= a.bottom && a.top <= other.bottom }
		for slices.ContainsFunc(p.arrows[:i], collides) {
			a.lane++
		}
		p.lanes = max(p.lanes, a.lane+1)
	}
}

func (a link) touches(row int) bool { return row == a.to || slices.Contains(a.from, row) }

// wallColumn is where the object's left wall stands.
func (r planRow) wallColumn() int { return columns(r.branch) + r.title.Width() + 1 }

// end is the column after the row's title and walls.
func (r planRow) end() int {
	if r.inside == nil {
		return r.wallColumn() - 1
	}
	return r.wallColumn() + r.inside.Width() + 2
}

// laneColumn is where a lane runs. The remarks stand in the one after the last.
func (p plan) laneColumn(lane int) int {
	widest := 0
	for _, row := range p.rows {
		widest = max(widest, row.end())
	}
	if p.lanes == 0 {
		return widest + 2
	}
	return widest + len(" <-") + 2*lane
}

// tint greys what is out of reach.
func (o *Object) tint(style Style) Style {
	if o.Dead {
		return Style{Hue: Grey}
	}
	return style
}

func (o *Object) wallStyle() Style {
	switch {
	case o.OnPath:
		return Style{Hue: Orange, Bold: o.Current}
	case o.Current:
		return Style{Hue: Blue, Bold: true}
	case o.New:
		return o.tint(Style{Hue: changedStyle.Hue})
	}
	return o.tint(Style{})
}
