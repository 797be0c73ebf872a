package document

import (
	"fmt"
	"maps"
	"path"
	"strings"
)

type odt struct {
	draft
	office             *office
	changes            map[string]*node
	styles, listStyles map[string]*node
	lists              []string       // the styles of those that are open, outermost first
	lastCounts         map[string]int // of the latest outermost list of each style
}

func readODT(o *office) Text {
	content, shared := o.take("content.xml"), o.take("styles.xml")
	d := &odt{office: o, styles: shared.index("style", "name"), listStyles: shared.index("list-style", "name"), lastCounts: map[string]int{}}
	d.changes = content.index("changed-region", "id")
	maps.Copy(d.styles, content.index("style", "name"))
	maps.Copy(d.listStyles, content.index("list-style", "name"))
	text := d.inside(content.child("document-content", "body"))
	for _, page := range shared.all("master-page") {
		text += block(d.aside("in the margin", d.inside(page)))
	}
	return d.finish(text)
}

// inside reads what holds paragraphs; line reads what is in one.
func (d *odt) inside(n *node) string { return strings.Join(n.each(d.read), "") }

func (d *odt) line(n *node) string { return d.runs(n, d.lookOf, d.read) }

func (d *odt) read(n *node) string {
	switch n.name {
	case "":
		return collapse(n.text)
	case "s":
		return strings.Repeat(" ", min(max(numberOr(n.get("c"), 1), 1), 80))
	case "tab":
		return "\t"
	case "line-break":
		return "\n"
	case "p", "h":
		return newBlock + d.set(d.lookOf(n), d.line(n)) + "\n"
	case "list":
		return d.list(n)
	case "table-row":
		return tableRow(n.each(d.inside))
	case "note":
		return d.aside("footnote", d.inside(n.child("note-body")))
	case "annotation":
		return d.aside("comment", d.inside(n))
	case "change":
		deletion := d.changes[n.get("change-id")].child("deletion")
		delete(d.changes, n.get("change-id"))
		return d.set(deleted, strings.TrimSuffix(strings.TrimPrefix(d.inside(deletion), newBlock), "\n"))
	case "tracked-changes", "change-info", "creator", "creator-initials", "date", "title", "desc", "number", "page-number", "page-count":
		return ""
	case "frame":
		return d.frame(n)
	case "custom-shape", "rect", "ellipse", "path", "polygon", "polyline", "line", "connector", "control":
		if text := d.inside(n); oneLine(text) != "" {
			return d.textBox(text)
		}
		return d.picture()
	case "text", "table", "table-header-rows", "section":
		return d.inside(n)
	}
	return d.line(n)
}

func (d *odt) frame(n *node) string {
	if box := n.child("text-box"); box != nil {
		return d.textBox(d.inside(box))
	}
	object := n.child("object")
	if object == nil {
		return d.picture()
	}
	formula := object.child("math")
	if formula == nil {
		formula = d.office.take(path.Join(object.get("href"), "content.xml")).child("math")
	}
	if formula == nil {
		return d.unreadable("an embedded object")
	}
	return d.mathML(formula)
}

func (d *odt) lookOf(n *node) look {
	const longestChain = 10
	style := d.styles[n.get("style-name")]
	for range longestChain {
		properties := style.child("text-properties")
		position, _, _ := strings.Cut(properties.get("text-position"), "%")
		switch through := properties.get("text-line-through-style"); {
		case properties.get("display") == "none":
			return hidden
		case through == "none":
			return ordinary
		case through != "":
			return struck
		case strings.HasPrefix(position, "super"), numberOr(position, 0) > 0:
			return superscript
		}
		style = d.styles[style.get("parent-style-name")]
	}
	return ordinary
}

func (d *odt) list(n *node) string {
	depth, style := len(d.lists), n.get("style-name")
	if style == "" && depth > 0 {
		style = d.lists[depth-1]
	}
	level := d.listStyles[style].index("list-level-style-number", "level")[fmt.Sprint(depth+1)]
	count := numberOr(level.get("start-value"), 1) - 1
	if depth == 0 && (n.get("continue-numbering") == "true" || n.get("continue-list") != "") {
		count = d.lastCounts[style]
	}
	d.lists = append(d.lists, style)
	items := n.each(func(item *node) string {
		if item.name == "list-header" || item.child("p") == nil && item.child("h") == nil {
			return d.inside(item)
		}
		count = numberOr(item.get("start-value"), count+1)
		if level == nil {
			return listItem("•", d.inside(item))
		}
		if level.get("num-format") == "" {
			return d.inside(item)
		}
		return listItem(level.get("num-prefix")+listNumber(count, level.get("num-format"))+level.get("num-suffix"), d.inside(item))
	})
	d.lists = d.lists[:depth]
	if depth == 0 {
		d.lastCounts[style] = count
	}
	return strings.Join(items, "")
}
