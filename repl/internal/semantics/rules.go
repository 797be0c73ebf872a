// Package semantics is all that the teaching tools know of evaluation. For the
// right rules, or for a belief that departs from them, it gives
//
//   - the run from a moment ([Rules.From]),
//   - the redexes in a moment ([Rules.Redexes]) and the step at one of them ([Rules.StepAt]),
//   - the place where two runs part ([Part], [PartPrograms]), and
//   - what a whole program gives ([Rules.Output]), rightly or under each belief ([Rules.Predictions]).
//
// It has no rules of its own: package lang takes every step.
package semantics

import (
	"context"

	"github.com/wae/wae/lang"
)

// Rules are a way to evaluate, right or mistaken.
type Rules struct {
	lang.Config
	ctx context.Context
}

// Under returns the rules of a configuration. Their runs stop if ctx is cancelled.
func Under(ctx context.Context, c lang.Config) Rules { return Rules{Config: c, ctx: ctx} }

// Within returns the same rules with a limit on steps, unless they have a lower one.
func (r Rules) Within(steps int) Rules {
	if r.MaxSteps <= 0 || r.MaxSteps > steps {
		r.MaxSteps = steps
	}
	return r
}

// Substitutes reports whether names get their values by substitution, and not from environments.
func (r Rules) Substitutes() bool { return r.Model == lang.ModelSubst }

// Stateless returns the same rules without a store, so that the steps of a program may be taken in any order.
// The names that programs have defined become Definitions. The error says what in the program stands in the way.
func (r Rules) Stateless(program *lang.Term) (Rules, *lang.Error) {
	if r.Store == nil {
		return r, nil
	}
	run := lang.Config{Mode: lang.Normal, Definitions: r.Definitions, Store: r.Store}.Start(r.ctx, program)
	if run.Config().Store != nil {
		return r, run.Finish().Err
	}
	r.Store, r.Definitions = nil, run.Config().Definitions
	return r, nil
}
