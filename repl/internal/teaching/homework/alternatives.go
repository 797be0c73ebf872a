package homework

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// An alternative is another way to evaluate, under which a failing test may pass.
type alternative struct {
	semantics.Alternative
	command string // that selects it, if one does
	place   int    // among commands: modes, then models, then definitions
}

// alternatives lists what each belief makes of the settings and, if those are wrong themselves, the right ones.
func alternatives(ctx context.Context, c lang.Config) (all []alternative) {
	c.Progress = nil
	settings := semantics.Under(ctx, c)
	for _, other := range append(settings.Alternatives(), settings.Corrections()...) {
		a := alternative{Alternative: other}
		switch {
		case other.Config.Belief != lang.NoBelief: // No course teaches it as a way to evaluate.
		case other.Mode != c.Mode:
			a.command, a.place = ":"+other.Mode.String(), -2
		case other.Model != c.Model:
			a.command, a.place = ":"+other.Model.String(), -1
		case other.Subst != c.Subst:
			a.command, a.place = ":subst "+other.Subst.String(), slices.Index(lang.Substs(), other.Subst)
		}
		all = append(all, a)
	}
	slices.SortStableFunc(all, func(a, b alternative) int { return a.place - b.place })
	return all
}

// passingAlternatives returns those under which a program meets what it failed to with the given outcome.
func passingAlternatives(ctx context.Context, c lang.Config, program *lang.Term, failed lang.Outcome, meets func(lang.Outcome) bool) []alternative {
	return slices.DeleteFunc(alternatives(ctx, c), func(other alternative) bool {
		outcome := rerun(ctx, other.Rules, program, failed)
		return failsWith(outcome, lang.ErrLimit) || !meets(outcome)
	})
}

// rerun limits a run in another way, which may well never end, in proportion to the first run, if that did.
func rerun(ctx context.Context, other semantics.Rules, program *lang.Term, first lang.Outcome) lang.Outcome {
	const least, most, slowdown = 5_000, 200_000, 20
	other = other.Within(min(least+slowdown*first.Steps, most))
	if semantics.Endless(first) {
		other = other.Within(least)
	}
	return spelledOut(ctx, other.Config, program, other.Outcome(program))
}

func outcomeOf(ctx context.Context, c lang.Config, program *lang.Term) lang.Outcome {
	return spelledOut(ctx, c, program, c.Eval(ctx, program))
}

// spelledOut replaces an outcome that may show a closure, which no test can spell, by that of substitution.
func spelledOut(ctx context.Context, c lang.Config, program *lang.Term, o lang.Outcome) lang.Outcome {
	if c.Model != lang.ModelEnv || c.Store != nil || !failsWith(o, lang.ErrNotANumber) && (o.Err != nil || o.Value.Kind() != lang.Closure) {
		return o
	}
	c.Model, c.Subst = lang.ModelSubst, lang.Safe
	if plain := c.Eval(ctx, program); faultOf(plain) == faultOf(o) {
		return plain
	}
	return o
}
