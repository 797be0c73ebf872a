package written

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/lines"
)

const connective = `(?:so|then|and|thus|hence|therefore|finally|next|now|which|this|that|it|is|gives|we|i|get|have)`

var (
	errorCaption = pattern(`^(?i:error) *: *\S`)
	leadIn       = pattern(`^(?i:\pL[\pL\pN′ ,.]*[:,] *|` + connective + `(?: +` + connective + `)* *)`)
	givingUp     = pattern(`^(?i:idk|dunno|pass|unsure|no idea)\W*$`)
)

// stepInWords reads a row of an unfinished reduction that is a step though it starts with words: "So = {+ 1 2}", "which reduces to {+ 1 2}".
func (r *Reader) stepInWords(text lang.Span, at place) (c chain, found bool) {
	if !at.isOpen || at.afterHeading {
		return c, false
	}
	if match, rest := cut(text, leadIn); match != nil {
		if _, claim, isStep := cutSign(rest); isStep && !isSentence(claim) && !endsRow(claim) {
			c = r.steps(rest)
			return c, !r.isWord(c.lines[0]) && (!c.hasRemark || strings.HasPrefix(claim.Text(), "{"))
		}
	}
	if match, claim := cut(text, wordSign); match != nil && !at.afterTerm {
		if line, rest, found := r.claimInWords(claim); found && !r.isOutcome(line) {
			return r.finishRow(line, rest, false), true
		}
	}
	return c, false
}

// isSideWork reports whether a row with steps of its own works out a part of the reduction around it.
func isSideWork(text lang.Span, c chain, at place) bool {
	if !at.isOpen || len(c.lines) < 2 || c.lines[0].Term == nil || at.last.Term == nil {
		return false
	}
	whole, part := at.last.Term.String(), c.lines[0].Term.String()
	_, goesOn := stepAfter(c)
	return whole != part && strings.Contains(whole, part) && (goesOn || indentOf(text) > indentOf(at.last.Span))
}

func indentOf(text lang.Span) int {
	row := rowOf(text)
	return lines.SkipBlanks(row).Start - row.Start
}

// IsProse reports whether an answer is words, and no try at a term.
func IsProse(text lang.Span) bool {
	text, _ = lang.SkipSpace(plain(text))
	match, _ := cut(text, givingUp)
	return match != nil || isSentence(text) && !StartsAside(text)
}
