package suite

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/terms"
)

// An alternative is another way to evaluate, under which a failing test may pass.
type alternative struct {
	command string
	config  lang.Config
	signs   []string // words in the names of an interpreter that evaluates this way on purpose
}

// alternatives lists the ways that differ from c in one setting.
func alternatives(c lang.Config) (all []alternative) {
	for _, mode := range lang.Modes() {
		if other := c; mode != c.Mode {
			other.Mode = mode
			var signs []string
			if mode != lang.Eager {
				signs = []string{"lazy", "strict", "thunk", "promise", "suspend", "delay", "force"}
			}
			all = append(all, alternative{":" + mode.String(), other, signs})
		}
	}
	if other := c; c.Model != lang.ModelDynamic {
		other.Model = lang.ModelDynamic
		all = append(all, alternative{":dynamic", other, []string{"dynamic"}})
	} else {
		other.Model = lang.ModelEnv
		all = append(all, alternative{":env", other, nil})
	}
	for _, subst := range lang.Substs() {
		if other := c; subst != c.Subst && c.Model == lang.ModelSubst {
			other.Subst = subst
			all = append(all, alternative{":subst " + subst.String(), other, nil})
		}
	}
	return all
}

// passingAlternatives returns those under which a program meets what it failed to with the given outcome.
// Many of these runs never end, so each gets a budget in proportion to the run that did end, if it did.
func passingAlternatives(ctx context.Context, c lang.Config, program *lang.Term, failed lang.Outcome, meets func(lang.Outcome) bool) (passing []alternative) {
	const least, most, slowdown = 5_000, 200_000, 20
	c.MaxSteps, c.Progress = least, nil
	if !terms.Endless(failed) {
		c.MaxSteps = min(least+slowdown*failed.Steps, most)
	}
	for _, other := range alternatives(c) {
		if outcome := other.config.Eval(ctx, program); !failsWith(outcome, lang.ErrLimit) && meets(outcome) {
			passing = append(passing, other)
		}
	}
	return passing
}

func commands(alternatives []alternative) (commands []string) {
	for _, a := range alternatives {
		commands = append(commands, a.command)
	}
	return commands
}
