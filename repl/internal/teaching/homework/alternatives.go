package homework

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// An alternative is another way to evaluate, under which a failing test may pass.
type alternative struct {
	command string
	config  lang.Config
}

// alternatives lists the ways that differ from c in one setting.
func alternatives(c lang.Config) (all []alternative) {
	for _, mode := range lang.Modes() {
		if other := c; mode != c.Mode {
			other.Mode = mode
			all = append(all, alternative{":" + mode.String(), other})
		}
	}
	if other := c; c.Model != lang.ModelDynamic {
		other.Model = lang.ModelDynamic
		all = append(all, alternative{":dynamic", other})
	} else {
		other.Model = lang.ModelEnv
		all = append(all, alternative{":env", other})
	}
	for _, subst := range lang.Substs() {
		if other := c; subst != c.Subst && c.Model == lang.ModelSubst {
			other.Subst = subst
			all = append(all, alternative{":subst " + subst.String(), other})
		}
	}
	return all
}

// passingAlternatives returns those under which a program meets what it failed to with the given outcome.
func passingAlternatives(ctx context.Context, c lang.Config, program *lang.Term, failed lang.Outcome, meets func(lang.Outcome) bool) (passing []alternative) {
	for _, other := range alternatives(budgeted(c, failed)) {
		if outcome := outcomeOf(ctx, other.config, program); !failsWith(outcome, lang.ErrLimit) && meets(outcome) {
			passing = append(passing, other)
		}
	}
	return passing
}

// budgeted limits a run in another way, which may well never end, in proportion to the first run, if that did.
func budgeted(c lang.Config, first lang.Outcome) lang.Config {
	const least, most, slowdown = 5_000, 200_000, 20
	c.MaxSteps, c.Progress = least, nil
	if !semantics.Endless(first) {
		c.MaxSteps = min(least+slowdown*first.Steps, most)
	}
	return c
}

func commands(alternatives []alternative) (commands []string) {
	for _, a := range alternatives {
		commands = append(commands, a.command)
	}
	return commands
}
