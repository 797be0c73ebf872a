package tutor

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// A theory is a belief that a student may hold, and the moment as they would then see it.
type theory struct {
	semantics.Alternative
	start semantics.Moment
	lasts bool // later lines are judged in the moment that it gives
}

func (t theory) finding(like likeness, sentence string) finding {
	found := finding{diagnoses: []Diagnosis{{mistakeOf(t.Belief), sentence}}}
	if t.lasts {
		found.match = like.match
	}
	return found
}

// isWrittenAlike reports whether a theory's steps are written as the right ones are.
func (f *follower) isWrittenAlike(t theory) bool { return t.Substitutes() == f.right.Substitutes() }

// beliefsOnTheWay finds the mistaken traces that lead to the line, such as a bare final answer.
func (f *follower) beliefsOnTheWay(s slip) finding { return f.followAll(s, f.style.theories(s)) }

func (f *follower) followAll(s slip, theories []theory) (found finding) {
	for _, t := range theories {
		t.Rules = t.Within(semantics.Near)
		like, moves := f.follow(t, s.wrote)
		if !like.same {
			continue
		}
		if sentence := f.explainWay(s, t, moves); sentence != "" {
			found.merge(t.finding(like, sentence))
		}
	}
	return found
}

// follow looks for a line along a theory's trace, and says after how many moves it comes at the latest.
func (f *follower) follow(t theory, line worksheet.Line) (like likeness, moves int) {
	course := t.From(t.start)
	if line.Term == nil || line.Term.IsValue() {
		if t.Subst != f.right.Subst && outgrowsPage(course) {
			return likeness{}, 0
		}
		end := course.End()
		if line.Term == nil && !semantics.IsFailure(end.Err) || line.Term != nil && end.Err != nil {
			return likeness{}, 0
		}
		return f.style.compare(course.Last(), end.Steps, line), end.Steps + 1
	}
	reach := 30
	if !f.isWrittenAlike(t) {
		if t.Model != lang.ModelDynamic { // Only a moment without closures can be written by substitution.
			return likeness{}, 0
		}
		reach = 200 // Its lookups are steps too.
	}
	for moves = 1; moves <= reach; moves++ {
		move := course.Next()
		if move.Step == nil || !move.To.Term.Fits(lang.MaxPrinted) {
			break
		}
		if !f.isWrittenAlike(t) {
			move.To.Term = move.To.AsSubstituted()
		}
		if like := f.style.compare(move.To, moves, line); like.same {
			return like, moves
		}
		course.Advance(move.Taken)
	}
	return likeness{}, 0
}

// outgrowsPage reports whether a run soon has a term that nobody could write. Under a wrong definition one can double at each step.
func outgrowsPage(course *semantics.Course) bool {
	const soon = 256
	for taken := 4; taken <= soon && course.Step(taken) != nil; taken *= 2 {
		if !course.Step(taken).Term().Fits(lang.MaxPrinted) {
			return course.Now().Term.Fits(lang.MaxPrinted / 2)
		}
	}
	return false
}

// explainWay tells of the first wrong step of a theory's trace, or returns "" if none of so many moves is one.
func (f *follower) explainWay(s slip, t theory, moves int) string {
	if !f.right.Substitutes() {
		return f.style.explainStep(s, t)
	}
	truth := f.course.Within(semantics.Near)
	if !f.isWrittenAlike(t) && f.isEarlierLine(s.wrote) {
		return ""
	}
	if t.Subst != truth.Subst && t.Subst != lang.Naive && truth.Subst == lang.Safe {
		truth.Subst = lang.Naive // No wrong definition renames, so its own fault is where it parts from naive.
	}
	p, parts := semantics.Part(truth, t.Rules, t.start)
	switch {
	case !parts:
		return ""
	case !f.isWrittenAlike(t):
		return explainLookup(t.Belief, p)
	case p.Belief.Number > moves || p.Belief.Step == nil && p.Belief.Err == nil:
		return ""
	}
	first := slip{right: p.Truth.Move, wrote: worksheet.Line{Term: p.Belief.To.Term}}
	if f.gives(first.right, first.wrote).same { // It only keeps a function's name for its text.
		return ""
	}
	return "on the way to this line, " + f.style.explainStep(first, t)
}

// isEarlierLine reports whether a line is one of the first of the right trace.
func (f *follower) isEarlierLine(line worksheet.Line) bool {
	const reach = 200
	course := f.course.From(semantics.Start(f.origin))
	for taken := 0; line.Term != nil && taken <= reach && course.Step(taken) != nil; taken++ {
		if f.style.compare(course.At(taken), taken, line).same {
			return true
		}
	}
	return false
}
