package predict

import (
	"context"

	"github.com/wae/wae/lang"
)

// A Belief is a wrong idea of evaluation that can be run.
type Belief uint8

// The beliefs, the likeliest first.
const (
	DynamicScope Belief = iota
	DeadEnvironment
	WrongMode
	Capture
	Take2
	SkipRebound
	SkipNamed
	Take3
	Take1
)

var beliefs = [...]struct {
	name, claim, truth string
	subst              lang.Subst // that acts on it, if any
}{
	DynamicScope: {name: "dynamic-scope", claim: "a function sees the names of its caller",
		truth: "A name in a function means the binding around the place where the function is written, wherever it is called."},
	DeadEnvironment: {name: "dead-environment", claim: "a function loses its names once the with or call that made it returns",
		truth: "A function keeps the bindings around it for as long as it lives, even after their with or call has returned."},
	WrongMode: {name: "wrong-mode", claim: "the mode makes no difference to what is evaluated",
		truth: "Eager evaluates every named expression and argument first, used or not. Lazy evaluates one only where it is needed."},
	Capture: {"capture", "a free name may be caught by a binder that it is moved under",
		"A name that is free where it is written stays free: substitution renames a binder that would capture it.", lang.Naive},
	Take2: {"take2", "an outer binding wins over an inner one of the same name",
		"An inner binding shadows an outer one: in its body, the name means the inner one.", lang.Take2},
	SkipRebound: {"skip-rebound", "an outer name is hidden in all of a with that binds it again",
		"The scope of a with is its body alone, so its named expression still sees the outer binding.", lang.SkipRebound},
	SkipNamed: {"skip-named", "a named expression cannot see the names around its with",
		"A named expression is in the scope of every binding around its with.", lang.SkipNamed},
	Take3: {"take3", "a name does not reach into the scope of another",
		"A binding reaches all of its body, into inner withs and functions too, unless they bind the same name.", lang.Take3},
	Take1: {"take1", "substitution replaces binders too, so a name cannot be bound twice",
		"A name may be bound again. Substitution leaves the inner binder, and its scope, alone.", lang.Take1},
}

// String returns the belief's name, which is a help topic.
func (b Belief) String() string { return beliefs[b].name }

// Claim completes "the belief that".
func (b Belief) Claim() string { return beliefs[b].claim }

// Truth is the rule that the belief gets wrong.
func (b Belief) Truth() string { return beliefs[b].truth }

// config returns the rules of someone who holds the belief, and is asked about the mode. None has DeadEnvironment.
func (b Belief) config(mode lang.Mode) lang.Config {
	c := rules(mode)
	switch c.Subst = beliefs[b].subst; {
	case b == DynamicScope:
		c.Model = lang.ModelDynamic
	case b == WrongMode && mode == lang.Eager:
		c.Mode = lang.Lazy
	case b == WrongMode:
		c.Mode = lang.Eager
	}
	return c
}

// rules returns the right rules. The programs are tiny, so only a wrong rule's loop can reach the limit.
func rules(mode lang.Mode) lang.Config { return lang.Config{Mode: mode, MaxSteps: 200} }

// outcome returns what the belief makes of a question, and false if it has no bearing on it.
func (b Belief) outcome(q Question) (lang.Outcome, bool) {
	switch {
	case b <= DeadEnvironment && !hasFunction(q.Program):
		return lang.Outcome{}, false
	case b == DeadEnvironment:
		look, found := lookupInDead(q)
		if !found {
			return lang.Outcome{}, false
		}
		name := look.Before.Redex(lang.MaxPrinted)
		return lang.Outcome{Err: &lang.Error{Kind: lang.ErrFreeIdentifier, Message: "free identifier: " + name.Name(), Span: name.Span()}}, true
	}
	return b.config(q.Mode).Eval(context.Background(), q.Program), true
}

// lookupInDead returns the first lookup that finds its name in an environment whose with or call has returned.
func lookupInDead(q Question) (lang.Step, bool) {
	c := rules(q.Mode)
	c.Model = lang.ModelEnv
	// A with or a call has returned once a value stands where it stood. A trace drops its @E sooner, at a call in tail position.
	waiting := map[*lang.Environment]int{}
	for step := range c.Start(context.Background(), q.Program).Steps() {
		if _, isAlive := waiting[step.Found]; step.Found != nil && !isAlive {
			return step, true
		}
		if step.Made != nil {
			waiting[step.Made] = step.Before.Depth()
		}
		for e, depth := range waiting {
			if step.Finishes && step.Before.Depth() <= depth {
				delete(waiting, e)
			}
		}
	}
	return lang.Step{}, false
}

func hasFunction(t *lang.Term) bool {
	for i := range t.Len() {
		if hasFunction(t.Part(i)) {
			return true
		}
	}
	return t.Kind() == lang.Fun
}
