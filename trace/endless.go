package trace

import (
	"iter"
	"slices"

	"github.com/wae/wae/lang"
)

// A run that will not end is shown only until its pattern can be seen.
const (
	roomByStep, roomByCall = 24, 32 // in lines, so that the reason still fits on a second screen
	callsOfPattern         = 4      // from one place in the source, none of which has returned
	roundsOfLoop           = 2      // after the step at which it was found
	farthestOpening        = 20_000 // in steps
)

func isCutOff(o lang.Outcome) bool {
	return o.Err != nil && (o.Err.Kind == lang.ErrLoop || o.Err.Kind == lang.ErrLimit || o.Err.Kind == lang.ErrInterrupted)
}

// An opening is the first lines of a trace.
type opening struct {
	strides, steps int
	broken         int // how many of its terms take more than a line
	showsPattern   bool
}

// keepToOpening limits the trace of a run that was cut off. It goes by call if the steps would take too much room, or are ragged.
func (r *reduction) keepToOpening(start lang.State, steps iter.Seq[lang.Step], outcome lang.Outcome) {
	if outcome.Err.Kind == lang.ErrLoop {
		r.loop = &outcome
	}
	byCall := r.measureOpening(ByCall, roomByCall, start, steps, outcome)
	chosen := byCall
	if r.By == ByStep {
		byStep := r.measureOpening(ByStep, roomByStep, start, steps, outcome)
		const fewestCalls, mostBroken = 3, 3
		reachesFurther := !byStep.showsPattern && byCall.steps > byStep.steps
		isTidier := byStep.broken > mostBroken && byCall.broken < byStep.broken && byCall.showsPattern
		if byCall.strides < fewestCalls || !reachesFurther && !isTidier {
			chosen = byStep
		} else {
			r.By, r.abridged = ByCall, true
		}
	}
	if r.Show == 0 || chosen.strides < r.Show {
		r.Show = max(chosen.strides, 1)
	}
}

func (r *reduction) measureOpening(by By, room int, start lang.State, steps iter.Seq[lang.Step], outcome lang.Outcome) (o opening) {
	trial := *r
	trial.By, trial.Explain = by, false
	trial.startFolding()
	watch := patternWatch{outcome: outcome, rounds: map[lang.Span]int{}}
	for s := range trial.strides(start, steps) {
		if watch.hasSeenEnough(s) {
			break
		}
		room -= len(trial.strideLines(s))
		if s.Number > 0 && (room < 0 || s.Last.Number > farthestOpening) {
			return o
		}
		o.strides, o.steps = s.Number, s.Last.Number
		if len(trial.after(label(0), s)) > 1 {
			o.broken++
		}
	}
	o.showsPattern = true
	return o
}

// beyondLoop lays out a line that comes after the run has been stopped. It is a comment, so that the trace can be read back.
func (r *reduction) beyondLoop(s *Stride) []Line {
	margin, p := styled("; ", Style{Hue: Grey}), r.Printer
	p.Width, p.Explain, p.cache = max(p.Width-margin.Width(), 1), false, nil
	lines := p.Stride(s, r.run.Config())
	lines = append(lines, p.Where(lines, r.given)...)
	for i := range lines {
		lines[i] = slices.Concat(margin, lines[i])
	}
	return lines
}

// A patternWatch follows a trace until it has repeated itself often enough.
type patternWatch struct {
	outcome lang.Outcome
	rounds  map[lang.Span]int // for a loop, the visits to each redex; otherwise, the calls from there that are awaited
	awaited []awaitedCall     // outermost first
}

type awaitedCall struct {
	at    lang.Span
	depth int
}

// hasSeenEnough reports whether s would only start another round.
func (w *patternWatch) hasSeenEnough(s *Stride) bool {
	if s.Number == 0 {
		return false
	}
	at := s.First.Before.Redex(glance).Span()
	if w.outcome.Err.Kind == lang.ErrLoop {
		if s.First.Number > w.outcome.Steps {
			w.rounds[at]++
		}
		return w.rounds[at] > roundsOfLoop
	}
	if callsFun(s.First) {
		w.awaited = append(w.awaited, awaitedCall{at, s.First.Before.Depth()})
		w.rounds[at]++
	}
	enough := w.rounds[at] > callsOfPattern
	for last := len(w.awaited) - 1; last >= 0 && s.Finishes(w.awaited[last].depth); last-- {
		w.rounds[w.awaited[last].at]--
		w.awaited = w.awaited[:last]
	}
	return enough
}
