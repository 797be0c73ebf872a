package exercise

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/semantics"
)

// A size bounds the problems of a difficulty.
type size struct {
	fewestForms, mostForms int
	fewestSteps, mostSteps int
	widest                 int // characters in any line's term
}

var sizes = [...]size{Easy: {3, 5, 2, 4, 60}, Medium: {4, 7, 4, 7, longest}, Hard: {6, 9, 7, 12, 100}}

// Under environments a lookup is a step too. The forms are those that fill a skeleton.
var environmentSizes = [...]size{Easy: {0, 0, 5, 10, 71}, Medium: {0, 2, 8, 14, 71}, Hard: {2, 4, 12, 20, 100}}

// A setter chooses among drafts, so that the problems of a sheet differ.
type setter struct {
	*rand.Rand
	seen    map[string]bool
	shapes  map[string]int // how many problems have each
	answers []string
}

// effort says how hard the next problem is looked for, which is less the longer the sheet is: how many drafts come before
// any variant, and how many good programs are passed over for each problem that has their shape already.
func (s *setter) effort() (drafts, patience int) {
	switch n := len(s.answers); {
	case n < 12:
		return 10_000, 6
	case n <= 100:
		return 1000, 6
	}
	return 100, 0
}

func (s *setter) problem(c lang.Config, k *supply) *lang.Term {
	const recent = 4
	drafts, patience := s.effort()
	for tries, passed := 0, 0; ; tries++ {
		text, ok := "", true
		if tries >= drafts && k.found != nil && tries%2 == 0 { // Drafts go on, in case the variants run out.
			text = k.variant(s.Rand)
		} else {
			text, ok = k.fresh(s.Rand)
		}
		if !ok || len(text) > k.size.widest || s.seen[text] {
			continue
		}
		program, _ := lang.ParseString(text)
		answer, suits := k.solve(c, program)
		if !suits {
			continue
		}
		k.remember(text)
		isRecent := k.ending != guess.InError && slices.Contains(s.answers[max(len(s.answers)-recent, 0):], answer)
		if isRecent || passed < patience*min(s.shapes[shape(text)], 4) {
			passed++
			continue
		}
		s.seen[text], s.answers = true, append(s.answers, answer)
		s.shapes[shape(text)]++
		return program
	}
}

// solve returns the answer to a program, and whether it is a problem of the kind and size.
func (k *supply) solve(c lang.Config, program *lang.Term) (answer string, suits bool) {
	if !k.admits(program) {
		return "", false
	}
	right, isSmall := byHand(c, program, k.size.mostSteps, func(t *lang.Term) bool { return t.Fits(k.size.widest) && hasSmallNumbers(t) })
	steps := right.Steps
	if right.Err != nil {
		steps++ // the line that says so
	}
	if !isSmall || steps < k.size.fewestSteps || steps > k.size.mostSteps || (right.Err != nil) != (k.ending == guess.InError) {
		return "", false
	}
	ctx := context.Background()
	wrong := k.mistake.Eval(ctx, program)
	if right.Err != nil {
		return "error", right.Err.Kind == lang.ErrFreeIdentifier && wrong.Err == nil // The mistake must be tempting: it gives a number.
	}
	if k.byTrace {
		_, differs := semantics.Part(semantics.Under(ctx, c), semantics.Under(ctx, k.mistake), semantics.Start(program))
		return right.Value.String(), differs || k.passes
	}
	return right.Value.String(), shows(c, k.mistake, right, wrong)
}

// shows reports whether a mistake changes the outcome or, if it is another mode, the number of steps.
func shows(c, mistake lang.Config, right, wrong lang.Outcome) bool {
	return !semantics.SameOutcome(right, wrong) || mistake.Mode != c.Mode && right.Steps != wrong.Steps
}

// byHand returns the outcome of a run, unless nobody would do it by hand: it is too long, or some term is not small.
func byHand(c lang.Config, program *lang.Term, mostSteps int, isSmall func(*lang.Term) bool) (outcome lang.Outcome, ok bool) {
	run := c.Start(context.Background(), program)
	for step := range run.Steps() {
		if step.Number > mostSteps || !isSmall(step.After.Term()) {
			return outcome, false
		}
	}
	outcome = run.Finish()
	return outcome, !semantics.Endless(outcome)
}
