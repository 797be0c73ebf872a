package semantics

import (
	"slices"

	"github.com/wae/wae/lang"
)

// A Belief is a wrong idea of evaluation that can be run.
type Belief struct {
	Name  string // also a topic of :help
	Claim string // completes "the belief that"
	Truth string // the rule that it gets wrong
	Habit string // what someone who holds it is seen doing

	depart departure
	needs  lang.Kind // a form without which it has no bearing on a program; 0 for none
}

// A departure returns the rules of someone who holds a belief and is asked to follow the
// right ones. There may be several, or none if the belief makes no difference under those.
type departure func(right Rules) []Rules

// The beliefs, the likeliest first.
var (
	DynamicScope = add(Belief{Name: "dynamic-scope", depart: dynamically, needs: lang.Fun,
		Claim: "a function sees the names of its caller",
		Truth: "A name in a function means the binding around the place where the function is written, wherever it is called.",
		Habit: "giving a name the value that it has where the function is called"})
	DeadEnvironment = add(Belief{Name: "dead-environment", depart: losingEnvironments, needs: lang.Fun,
		Claim: "a function loses its names once the with or call that made it returns",
		Truth: "A function keeps the bindings around it for as long as it lives, even after their with or call has returned.",
		Habit: "letting a function lose its names when their with or call returns"})
	Capture = add(Belief{Name: "capture", depart: substituting(lang.Naive),
		Claim: "a free name may be caught by a binder that it is moved under",
		Truth: "A name that is free where it is written stays free: substitution renames a binder that would capture it.",
		Habit: "letting a binder capture a free name"})
	WrongMode = add(Belief{Name: "wrong-mode", depart: inOtherModes,
		Claim: "the mode makes no difference to what is evaluated",
		Truth: "Eager evaluates every named expression and argument first, used or not. Lazy evaluates one only where it is needed.",
		Habit: "taking another mode's step"})
	Take2 = add(Belief{Name: "take2", depart: substituting(lang.Take2),
		Claim: "an outer binding wins over an inner one of the same name",
		Truth: "An inner binding shadows an outer one: in its body, the name means the inner one.",
		Habit: "replacing a name that an inner binder shadows"})
	SkipRebound = add(Belief{Name: "skip-rebound", depart: substituting(lang.SkipRebound),
		Claim: "an outer name is hidden in all of a with that binds it again",
		Truth: "The scope of a with is its body alone, so its named expression still sees the outer binding.",
		Habit: "skipping all of a with that binds the same name"})
	SkipNamed = add(Belief{Name: "skip-named", depart: substituting(lang.SkipNamed),
		Claim: "a named expression cannot see the names around its with",
		Truth: "A named expression is in the scope of every binding around its with.",
		Habit: "skipping a named expression"})
	Take3 = add(Belief{Name: "take3", depart: substituting(lang.Take3),
		Claim: "a name does not reach into the scope of another",
		Truth: "A binding reaches all of its body, into inner withs and functions too, unless they bind the same name.",
		Habit: "not substituting inside another name's scope"})
	Take1 = add(Belief{Name: "take1", depart: substituting(lang.Take1),
		Claim: "substitution replaces binders too, so a name cannot be bound twice",
		Truth: "A name may be bound again. Substitution leaves the inner binder, and its scope, alone.",
		Habit: "replacing a binding instance"})
)

var beliefs []*Belief

func add(b Belief) *Belief {
	beliefs = append(beliefs, &b)
	return &b
}

// Beliefs lists the beliefs, the likeliest first.
func Beliefs() []*Belief { return slices.Clone(beliefs) }

func (b *Belief) String() string { return b.Name }

func dynamically(r Rules) []Rules {
	if !r.hasLexicalScope() {
		return nil
	}
	r.Model = lang.ModelDynamic
	return []Rules{r}
}

func losingEnvironments(r Rules) []Rules {
	if !r.hasLexicalScope() {
		return nil
	}
	r.Model, r.environmentsDie = lang.ModelEnv, true
	return []Rules{r}
}

func (r Rules) hasLexicalScope() bool {
	return r.Model == lang.ModelEnv || r.Substitutes() && r.Subst == lang.Safe
}

func substituting(definition lang.Subst) departure {
	return func(r Rules) []Rules {
		if !r.Substitutes() || r.Subst == definition {
			return nil
		}
		r.Subst = definition
		return []Rules{r}
	}
}

func inOtherModes(r Rules) (others []Rules) {
	for _, mode := range lang.Modes() {
		if mode != r.Mode {
			other := r
			other.Mode = mode
			others = append(others, other)
		}
	}
	return others
}
