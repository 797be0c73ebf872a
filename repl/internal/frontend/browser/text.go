package browser

import (
	"slices"
	"strings"
	"unicode/utf16"

	"github.com/wae/wae/trace"
)

// A stretch is a part of a text, counted as JavaScript does: in UTF-16 units.
type stretch struct {
	From int `json:"from"`
	To   int `json:"to"`
}

// A run is a stretch in one style, which its CSS classes give.
type run struct {
	stretch
	Class string `json:"class"`
}

// A text is laid-out lines.
type text struct {
	Text  string    `json:"text"`
	Runs  []run     `json:"runs,omitempty"`
	Prose []stretch `json:"prose,omitempty"` // the lines that are paragraphs, for the page to wrap
}

func classOf(style trace.Style) string {
	class := [...]string{trace.Grey: "grey", trace.Blue: "blue", trace.Orange: "orange", trace.Purple: "purple",
		trace.Teal: "teal", trace.Pink: "pink", trace.Red: "red"}[style.Hue]
	if style.Bold {
		class += " bold"
	}
	if style.Underline {
		class += " underlined"
	}
	if style.Italic {
		class += " italic"
	}
	return strings.TrimSpace(class)
}

func textOf(lines []trace.Line) text {
	var all strings.Builder
	var runs []run
	var prose []stretch
	at := 0
	for i, line := range lines {
		if i > 0 {
			all.WriteByte('\n')
			at++
		}
		start := at
		for _, piece := range line {
			all.WriteString(piece.Text)
			from, class := at, classOf(piece.Style)
			if piece.IsCulprit() {
				class = "culprit"
			}
			at += len(utf16.Encode([]rune(piece.Text)))
			if last := len(runs) - 1; last >= 0 && runs[last].To == from && runs[last].Class == class {
				runs[last].To = at
			} else if class != "" && at > from {
				runs = append(runs, run{stretch{from, at}, class})
			}
		}
		if slices.ContainsFunc(line, trace.Piece.IsProse) {
			prose = append(prose, stretch{start, at})
		}
	}
	return text{all.String(), runs, prose}
}

// A ruler turns the byte offsets of a text into UTF-16 ones.
type ruler []int32

func newRuler(s string) ruler {
	r := make(ruler, len(s)+1)
	for i, c := range s {
		r[i+1] = int32(utf16.RuneLen(c))
	}
	for i := range len(s) { // Each entry becomes the sum of the lengths so far.
		r[i+1] += r[i]
	}
	return r
}

func (r ruler) place(p *trace.Part) stretch { return r.stretch(p.From, p.To) }

func (r ruler) stretch(start, end int) stretch {
	last := len(r) - 1
	return stretch{int(r[min(start, last)]), int(r[min(end, last)])}
}
