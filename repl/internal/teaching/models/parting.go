// Package models sets lexical and dynamic scope side by side.
package models

import (
	"context"
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/words"
)

// A Parting is the first lookup that finds one thing under lexical scope and another under dynamic scope.
type Parting struct {
	Name             *lang.Term
	Lexical, Dynamic Lookup
}

// A Lookup is the search for a name in one run.
type Lookup struct {
	State    lang.State // just before it
	Number   int        // of its step
	From, In *lang.Environment
	Found    *lang.Term // nil if nothing binds or defines the name
}

const patience = 200_000 // steps

// Part runs program under both, and reports false if they agree at every lookup that it has the patience for.
func Part(ctx context.Context, c lang.Config, program *lang.Term) (Parting, bool) {
	if c.MaxSteps <= 0 || c.MaxSteps > patience {
		c.MaxSteps = patience
	}
	lexical, dynamic := follow(ctx, c, lang.ModelEnv, program), follow(ctx, c, lang.ModelDynamic, program)
	for {
		a, b := lexical.next(), dynamic.next()
		if a == nil || b == nil {
			return Parting{}, false
		}
		// A predefined function is found without a step, so one run may have passed it.
		name := a
		if a.Span() != b.Span() && b.IsPredefined() {
			name = b
		}
		p := Parting{name, lexical.look(name), dynamic.look(name)}
		if a.Span() != b.Span() || !same(p.Lexical.Found, p.Dynamic.Found) {
			return p, true
		}
	}
}

// A follower goes from one lookup of a run to the next.
type follower struct {
	*lang.Run
	steps   int
	started bool
}

func follow(ctx context.Context, c lang.Config, model lang.Model, program *lang.Term) *follower {
	c.Model = model
	return &follower{Run: c.Start(ctx, program)}
}

// next returns the next redex that is a name; at the end of the run, a term that is none; and after that, nil.
func (f *follower) next() *lang.Term {
	for {
		if f.started {
			if _, ok := f.Next(); !ok {
				return nil
			}
			f.steps++
		}
		if f.started = true; f.State().IsValue() {
			return f.State().Redex(1)
		}
		const longestName = 200
		if redex := f.State().Redex(longestName); redex.Kind() == lang.Id {
			return redex
		}
	}
}

func (f *follower) look(name *lang.Term) Lookup {
	l := Lookup{State: f.State(), Number: f.steps + 1, From: f.State().Environment(), Found: f.Config().Definitions[name.Name()]}
	if l.Found == nil && name.IsPredefined() {
		l.Found = name
	}
	l.In = l.From.Holder(name.Name())
	for _, b := range l.In.Bindings(f.steps) {
		if b.Name == name.Name() {
			l.Found = b.Value
		}
	}
	return l
}

// text returns a closure's or a promise's expression.
func text(t *lang.Term) *lang.Term {
	if t.Kind() == lang.Closure || t.Kind() == lang.Promise {
		return t.Part(0)
	}
	return t
}

func same(a, b *lang.Term) bool {
	if a == nil || b == nil {
		return a == b
	}
	a, b = text(a), text(b)
	return a.Kind() == b.Kind() && (a.Span() == b.Span() && a.Len() > 0 || a.Len() == 0 && a.String() == b.String())
}

// Sentence says what each kind of scope finds.
func (p Parting) Sentence() string {
	name := words.Abridge(p.Name, 40)
	return fmt.Sprintf("with lexical scope this %s means the binding around the place where it is written, and %s; "+
		"with dynamic scope it means the latest binding of %[1]s that is still in force when it is reached, and %[3]s",
		name, p.Lexical.outcome(name), p.Dynamic.outcome(name))
}

func (l Lookup) outcome(name string) string {
	if l.Found == nil {
		return "there is none"
	}
	return fmt.Sprintf("finds %s := %s in %s", name, words.Abridge(text(l.Found), 40), l.In.Name())
}
