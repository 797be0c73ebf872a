package trace

import (
	"fmt"
	"strings"

	"github.com/mattn/go-runewidth"

	"github.com/wae/wae/lang"
)

// A role is what a piece is, whatever it looks like.
type role uint8

const (
	asCode role = iota
	asFoldedName
	asProse
	asCulprit
)

// IsProse reports whether p ends a paragraph that a [Printer] with Prose set has left for its reader to wrap.
func (p Piece) IsProse() bool { return p.Style.role == asProse }

// IsCulprit reports whether p is the text that a [Printer] with Prose set points at.
func (p Piece) IsCulprit() bool { return p.Style.role == asCulprit }

// highlight shows the first lines of a span, with some of what stands beside it.
func highlight(at lang.Span) (lines []Line) {
	const mostLines, context, longest = 8, 60, 240
	text := at.Source.Text()
	before := text[strings.LastIndexByte(text[:at.Start], '\n')+1 : at.Start]
	after, _, _ := strings.Cut(text[at.End:], "\n")
	if excess := columns(before) - context; excess > 0 {
		before = runewidth.TruncateLeft(before, excess, "…")
	}
	after = runewidth.Truncate(after, context, "…")
	culprits := strings.SplitN(at.Text(), "\n", mostLines+1)
	if len(culprits) > mostLines {
		culprits, after = culprits[:mostLines], " …"
	}

	first, _ := at.Position()
	isNumbered := strings.Contains(strings.TrimRight(text, "\n"), "\n")
	digits := len(fmt.Sprint(first + len(culprits) - 1))
	for i, whole := range culprits {
		var line Line
		if isNumbered {
			line = styled(fmt.Sprintf("line %*d  ", digits, first+i), Style{Hue: Grey})
		}
		culprit := strings.TrimLeft(whole, " \t")
		line = line.Add(before+whole[:len(whole)-len(culprit)], Style{})
		if at.Start == at.End {
			culprit = " " // Something is missing here.
		}
		lines = append(lines, line.Add(runewidth.Truncate(culprit, longest, "…"), Style{role: asCulprit}))
		before = ""
	}
	last := len(lines) - 1
	lines[last] = lines[last].Add(after, Style{})
	return lines
}
