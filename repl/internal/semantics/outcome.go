package semantics

import "github.com/wae/wae/lang"

// SameOutcome reports whether two runs gave the same value, or the same kind of error at the same place.
func SameOutcome(a, b lang.Outcome) bool {
	if a.Err != nil || b.Err != nil {
		return a.Err != nil && b.Err != nil && (Endless(a) && Endless(b) || a.Err.Kind == b.Err.Kind && a.Err.Span == b.Err.Span)
	}
	if a.Store != nil || b.Store != nil {
		return a.Text() == b.Text()
	}
	return lang.AlphaEqual(a.Value, b.Value)
}

// Endless reports whether a run was found to loop, or was stopped by a limit.
func Endless(o lang.Outcome) bool {
	return o.Err != nil && (o.Err.Kind == lang.ErrLoop || o.Err.Kind == lang.ErrLimit)
}

// IsStop reports whether err is a reason why a run was stopped: a limit, or an interruption.
func IsStop(err *lang.Error) bool {
	return err != nil && (err.Kind == lang.ErrLimit || err.Kind == lang.ErrInterrupted)
}

// IsFailure reports whether err is the program's own.
func IsFailure(err *lang.Error) bool { return err != nil && !IsStop(err) }

// How far a run is followed to find its outcome, unless a limit is given. These are
// counts and never times, so that a mark does not depend on the machine or its load.
const (
	// SureSteps is what any run gets.
	SureSteps = 100_000
	// slowSteps is for a run by the rules, and fastSteps for one that lang need not rewrite, at a hundredth of the cost.
	slowSteps = 300_000
	fastSteps = lang.DefaultMaxSteps
)

// Outcome returns how an expression ends.
func (r Rules) Outcome(program *lang.Term) lang.Outcome {
	return r.limitedFor(program).Eval(r.ctx, program)
}

// limitedFor gives the rules a limit on the steps of each item, unless they have one.
func (r Rules) limitedFor(items ...*lang.Term) Rules {
	switch {
	case r.MaxSteps != 0:
	case len(items) == 1 && r.isFast(items[0]):
		r.MaxSteps = fastSteps
	default:
		r.MaxSteps = slowSteps
	}
	return r
}

// isFast reports whether lang need not rewrite a run. It has no store, no belief and no normal order. With environments it
// starts from a program, not part-way; otherwise it substitutes in the right way, and has no free name that might have to be renamed.
func (r Rules) isFast(program *lang.Term) bool {
	switch {
	case r.Store != nil, r.Config.Belief != lang.NoBelief, r.Mode == lang.Normal:
		return false
	case !r.Substitutes():
		return !Any(program, HasEnvironment)
	case r.Subst != lang.Safe && r.Subst != lang.Naive, r.Unbound(program, 1) != nil:
		return false
	}
	for _, definition := range r.Definitions {
		if r.Unbound(definition, 1) != nil {
			return false
		}
	}
	return true
}
