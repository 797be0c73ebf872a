package trace

import (
	"fmt"
	"strconv"
	"strings"
)

// The size of a column and of a row of a plan, in pixels.
const svgColumn, svgRow = 8.5, 30.0

func svgX(column int) float64 { return float64(column)*svgColumn + 2 }
func svgY(row int) float64    { return (float64(row) + 0.5) * svgRow }

func pixels(name markup, n float64) attribute {
	return attribute{name, strconv.FormatFloat(n, 'f', -1, 64)}
}

func htmlPicture(d Diagram) markup {
	if len(d.Objects) == 0 {
		return ""
	}
	p := newPlanner(d).plan()
	var shapes markup
	remarkColumn, width := p.laneColumn(p.lanes), 0
	for i, row := range p.rows {
		if row.isTop {
			shapes += svgWalls(p, i)
		}
		shapes += svgBranch(p, i) + svgText(row.title, columns(row.branch), i) + svgText(row.inside, row.wallColumn()+1, i) + svgText(row.remark, remarkColumn, i)
		width = max(width, remarkColumn+row.remark.Width())
	}
	for _, a := range p.arrows {
		shapes += svgArrow(p, a)
	}
	content := element("svg", shapes, pixels("width", svgX(width+1)), pixels("height", float64(len(p.rows))*svgRow),
		attribute{"role", "img"}, attribute{"aria-label", d.String()})
	for _, caption := range []string{d.omission(0), d.Lookup} {
		if caption != "" {
			content += element("p", escaped(caption), attribute{"class", "note"})
		}
	}
	return " " + element("figure", content, focusable)
}

// svgText stretches a line to its columns, whatever the font.
func svgText(line Line, column, row int) markup {
	if strings.TrimSpace(line.String()) == "" {
		return ""
	}
	var spans markup
	for _, piece := range line.joined() {
		spans += element("tspan", escaped(piece.Text), attribute{"class", htmlClass(piece.Style)})
	}
	const toBaseline = 5
	return element("text", spans, pixels("x", svgX(column)), pixels("y", svgY(row)+toBaseline), pixels("textLength", float64(line.Width())*svgColumn))
}

func svgWalls(p plan, top int) markup {
	const gap = 3
	row, bottom := p.rows[top], top
	for !p.rows[bottom].isBottom {
		bottom++
	}
	return element("rect", "", attribute{"class", htmlClass(row.object.wallStyle())}, pixels("rx", 4),
		pixels("x", svgX(row.wallColumn())), pixels("width", svgX(row.end())-svgX(row.wallColumn())),
		pixels("y", float64(top)*svgRow+gap), pixels("height", float64(bottom-top+1)*svgRow-2*gap))
}

// svgBranch points from the title of an environment up to that of its parent.
func svgBranch(p plan, at int) markup {
	row := p.rows[at]
	if at == 0 || p.rows[at-1].object == row.object {
		return ""
	}
	for i, parent := range p.rows {
		if parent.object.ID == row.object.Parent {
			x := svgX(columns(parent.branch)) + svgColumn/2
			return svgPath(fmt.Sprintf("M%g %gH%gV%gm-4 6l4 -6l4 6", svgX(columns(row.branch))-2, svgY(at), x, svgY(i)+10), Style{Hue: Grey})
		}
	}
	return ""
}

func svgArrow(p plan, a link) markup {
	lane := svgX(p.laneColumn(a.lane))
	path := fmt.Sprintf("M%g %gV%gM%g %gH%gm7 -5l-7 5l7 5", lane, svgY(a.top), svgY(a.bottom), lane, svgY(a.to), svgX(p.rows[a.to].end())+3)
	for _, from := range a.from { // A dot tells a joint from a crossing.
		path += fmt.Sprintf("M%g %gH%gm-2 0a2 2 0 1 0 4 0a2 2 0 1 0 -4 0", svgX(p.rows[from].end()), svgY(from), lane)
	}
	return svgPath(path, a.style)
}

func svgPath(path string, style Style) markup {
	return element("path", "", attribute{"class", htmlClass(style)}, attribute{"d", path})
}
