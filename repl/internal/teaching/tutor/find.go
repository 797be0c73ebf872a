package tutor

import (
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// find looks for a line among all that would be right, and reports whether that settles its verdict.
func (f *follower) find(v *Verdict) bool {
	if v.Term == nil {
		return f.findFailure(v)
	}
	return f.findTerm(v) || f.findPastLoop(v)
}

func (f *follower) findTerm(v *Verdict) bool {
	return f.findNext(v) || f.style.findRestated(v) || f.findInAnyOrder(v) || f.findLater(v)
}

// findPastLoop looks again in a fresh run, since one stops where it is found to loop, and a student may go round again.
func (f *follower) findPastLoop(v *Verdict) bool {
	if f.course.Step(semantics.Near) != nil || f.course.End().Err == nil || f.course.End().Err.Kind != lang.ErrLoop {
		return false
	}
	f.restart(f.course.Rules, f.course.Now())
	f.hasLooped, v.Expected = true, f.Next()
	return f.findTerm(v)
}

// A reading is a way in which a line is right.
type reading struct {
	likeness
	labelling
	taken int
}

// readings finds a line among the moments that are at most one required step on.
func (f *follower) readings(line worksheet.Line) (all []reading) {
	const most = 1000
	var labels labelling
	for taken := range most {
		if like := f.style.compare(f.course.At(taken), taken, line); like.same {
			all = append(all, reading{like, labels, taken})
		}
		next := f.course.Step(taken)
		if next == nil || labels.required && !next.Optional {
			break
		}
		labels = labels.after(next)
	}
	return all
}

// findNext looks for the line as the next step, or as the line before in other words.
func (f *follower) findNext(v *Verdict) bool {
	all := f.readings(v.Line)
	if all == nil {
		return false
	}
	isRepeat := f.last.Term.String() == v.Term.String() && f.last.Pending == nil && v.Pending == nil
	if all[0].taken == 0 {
		all[0].labelling = f.style.restatement(v, isRepeat)
	}
	best := slices.MaxFunc(all, func(a, b reading) int { return a.merit(v.Label, isRepeat) - b.merit(v.Label, isRepeat) })
	if best.taken == 0 && v.Pending == nil && !best.allows(v.Label) && v.Expected.Step != nil {
		f.diagnose(v) // It claims a step by its label, so it is a step gone wrong.
	} else {
		isDueRenaming := best.isRenaming() && v.Expected.renamed != nil
		v.Restates = best.taken == 0 && !isDueRenaming
		f.checkLabel(v, best.labelling)
	}
	v.onCourse, v.taken, v.match = true, best.taken, best.match
	return true
}

// merit ranks the readings of a line; of equals, the nearest is taken.
func (r reading) merit(label worksheet.Label, isRepeat bool) (merit int) {
	for _, isSo := range [...]bool{r.allows(label), isRepeat && r.required, r.exact} {
		merit *= 2
		if isSo {
			merit++
		}
	}
	return merit
}

// findLater looks for the line further along the right trace.
func (f *follower) findLater(v *Verdict) bool {
	const always = 100 // Past so many steps, only terms whose redex is no deeper than the line are built.
	depth := depthOf(v.Term)
	for i, step := range f.course.Steps(semantics.Near) {
		taken := i + 1
		if taken > always && step.After.Depth() > depth {
			continue
		}
		if like := f.style.compare(f.course.At(taken), taken, v.Line); like.same {
			v.onCourse, v.taken, v.match = true, taken, like.match
			required, _ := f.course.Count(taken)
			f.rules.skip(v, max(required-1, 0))
			return true
		}
	}
	if f.course.Step(semantics.Near-1) == nil || !v.IsValue() || f.course.End().Err != nil {
		return false
	}
	like := f.style.compare(f.course.Last(), f.course.End().Steps, v.Line)
	if like.same {
		v.match = like.match
		f.rules.skip(v, f.stepsToEnd()-1)
	}
	return like.same
}

func depthOf(t *lang.Term) (depth int) {
	for i := range t.Len() {
		depth = max(depth, depthOf(t.Part(i))+1)
	}
	return depth
}

// findFailure looks for the error that a line claims.
func (f *follower) findFailure(v *Verdict) bool {
	end := f.course.End()
	if !semantics.IsFailure(end.Err) {
		return false
	}
	v.failure = end.Err
	if !f.style.checkWhere(v, f.course.Last(), end.Steps) {
		return true
	}
	if f.hasLooped && end.Err.Kind == lang.ErrLoop || f.rules.AnyOrder && f.hasFailingRedex() {
		f.rules.skip(v, 0)
	} else if v.namesItsError() {
		f.rules.skip(v, f.stepsToEnd())
	}
	return true
}

// stepsToEnd counts the steps ahead, but for the optional ones that are near.
func (f *follower) stepsToEnd() int {
	_, optional := f.course.Count(semantics.Near)
	return max(f.course.End().Steps-optional, 0)
}

// gives reports whether a line is what a move gives: its term, or its error.
func (f *follower) gives(m semantics.Move, line worksheet.Line) likeness {
	if line.Term == nil && !semantics.IsFailure(m.Err) || line.Term != nil && m.Step == nil {
		return likeness{}
	}
	if line.Term == nil {
		return f.style.compare(m.From, 0, line)
	}
	return f.style.compare(m.To, m.Taken, line)
}
