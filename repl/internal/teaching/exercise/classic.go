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
	if t.draft.functions && !semantics.Contains(program, lang.Call) {
		return false
	}
	c := lang.Config{Mode: t.Mode, MaxSteps: mostSteps}
	right, isSmall := byHand(c, program, mostSteps, func(t *lang.Term) bool { return len(t.String()) <= longest && hasSmallNumbers(t) })
	if !isSmall || right.Steps < fewestSteps || right.Err != nil && (!t.draft.freeNames || right.Err.Kind != lang.ErrFreeIdentifier) {
		return false
	}
	return slices.ContainsFunc(t.mistakes, func(mistake lang.Config) bool {
		wrong := mistake.Eval(context.Background(), program)
		isTempting := !t.draft.freeNames || wrong.Err == nil // Capture must give a number.
		return isTempting && shows(c, mistake, right, wrong)
	})
}

func hasSmallNumbers(t *lang.Term) bool {
	return !semantics.Any(t, func(part *lang.Term) bool {
		if part.Kind() != lang.Num {
			return false
		}
		n, err := strconv.Atoi(part.String())
		return err != nil || n < 0 || n > 100
	})
}
