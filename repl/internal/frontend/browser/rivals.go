package browser

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// A rivalry is one program under several rules, to be shown side by side.
type rivalry struct {
	rivals []rival
	pairs  []pair
	notes  []string // on settings that the columns do not follow

	isAgainstTruth bool
}

type rival struct {
	title string
	program
}

// A pair is two sets of rules whose parting is worth showing.
type pair struct {
	subject string // of "part"
	why     string
	halves  [2]half // the right rules first, if one is wrong
}

type half struct {
	title  string
	config lang.Config
	column int // that shows its run, or noColumn
}

const noColumn = -1

// rivalry returns that of the view compare, models or versus.
func (p program) rivalry(ctx context.Context, view string) (rivalry, error) {
	switch right := p.rightly(); view {
	case "compare":
		return right.modes(ctx), nil
	case "models":
		return right.models(), nil
	case "versus":
		return right.versus(ctx, p.belief)
	}
	return rivalry{}, fmt.Errorf("there is no view %q", view)
}

// add gives a column to the program under a configuration.
func (r *rivalry) add(title string, p program, c lang.Config) half {
	p.config, p.belief = c, c.Belief
	r.rivals = append(r.rivals, rival{title, p})
	return half{title, c, len(r.rivals) - 1}
}

// comparable returns two configurations as their runs are compared, which may be with environments.
func (r *rivalry) comparable(ctx context.Context, a, b lang.Config) (lang.Config, lang.Config) {
	first, second := semantics.Comparable(semantics.Under(ctx, a), semantics.Under(ctx, b))
	if first.Model != a.Model {
		r.notes = append(r.notes, "These runs are shown with environments, so that their steps can be compared.")
	}
	return first.Config, second.Config
}

func (p program) modes(ctx context.Context) (r rivalry) {
	c, _ := r.comparable(ctx, p.config, p.config)
	under := func(title string, mode lang.Mode) half {
		c.Mode = mode
		return r.add(title, p, c)
	}
	eager, lazy, need := under("eager", lang.Eager), under("lazy", lang.Lazy), under("by need", lang.Need)
	r.pairs = []pair{
		{"Eager and lazy", "Eager evaluates a named expression or an argument before it is bound; lazy puts that off until it is used.", [2]half{eager, lazy}},
		{"Lazy and need", "Lazy evaluates a bound expression anew at each use; need does so once, for all its uses.", [2]half{lazy, need}},
	}
	return r
}

func (p program) models() (r rivalry) {
	c := p.config
	c.Model = lang.ModelSubst
	if obstacle := c.BeyondSubstitution(p.items); obstacle != "" {
		r.notes = append(r.notes, "This program gets only two columns, since "+obstacle+".")
	} else {
		chosen := r.add("substitution", p, c)
		if c.Subst != lang.Safe {
			right := half{"the right definition", c, noColumn}
			right.config.Subst, chosen.title = lang.Safe, c.Subst.String()
			r.pairs = append(r.pairs, pair{chosen.title + " and the right definition", beliefBehind(c.Subst).Truth, [2]half{right, chosen}})
		}
	}
	c.Model = lang.ModelEnv
	lexical := r.add("environments", p, c)
	c.Model = lang.ModelDynamic
	dynamic := r.add("dynamic scope", p, c)
	const why = "With lexical scope a name means the binding around the place where it is written; with dynamic scope, the latest one that is still in force."
	r.pairs = append(r.pairs, pair{"Lexical and dynamic scope", why, [2]half{lexical, dynamic}})
	return r
}

// beliefBehind returns the belief of someone who substitutes by a wrong definition.
func beliefBehind(wrong lang.Subst) *semantics.Belief {
	for _, other := range (semantics.Rules{}).Alternatives() {
		if other.Subst == wrong {
			return other.Belief
		}
	}
	return nil
}

// versus sets the truth against a belief or, if there is none, against the wrong definition of substitution.
func (p program) versus(ctx context.Context, belief lang.Belief) (r rivalry, err error) {
	truth := p.config
	truth.Subst = lang.Safe
	if truth.Model == lang.ModelDynamic {
		truth.Model = lang.ModelEnv
		r.notes = append(r.notes, "The truth has lexical scope, whatever the settings say.")
	}
	if belief == lang.BeliefLazy && truth.Mode != lang.Eager {
		truth.Mode = lang.Eager
		r.notes = append(r.notes, "The truth is eager here, whatever the settings say.")
	}
	believed, title, about := truth.Believing(belief), belief.String(), semantics.Describe(belief)
	if belief == lang.NoBelief {
		if p.config.Subst == lang.Safe {
			return r, errors.New("there is no belief to set against the truth")
		}
		believed.Model, believed.Subst = lang.ModelSubst, p.config.Subst
		title, about = believed.Subst.String(), beliefBehind(believed.Subst)
	}
	if believed.Subst != lang.Safe {
		truth.Model = lang.ModelSubst
	}
	truth, believed = r.comparable(ctx, truth, believed)
	r.notes = append([]string{fmt.Sprintf("%s is the mistaken belief that %s.", title, about.Claim)}, r.notes...)
	r.isAgainstTruth = true
	right, wrong := r.add("the truth", p, truth), r.add(title, p, believed)
	r.pairs = []pair{{"They", "In truth, " + strings.ToLower(about.Truth[:1]) + about.Truth[1:], [2]half{right, wrong}}}
	return r, nil
}
