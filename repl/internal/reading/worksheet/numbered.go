package worksheet

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

var (
	// The words between the number of a step and its term end in a colon, or with their cell of a table.
	stepTitle = pattern(`^(\pL[^{}:;=]*?)(?: *: *|  +)(?:[{(<⟨]|-?\d|(?i:true|false|error)\b|\pL[\pL\pN′]* *(?:$|@))`)
	termEnd   = pattern(`^(?:[.,:!(\[@✓✔]|//|- |(?i:because|since|as|by|where|which|so|or|in|after|i)\b)`)
	posing    = pattern(`^(?i:reduce|evaluate|trace|simplify|consider|given|start)`)
)

// A stepNumber is the N of "Step N", or of a table's column of steps.
type stepNumber uint8

const (
	noStep    stepNumber = iota
	stepZero             // the program
	stepOne              // the program or the first step
	laterStep            // any higher number
)

func stepNumbered(digits string) stepNumber {
	switch strings.TrimLeft(digits, "0") {
	case "":
		return stepZero
	case "1":
		return stepOne
	}
	return laterStep
}

// cutStepTitle takes the label or the words that stand between the number of a step and its term.
func cutStepTitle(text lang.Span) (label Label, rest lang.Span) {
	if label, rest = cutLabel(text); label.Rule != "" && !endsRow(rest) {
		rest = lines.SkipBlanks(rest)
		return label, lines.SkipBlanks(rest.From(len(rest.Text()) - len(strings.TrimPrefix(rest.Text(), ":"))))
	}
	match, _ := cut(text, stepTitle)
	if match == nil || startsWithError(text) || len(match[1]) < len("add") {
		return Label{}, text
	}
	word, _, _ := strings.Cut(match[1], " ")
	if rule := ruleNamed(strings.ToLower(word)); rule != "" {
		label = Label{Span: text.Slice(0, len(word)), Rule: rule, Guessed: true}
	}
	return label, text.From(len(text.Text()) - len(strings.TrimLeft(text.Text()[len(match[1]):], " :")))
}

// takesStep reports whether a term under this number goes on from the lines above, rather than starts afresh.
func (at place) takesStep(n stepNumber) bool {
	return at.last != nil && (n == laterStep && (at.isOpen || !at.afterProblem) || n == stepOne && at.isOpen && !at.isCounting && !at.afterProblem)
}

// numberedStep reads a step that has a number in place of a sign. It finds none in "Step 2: add the numbers".
func (r *Reader) numberedStep(row lang.Span, at place, isAnnounced bool) (c chain, found bool) {
	label, text := cutStepTitle(row)
	if endsRow(text) || isSentence(text) {
		return c, false
	}
	if !strings.HasPrefix(text.Text(), "{") && !startsWithError(text) && !startsWithKeyword(text) {
		line, rest := r.guess(text)
		if line.Term == nil || r.isWord(line) || line.Term.Len() > 0 && text.Text()[0] == '(' && !r.isForm(line) {
			return c, false
		} else if line.isName() && startsStep(rest) || !endsTerm(rest) && !strings.HasPrefix(rest.Text(), "  ") {
			return c, false // as in "x = 5" and "5 replaces x"
		}
	}
	if c = r.steps(text); c.lines[0].Label.Rule == "" {
		c.lines[0].Label = label
	}
	isTitled, first := text != row && (label.Rule == "" || label.Guessed), c.lines[0]
	if first.Term == nil || !isTitled && !isAnnounced {
		return c, true
	}
	// Words may lead up to a value or a part that the step is about, as in "Step 1: x is bound to: 5".
	next, _ := lang.SkipSpace(c.rest)
	isAbout := (first.Term.Len() == 0 || isPartOfLast(c, at)) && startsStep(next) && !isOrnament(next) || r.isOutcome(first) && stepsFollow(c.rest)
	return c, at.isOpen && !isAbout
}

// endsTerm reports whether the text after a term leaves it standing alone, and not as the start of a phrase.
func endsTerm(rest lang.Span) bool {
	match, _ := cut(rest, termEnd)
	verb, _ := cut(rest, wordSign)
	return match != nil || verb != nil || endsRow(rest) || startsStep(rest)
}

// isPosed reports whether a term's row sets it as a problem, so that a "Step 1" under it is no program.
func isPosed(term lang.Span) bool {
	lead := cutNumbering(rowOf(term))
	match, _ := cut(lead.rest, posing)
	return match != nil || lead.step == stepZero || lead.isProblem && lead.step == noStep
}
