package semantics

import (
	"slices"

	"github.com/wae/wae/lang"
)

// A Parting is the place where two runs first differ.
type Parting struct {
	Truth, Belief Branch
	// Name is the one for which their lookups find different things, if that is how they differ.
	Name *lang.Term
	// Item counts, from 0, the items of a program that came before. Each item numbers its moves from 1.
	Item int
}

// A Branch is one run at a parting.
type Branch struct {
	Move          // that it makes there
	Number int    // of that move, from 1; an alpha step does not count
	Lookup Lookup // of the parting's name
	course *Course
}

// A Lookup is the search for a name in the environments.
type Lookup struct {
	From, In *lang.Environment
	Found    *lang.Term // nil if nothing binds or defines the name
}

// partingSteps is how far two runs are followed, unless their rules have a lower limit.
const partingSteps = 200_000

// Part follows two runs from a moment, and reports false if they agree as far as it goes.
//
// Runs of one model are compared step by step. Runs of different models have no terms in common, so both
// are then done with environments, and compared by what each lookup finds.
func Part(truth, belief Rules, from Moment) (Parting, bool) {
	truth, belief = Comparable(truth, belief)
	return partCourses(truth.Within(partingSteps).From(from), belief.Within(partingSteps).From(from))
}

func partCourses(truth, belief *Course) (Parting, bool) {
	p := Parting{Truth: Branch{Number: 1, course: truth}, Belief: Branch{Number: 1, course: belief}}
	if truth.Model != belief.Model {
		return p.atLookup()
	}
	return p.atStep()
}

// Comparable returns the rules by which [Part] follows two runs: with environments, if their models differ.
// With a store they may come to differ, so only two definitions of substitution are compared without environments.
func Comparable(truth, belief Rules) (Rules, Rules) {
	if truth.Model == belief.Model && (truth.Store == nil || truth.Subst != belief.Subst) {
		return truth, belief
	}
	return truth.withEnvironments(), belief.withEnvironments()
}

func (r Rules) withEnvironments() Rules {
	if r.Substitutes() {
		r.Model = lang.ModelEnv
	}
	return r
}

// advance takes so many steps as one move.
func (b *Branch) advance(steps int) {
	b.course.Advance(steps)
	b.Number++
}

func (p Parting) atStep() (Parting, bool) {
	for {
		a, b := p.Truth.course.Next(), p.Belief.course.Next()
		switch {
		case IsStop(a.Err), IsStop(b.Err):
			return Parting{}, false
		case !sameMove(a, b):
			p.Truth.Move, p.Belief.Move = a, b
			if name := p.Truth.redex(); name.Kind() == lang.Id && !p.Truth.course.Substitutes() {
				p.lookUp(name)
			}
			return p, true
		case a.Step == nil:
			return Parting{}, false
		}
		p.Truth.advance(a.Taken)
		p.Belief.advance(b.Taken)
	}
}

func sameMove(a, b Move) bool {
	if a.Err != nil || b.Err != nil {
		return a.Err != nil && b.Err != nil && a.Err.Kind == b.Err.Kind
	}
	return (a.Step == nil) == (b.Step == nil) && lang.AlphaEqual(a.To.Term, b.To.Term) && slices.Equal(a.Effects(), b.Effects())
}

func (p Parting) atLookup() (Parting, bool) {
	for {
		a, b := p.Truth.nextName(), p.Belief.nextName()
		if a == nil || b == nil {
			return Parting{}, false
		}
		name := a
		if a.Span() != b.Span() && b.IsPredefined() { // It is found without a step, so one run may have passed it.
			name = b
		}
		p.lookUp(name)
		if name.Kind() == lang.Id && (a.Span() != b.Span() || !sameFinding(p.Truth.Lookup.Found, p.Belief.Lookup.Found)) {
			p.Truth.Move, p.Belief.Move = p.Truth.course.Next(), p.Belief.course.Next()
			return p, true
		}
		if p.Truth.course.Step(0) == nil || p.Belief.course.Step(0) == nil {
			return Parting{}, false
		}
		p.Truth.advance(1)
		p.Belief.advance(1)
	}
}

func (b Branch) redex() *lang.Term {
	const longestName = 200
	return b.course.State(0).Redex(longestName)
}

// nextName goes on to the next redex that is a name, or to the value, and returns that. It returns nil if the run fails first.
func (b *Branch) nextName() *lang.Term {
	for b.redex().Kind() != lang.Id && !b.course.State(0).IsValue() {
		if b.course.Step(0) == nil {
			return nil
		}
		b.advance(1)
	}
	return b.redex()
}

func (p *Parting) lookUp(name *lang.Term) {
	p.Name, p.Truth.Lookup, p.Belief.Lookup = name, p.Truth.course.lookUp(name), p.Belief.course.lookUp(name)
}

func (c *Course) lookUp(name *lang.Term) Lookup {
	from := c.State(0).Environment()
	l := Lookup{From: from, In: from.Holder(name.Name()), Found: Moment{Time: c.Behind(), Store: c.State(0).Store()}.Held(name.Name(), from)}
	switch {
	case c.Config.Belief != lang.NoBelief && c.Step(0) == nil && c.run.Finish().Err != nil && c.run.Finish().Err.Kind == lang.ErrFreeIdentifier:
		l.Found = nil
	case l.Found != nil:
	case c.Definitions[name.Name()] != nil:
		l.Found = c.Definitions[name.Name()]
	case name.IsPredefined():
		l.Found = name
	}
	return l
}

// sameFinding compares what two lookups found, but for the environments that those keep.
func sameFinding(a, b *lang.Term) bool {
	if a == nil || b == nil {
		return a == b
	}
	a, b = Text(a), Text(b)
	if a.Len() == 0 {
		return a.Kind() == b.Kind() && a.String() == b.String()
	}
	return a.Kind() == b.Kind() && a.Span() == b.Span()
}
