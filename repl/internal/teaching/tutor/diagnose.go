package tutor

import (
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// A slip is a wrong line beside the right move.
type slip struct {
	right   semantics.Move
	wrote   worksheet.Line
	nearest *match // under environments, beside the moment that it is most like
}

func (s slip) isFinal() bool { return s.wrote.Term == nil || s.wrote.IsValue() }

// A finding is an account of a slip.
type finding struct {
	diagnoses []Diagnosis
	together  bool
	at        lang.Span // in the student's line; zero for where it parts from the right one
	match     *match    // beside the moment in which later lines are to be judged, if that is not the nearest
}

func (f *finding) has(mistake Mistake) bool {
	return slices.ContainsFunc(f.diagnoses, func(d Diagnosis) bool { return d.Mistake == mistake })
}

func (f *finding) add(mistake Mistake, sentence string) {
	if !f.has(mistake) {
		f.diagnoses = append(f.diagnoses, Diagnosis{mistake, sentence})
	}
}

// merge adds the diagnoses of another account. The first account to have any says where they are.
func (f *finding) merge(other finding) {
	if f.diagnoses == nil {
		f.at, f.match = other.at, other.match
	}
	for _, d := range other.diagnoses {
		f.add(d.Mistake, d.Sentence)
	}
}

// A diagnostician is the part of a style that knows its own mistakes.
type diagnostician interface {
	// slips lists the moves that a wrong line may have been meant for, the likeliest first.
	slips(worksheet.Line) []slip
	// evident finds a mistake that the line shows so plainly that no other account is wanted.
	evident(slip) finding
	// slipsOfHand finds what went wrong in carrying out the right step.
	slipsOfHand(slip) finding
	// rare finds the accounts that are tried last, such as two mistakes at once.
	rare(slip) finding
	// theories lists the mistaken ways to go on.
	theories(slip) []theory
	// explainStep says what is wrong with the step that a theory takes in place of the right one.
	explainStep(slip, theory) string
	// conclude fills in what the verdict says besides its diagnoses.
	conclude(*Verdict, slip, finding)
}

// diagnose takes the simplest account that fits: one mistake, one that was made on the way, or two at once.
func (f *follower) diagnose(v *Verdict) {
	slips := f.style.slips(v.Line)
	for _, account := range []func(slip) finding{f.oneMistake, f.beliefsOnTheWay, f.style.rare} {
		for _, s := range slips {
			if found := account(s); found.diagnoses != nil {
				v.Diagnoses, v.Together = found.diagnoses, found.together
				f.style.conclude(v, s, found)
				return
			}
		}
	}
	f.style.conclude(v, slips[0], finding{})
}

// oneMistake lists each mistake that gives the line in one step.
func (f *follower) oneMistake(s slip) finding {
	found := f.style.evident(s)
	if found.diagnoses != nil {
		return found
	}
	theories := f.style.theories(s)
	for _, t := range theories {
		if !f.isWrittenAlike(t) {
			continue
		}
		if like := f.gives(t.From(t.start).Next(), s.wrote); like.same {
			found.merge(t.finding(like, f.style.explainStep(s, t)))
		}
	}
	if s.wrote.Term != nil {
		found.merge(f.otherRedex(s))
		found.merge(f.style.slipsOfHand(s))
	}
	// A name that an earlier slip has left behind is now given to the caller's binder.
	if f.origin != f.program && found.has(mistakeOf(semantics.Capture)) {
		found.merge(f.followAll(s, slices.DeleteFunc(theories, f.isWrittenAlike)))
	}
	slices.SortStableFunc(found.diagnoses, func(a, b Diagnosis) int { return a.Mistake.compare(b.Mistake) })
	return found
}

// otherRedex finds a real step that gives the line, but whose turn has not come.
func (f *follower) otherRedex(s slip) finding {
	for move := range f.course.Redexes(s.right.From) {
		if like := f.gives(move, s.wrote); like.same && isElsewhere(move, s.right) {
			return finding{diagnoses: []Diagnosis{f.explainOrder(move, s.right)}, at: writtenAt(s.wrote.Term, move).Span(), match: like.match}
		}
	}
	return finding{}
}

// isElsewhere reports whether a move is at another redex than the right one.
func isElsewhere(move, right semantics.Move) bool {
	return right.Step == nil || !slices.Equal(move.Site().Path(), right.Site().Path())
}

// writtenAt returns what a student has in the place of a move's redex, or as near to it as their term goes.
func writtenAt(wrote *lang.Term, move semantics.Move) *lang.Term {
	before := move.From.Term
	for _, part := range move.Site().Path() {
		if wrote.Kind() != before.Kind() || wrote.Len() != before.Len() {
			break
		}
		before, wrote = before.Part(part), wrote.Part(part)
	}
	return wrote
}
