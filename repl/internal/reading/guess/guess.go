// Package guess reads what a student says of how a program ends, such as 7, 1.5,
// "a function" or "error: x is free", and compares that with a run's outcome.
package guess

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/lazy"
	"github.com/wae/wae/repl/internal/text/words"
)

// An Ending is a kind of outcome.
type Ending uint8

// The endings.
const (
	InValue Ending = iota // that is no function
	InFunction
	InError
	Never
)

// EndingOf returns the kind of an outcome.
func EndingOf(o lang.Outcome) Ending {
	switch {
	case semantics.Endless(o):
		return Never
	case o.Err != nil:
		return InError
	case semantics.Text(o.Value).Kind() == lang.Fun:
		return InFunction
	}
	return InValue
}

// A Guess is an answer, as exact as the student made it.
type Guess struct {
	Ending Ending
	Value  *lang.Term // nil for an error, or a function that is not written out
	fault  *fault     // nil for any error

	// IsLoose says that it rests on a word among others, which may deny it or be about something else.
	IsLoose bool
}

// A fault is a kind of error, with the words by which students name it.
type fault struct {
	kind  lang.ErrorKind
	name  string
	words func() *regexp.Regexp
}

var (
	leadWords     = lazy.Regexp(`(?i)^(?:\s*(?:\[\pL+\]|-+>|=+>?|[→⟶⇒]|(?:the )?(?:answer|result|value)(?: is|:)?|it(?:'s|’s| is| gives| returns)))*\s*`)
	failureWords  = lazy.Regexp(`(?i)\b(?:err|errors?|fails?|failure|exception|crash(?:es)?|stuck)\b|\?\?\?`)
	functionWords = lazy.Regexp(`(?i)^(?:an? |the )?(?:#?<|')?(?:fun|func|fn|function|closure|procedure|lambda)(?: value)?>?$|^[<⟨]\s*[{(\[]fun\b.*[>⟩]$`)
	endlessWords  = lazy.Regexp(`(?i)\b(?:loops?|forever|never (?:finishes|ends|stops)|diverges)\b`)

	faults = []fault{
		{lang.ErrFreeIdentifier, "a free identifier", lazy.Regexp(`(?i)\b(?:free|unbound|undefined|not (?:bound|defined)|no binding)\b`)},
		{lang.ErrDivisionByZero, "a division by zero", lazy.Regexp(`(?i)\bdiv\w* by (?:zero|0)`)},
		{lang.ErrNotAFunction, "a call of what is no function", lazy.Regexp(`(?i)\b(?:not|expects) a function\b`)},
		{lang.ErrNotANumber, "arithmetic on what is no number", lazy.Regexp(`(?i)\b(?:not|expects) a number\b`)},
		{lang.ErrSyntax, "a syntax error", lazy.Regexp(`(?i)\bsyntax\b`)},
	}
)

// HowToAnswer is the advice on a text that holds no outcome.
const HowToAnswer = "Type a number such as 7 or 3/2, the word function, or the word error."

// Read returns the answer in a text, or else advice on how to write one.
func Read(text string) (g Guess, advice string) {
	text, _, _ = strings.Cut(strings.ReplaceAll(text, "−", "-"), ";")
	text = strings.TrimSpace(leadWords().ReplaceAllString(text, ""))
	if !strings.HasSuffix(text, "???") {
		text = strings.TrimRight(text, ".!? ")
	}
	if top, bottom, isFraction := strings.Cut(text, " / "); isFraction && !strings.ContainsAny(text, "{([") {
		text = top + "/" + bottom
	}
	t, err := lang.ParseOne(lang.NewSource("answer", text), lang.Full)
	if err == nil && t.Kind() == lang.Fun {
		return Guess{Ending: InFunction, Value: t}, ""
	} else if err == nil && t.IsValue() {
		return Guess{Value: t}, ""
	}
	var named []*fault
	others := endlessWords().ReplaceAllString(failureWords().ReplaceAllString(text, ""), "")
	for i := range faults {
		if faults[i].words().MatchString(text) {
			named = append(named, &faults[i])
			others = faults[i].words().ReplaceAllString(others, "")
		}
	}
	isLoose := !isFiller(others) || len(named) > 1
	switch lower := strings.ToLower(text); {
	case strings.Contains(lower, "no error") || strings.Contains(lower, "not an error"):
	case len(named) == 1:
		return Guess{Ending: InError, fault: named[0], IsLoose: isLoose}, ""
	case named != nil || failureWords().MatchString(text):
		return Guess{Ending: InError, IsLoose: isLoose || endlessWords().MatchString(text)}, ""
	case functionWords().MatchString(text):
		return Guess{Ending: InFunction}, ""
	case endlessWords().MatchString(text):
		return Guess{Ending: Never, IsLoose: isLoose}, ""
	case err == nil && t.Len() > 0:
		return Guess{}, "That can still be reduced. Give only the final outcome."
	}
	return Guess{}, HowToAnswer
}

// isFiller reports whether text has only letters that may be names, and words that change nothing in "it raises an error: x is a free identifier".
func isFiller(text string) bool {
	filler := strings.Fields("an the it is of raises throws gives with runtime run time identifier variable name for infinite endless")
	for _, word := range strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return strings.ContainsRune(` -:,()"'/`, r) }) {
		isName := len(word) == 1 && unicode.IsLetter(rune(word[0]))
		if !isName && !slices.Contains(filler, word) {
			return false
		}
	}
	return true
}

// Fits reports whether the guess is true of an outcome.
func (g Guess) Fits(o lang.Outcome) bool {
	switch {
	case g.Ending != EndingOf(o):
		return false
	case g.fault != nil:
		return g.fault.kind == o.Err.Kind
	case g.Value == nil:
		return true
	}
	return lang.AlphaEqual(g.Value, semantics.Text(o.Value)) || isDecimalOf(g.Value, o.Value)
}

// isDecimalOf takes 1.5 for 3/2, and 0.66 or 0.667 for 2/3: the question is about names, not notation.
func isDecimalOf(given, exact *lang.Term) bool {
	if given.Kind() != lang.Num || exact.Kind() != lang.Num {
		return false
	}
	a, isFinite := new(big.Rat).SetString(given.String())
	b, isRational := new(big.Rat).SetString(exact.String())
	if !isFinite || !isRational {
		return false
	}
	_, decimals, _ := strings.Cut(given.Span().Text(), ".")
	if b.IsInt() || len(decimals) < 2 || strings.Trim(decimals, "0123456789") != "" {
		return a.Cmp(b) == 0
	}
	const floatDigits = 12
	unit, _ := new(big.Rat).SetString("1/1" + strings.Repeat("0", min(len(decimals), floatDigits)))
	return a.Abs(a.Sub(a, b)).Cmp(unit) < 0
}

func (g Guess) String() string {
	switch {
	case g.Value != nil:
		return words.Abridge(g.Value, 60)
	case g.fault != nil:
		return g.fault.name
	}
	return [...]string{InFunction: "a function", InError: "an error", Never: "a run that never finishes"}[g.Ending]
}
