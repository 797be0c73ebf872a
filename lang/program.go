package lang

import (
	"context"
	"iter"
	"maps"
	"slices"
)

// Runs yields the run of each item of a program of the level [SMoL], in order, until one fails. Each is
// finished before the next starts from the store that it leaves. The last one's [Outcome] has the store for later programs.
//
// The program declares its names on entry; if it declares one twice, the first run fails at once.
func (c Config) Runs(ctx context.Context, program []*Term) iter.Seq[*Run] {
	return func(yield func(*Run) bool) {
		if len(program) == 0 {
			return
		}
		c, why := c.suitedTo(program)
		for i := range program {
			r := c.startItem(ctx, program, i, why)
			if !yield(r) || r.Finish().Err != nil {
				return
			}
			c.Definitions, c.Store = r.config.Definitions, r.Finish().Store
		}
	}
}

// enterProgram declares the names that the items define. They take the place of any Definitions.
func (r *Run) enterProgram() {
	var names []*Term
	for _, item := range r.items {
		if item.kind == Define {
			names = append(names, item.parts[0])
		}
	}
	if names == nil {
		return
	}
	r.config.Definitions = maps.Clone(r.config.Definitions)
	for _, name := range names {
		delete(r.config.Definitions, name.Name())
	}
	r.refused = r.declare(nil, names)
	r.err = r.refused
}

// Reason returns a sentence that says why the run has environments although it was asked to substitute, or "".
func (r *Run) Reason() string { return r.why }

// suitedTo returns the configuration in which a program runs and, if its model is not c's, why.
func (c Config) suitedTo(program []*Term) (suited Config, why string) {
	if c.Store == nil && program[0].isRound() {
		c.Store = new(Store)
	}
	if c.Mode == Normal {
		c, _ = c.stateless(program[0]) // If it keeps its store, the run fails at once.
	}
	c = c.Believing(c.Belief)
	if c.Model == ModelSubst && c.Mode != Normal {
		why = c.BeyondSubstitution(program)
	}
	if why != "" {
		c.Model, why = ModelEnv, "This runs in the model env, since "+why+"."
	}
	return c, why
}

// BeyondSubstitution returns a clause that says what substitution cannot express, in a program of
// the level [SMoL] or in all that its names lead to. It returns "" if there is no such thing.
func (c Config) BeyondSubstitution(program []*Term) string {
	if c.Store == nil {
		return ""
	}
	var terms []*Term
	seen := map[*Term]bool{}
	for stack := slices.Clone(program); len(stack) > 0; {
		t := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if seen[t] {
			continue
		}
		if why := c.obstacle(t); why != "" {
			return why
		}
		seen[t], terms, stack = true, append(terms, t), append(stack, c.leadsTo(t)...)
	}
	if c.mayCompareFunctions(terms) {
		return "substitution copies functions, so eq? and equal? could not tell whether two are one and the same"
	}
	return ""
}

// leadsTo returns what a name is defined as, what data holds, or else the parts of t.
func (c Config) leadsTo(t *Term) []*Term {
	switch {
	case t.kind == Id:
		return slices.DeleteFunc([]*Term{c.Store.Defined(t.Name()), c.Definitions[t.Name()]}, func(t *Term) bool { return t == nil })
	case t.kind == Address || t.isPair():
		return c.Store.inside(t)
	}
	return t.children()
}

func (c Config) obstacle(t *Term) string {
	switch {
	case t.kind == Set:
		return "substitution replaces a variable by its value, which leaves nothing for set! to change"
	case t.kind == Block:
		return "substitution cannot express a definition inside a body"
	case t.kind == Rec && t.isRound() && !t.namesOnlyFunctions():
		return "substitution cannot express a letrec that names anything but functions"
	case t.kind.isEnclosure() || t.kind == Alias:
		return "it uses a value that keeps an environment"
	case c.Mode == Need && (t.kind == Define || t.function() != nil || c.Store.Defined(t.Name()) != nil):
		return "under need, only an environment can keep the work that definitions and data share"
	}
	return ""
}
