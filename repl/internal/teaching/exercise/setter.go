package exercise

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/wae/wae/lang"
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
		isRecent := k.ending != inError && slices.Contains(s.answers[max(len(s.answers)-recent, 0):], answer)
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
	if k.has != nil && !anyForm(program, k.has) || k.lacks != nil && anyForm(program, k.lacks) || anyForm(program, subtractsItself) {
		return "", false
	}
	ctx := context.Background()
	run, mistaken := c.Start(ctx, program), k.mistake.Start(ctx, program)
	steps, differs := 0, false
	if k.ending == inError {
		steps++ // the line that says so
	}
	for step := range run.Steps() {
		t := step.After.Term()
		if !t.Fits(k.size.widest) || !hasSmallNumbers(t) || steps > k.size.mostSteps {
			return "", false
		}
		steps++
		if k.byTrace && step.Rule != lang.RuleAlpha {
			other, ok := mistaken.Next()
			differs = differs || !ok || !lang.AlphaEqual(t, other.After.Term())
		}
	}
	if steps < k.size.fewestSteps || steps > k.size.mostSteps || run.State().IsValue() == (k.ending == inError) {
		return "", false
	}
	right, wrong := run.Finish(), mistaken.Finish()
	if right.Err != nil {
		return "error", right.Err.Kind == lang.ErrFreeIdentifier && wrong.Err == nil // The mistake must be tempting: it gives a number.
	}
	return right.Value.String(), !semantics.SameOutcome(right, wrong) || k.byTrace && (differs || k.passes) || k.mistake.Mode != c.Mode && right.Steps != wrong.Steps
}
