package browser

import (
	"strings"
	"unicode/utf16"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// A placed is a term with the stretch of text that shows it.
type placed struct {
	stretch
	term   *lang.Term
	parts  []*placed
	folded string // the name that is shown for it, if any
	unseen bool
}

// marked returns the outermost parts of p that have a mark.
func (p *placed) marked(mark lang.Marks) (found []stretch) {
	if p.term.Marks()&mark != 0 {
		return []stretch{p.stretch}
	}
	for _, part := range p.parts {
		found = append(found, part.marked(mark)...)
	}
	return found
}

// A glyph is a character of a laid-out term, other than a blank.
type glyph struct {
	rune
	at     int
	folded string // the name that it starts
}

// A placer finds the parts of a term in its laid-out lines. A layout only moves
// blanks, adds comments and puts names for functions, so the rest reads the same.
type placer struct {
	glyphs []glyph
	end    int // of the last glyph taken
}

func glyphsOf(lines []trace.Line) (glyphs []glyph) {
	at := 0
	for _, line := range lines {
		for _, piece := range line {
			trimmed, folded := strings.TrimSpace(piece.Text), ""
			isComment := strings.HasPrefix(trimmed, "#|") || strings.HasPrefix(trimmed, ";")
			if piece.Style.Italic {
				folded = piece.Text
			}
			for _, r := range piece.Text {
				if r != ' ' && !isComment {
					glyphs, folded = append(glyphs, glyph{r, at, folded}), ""
				}
				at += utf16.RuneLen(r)
			}
		}
		at++
	}
	return glyphs
}

// place returns where the parts of a state are in lines, or nil if too much of it is left out to tell.
func place(state lang.State, lines []trace.Line) *placed {
	const foldedLimit = 8 * lang.MaxPrinted // A folded line shows so much of a term.
	glyphs := glyphsOf(lines)
	for _, limit := range []int{foldedLimit, lang.MaxPrinted} {
		t := state.Excerpt(limit)
		if p := (&placer{glyphs: glyphs}).place(t); p != nil {
			return p
		}
		// A deep term shows only some forms around its redex, after an ellipsis.
		if len(glyphs) > 0 && glyphs[0].rune == '…' {
			for _, around := range pathToRedex(t) {
				if p := (&placer{glyphs: glyphs[1:]}).place(around); p != nil {
					return p
				}
			}
		}
	}
	return nil
}

// pathToRedex returns the first redex of an excerpt and the forms around it, the outermost last.
func pathToRedex(t *lang.Term) []*lang.Term {
	if t.Marks()&lang.Redex != 0 {
		return []*lang.Term{t}
	}
	for i := range t.Len() {
		if path := pathToRedex(t.Part(i)); path != nil {
			return append(path, t)
		}
	}
	return nil
}

// take passes over text, if it comes next.
func (p *placer) take(text string) bool {
	rest, end := p.glyphs, p.end
	for _, r := range text {
		if r == ' ' {
			continue
		} else if len(rest) == 0 || rest[0].rune != r {
			return false
		}
		rest, end = rest[1:], rest[0].at+utf16.RuneLen(r)
	}
	p.glyphs, p.end = rest, end
	return true
}

func (p *placer) place(t *lang.Term) *placed {
	if len(p.glyphs) == 0 {
		return nil
	}
	found := &placed{term: t, stretch: stretch{From: p.glyphs[0].at}}
	if name := p.glyphs[0].folded; name != "" && t.Gap(0) != "" {
		p.take(name)
		found.folded, found.To = name, p.end
		return found
	}
	for i := range t.Len() {
		if !p.take(t.Gap(i)) {
			return nil
		}
		if i == 0 && t.Kind() == lang.Call && t.Keyword() == "" {
			p.takeAddedKeyword()
		}
		part := p.place(t.Part(i))
		if part == nil {
			return nil
		}
		found.parts = append(found.parts, part)
	}
	if !p.take(t.Gap(t.Len())) {
		return nil
	}
	found.To = p.end
	return found
}

// takeAddedKeyword passes over the word call, which folding writes before a name that would read as a keyword.
func (p *placer) takeAddedKeyword() {
	keyword := lang.Call.Keyword()
	if len(p.glyphs) > len(keyword) && p.glyphs[0].folded == "" && p.glyphs[len(keyword)].folded != "" {
		p.take(keyword)
	}
}
