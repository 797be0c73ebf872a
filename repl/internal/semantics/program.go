package semantics

import (
	"iter"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
)

// An Output is all that a program of the level smol prints.
type Output struct {
	Values []string
	Err    *lang.Error // that stopped it, if any
	Store  *lang.Store // that it leaves
}

// String returns the output as an answer is written: 1 #(2) error.
func (o Output) String() string {
	words := slices.Clone(o.Values)
	if o.Err != nil {
		words = append(words, "error")
	}
	return strings.Join(words, " ")
}

// IsKnown reports whether the program ran to its end or to its own error, and was not stopped.
func (o Output) IsKnown() bool { return o.Err == nil || IsFailure(o.Err) }

// Output runs a program. Unless the rules have a limit, each item gets that of a slow run.
func (r Rules) Output(program []*lang.Term) Output {
	if r.MaxSteps == 0 {
		r.MaxSteps = slowSteps
	}
	o := Output{Store: r.Store}
	for run := range r.Runs(r.ctx, program) {
		o.add(run.Finish())
	}
	return o
}

func (o *Output) add(item lang.Outcome) {
	o.Err, o.Store = item.Err, item.Store
	if item.Err == nil && item.Value.Kind() != lang.Void {
		o.Values = append(o.Values, item.Text())
	}
}

// A WrongOutput is what a program prints under a belief.
type WrongOutput struct {
	Alternative
	Output Output
}

// WrongOutputs lists the beliefs under which a program is known to print something else, the likeliest first.
func (r Rules) WrongOutputs(program []*lang.Term) []WrongOutput {
	return slices.DeleteFunc(r.OtherOutputs(program), func(w WrongOutput) bool { return !w.Output.IsKnown() })
}

// OtherOutputs is like WrongOutputs, but also has those under which the run was stopped.
func (r Rules) OtherOutputs(program []*lang.Term) (others []WrongOutput) {
	r = r.withStore()
	right := r.Output(program)
	for _, other := range r.Alternatives() {
		output := other.Output(program)
		isRepeat := len(others) > 0 && others[len(others)-1].Belief == other.Belief && others[len(others)-1].Output.isLike(output)
		if !output.isLike(right) && !isRepeat {
			others = append(others, WrongOutput{other, output})
		}
	}
	return others
}

func (o Output) isLike(other Output) bool {
	return o.IsKnown() == other.IsKnown() && o.String() == other.String()
}

func (r Rules) withStore() Rules {
	if r.Store == nil {
		r.Store = new(lang.Store)
	}
	return r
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
