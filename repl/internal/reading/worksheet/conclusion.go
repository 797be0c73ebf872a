package worksheet

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

const (
	opening = `[,.]? *(?:∴ *)?(?:(?:so|then|and|thus|hence|therefore|finally|i think|that means),? +)*`
	verb    = `(?:(?:evaluates|evals|reduces|simplifies|steps|rewrites|leads|comes|is equal)(?: down)? to|results in|gives(?: us)?|yields|returns|produces|becomes|equals)`
)

var (
	wordSign = pattern(`^(?i:,? *(?:(?:which|and|this|that|it|then|finally|in turn) +)*` + verb + `(?: *: *| +)|⇓ *)`)
	// Only these words state the outcome of the whole reduction; the looser ones may be about a part.
	answerWords = pattern(`^(?i:` + opening + `(?:(?:the|my|our) +)?(?:(?:final|end) +(?:answer|result|value|outcome)|answer|result|outcome|ans\.?)` +
		`(?: *(?::|=|-+>|→|- |$)| +(?:is|was|(?:must|should|will) be)(?: +(?:therefore|thus|then))?(?: *:| |$))|` +
		opening + `the (?:whole (?:program|expression|term|thing)|program) ` + verb + `[: ]) *`)
	looseWords = pattern(`^(?i:` + opening + `(?:(?:(?:the|its) +)?(?:value|output)(?: *:| +is )|(?:we|i|you) +(?:get|obtain|end up with)[: ]|` +
		`(?:(?:it|this|that|which|the (?:expression|term)) +)?` + verb + `[: ])|∴) *`)
	failureWords = pattern(`^(?i:` + opening + `(?:\pL[\pL\pN′]* is (?:an? )?(?:free|unbound|undefined)(?: identifier| variable)?` + opening + `)?` +
		`(?:this|it|that|which|there) (?:is|raises|throws|causes) an? ` + errorKind + `error\b)`)
	subjectWords = pattern(`^(?i:` + opening + `(?:the +(?:program|expression|term) +)?)`)
	outcomeStart = pattern(`^(?:[{(<⟨]|-?\.?\d|#[tf]|(?i:true|false)\b)`)
	// An answer after such prose is to another question, or to this one under other rules.
	otherMatter = pattern(`(?i)\?|^\W*(?:what|which|how|why|explain|count|give|state|name|bonus|extra)\b|\b(?:if|under|instead|lazy|lazily|eager|eagerly|dynamic|naive)\b`)
	reason      = pattern(`(?i)\b(?:because|since)\b`)
	score       = pattern(`^(?i:result) *: *\d+ */ *\d+`)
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
func (s *scanner) stepAfterWords(text lang.Span, hasEnded bool) (line Line, rest lang.Span, found bool) {
	match, claim := cut(text, wordSign)
	if match == nil || hasEnded {
		match, claim = cut(text, answerWords)
	}
	if match == nil {
		return s.answerInBrackets(text)
	}
	line, rest, found = s.claimInWords(claim)
	return line, rest, found && !(s.isOutcome(line) && stepsFollow(rest))
}

// answerInBrackets reads "(answer: 10)".
func (s *scanner) answerInBrackets(text lang.Span) (line Line, rest lang.Span, found bool) {
	match, rest := cut(text, aside)
	if match == nil || match[0][0] != '(' {
		return line, text, false
	}
	words, claim := cut(text.Slice(1, len(match[0])-1), answerWords)
	if words == nil {
		return line, text, false
	}
	line, _, found = (&scanner{Language: s.Language}).claimInWords(claim)
	return line, rest, found && s.isOutcome(line) && !stepsFollow(rest)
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
	if failure, rest := cut(text, failureWords); failure != nil && at.isOpen && !at.afterHeading && !stepsFollow(rest) {
		return chain{lines: []Line{{Span: between(text, rest)}}, rest: toRowEnd(text)}, true
	}
	if !at.isOpen && (match == nil || !isFinal && (at.afterHeading || at.afterTerm || at.afterAside || isScore(text))) {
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
	if (!found || !r.isOutcome(line)) && isFinal && line.Term != nil && !r.isWord(line) && !isSentence(claim) { // Whatever else the row says, this is what it stands by.
		return chain{lines: []Line{line}, rest: toRowEnd(claim)}, !stepsFollow(claim)
	} else if !found || !r.isOutcome(line) {
		return c, false
	} else if !stepsFollow(rest) {
		return r.finishRow(line, rest, false), true
	}
	isAnswer := match != nil && strings.Contains(strings.ToLower(match[0]), "answer")
	return chain{lines: []Line{line}, rest: toRowEnd(rest), isAhead: true}, isAnswer && len(at.work.Lines) == 0
}

// isScore reports whether a row may be a marker's "Result: 8/10".
func isScore(row lang.Span) bool {
	match, _ := cut(row, score)
	return match != nil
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
		c.hasRemark && !reason().MatchString(between(first.Span, c.rest).Text()), subject[0] != "" && !strings.Contains(strings.ToLower(subject[0]), "the "):
		return proseRow, chain{rest: c.rest}, true
	}
	return programRow, c, true
}

// repeats reports whether a stated answer says what the last line has said. A closure may be given by its function alone.
func (l Line) repeats(last Line) bool {
	if l.Term == nil || last.Term == nil {
		return l.isError() && last.isError()
	}
	if last.HasEnvironments() && last.Term.IsValue() {
		return l.Term.Kind() == lang.Fun && fills(l.Term, last.Term.Part(0))
	}
	return lang.AlphaEqual(l.Term, last.Term) || strings.TrimSuffix(l.Span.Text(), ".") == strings.TrimSuffix(last.Span.Text(), ".") // "10." ends a sentence.
}

// fills reports whether a term is another, but for what stands in the places of its names.
func fills(t, shape *lang.Term) bool {
	if shape.Kind() == lang.Id || shape.Len() == 0 {
		return shape.Kind() == lang.Id || lang.AlphaEqual(t, shape)
	} else if t.Kind() != shape.Kind() || t.Len() != shape.Len() {
		return false
	}
	for i := range t.Len() {
		if !fills(t.Part(i), shape.Part(i)) {
			return false
		}
	}
	return true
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
