package trace

import (
	"slices"
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
)

// A layout writes a term as a Racket programmer would: on one line if it fits,
// else a body two columns in, and operands under the first. Where that would
// leave a part too little room, it indents by two columns or by one. A part
// that starts a line always stands to the right of the bracket around it.
type layout struct {
	definitionStart int   // the column of the latest form that may be a deffun
	spread          *node // a body that has a line for each item, although it would fit on one

	width, margin int
	comfort       int // the columns to keep for the innermost forms
	hue           Hue
	picksOut      lang.Marks

	styles  map[*lang.Term]Style  // for chosen identifiers
	extents map[*lang.Term]extent // filled in, if not nil

	cache     *layoutCache // may be nil
	lines     []Line
	pieces    []Piece // of all the lines
	lineStart int     // in pieces
	column    int
	written   int // bytes after the prefix, newlines included; right only without a cache
	shift     int // how far to the left the present part has been moved, for lack of room
}

type point struct{ line, column int }

type extent struct{ from, to point }

// layOut picks out what rule produced, if it is not 0.
func (p Printer) layOut(prefix Line, n *node, rule lang.Rule) []Line {
	l := p.newLayout(prefix)
	l.hue = hueOf(rule)
	switch rule {
	case 0:
	case lang.RuleSubst, lang.RuleCall, lang.RuleAlpha, lang.RuleRec, lang.RuleBind:
		l.picksOut = lang.Received
	default:
		l.picksOut = lang.Produced
	}
	if p.Width > 0 && p.Lines > 0 {
		const keptForms = 6
		n = n.nearRedex(l.width-l.margin-l.comfort, keptForms)
	}
	l.cache = p.cache
	if l.cache != nil {
		l.lines, l.pieces = l.cache.lines[:0], append(l.cache.pieces[:0], prefix...)
	}
	l.node(n, Style{}, 0, p.Width == 0, false)
	l.endLine()
	if l.cache != nil {
		l.cache.lines, l.cache.pieces = l.lines, l.pieces
	}
	return l.lines
}

func (p Printer) newLayout(prefix Line) *layout {
	const leastComfort, mostComfort = 12, 32
	margin := prefix.Width()
	return &layout{width: p.Width, margin: margin, comfort: min(max((p.Width-margin)*2/5, leastComfort), mostComfort),
		pieces: append([]Piece{}, prefix...), column: margin}
}

// node writes n, which closers more brackets will follow. If it decides the next step, it is marked as a redex is.
func (l *layout) node(n *node, style Style, closers int, flat, decides bool) {
	if n.marks&l.picksOut != 0 {
		style.Hue, style.Bold = l.hue, true
	}
	const largeRedex, largestCached = 60, 1000
	flat = flat || n.parts == nil || n != l.spread && l.fits(n, l.column, closers)
	decides = decides || n.marks&lang.Redex != 0
	if decides && (flat || n.width <= largeRedex) {
		style.Underline, decides = true, false
	}
	if chosen, ok := l.styles[n.term]; ok {
		style = chosen
	}
	start, startByte := point{len(l.lines), l.column}, l.written
	switch {
	case n.fold != nil:
		style.Hue, style.Italic, style.role = foldHue, true, asFoldedName
		l.put(n.text, n.width, style)
	case n.parts == nil, flat && n.inside&(l.picksOut|lang.Redex) == 0 && !n.folds && l.extents == nil && n.place == nil:
		l.put(n.String(), n.width, style)
	case flat:
		for i, part := range n.parts {
			l.write(n.gaps[i], style)
			l.node(part, style, 0, true, false)
		}
		l.write(n.gaps[len(n.parts)], style)
	case l.cache != nil && n.lasting && n.term.IsValue() && !decides && n.width <= largestCached:
		l.writeOnce(&brokenForm{layout: l, form: n, style: style, closers: closers})
	default:
		(&brokenForm{layout: l, form: n, style: style, closers: closers, decides: decides}).writeParts()
	}
	if l.extents != nil {
		l.extents[n.term] = extent{start, point{len(l.lines), l.column}}
	}
	if n.place != nil {
		n.place.From, n.place.To = startByte, l.written
	}
}

func (l *layout) fits(n *node, column, closers int) bool {
	const mostClosers = 12 // A longer run of them can spill onto the next line.
	return column+n.width+min(closers, mostClosers) <= l.width
}

// hasRoom reports whether n can start at column, and still indent each of its forms by two.
func (l *layout) hasRoom(n *node, column, closers int) bool {
	return l.fits(n, column, closers) || n.parts != nil && column+l.comfort+2*(n.height-1) <= l.width
}

func (l *layout) write(text string, style Style) { l.put(text, columns(text), style) }

func (l *layout) put(text string, width int, style Style) {
	if text != "" {
		l.pieces = append(l.pieces, Piece{text, style})
		l.column += width
		l.written += len(text)
	}
}

func (l *layout) endLine() {
	l.lines = append(l.lines, slices.Clip(l.pieces[l.lineStart:]))
	l.lineStart, l.column = len(l.pieces), 0
	l.written += len("\n")
}

// newline starts a line. That of a part which has been moved says by how much, in a comment.
func (l *layout) newline(indent int) {
	l.endLine()
	if l.shift > 0 {
		l.write(blanks(l.margin), Style{})
		l.write("#|+"+strconv.Itoa(l.shift)+"|#", Style{Hue: Grey})
	}
	text := blanks(indent - l.column)
	l.put(text, len(text), Style{})
}

// newlineFor starts a line for n. If even that leaves it no room, it moves n and all its lines to the left.
func (l *layout) newlineFor(n *node, indent int) {
	restart := l.margin + len("#|+999|# ")
	if l.width-indent < min(n.width, max(n.headWidth(), l.comfort*2/3)) && indent > restart {
		l.shift += indent - restart
		indent = restart
	}
	l.newline(indent)
}

// A brokenForm is a form that is being written on several lines.
type brokenForm struct {
	*layout
	form    *node
	style   Style
	closers int
	decides bool // it is a large redex, or decides one: only its head is underlined

	start, step        int // the column of its bracket, and how far a part is indented from there
	ownShift, headLine int
}

func (f *brokenForm) writeParts() {
	n := f.form
	f.start, f.ownShift, f.headLine = f.column, f.shift, len(f.lines)
	f.step = 2
	if !f.hasRoom(n, f.start, 0) {
		f.step = 1
	}
	switch {
	case n.hasItems():
		f.items()
	case n.term != nil && (n.term.Kind() == lang.When || n.term.Kind() == lang.Unless):
		f.part(0, false, 0)
		f.body()
	case n.isEndOfDefinition():
		f.start = f.definitionStart
		f.bindings()
	case len(n.parts) > 1 && n.term.IsBinder(0), n.parts[0].hasItems() && n.term != nil && n.term.Kind().Binds():
		f.bindings()
	default:
		f.definitionStart = f.start
		f.operands()
	}
	f.close(n.gaps[len(n.parts)], f.start, f.style)
}

// close writes closing brackets; if the line is full, under the opening one.
func (f *brokenForm) close(brackets string, opening int, style Style) {
	if brackets != "" && f.column+columns(brackets) > f.width {
		f.newline(opening)
	}
	f.write(brackets, style)
}

// operands puts each part under the first, or failing that a step in.
func (f *brokenForm) operands() {
	n, last := f.form, len(f.form.parts)-1
	lead, column := 0, f.start+columns(n.gaps[0])
	roomFrom := func(first, column int) bool {
		for i := first; i <= last; i++ {
			if !f.hasRoom(n.parts[i], column, f.closersAfter(i)) {
				return false
			}
		}
		return true
	}
	const shortAtom, spare = 2, 6
	// An atom can share the first line with the next part: the f of {f x y}, and the 5 of {* 5 {…}} if that saves a line.
	if after := column + n.parts[0].width + 1; last > 0 && n.parts[0].parts == nil && roomFrom(1, after) &&
		(!strings.HasSuffix(n.gaps[0], " ") || last == 1 && n.parts[0].width <= shortAtom && roomFrom(1, after+spare) && !f.fits(n.parts[1], column, f.closersAfter(1))) {
		lead, column = 1, after
	} else if isShort := f.step == 2 && column <= f.start+len("{+ "); !isShort && !roomFrom(0, column) {
		if !f.hasRoom(n.parts[0], column, f.closersAfter(0)) && column > f.start+f.step {
			lead = -1
		}
		column = min(column, f.start+f.step)
	}
	for i := range n.parts {
		f.part(i, i > lead, column)
	}
}

// bindings puts each binding under the first, and the body a step in.
func (f *brokenForm) bindings() {
	n, body := f.form, len(f.form.parts)-1
	first := f.column + columns(n.gaps[0])
	if body > 0 {
		f.part(0, false, 0)
	}
	for i := 1; i < body; i++ {
		part, binder := n.parts[i], n.parts[i-1]
		switch {
		case n.term.IsBinder(i) && n.term.IsBinder(i-1): // a parameter
			f.part(i, !f.fits(part, f.column+1, 1), first)
		case n.term.IsBinder(i):
			f.part(i, true, first-1)
		case binder.width == 0: // without names
			f.part(i, i > 1, first+1)
		default:
			cramped := binder.width > 1 && !f.hasRoom(part, f.column+1, f.closersAfter(i))
			f.part(i, cramped || f.column+1+part.headWidth() >= f.width, first)
		}
	}
	f.body()
}

// part writes part i with the gap before it. If breaks is set, the gap's space becomes a new line.
func (f *brokenForm) part(i int, breaks bool, indent int) {
	n, style := f.form, f.style
	decides := f.decides && f.isDeciding(i)
	style.Underline = style.Underline || f.decides && (i == 0 || f.isDeciding(i-1) && f.headLine == len(f.lines))
	if space := strings.LastIndexByte(n.gaps[i], ' '); breaks && space >= 0 {
		if i == 0 {
			f.write(n.gaps[i][:space], style)
		} else {
			f.close(n.gaps[i][:space], f.start+columns(n.gaps[0])-1, style)
		}
		f.newlineFor(n.parts[i], indent)
		f.write(n.gaps[i][space+1:], style)
	} else {
		f.write(n.gaps[i], style)
	}
	f.node(n.parts[i], f.style, f.closersAfter(i), false, decides)
	f.shift = f.ownShift
}

// isDeciding reports whether the form's rule looks at part i: a binding, or a part whose value it takes.
func (f *brokenForm) isDeciding(i int) bool {
	if t := f.form.term; t.Kind().Binds() {
		return i < t.Len()-1
	}
	return lang.Eager.Needs(f.form.term, i)
}

func (f *brokenForm) closersAfter(i int) int {
	next := f.form.gaps[i+1]
	if i == len(f.form.parts)-1 {
		return f.closers + columns(next)
	}
	return max(strings.IndexByte(next, ' '), 0)
}
