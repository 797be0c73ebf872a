package trace

import (
	"slices"

	"github.com/wae/wae/lang"
)

// A layoutCache keeps the work on one step of a trace for the next, since a step
// leaves most of a term as it was. The lines of a step are good only until the next is laid out.
type layoutCache struct {
	nodes  map[*lang.Term]*node
	broken map[placing][]Line
	gaps   map[outline][]string
	size   int // of the text in broken

	lines  []Line // room to use again
	pieces []Piece
}

// A placing is all that decides how a form without marks is broken into lines.
type placing struct {
	form                           *node
	margin, column, closers, shift int
	style                          Style
}

// node returns t as it is shown without folding. The cache may be nil.
func (c *layoutCache) node(t *lang.Term) *node {
	if c != nil {
		if n := c.nodes[t]; n != nil {
			n.lasting = true
			return n
		}
	}
	var n *node
	if t.Len() == 0 {
		n = newLeaf(t, t.String())
	} else {
		parts := make([]*node, t.Len())
		for i := range parts {
			parts[i] = c.node(t.Part(i))
		}
		n = newForm(t, c.gapsOf(t), parts)
	}
	if c != nil && n.allMarks() == 0 { // A marked term belongs to one step.
		const mostNodes = 1 << 12
		if c.nodes == nil || len(c.nodes) == mostNodes {
			c.nodes, c.broken = map[*lang.Term]*node{}, nil
		}
		c.nodes[t] = n
	}
	return n
}

// An outline decides the gaps of a form that has a keyword and no binder, but for a begin or a definition, which have two shapes.
type outline struct {
	keyword string
	parts   int
}

func (c *layoutCache) gapsOf(t *lang.Term) []string {
	key := outline{t.Keyword(), t.Len()}
	if c == nil || key.keyword == "" || t.Kind().Binds() || t.Kind() == lang.Begin || t.Kind() == lang.Define {
		return gapsOf(t)
	} else if c.gaps == nil {
		c.gaps = map[outline][]string{}
	}
	gaps := c.gaps[key]
	if gaps == nil {
		gaps = gapsOf(t)
		c.gaps[key] = gaps
	}
	return gaps
}

// writeOnce writes a value on several lines, or copies those that it had in the same place before.
func (l *layout) writeOnce(form *brokenForm) {
	const mostSize = 1 << 20
	c, key := l.cache, placing{form.form, l.margin, l.column, form.closers, l.shift, form.style}
	if lines, ok := c.broken[key]; ok {
		last := len(lines) - 1
		if last > 0 {
			l.pieces = append(l.pieces, lines[0]...)
			l.endLine()
			l.lines = append(l.lines, lines[1:last]...)
		}
		l.pieces, l.column = append(l.pieces, lines[last]...), l.column+lines[last].Width()
		return
	}
	firstLine, firstPiece := len(l.lines), len(l.pieces)-l.lineStart
	form.writeParts()
	lines := append(slices.Clone(l.lines[firstLine:]), l.pieces[l.lineStart:])
	lines[0] = lines[0][firstPiece:]
	if c.broken == nil || c.size > mostSize {
		c.broken, c.size = map[placing][]Line{}, 0
	}
	for i := range lines {
		lines[i] = lines[i].joined()
	}
	c.broken[key], c.size = lines, c.size+len(lines)*l.width
}
