package semantics

import (
	"slices"
	"sort"

	"github.com/wae/wae/lang"
)

// PartPrograms is [Part] for a whole program. At the level smol a belief may depart harmlessly, as by copying a vector
// that nothing changes, so this looks for the step that matters: someone who goes rightly up to it, and by the belief
// from there, prints what the belief does, but not if they get that step right too.
// In a long run it settles for the first step that differs.
func PartPrograms(truth, belief Rules, program []*lang.Term) (Parting, bool) {
	truth, belief = Comparable(truth, belief)
	first, found := firstParting(truth, belief, program)
	if !found || truth.Store == nil || first.Belief.Err != nil || first.Truth.course.Model != first.Belief.course.Model {
		return first, found
	}
	believed, forks := belief.Within(Near).Output(program), forksOf(truth, program)
	forks = slices.DeleteFunc(forks, func(f fork) bool {
		return f.item < first.Item || f.item == first.Item && f.steps < first.Truth.course.Behind()
	})
	belief.Config = first.Belief.course.Config
	belief = belief.Within(Near)
	harmless := sort.Search(len(forks), func(i int) bool { return forks[i].output(belief, program) != believed.String() })
	if harmless <= 1 || !believed.IsKnown() {
		return first, true
	}
	decisive := harmless - 1
	p, found := forks[decisive].part(belief)
	if !found {
		return first, true
	}
	// The truth may be half way through an operand that the belief would not have begun.
	for ; decisive > 0 && p.Belief.Redex != nil; decisive-- {
		earlier, found := forks[decisive-1].part(belief)
		if !found || earlier.Item != p.Item || earlier.Belief.Redex == nil || earlier.Belief.Redex.Span() != p.Belief.Redex.Span() || earlier.Truth.Number >= p.Truth.Number {
			break
		}
		p = earlier
	}
	return p, true
}

// A fork is a moment of the right run, from which a belief may take over.
type fork struct {
	course      *Course
	item, steps int
	printed     []string // by the items before
}

// forksOf lists the moments of a program's run, or none if it is long.
func forksOf(truth Rules, program []*lang.Term) (forks []fork) {
	var printed Output
	item := 0
	for course := range truth.Within(Near).Courses(program) {
		course.Step(Near)
		end := course.run.Finish()
		for steps := range len(course.ahead) + 1 {
			forks = append(forks, fork{course, item, steps, slices.Clip(printed.Values)})
		}
		printed.add(end)
		if len(forks) > Near || !printed.IsKnown() {
			return nil
		}
		item++
	}
	return forks
}

// part finds where other rules first differ within the fork's item, from the fork on.
func (f fork) part(rules Rules) (Parting, bool) {
	from := f.course.At(f.steps)
	p, found := partCourses(f.course.From(from), rules.From(from))
	p.Item = f.item
	p.Truth.Number += f.steps
	p.Belief.Number += f.steps
	return p, found
}

// output returns all that the program prints if it goes on from the fork by other rules.
func (f fork) output(rules Rules, program []*lang.Term) string {
	from := f.course.At(f.steps)
	rules.Store = from.Store
	o := Output{Values: f.printed}
	o.add(rules.Eval(rules.ctx, from.Term))
	if o.Err != nil {
		return o.String()
	}
	rules.Store = o.Store
	rest := rules.Output(program[f.item+1:])
	rest.Values = slices.Concat(o.Values, rest.Values)
	return rest.String()
}
