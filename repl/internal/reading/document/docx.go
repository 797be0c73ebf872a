package document

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

type docx struct {
	draft
	styles    map[string]*node
	asides    map[string]map[string]*node // footnotes, endnotes and comments, by kind and id
	numbering wordNumbering
}

func readDocx(o *office, main string) Text {
	d := &docx{styles: o.take("word/styles.xml").index("style", "styleId"), asides: map[string]map[string]*node{},
		numbering: newWordNumbering(o.take("word/numbering.xml"))}
	for _, kind := range []string{"footnote", "endnote", "comment"} {
		d.asides[kind] = o.take("word/"+kind+"s.xml").index(kind, "id")
	}
	content := d.inside(o.take(main))
	for _, name := range slices.Sorted(maps.Keys(o.parts)) {
		if strings.HasPrefix(name, "word/header") || strings.HasPrefix(name, "word/footer") {
			content += block(d.aside("in the margin", d.inside(o.take(name))))
		}
	}
	return d.finish(content)
}

func (d *docx) inside(n *node) string { return d.runs(n, d.lookOf, d.read) }

func (d *docx) read(n *node) string {
	switch n.name {
	case "", "pPr", "rPr", "sectPr", "sdtPr", "tblPr", "instrText", "delInstrText":
		return ""
	case "t", "delText":
		return n.allText()
	case "tab", "ptab":
		return "\t"
	case "br", "cr":
		return "\n"
	case "noBreakHyphen":
		return "-"
	case "sym":
		code, _ := strconv.ParseUint(n.get("char"), 16, 16)
		return symbol(n.get("font"), byte(code))
	case "p":
		return d.paragraph(n)
	case "tr":
		return tableRow(n.readAll("tc", d.inside))
	case "footnoteReference", "endnoteReference", "commentReference":
		kind := strings.TrimSuffix(n.name, "Reference")
		body := d.asides[kind][n.get("id")]
		delete(d.asides[kind], n.get("id")) // A note may refer to itself.
		return d.aside(kind, d.inside(body))
	case "AlternateContent": // the same thing, for new readers and for old ones
		return d.inside(n.child("Choice"))
	case "drawing", "pict":
		return d.drawing(n)
	case "object", "altChunk", "subDoc":
		return d.unreadable("an embedded object")
	case "contentPart":
		return d.unreadable("handwriting")
	case "oMath":
		return d.equation(n)
	case "oMathPara":
		return block(strings.Join(n.each(d.read), newBlock))
	}
	return d.inside(n)
}

func (d *docx) paragraph(n *node) string {
	properties := n.child("pPr")
	style := properties.child("pStyle").get("val")
	content := d.set(d.lookIn(d.inherited(style, "rPr")), d.inside(n))
	list := properties.child("numPr")
	if list == nil {
		list = d.inherited(style, "pPr", "numPr")
	}
	if label := d.numbering.next(list); label != "" {
		return listItem(label, content)
	}
	return newBlock + content + "\n"
}

// inherited finds a property in a style, or in those that it is based on.
func (d *docx) inherited(style string, path ...string) *node {
	const longestChain = 10
	for range longestChain {
		if property := d.styles[style].child(path...); property != nil {
			return property
		}
		style = d.styles[style].child("basedOn").get("val")
	}
	return nil
}

func (d *docx) lookOf(n *node) look {
	switch n.name {
	case "del", "moveFrom":
		return deleted
	case "r":
		properties := n.child("rPr")
		return max(d.lookIn(properties), d.lookIn(d.inherited(properties.child("rStyle").get("val"), "rPr")))
	}
	return ordinary
}

func (d *docx) lookIn(properties *node) look {
	isOn := func(name string) bool {
		property := properties.child(name)
		return property != nil && !slices.Contains([]string{"0", "false", "off"}, property.get("val"))
	}
	switch {
	case isOn("vanish"):
		return hidden
	case isOn("strike"), isOn("dstrike"):
		return struck
	case properties.child("vertAlign").get("val") == "superscript":
		return superscript
	}
	return ordinary
}

// drawing reads the text boxes of a drawing.
func (d *docx) drawing(n *node) string {
	boxes := strings.Join(n.readAll("txbxContent", d.inside), "")
	switch {
	case n.child("rect").get("hr") != "": // a horizontal rule
		return ""
	case boxes == "":
		return d.picture()
	case n.has("blip"), n.has("imagedata"):
		return d.picture() + d.textBox(boxes)
	}
	return d.textBox(boxes)
}

// equation reads Word's own mathematics.
func (d *docx) equation(n *node) string {
	part := func(name string) string { return n.child(name).join(d.equation) }
	parts := func(name, between string) string {
		return strings.Join(n.readAll(name, func(e *node) string { return e.join(d.equation) }), between)
	}
	setting := func(name, otherwise string) string {
		if value, found := n.child(n.name+"Pr", name).lookUp("val"); found {
			return value
		}
		return otherwise
	}
	switch n.name {
	case "r", "del":
		return d.set(d.lookOf(n), d.inside(n))
	case "d":
		return setting("begChr", "(") + parts("e", setting("sepChr", "|")) + setting("endChr", ")")
	case "f":
		return fraction(part("num"), part("den"))
	case "sSup":
		return part("e") + raised(part("sup"))
	case "eqArr":
		return strings.ReplaceAll(parts("e", "\n"), "&", "")
	case "m":
		return parts("mr", "\n")
	case "mr":
		return parts("e", " ")
	case "limUpp", "limLow": // a label on an arrow
		return part("e") + " [" + part("lim") + "] "
	case "nary", "rad", "acc", "sPre", "sSubSup", "groupChr", "borderBox", "phant":
		return n.join(d.equation) + d.unreadable("part of an equation")
	}
	return n.join(d.equation)
}
