package exercise

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/terms"
)

// A size bounds the problems of a difficulty.
type size struct {
	fewestForms, mostForms int
	fewestSteps, mostSteps int
	widest                 int // characters in any line's term
}

var sizes = [...]size{Easy: {3, 5, 2, 4, 60}, Medium: {4, 7, 4, 7, longest}, Hard: {6, 9, 7, 12, 100}}

// A setter chooses among drafts, so that the problems of a sheet differ.
type setter struct {
	*rand.Rand
	size    size
	seen    map[string]bool
	shapes  map[string]int // how many problems have each
	answers []string
}

func (s *setter) problem(mode lang.Mode, k kind) *lang.Term {
	const recent, longSheet = 4, 100
	patience := 6 // how many good drafts are passed over, for each problem that has their shape already
	if len(s.answers) > longSheet {
		patience = 0
	}
	for passed := 0; ; {
		text, ok := k.draft(s.Rand, s.size.fewestForms+s.IntN(s.size.mostForms-s.size.fewestForms+1), k.ending == inFunction)
		if !ok || len(text) > s.size.widest || s.seen[text] {
			continue
		}
		program, _ := lang.ParseString(text)
		answer, suits := s.solve(mode, k, program)
		if !suits {
			continue
		}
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
func (s *setter) solve(mode lang.Mode, k kind, program *lang.Term) (answer string, suits bool) {
	if k.has != nil && !anyForm(program, k.has) || k.lacks != nil && anyForm(program, k.lacks) {
		return "", false
	}
	ctx := context.Background()
	run, mistaken := lang.Config{Mode: mode}.Start(ctx, program), k.mistake.Start(ctx, program)
	steps, differs := 0, false
	if k.ending == inError {
		steps++ // the line that says so
	}
	for step := range run.Steps() {
		t := step.After.Term()
		if !t.Fits(s.size.widest) || !hasSmallNumbers(t) || steps > s.size.mostSteps {
			return "", false
		}
		if steps++; step.Rule != lang.RuleAlpha {
			other, ok := mistaken.Next()
			differs = differs || !ok || !lang.AlphaEqual(t, other.After.Term())
		}
	}
	if steps < s.size.fewestSteps || steps > s.size.mostSteps || run.State().IsValue() == (k.ending == inError) {
		return "", false
	}
	right, wrong := run.Finish(), mistaken.Finish()
	if right.Err != nil {
		return "error", right.Err.Kind == lang.ErrFreeIdentifier && wrong.Err == nil // The mistake must be tempting: it gives a number.
	}
	return right.Value.String(), !terms.SameOutcome(right, wrong) || k.byTrace && (differs || k.passes) || k.mistake.Mode != mode && right.Steps != wrong.Steps
}
