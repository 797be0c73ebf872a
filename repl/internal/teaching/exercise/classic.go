package exercise

import (
	"context"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// classicProblems must give the same problems for a seed in every version, since teachers make their answer keys again.
func (t Topic) classicProblems(seed uint64, count int) []*lang.Term {
	const patience = 300 // fruitless drafts, before the shapes may come round again
	d := t.draft
	d.Rand = rand.New(rand.NewPCG(seed, uint64(len(t.Name))))
	var problems []*lang.Term
	seen, shapes := map[string]bool{}, map[string]bool{}
	for tries := 0; len(problems) < count; tries++ {
		if tries == patience {
			clear(shapes)
		}
		text := d.program()
		if seen[text] || d.cannotCapture(text) || shapes[shape(text)] {
			continue
		}
		if program, err := lang.ParseString(text); err == nil && t.suits(program) {
			problems = append(problems, program)
			seen[text], shapes[shape(text)], tries = true, true, 0
		}
	}
	return problems
}

// shape returns a program without its numbers, names and operators.
func shape(text string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune("{}wc", r) {
			return r
		}
		return -1
	}, text)
}

func (t Topic) suits(program *lang.Term) bool {
	const fewestSteps, mostSteps = 3, 8
	run := lang.Config{Mode: t.Mode, MaxSteps: mostSteps}.Start(context.Background(), program)
	if t.draft.functions && !strings.Contains(program.String(), "call") {
		return false
	}
	for step := range run.Steps() {
		if len(step.After.String()) > longest || !hasSmallNumbers(step.After.Term()) {
			return false
		}
	}
	right := run.Finish()
	if right.Steps < fewestSteps || right.Err != nil && (!t.draft.freeNames || right.Err.Kind != lang.ErrFreeIdentifier) {
		return false
	}
	return slices.ContainsFunc(t.mistakes, func(c lang.Config) bool {
		wrong := c.Eval(context.Background(), program)
		if t.draft.freeNames && wrong.Err != nil {
			return false // Capture must be tempting: it gives a number.
		}
		return !semantics.SameOutcome(right, wrong) || c.Mode != t.Mode && wrong.Steps != right.Steps
	})
}

func hasSmallNumbers(t *lang.Term) bool {
	if t.Kind() == lang.Num {
		n, err := strconv.Atoi(t.String())
		return err == nil && 0 <= n && n <= 100
	}
	for i := range t.Len() {
		if !hasSmallNumbers(t.Part(i)) {
			return false
		}
	}
	return true
}
