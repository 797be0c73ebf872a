package worksheet

import (
	"cmp"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

const connective = `(?:so|then|and|thus|hence|therefore|finally|next|now|which|this|that|it|is|gives|we|i|get|have)`

var (
	errorCaption = pattern(`^(?i:` + errorKind + `error) *: *\S`)
	leadIn       = pattern(`^(?i:\pL[\pL\pN′ ,.]*[:,] *|` + connective + `(?: +` + connective + `)* *)`)
	ruleWord     = pattern(`^(\pL+) *:? *`)
	downArrow    = pattern(`^[↓⇓⬇]`)
	givingUp     = pattern(`^(?i:idk|dunno|pass|unsure|no idea)\W*$`)
)

// stepInWords reads a row of an unfinished reduction that is a step though it starts with words: "So = {+ 1 2}", "which reduces to {+ 1 2}".
func (r *Reader) stepInWords(text lang.Span, at place) (c chain, found bool) {
	if !at.isOpen || at.afterHeading {
		return c, false
	}
	if match, rest := cut(text, ruleWord); match != nil && isRuleWord(strings.ToLower(match[1])) {
		if _, claim, isStep := cutSign(rest); isStep && !isSentence(claim) && !endsRow(claim) {
			c = r.steps(rest)
			first := &c.lines[0]
			first.Label = cmp.Or(first.Label, Label{Span: text.Slice(0, len(match[1])), Rule: ruleNamed(strings.ToLower(match[1])), Guessed: true})
			isNaming := first.Term != nil && first.Term.Kind() == lang.Fun && at.last.Term != nil && at.last.Term.HasFree(match[1])
			return c, !r.isWord(*first) && !isNaming && !c.hasRemark && !(r.isOutcome(*first) && stepsFollow(c.rest))
		}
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

// isRuleWord reports whether a word names a rule, and is unlikely to name a quantity as "sum" may.
func isRuleWord(word string) bool {
	rule := ruleNamed(word)
	return rule == word || rule != "" && len(word) >= len("multiply")
}

// cutSideBlock takes an indented part of the last term with its steps under it, if the reduction then goes on further out.
func cutSideBlock(text lang.Span, c chain, at place) (rest lang.Span, found bool) {
	indent := indentOf(text)
	if !isPartOfLast(c, at) || indent <= indentOf(at.last.Span) {
		return text, false
	}
	rest = c.rest
	rest.Start = findLine(rest, func(row lang.Span) bool { return !endsRow(row) && indentOf(lines.SkipBlanks(row)) < indent })
	return rest, startsStep(rest) && !isOrnament(rest) && rest.Start > lines.Rest(c.rest).Start
}

func isPartOfLast(c chain, at place) bool {
	if !at.isOpen || c.lines[0].Term == nil || at.last.Term == nil {
		return false
	}
	whole, part := at.last.Term.String(), c.lines[0].Term.String()
	return whole != part && strings.Contains(whole, part)
}

// isSideWork reports whether a row with steps of its own works out a part of the reduction around it.
func isSideWork(text lang.Span, c chain, at place) bool {
	if len(c.lines) < 2 || !isPartOfLast(c, at) {
		return false
	}
	_, goesOn := stepAfter(c)
	return goesOn || indentOf(text) > indentOf(at.last.Span)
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
