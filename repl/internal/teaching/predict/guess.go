package predict

import (
	"math/big"
	"regexp"
	"strings"
	"sync"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/words"
)

// An ending is a kind of outcome.
type ending uint8

const (
	inValue ending = iota // that is no function
	inFunction
	inError
	never
)

func endingOf(o lang.Outcome) ending {
	switch {
	case semantics.Endless(o):
		return never
	case o.Err != nil:
		return inError
	case semantics.Text(o.Value).Kind() == lang.Fun:
		return inFunction
	}
	return inValue
}

// A guess is an answer, as exact as the student made it.
type guess struct {
	ending ending
	value  *lang.Term // nil for an error, or a function that is not written out
	fault  *fault     // nil for any error
}

// A fault is a kind of error, with the words by which students name it.
type fault struct {
	kind  lang.ErrorKind
	name  string
	words *regexp.Regexp
}

type vocabulary struct {
	lead, failure, function, endless *regexp.Regexp
	faults                           []fault
}

var spoken = sync.OnceValue(func() vocabulary {
	words := func(pattern string) *regexp.Regexp { return regexp.MustCompile("(?i)" + pattern) }
	return vocabulary{
		lead:     words(`^(?:\s*(?:\[\pL+\]|-+>|=+>?|[→⟶⇒]|(?:the )?(?:answer|result|value)(?: is|:)?|it(?:'s|’s| is| gives| returns)))*\s*`),
		failure:  words(`\b(?:err|errors?|fails?|failure|exception|crash(?:es)?|stuck)\b|\?\?\?`),
		function: words(`^(?:an? |the )?(?:#?<|')?(?:fun|func|fn|function|closure|procedure|lambda)(?: value)?>?$|^[<⟨]\s*[{(\[]fun\b.*[>⟩]$`),
		endless:  words(`\b(?:loops?|forever|never (?:finishes|ends|stops)|diverges)\b`),
		faults: []fault{
			{lang.ErrFreeIdentifier, "a free identifier", words(`\b(?:free|unbound|undefined|not (?:bound|defined)|no binding)\b`)},
			{lang.ErrDivisionByZero, "a division by zero", words(`\bdiv\w* by (?:zero|0)`)},
			{lang.ErrNotAFunction, "a call of what is no function", words(`\b(?:not|expects) a function\b`)},
			{lang.ErrNotANumber, "arithmetic on what is no number", words(`\b(?:not|expects) a number\b`)},
			{lang.ErrSyntax, "a syntax error", words(`\bsyntax\b`)},
		},
	}
})

// readGuess returns the answer in a text, or else advice on how to write one.
func readGuess(text string) (g guess, advice string) {
	v := spoken()
	text, _, _ = strings.Cut(strings.ReplaceAll(text, "−", "-"), ";")
	text = strings.TrimSpace(v.lead.ReplaceAllString(text, ""))
	if !strings.HasSuffix(text, "???") {
		text = strings.TrimRight(text, ".!? ")
	}
	if top, bottom, isFraction := strings.Cut(text, " / "); isFraction && !strings.ContainsAny(text, "{([") {
		text = top + "/" + bottom
	}
	t, err := lang.ParseOne(lang.NewSource("answer", text), lang.Full)
	if err == nil && t.Kind() == lang.Fun {
		return guess{ending: inFunction, value: t}, ""
	} else if err == nil && t.IsValue() {
		return guess{value: t}, ""
	}
	var named []*fault
	for i := range v.faults {
		if v.faults[i].words.MatchString(text) {
			named = append(named, &v.faults[i])
		}
	}
	switch lower := strings.ToLower(text); {
	case strings.Contains(lower, "no error") || strings.Contains(lower, "not an error"):
	case len(named) == 1:
		return guess{ending: inError, fault: named[0]}, ""
	case named != nil || v.failure.MatchString(text):
		return guess{ending: inError}, ""
	case v.function.MatchString(text):
		return guess{ending: inFunction}, ""
	case v.endless.MatchString(text):
		return guess{ending: never}, ""
	case err == nil && t.Len() > 0:
		return guess{}, "That can still be reduced. Give only the final outcome."
	}
	return guess{}, "Type a number such as 7 or 3/2, the word function, or the word error. You can also type hint, skip or quit."
}

func (g guess) fits(o lang.Outcome) bool {
	switch {
	case g.ending != endingOf(o):
		return false
	case g.fault != nil:
		return g.fault.kind == o.Err.Kind
	case g.value == nil:
		return true
	}
	return lang.AlphaEqual(g.value, semantics.Text(o.Value)) || isDecimalOf(g.value, o.Value)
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

func (g guess) String() string {
	switch {
	case g.value != nil:
		return words.Abridge(g.value, 60)
	case g.fault != nil:
		return g.fault.name
	}
	return [...]string{inFunction: "a function", inError: "an error", never: "a run that never finishes"}[g.ending]
}
