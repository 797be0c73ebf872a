// Package diagnosis traces a wrong answer on a whole program to the beliefs that give it,
// and words where each parts from the truth. It reads and writes nothing.
package diagnosis

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/semantics"
)

// Read is [guess.ReadOutput], but takes a word for prose if neither the program nor its output has it.
func Read(program []*lang.Term, right semantics.Output, answer string) (guess.Output, string) {
	given, advice := guess.ReadOutput(answer)
	known := right.String()
	for _, item := range program {
		known += " " + item.Span().Text()
	}
	if slices.ContainsFunc(given.Words, func(word string) bool { return !strings.Contains(known, word) }) {
		return given, guess.HowToGiveOutput
	}
	return given, advice
}

// Causes returns the predictions that an answer fits, one for each belief.
func Causes(wrong []semantics.Prediction, fits func(semantics.Output) bool) (causes []semantics.Prediction) {
	for _, p := range wrong {
		if fits(p.Output) {
			causes = append(causes, p)
		}
	}
	return slices.CompactFunc(causes, func(a, b semantics.Prediction) bool { return a.Belief == b.Belief })
}
