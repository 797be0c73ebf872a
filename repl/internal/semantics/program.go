package semantics

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/words"
)

// An Output is how a program ends and, at the level smol, all that it prints. Below that level a program has one item.
type Output struct {
	lang.Outcome          // of the last item that ran; only at the level smol has it a Store
	Values       []string // that are printed
}

// String returns what is printed, as an answer is written: 1 #(2) error.
func (o Output) String() string {
	if o.Err != nil {
		return strings.Join(append(slices.Clip(o.Values), "error"), " ")
	}
	return strings.Join(o.Values, " ")
}

// IsKnown reports whether the program ran to its end or to its own error, and was not stopped.
func (o Output) IsKnown() bool { return !IsStop(o.Err) }

// Summary spells the output for a sentence.
func (o Output) Summary() string {
	if o.Store == nil {
		return words.Outcome(o.Outcome)
	}
	return words.Shorten(cmp.Or(o.String(), "nothing"), 200)
}

// IsLike reports whether two outputs would be the same answer.
func (o Output) IsLike(other Output) bool {
	if o.Store == nil {
		return Alike(o.Outcome, other.Outcome)
	}
	return o.IsKnown() == other.IsKnown() && o.String() == other.String()
}

// Output runs a program.
func (r Rules) Output(program []*lang.Term) Output {
	o := Output{Outcome: lang.Outcome{Store: r.Store}}
	for run := range r.limitedFor(program...).Runs(r.ctx, program) {
		o.add(run.Finish())
	}
	return o
}

func (o *Output) add(item lang.Outcome) {
	o.Outcome = item
	if item.Store != nil && item.Err == nil && item.Value.Kind() != lang.Void {
		o.Values = append(o.Values, item.Text())
	}
}

// Courses yields the run of each item of a program, until one fails. To go on to the next finishes a course, which then has no more steps to work out.
func (r Rules) Courses(program []*lang.Term) iter.Seq[*Course] {
	return func(yield func(*Course) bool) {
		for run := range r.Runs(r.ctx, program) {
			if !yield(r.follow(run, Moment{Term: run.Program(), Store: run.State().Store()})) {
				return
			}
		}
	}
}

// firstParting finds the first two steps that differ, if only in what they make or write in the store.
func firstParting(truth, belief Rules, program []*lang.Term) (Parting, bool) {
	nextBelieved, stop := iter.Pull(belief.Within(partingSteps).Courses(program))
	defer stop()
	item := 0
	for right := range truth.Within(partingSteps).Courses(program) {
		believed, ok := nextBelieved()
		if !ok {
			break
		}
		if p, found := partCourses(right, believed); found {
			p.Item = item
			return p, true
		}
		item++
	}
	return Parting{}, false
}
