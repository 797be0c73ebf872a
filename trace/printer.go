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
}

// Render returns the lines as text, each with a newline after it.
func (p Printer) Render(lines ...Line) string {
	var text strings.Builder
	for _, line := range lines {
		for i := 0; i < len(line); {
			style := line[i].Style
			var around escapes
			if p.Color && style != (Style{}) {
				around = escapesByStyle()[style]
			}
			text.WriteString(around.on)
			for ; i < len(line) && line[i].Style == style; i++ {
				text.WriteString(harmless(line[i].Text))
			}
			text.WriteString(around.off)
		}
		text.WriteByte('\n')
	}
	return text.String()
}

// Wrap returns text after prefix, broken between words, with its later lines indented as far.
func (p Printer) Wrap(prefix Line, text string, style Style) []Line {
	return p.wrap(prefix, spaces(prefix.Width()), text, style)
}

func (p Printer) wrap(first, later Line, text string, style Style) []Line {
	text = harmless(text)
	var lines []Line
	for prefix := first; ; prefix = later {
		end := len(text)
		if p.Width > 0 {
			end = breakPoint(text, p.Width-prefix.Width())
		}
		lines = append(lines, prefix.Add(text[:end], style))
		if text = strings.TrimLeft(text[end:], " "); text == "" {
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
			if last = i; depth <= 0 {
				lastOutside = i
			}
		}
		if used += columns(string(r)); used > room && last > 0 {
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
	return p.layOut(prefix, t, 0)
}

// Step returns the step's label, the term after it and, if p.Explain is set, its explanation.
func (p Printer) Step(step lang.Step, c lang.Config) []Line {
	lines := p.layOut(label(step.Rule), step.After.Excerpt(lang.MaxPrinted), step.Rule)
	if p.Explain {
		lines = append(lines, p.comment(labelWidth+len("= "), Explain(step, c))...)
	}
	return lines
}

// comment returns a note as a comment, so that a printed trace can be read back.
func (p Printer) comment(indent int, text string) []Line {
	prefix := spaces(indent).Add("; ", Style{Hue: Grey})
	return p.wrap(prefix, prefix, text, Style{Hue: Grey})
}

const labelWidth = len("[subst]")

// label returns the start of a step's line; with no rule, just the sign.
func label(rule lang.Rule) Line {
	if rule == 0 {
		return spaces(labelWidth).Add("= ", Style{})
	}
	name := "[" + rule.String() + "]"
	return Line{{name, Style{Hue: hueOf(rule)}}, {Text: "       = "[len(name):]}}
}
