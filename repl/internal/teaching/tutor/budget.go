package tutor

import (
	"context"

	"github.com/wae/wae/lang"
)

// How far a run is followed to find its outcome, unless a limit is given. These are
// counts and never times, so that a mark does not depend on the machine or its load.
const (
	// SureSteps is what any run gets.
	SureSteps = 100_000
	// slowSteps is for a run by the rules, and fastSteps for one that lang need not rewrite, at a hundredth of the cost.
	slowSteps = 300_000
	fastSteps = lang.DefaultMaxSteps
)

func outcomeOf(ctx context.Context, c lang.Config, program *lang.Term) lang.Outcome {
	if c.MaxSteps == 0 {
		if c.MaxSteps = slowSteps; isFast(c, program) {
			c.MaxSteps = fastSteps
		}
	}
	return c.Eval(ctx, program)
}

// isFast reports whether a run substitutes, in the right way, and has no free name that might have to be renamed.
func isFast(c lang.Config, program *lang.Term) bool {
	if c.Model != lang.ModelSubst || c.Subst != lang.Safe && c.Subst != lang.Naive || c.Unbound(program, 1) != nil {
		return false
	}
	for _, definition := range c.Definitions {
		if c.Unbound(definition, 1) != nil {
			return false
		}
	}
	return true
}
