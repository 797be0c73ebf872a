package semantics

import (
	"slices"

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
		for _, c := range r.departures(b) {
			all = append(all, Alternative{b, Under(r.ctx, c)})
		}
	}
	return all
}

// departures returns the settings of someone who holds a belief and is asked to follow the rules.
// There may be several, or none if the belief makes no difference under those.
func (r Rules) departures(b *Belief) (all []lang.Config) {
	believed := r.Believing(b.id)
	hasLexicalScope := r.Config.Belief == lang.NoBelief && (r.Model == lang.ModelEnv || r.Substitutes() && r.Subst == lang.Safe)
	switch {
	case b == WrongMode:
		for _, mode := range lang.Modes() {
			other := r.Config
			other.Mode = mode
			if mode != r.Mode {
				all = append(all, other)
			}
		}
		return all
	case b.ChangesSubstitution():
		if !r.Substitutes() || believed.Subst == r.Subst {
			return nil
		}
	case !hasLexicalScope, b.NeedsState && r.Store == nil, b.id == lang.BeliefLazy && r.Mode != lang.Eager:
		return nil
	}
	return []lang.Config{believed}
}

// A Prediction is what a program gives under a belief.
type Prediction struct {
	Alternative
	Output Output
}

// Predictions lists the beliefs that are to blame for an output other than the right one, the likeliest first.
// Under some the run may have been stopped.
func (r Rules) Predictions(program ...*lang.Term) (wrong []Prediction) {
	right, captured := r.Output(program), Output{}
	for _, other := range r.Alternatives() {
		isAboutFunctions := other.Belief == DynamicScope || other.Belief == DeadEnvironment
		if isAboutFunctions && r.Store == nil && len(r.Definitions) == 0 && !Contains(program[0], lang.Fun) {
			continue
		}
		output := other.Output(program)
		if other.Belief == Capture {
			captured = output
		}
		// No wrong definition renames, so where one only captures, that is not its own fault.
		onlyCaptures := r.Store == nil && other.Belief != Capture && other.Subst != r.Subst && r.Subst == lang.Safe && output.IsLike(captured)
		isRepeat := len(wrong) > 0 && wrong[len(wrong)-1].Belief == other.Belief && output.IsLike(wrong[len(wrong)-1].Output)
		if !output.IsLike(right) && !onlyCaptures && !isRepeat {
			wrong = append(wrong, Prediction{other, output})
		}
	}
	return wrong
}

// WrongPredictions is Predictions, without those of the level smol whose output is not known.
func (r Rules) WrongPredictions(program ...*lang.Term) []Prediction {
	return slices.DeleteFunc(r.Predictions(program...), func(p Prediction) bool { return r.Store != nil && !p.Output.IsKnown() })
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
