package trace

import "github.com/wae/wae/lang"

// A layout writes a term as a Racket programmer would: on one line if it fits,
// else a body two columns in, and operands under the first.
type layout struct {
	width     int
	maxIndent int // a term that would start further in is filled like a paragraph
	hue       Hue
	picksOut  lang.Marks

	styles  map[*lang.Term]Style  // for chosen identifiers
	extents map[*lang.Term]extent // filled in, if not nil

	lines          []Line
	column, indent int
	space          *Style // a space that is owed, unless the line breaks first
}

type point struct{ line, column int }

type extent struct{ from, to point }

// layOut picks out what rule produced, if it is not 0.
func (p Printer) layOut(prefix Line, t *lang.Term, rule lang.Rule) []Line {
	l := p.newLayout(prefix)
	l.hue = hueOf(rule)
	switch rule {
	case 0:
	case lang.RuleSubst, lang.RuleCall, lang.RuleAlpha, lang.RuleRec:
		l.picksOut = lang.Received
	default:
		l.picksOut = lang.Produced
	}
	l.term(t.Excerpt(lang.MaxPrinted), Style{}, 0, p.Width == 0)
	return l.lines
}

func (p Printer) newLayout(prefix Line) *layout {
	margin := prefix.Width()
	return &layout{width: p.Width, maxIndent: margin + (p.Width-margin)*3/5,
		lines: []Line{append(Line{}, prefix...)}, column: margin, indent: margin}
}

// term writes t, which closers more brackets will follow.
func (l *layout) term(t *lang.Term, style Style, closers int, flat bool) {
	if t.Marks()&l.picksOut != 0 {
		style.Hue, style.Bold = l.hue, true
	}
	style.Underline = style.Underline || t.Marks()&lang.Redex != 0
	if chosen, ok := l.styles[t]; ok {
		style = chosen
	}
	if !flat && l.space != nil && l.column > l.maxIndent && t.Len() > 0 && !l.fits(t, closers, l.column+1) && l.fits(t, closers, l.indent) {
		l.newline(l.indent) // Even filled text keeps a form whole if it can.
	}
	var start point
	switch kind := t.Kind(); {
	case t.Len() == 0:
		start = l.write(t.String(), style)
	case kind == lang.Elided:
		start = l.write("…", style)
		l.space = &style
		l.term(t.Part(0), style, closers+2, flat)
		l.space = &style
		l.write("…", style)
	default:
		column := l.column
		if l.space != nil {
			column++
		}
		flat = flat || l.fits(t, closers, column)
		start = l.write("{"+kind.Keyword(), style)
		l.parts(t, style, start.column, closers+1, flat)
		l.write("}", style)
	}
	if l.extents != nil {
		l.extents[t] = extent{start, point{len(l.lines) - 1, l.column}}
	}
}

func (l *layout) parts(t *lang.Term, style Style, start, closers int, flat bool) {
	first, last, indent := 0, t.Len()-1, l.column+1
	l.space = &style
	if t.Kind().Binds() {
		first, indent = 1, start+2
		if t.Part(0).Kind() != lang.Unnamed {
			l.write("{", style)
			l.term(t.Part(0), style, 1, flat)
			if t.Kind() != lang.Fun {
				l.space = &style
				l.term(t.Part(1), style, 1, flat)
			}
			l.write("}", style)
			first = last
		}
	}
	for i := first; i <= last; i++ {
		l.space = &style
		if !flat && i > 0 && (i == last || !t.Kind().Binds()) && indent <= l.maxIndent {
			l.newline(indent)
		}
		if i < last {
			l.term(t.Part(i), style, 0, flat)
		} else {
			l.term(t.Part(i), style, closers, flat)
		}
	}
}

func (l *layout) fits(t *lang.Term, closers, column int) bool {
	const mostClosers = 12 // A longer run of them can spill onto the next line.
	room := l.width - column - min(closers, mostClosers)
	return room > 0 && t.Fits(room) && columns(t.String()) <= room
}

func (l *layout) write(text string, style Style) (start point) {
	size, gap := columns(text), 0
	if l.space != nil {
		gap = 1
	}
	if l.width > 0 && l.column+gap+size > l.width && l.column > l.indent {
		l.newline(l.indent)
	}
	line := &l.lines[len(l.lines)-1]
	if l.space != nil {
		*line = append(*line, Piece{" ", *l.space})
		l.column, l.space = l.column+1, nil
	}
	start = point{len(l.lines) - 1, l.column}
	*line = append(*line, Piece{text, style})
	l.column += size
	return start
}

func (l *layout) newline(indent int) {
	l.lines = append(l.lines, spaces(indent))
	l.column, l.indent, l.space = indent, indent, nil
}
