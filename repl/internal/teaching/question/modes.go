package question

import (
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

func readModes(s setting, argument notation.Expr) (task, *lang.Error) {
	w, fault := s.readWhole(argument)
	c := comparison{whole: w, advice: []string{semantics.WrongMode.Truth,
		"Look for a part that would fail: a division by zero, or a name with no binding. Does the result need its value?"}}
	for _, mode := range []lang.Mode{lang.Eager, lang.Lazy, lang.Need} {
		c.sides = append(c.sides, side{mode.String(), mode.String() + " evaluation", s.rules(mode, lang.ModelSubst)})
	}
	eager := c.sides[0]
	c.swapped = func(given side, answer guess.Guess) tutor.Diagnosis {
		return tutor.Believing(semantics.WrongMode, explainMode(given.Mode, answer, eager.Outcome(w.program)))
	}
	return c, fault
}

// explainMode tells of an answer for one mode that is right for the other.
func explainMode(asked lang.Mode, answer guess.Guess, eagerly lang.Outcome) string {
	culprit := "each named expression and argument"
	if guess.EndingOf(eagerly) == guess.InError && eagerly.Err.Span.Source != nil {
		if t, err := lang.ParseOne(eagerly.Err.Span, lang.PLAI); err == nil {
			culprit = quote(t)
		}
	}
	if asked == lang.Eager {
		return fmt.Sprintf("%s is what lazy evaluation gives; eager evaluation does not wait to see whether a value is needed, so it evaluates %s", answer, culprit)
	}
	return fmt.Sprintf("%s is what eager evaluation gives; lazy evaluation leaves %s alone unless its value is needed", answer, culprit)
}
