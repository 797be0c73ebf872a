package written

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/lines"
)

const (
	opening = `[,.]? *(?:∴ *)?(?:(?:so|then|and|thus|hence|therefore|finally|i think|that means),? +)*`
	verb    = `(?:(?:evaluates|evals|reduces|simplifies|steps|rewrites|leads|comes|is equal)(?: down)? to|results in|gives(?: us)?|yields|returns|produces|becomes|equals)`
)

var (
	wordSign = pattern(`^(?i:,? *(?:(?:which|and|this|that|it|then|finally|in turn) +)*` + verb + `)(?: *: *| +)`)
	// Only these words state the outcome of the whole reduction; the looser ones may be about a part.
	answerWords = pattern(`^(?i:` + opening + `(?:(?:the|my|our) +)?(?:(?:final|end) +(?:answer|result|value|outcome)|answer|result|outcome|ans\.?)` +
		`(?: *(?::|=|-+>|→|- )| +(?:is|was|(?:must|should|would|will) be)(?: +(?:therefore|thus|then))?(?: *:| |$))) *`)
	looseWords = pattern(`^(?i:` + opening + `(?:(?:(?:the|its) +)?(?:value|output)(?: *:| +is )|(?:we|i|you) +(?:get|obtain|end up with)[: ]|` +
		`(?:(?:it|this|that|which|the (?:whole )?(?:program|expression|term|thing)) +)?` + verb + `[: ])|∴) *`)
	subjectWords = pattern(`^(?i:` + opening + `(?:the +(?:program|expression|term) +)?)`)
	outcomeStart = pattern(`^(?:[{(<⟨]|-?\.?\d|#[tf]|(?i:true|false)\b)`)
	question     = pattern(`(?i)\?|^\W*(?:what|which|how|why|explain|count|give|state|name|bonus|extra)\b`)
)

// claimInWords reads the term or the error that some words lead up to, if no phrase goes on from it.
func (s *scanner) claimInWords(text lang.Span) (line Line, rest lang.Span, found bool) {
	if startsWithError(text) {
		line, rest = s.claim(text)
		return line, rest, true
	} else if endsRow(text) {
		return line, text, false
	}
	line, rest = s.guess(text)
	start, _ := cut(text, outcomeStart)
	if line.Term == nil || !endsTerm(rest) || start == nil && !(line.isName() && s.hasMeaning(line.Term) && !isSentence(text)) {
		return line, text, false
	}
	line, rest = s.claim(text)
	return line, rest, true
}

// stepAfterWords reads on from a term over "evaluates to 10" or "so the answer is 10".
// A value that has more steps under it is only a remark, about a part or about what is to come.
func (s *scanner) stepAfterWords(text lang.Span) (line Line, rest lang.Span, found bool) {
	match, claim := cut(text, wordSign)
	if match == nil {
		match, claim = cut(text, answerWords)
	}
	if match == nil {
		return line, text, false
	}
	line, rest, found = s.claimInWords(claim)
	return line, rest, found && !(s.isOutcome(line) && stepsFollow(rest))
}

func (l Language) isOutcome(line Line) bool {
	return line.Term == nil || line.Term.IsValue() || line.isName() && l.hasMeaning(line.Term)
}

// conclusion reads a row that states the outcome: "Answer: 3", "So the result is 3.", "Error: x is free".
// After a reduction that has ended, the words must leave no doubt that they are about it.
func (r *Reader) conclusion(text lang.Span, at place) (c chain, found bool) {
	if at.last == nil || at.afterProblem {
		return c, false
	}
	match, claim := cut(text, answerWords)
	isFinal := match != nil && strings.Contains(strings.ToLower(match[0]), "final")
	if !at.isOpen && (match == nil || !isFinal && (at.afterHeading || at.afterTerm || at.afterQuestion)) {
		return c, false
	} else if match == nil {
		match, claim = cut(text, looseWords)
	}
	if failure, _ := cut(text, errorCaption); match == nil && (failure == nil || at.afterHeading) {
		return c, false
	} else if endsRow(claim) {
		claim, _ = lang.SkipSpace(claim)
		if cutNumbering(claim).rest != claim {
			return c, false
		}
	}
	line, rest, found := r.claimInWords(claim)
	if !found || !r.isOutcome(line) || stepsFollow(rest) {
		return c, false
	}
	return r.finishRow(line, rest, false), true
}

// sentenceOnTerm reads "T evaluates to V". That goes on from the reduction above if T is its
// last line or its program, is a remark if T is another part of it, and otherwise is one by itself.
func (r *Reader) sentenceOnTerm(text lang.Span, at place, isNew bool) (kind rowKind, c chain, found bool) {
	subject, start := cut(text, subjectWords)
	if !strings.HasPrefix(start.Text(), "{") && !strings.HasPrefix(start.Text(), "(") {
		return kind, c, false
	}
	first, rest := r.guess(start)
	if match, _ := cut(rest, wordSign); match == nil || first.Term == nil || start.Text()[0] == '(' && !r.isForm(first) {
		return kind, c, false
	}
	if c = r.finishRow(first, rest, true); len(c.lines) == 1 {
		return kind, c, false
	}
	term, isAbove := first.Term.String(), at.last != nil && !isNew
	has := func(line Line) bool { return line.Term != nil && strings.Contains(line.Term.String(), term) }
	is := func(line Line) bool { return line.Term != nil && line.Term.String() == term }
	switch last := c.lines[len(c.lines)-1]; {
	case isAbove && at.isOpen && is(*at.last):
		c.lines = c.lines[1:]
		return stepRow, c, true
	case isAbove && is(at.work.Program) && r.isOutcome(last):
		c.lines = c.lines[len(c.lines)-1:]
		return answerRow, c, true
	case isAbove && (has(at.work.Program) || slices.ContainsFunc(at.work.Lines, has) || at.isOpen && stepsFollow(c.rest)),
		c.hasRemark, subject[0] != "" && !strings.Contains(strings.ToLower(subject[0]), "the "):
		return proseRow, chain{rest: c.rest}, true
	}
	return programRow, c, true
}

// repeats reports whether a stated answer says what the last line has said. A closure may be given by its function alone.
func (l Line) repeats(last Line) bool {
	if l.Term == nil || last.Term == nil {
		return l.isError() && last.isError()
	}
	return lang.AlphaEqual(l.Term, last.Term) || last.HasEnvironments() && (l.HasEnvironments() || l.Term.Kind() == lang.Fun) && last.Term.Part(0).Kind() == lang.Fun
}

// stepsFollow reports whether a later row is a step, with no other work before it.
func stepsFollow(text lang.Span) bool {
	const near = 2000
	text.End = min(text.End, text.Start+near)
	text.Start = findLine(text, func(row lang.Span) bool {
		lead := cutNumbering(row)
		return lead.isNumbered || lead.step != noStep || startsStep(lead.rest) || strings.Contains(lines.First(row).Text(), "{")
	})
	_, claim, found := cutSign(text)
	return found && !isOrnament(text) && !isSentence(claim) || cutNumbering(text).step == laterStep
}
