package stepper

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// A timeline is a place in a run. It keeps only the steps near that place, and
// replays the run to go further back, so an endless program takes bounded memory.
type timeline struct {
	config  lang.Config
	program *lang.Term
	folder  *trace.Folder
	folded  bool // the steps that only unfold a name are passed over

	run  *lang.Run
	kept []moment // consecutive; the start is a step without a rule
	at   int      // how many steps have been taken
}

type moment struct {
	lang.Step
	unfolds bool // it only unfolds a name
	row     int  // of a folded trace
}

const keptSteps = 4096

func (t *timeline) rewind() {
	// Ctrl-C stops a move between steps; it must not end the run.
	t.run = t.config.Start(context.Background(), t.program)
	t.kept, t.at = []moment{{Step: lang.Step{After: t.run.State()}}}, 0
}

// step returns the step with the given number, which is at most one past those kept.
func (t *timeline) step(number int) (moment, bool) {
	if i := number - t.kept[0].Number; i < 0 {
		return moment{}, false
	} else if i < len(t.kept) {
		return t.kept[i], true
	}
	step, ok := t.run.Next()
	if !ok {
		return moment{}, false
	}
	m := moment{Step: step, unfolds: t.folder.Note(step), row: t.kept[len(t.kept)-1].row}
	if !m.unfolds {
		m.row++
	}
	if t.at-t.kept[0].Number >= 2*keptSteps {
		t.kept = slices.Delete(t.kept, 0, keptSteps)
	}
	t.kept = append(t.kept, m)
	return m, true
}

func (t *timeline) present() moment { return t.kept[t.at-t.kept[0].Number] }

func (t *timeline) isHidden(m moment) bool { return t.folded && m.unfolds }

// place counts the steps that are shown, up to m.
func (t *timeline) place(m moment) int {
	if t.folded {
		return m.row
	}
	return m.Number
}

// settled returns the last of the hidden steps that follow m, or else m.
func (t *timeline) settled(m moment) moment {
	for next, ok := t.step(m.Number + 1); ok && t.isHidden(next); next, ok = t.step(m.Number + 1) {
		m = next
	}
	return m
}

// upcoming returns the next step that is shown.
func (t *timeline) upcoming() (moment, bool) { return t.step(t.settled(t.present()).Number + 1) }

// earlier returns the step that is shown before m, if it is still kept.
func (t *timeline) earlier(m moment) (moment, bool) {
	m, ok := t.step(m.Number - 1)
	for ok && t.isHidden(m) {
		m, ok = t.step(m.Number - 1)
	}
	return m, ok
}

// leaveHidden goes back from a hidden step to the one whose line it is part of.
func (t *timeline) leaveHidden() {
	if m, ok := t.earlier(t.present()); ok && t.isHidden(t.present()) {
		t.at = m.Number
	}
}

// forward takes steps until enough says so of the one just taken, the run ends, or ctx is cancelled.
func (t *timeline) forward(ctx context.Context, enough func(taken moment) bool) {
	for m, ok := t.step(t.at + 1); ok && ctx.Err() == nil; m, ok = t.step(t.at + 1) {
		if t.at++; enough(m) {
			break
		}
	}
	t.leaveHidden()
}

// back goes to an earlier place, by way of forward if that is no longer kept.
func (t *timeline) back(to int, forward func(enough func(moment) bool)) {
	for m, ok := t.present(), true; ok; m, ok = t.earlier(m) {
		if t.place(m) <= to {
			t.at = m.Number
			return
		}
	}
	if t.rewind(); to > 0 {
		forward(func(taken moment) bool { return t.place(taken) == to })
	}
}
