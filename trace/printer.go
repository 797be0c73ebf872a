package trace

import (
	"strings"

	"github.com/wae/wae/lang"
)

// A Printer lays things out. Its zero value prints plain text, one line a term.
type Printer struct {
	Color   bool // render styles as escape sequences
	Width   int  // the columns to stay within; 0 for no limit
	Explain bool // put a sentence under each step
	Show    int  // the most steps of a trace to print; 0 for all
	// Lines is the most lines of a trace to print as text of some Width; 0 for all.
	// If it is set, the context of a redex that is too deep to indent is left out,
	// and a run that will not end is shown only until its pattern can be seen.
	Lines   int
	Decimal bool // follow a result that is a fraction with its decimal value

	Fold   bool    // give each trace a Folder of its own; JSON is never folded
	Folder *Folder // whose names Term and Step show; nil for none
	By     By      // JSON is always by step

	Audience lang.Audience // for whom hints and notes are worded; JSON has the error's own fields
	// Prose is for a reader that sets text itself. A sentence stays on one line, an error has no
	// file:line:column, and its culprit has no carets: see [Piece.IsProse] and [Piece.IsCulprit].
	Prose bool

	cache *layoutCache
}

// Render returns the lines as text, each with a newline after it.
func (p Printer) Render(lines ...Line) string { return string(p.appendLines(nil, lines, false)) }

// appendLines renders lines. Those that this package has laid out are safe already, and need no second look.
func (p Printer) appendLines(text []byte, lines []Line, safe bool) []byte {
	for _, line := range lines {
		for i := 0; i < len(line); {
			style := line[i].Style
			var around escapes
			if p.Color && style != (Style{}) {
				around = allEscapes().of(style)
			}
			text = append(text, around.on...)
			for ; i < len(line) && line[i].Style == style; i++ {
				if safe {
					text = append(text, line[i].Text...)
				} else {
					text = append(text, harmless(line[i].Text)...)
				}
			}
			text = append(text, around.off...)
		}
		text = append(text, '\n')
	}
	return text
}

// Wrap returns text after prefix, broken between words, with its later lines indented as far.
func (p Printer) Wrap(prefix Line, text string, style Style) []Line {
	return p.wrap(prefix, spaces(prefix.Width()), text, style)
}

func (p Printer) wrap(first, later Line, text string, style Style) []Line {
	if p.Prose {
		style.role = asProse
		return []Line{first.Add(text, style)}
	}
	text = harmless(text)
	var lines []Line
	for prefix := first; ; prefix = later {
		end := len(text)
		if p.Width > 0 {
			end = breakPoint(text, p.Width-prefix.Width())
		}
		lines = append(lines, prefix.Add(text[:end], style))
		text = strings.TrimLeft(text[end:], " ")
		if text == "" {
			return lines
		}
	}
}

// breakPoint returns where the first line of text ends. It keeps an expression
// in braces whole if that leaves the line at least half full.
func breakPoint(text string, room int) int {
	last, lastOutside, depth, used := 0, 0, 0, 0
	for i, r := range text {
		switch r {
		case '{':
			depth++
		case '}':
			depth--
		case ' ':
			last = i
			if depth <= 0 {
				lastOutside = i
			}
		}
		used += columns(string(r))
		if used > room && last > 0 {
			if lastOutside > max(room/2, 0) {
				return lastOutside
			}
			return last
		}
	}
	return len(text)
}

// Term returns t after prefix, broken and indented to stay within the width.
// The redex of an excerpt is underlined.
func (p Printer) Term(prefix Line, t *lang.Term) []Line {
	return p.layOut(prefix, p.show(t.Excerpt, anyTime), 0)
}

// show returns the node of the excerpt that cut gives, with the names given by a step.
func (p Printer) show(cut func(limit int) *lang.Term, now int) *node {
	var n *node
	if p.Folder != nil {
		n = p.Folder.show(cut, now)
	} else {
		n = p.cache.node(cut(lang.MaxPrinted))
	}
	if p.Width > 0 {
		return n.withShortLists()
	}
	return n
}

// Step returns the step's label, the term after it and, if p.Explain is set, its explanation.
func (p Printer) Step(step lang.Step, c lang.Config) []Line { return p.Steps(step, step, c) }

// Steps is Step for a pair that [Folder.Steps] yields. The program has no label.
func (p Printer) Steps(first, last lang.Step, c lang.Config) []Line {
	return p.Stride(&Stride{First: first, Last: last}, c)
}

// Stride is Step for a line that [Printer.Strides] yields. [Printer.Where] gives the lines that follow it.
func (p Printer) Stride(s *Stride, c lang.Config) []Line {
	if s.First.Rule == 0 {
		return p.after(nil, s)
	}
	lines := append(p.after(label(s.Rule()), s), p.Changes(s)...)
	if p.Explain {
		lines = append(lines, p.comment(labelWidth+len("= "), p.StrideExplanation(s, c))...)
	}
	return lines
}

// after lays out the term of a line.
func (p Printer) after(prefix Line, s *Stride) []Line {
	return p.layOutAfter(prefix, p.nodeAfter(s), s)
}

// result lays out the value of a run.
func (p Printer) result(prefix Line, value *lang.Term) []Line {
	p.Folder = nil
	return p.withDecimal(p.Term(prefix, value), value)
}

// comment returns a note as a comment, so that a printed trace can be read back.
func (p Printer) comment(indent int, text string) []Line {
	prefix := spaces(indent).Add("; ", Style{Hue: Grey})
	return p.wrap(prefix, prefix, text, Style{Hue: Grey})
}

const (
	labelWidth = len("[subst]")
	afterLabel = "       = " // less the width of the label
)

// label returns the start of a step's line; with no rule, just the sign.
func label(rule lang.Rule) Line {
	if rule == 0 {
		return spaces(labelWidth).Add("= ", Style{})
	}
	name := "[" + rule.String() + "]"
	return Line{{name, Style{Hue: hueOf(rule)}}, {Text: afterLabel[len(name):]}}
}
