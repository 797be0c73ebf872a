package semantics

import (
	"github.com/wae/wae/lang"
)

// An Alternative is the rules of someone who holds a belief.
type Alternative struct {
	Belief *Belief
	Rules
}

// Alternatives lists what each belief makes of the rules, the likeliest first.
func (r Rules) Alternatives() (all []Alternative) {
	for _, b := range beliefs {
		if b.NeedsState && r.Store == nil {
			continue
		}
		for _, mistaken := range b.depart(r) {
			all = append(all, Alternative{b, mistaken})
		}
	}
	return all
}

// A Prediction is how a program ends under a belief.
type Prediction struct {
	Alternative
	Outcome lang.Outcome
}

// WrongPredictions lists the beliefs that are to blame for an outcome other than the right one, the likeliest first.
func (r Rules) WrongPredictions(program *lang.Term) (wrong []Prediction) {
	right, captured := r.Outcome(program), lang.Outcome{}
	for _, other := range r.Alternatives() {
		if !r.mayMeet(program, other.Belief.needs) {
			continue
		}
		outcome := other.Outcome(program)
		if other.Belief == Capture {
			captured = outcome
		}
		// No wrong definition renames, so where one only captures, that is not its own fault.
		onlyCaptures := other.Belief != Capture && other.Subst != r.Subst && r.Subst == lang.Safe && Alike(outcome, captured)
		isRepeat := len(wrong) > 0 && wrong[len(wrong)-1].Belief == other.Belief && Alike(outcome, wrong[len(wrong)-1].Outcome)
		if !Alike(outcome, right) && !onlyCaptures && !isRepeat {
			wrong = append(wrong, Prediction{other, outcome})
		}
	}
	return wrong
}

// mayMeet reports whether the run of a program may come to a kind of form; 0 stands for any.
func (r Rules) mayMeet(program *lang.Term, kind lang.Kind) bool {
	return kind == 0 || len(r.Definitions) > 0 || r.Store != nil || Contains(program, kind)
}

// Alike reports whether two outcomes would be the same answer: the same value, or the same kind of error.
// A closure is like any function that came from the same place in the program.
func Alike(a, b lang.Outcome) bool {
	if a.Err != nil || b.Err != nil {
		return SameOutcome(a, b) || a.Err != nil && b.Err != nil && a.Err.Kind == b.Err.Kind
	}
	if a.Store != nil || b.Store != nil {
		return a.Text() == b.Text()
	}
	if a.Value.Kind() == lang.Closure || b.Value.Kind() == lang.Closure {
		return Text(a.Value).Kind() == Text(b.Value).Kind() && Text(a.Value).Span() == Text(b.Value).Span()
	}
	return lang.AlphaEqual(a.Value, b.Value)
}
