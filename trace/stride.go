package trace

import (
	"iter"
	"math"

	"github.com/wae/wae/lang"
)

// By says what a line of a trace stands for.
type By uint8

// The choices.
const (
	ByStep By = iota
	// ByCall shows the program, each term whose next step calls a fun, the term when the last call has returned, and the last term.
	ByCall
)

func (b By) String() string { return [...]string{"step", "call"}[b] }

// A Stride is the steps from one line of a trace to the next. The line shows the term after Last.
type Stride struct {
	Number int // as it is shown; 0 for the program
	// By step, the steps after First only unfold a name. The program's First has no rule.
	First, Last lang.Step

	finished int   // the least depth at which a redex became a value
	leap     *leap // nil by step
	calls    *runningCall
}

// A leap is what a line by call keeps of its steps.
type leap struct {
	steps   int         // that a trace by step would show
	rules   []lang.Rule // of the first few
	changes changeSet
}

const (
	noDepth = math.MaxInt
	// longestLeap keeps a run that makes no calls from going silent.
	longestLeap = 100_000
	mostRules   = 8
)

// Rule returns the rule that labels the line, or 0 for the program and for a line by call.
func (s *Stride) Rule() lang.Rule {
	if s.leap != nil {
		return 0
	}
	return s.First.Rule
}

// Finishes reports whether the part that was being evaluated at a [lang.State.Depth] became a value.
func (s *Stride) Finishes(depth int) bool { return s.finished <= depth }

// now is the step whose names and environments the line shows.
func (s *Stride) now() int {
	if s.leap != nil {
		return s.Last.Number
	}
	return s.First.Number
}

// environments returns those that the steps made or changed.
func (s *Stride) environments() (all []*lang.Environment) {
	for _, c := range s.changes() {
		if c.Environment != nil {
			all = append(all, c.Environment)
		}
	}
	return all
}

// Strides takes a new run forward, and yields each line of its trace as p.Folder and p.By have it. First comes the program.
func (p Printer) Strides(run *lang.Run) iter.Seq[Stride] {
	return func(yield func(Stride) bool) {
		for s := range p.strides(run.State(), run.Steps()) {
			if !yield(*s) {
				return
			}
		}
	}
}

// strides yields pointers, since a Stride is large. Each is good only until the next.
func (p Printer) strides(start lang.State, steps iter.Seq[lang.Step]) iter.Seq[*Stride] {
	if p.By == ByCall {
		return byCall(byStep(p.Folder, start, steps))
	}
	return byStep(p.Folder, start, steps)
}

func byStep(f *Folder, start lang.State, steps iter.Seq[lang.Step]) iter.Seq[*Stride] {
	return func(yield func(*Stride) bool) {
		s := &Stride{First: lang.Step{After: start}, Last: lang.Step{After: start}, finished: noDepth}
		// With a folder, a line waits for the next step, which may belong to it.
		waits := f != nil
		if !waits && !yield(s) {
			return
		}
		for step := range steps {
			isHidden := waits && f.note(step)
			// An alpha line shows the with of a rec, so the step that takes that away needs a line too.
			if !isHidden || s.First.Rule == lang.RuleAlpha && step.Rule == lang.RuleSubst {
				if waits && !yield(s) {
					return
				}
				s.Number, s.First, s.finished = s.Number+1, step, noDepth
			}
			s.Last, s.calls = step, s.calls.after(&step)
			if step.Finishes {
				s.finished = min(s.finished, step.Before.Depth())
			}
			if !waits && !yield(s) {
				return
			}
		}
		if waits {
			yield(s)
		}
	}
}

func byCall(steps iter.Seq[*Stride]) iter.Seq[*Stride] {
	return func(yield func(*Stride) bool) {
		// The steps since the last line, in two parts, since the latest call may turn out to be the last.
		var untilReturn, sinceReturn Stride
		callDepth, hasReturned, number := noDepth, true, 0
		show := func(s *Stride) bool {
			if s.leap == nil {
				return true
			}
			number++
			s.Number = number
			return yield(s)
		}
		for s := range steps {
			if s.Number == 0 {
				if !yield(s) {
					return
				}
				continue
			}
			isCall := callsFun(s.First)
			if isCall || untilReturn.length()+sinceReturn.length() >= longestLeap {
				untilReturn.absorb(&sinceReturn)
				if !show(&untilReturn) {
					return
				}
				untilReturn, sinceReturn = Stride{}, Stride{}
			}
			if isCall {
				callDepth, hasReturned = s.First.Before.Depth(), false
			}
			if hasReturned {
				sinceReturn.absorb(s)
			} else {
				untilReturn.absorb(s)
				hasReturned = s.Finishes(callDepth)
			}
		}
		if show(&untilReturn) {
			show(&sinceReturn)
		}
	}
}

// length counts the steps of a stride by call, with the hidden ones.
func (s *Stride) length() int {
	if s.leap == nil {
		return 0
	}
	return s.Last.Number - s.First.Number + 1
}

// absorb adds the steps of next to a stride by call. Either may be the zero Stride.
func (s *Stride) absorb(next *Stride) {
	if next.First.Rule == 0 {
		return
	}
	if s.leap == nil {
		*s = Stride{First: next.First, finished: noDepth, leap: &leap{}}
	}
	s.Last, s.calls, s.finished = next.Last, next.calls, min(s.finished, next.finished)
	steps, rules := 1, []lang.Rule{next.First.Rule}
	if next.leap != nil {
		steps, rules = next.leap.steps, next.leap.rules
	}
	l := s.leap
	l.steps += steps
	l.rules = append(l.rules, rules[:min(len(rules), mostRules-len(l.rules))]...)
	l.changes.add(next.changes()...)
}

// callsFun reports whether a step is a call, and not of a predefined function.
func callsFun(step lang.Step) bool {
	if step.Rule != lang.RuleCall {
		return false
	}
	redex := step.Before.Redex(glance)
	return redex.Kind() != lang.Call || redex.Part(0).Kind() != lang.Id
}
