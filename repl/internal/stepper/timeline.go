package stepper

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
)

// A timeline is a place in a run. It keeps only the steps near that place, and
// replays the run to go further back, so an endless program takes bounded memory.
type timeline struct {
	config  lang.Config
	program *lang.Term
	run     *lang.Run
	start   lang.State
	kept    []lang.Step // consecutive
	at      int         // how many steps have been taken
}

const keptSteps = 4096

func (t *timeline) rewind() {
	// Ctrl-C stops a move between steps; it must not end the run.
	t.run = t.config.Start(context.Background(), t.program)
	t.start, t.kept, t.at = t.run.State(), nil, 0
}

// step returns the step with the given number, which is at most one past those kept.
func (t *timeline) step(number int) (lang.Step, bool) {
	if len(t.kept) > 0 && number-t.kept[0].Number < len(t.kept) {
		return t.kept[number-t.kept[0].Number], true
	}
	step, ok := t.run.Next()
	if ok {
		if len(t.kept) == 2*keptSteps {
			t.kept = slices.Delete(t.kept, 0, keptSteps)
		}
		t.kept = append(t.kept, step)
	}
	return step, ok
}

func (t *timeline) upcoming() (lang.Step, bool) { return t.step(t.at + 1) }

func (t *timeline) last() (lang.Step, bool) {
	if t.at == 0 {
		return lang.Step{}, false
	}
	return t.step(t.at)
}

func (t *timeline) state() lang.State {
	if step, ok := t.last(); ok {
		return step.After
	}
	return t.start
}

// forward takes steps until enough says so of the one just taken, the run ends, or ctx is cancelled.
func (t *timeline) forward(ctx context.Context, enough func(taken lang.Step) bool) {
	for step, ok := t.upcoming(); ok && ctx.Err() == nil; step, ok = t.upcoming() {
		if t.at++; enough(step) {
			return
		}
	}
}

// back goes to an earlier place, by way of forward if that is no longer kept.
func (t *timeline) back(to int, forward func(enough func(lang.Step) bool)) {
	switch {
	case to >= t.at:
	case to >= t.kept[0].Number:
		t.at = to
	default:
		if t.rewind(); to > 0 {
			forward(func(taken lang.Step) bool { return taken.Number == to })
		}
	}
}
