package semantics

import (
	"cmp"
	"iter"
	"maps"

	"github.com/wae/wae/lang"
)

// A Course is a run that is worked out as far as it is looked at, and kept from
// where it stands. Its methods count steps from there.
type Course struct {
	Rules
	start Moment
	run   *lang.Run

	here   *Step // the one that led to where it stands
	ahead  []*Step
	newest *Step // the last that has been worked out
	ending *lang.Outcome

	names   map[string]*lang.Environment
	made    []*lang.Environment
	callers map[*lang.Environment]*lang.Environment
}

// A Step is one step of a course.
type Step struct {
	lang.Step
	// Optional says that it only renames or unfolds a name, so that nobody need write it.
	Optional bool

	unfolding bool // it is half way through unfolding the name of a rec
	made      int  // how many environments there are after it
	term      *lang.Term
}

// From returns the run from a moment.
func (r Rules) From(m Moment) *Course { return r.start(r.own(m)) }

// start is like From, but uses the moment up.
func (r Rules) start(m Moment) *Course {
	r.Store = cmp.Or(m.Store, r.Store)
	return r.follow(r.Start(r.ctx, m.Term), m)
}

// follow returns the course of a run that has just started from m.
func (r Rules) follow(run *lang.Run, m Moment) *Course {
	if run.Config().Store != nil { // The program may have needed another model.
		r.Config = run.Config()
	}
	if m.callers == nil {
		m.callers = map[*lang.Environment]*lang.Environment{}
	}
	origin := &Step{Step: lang.Step{After: run.State()}, made: len(m.Made), term: m.Term}
	if !r.Substitutes() {
		origin.term = nil // The run drops an @ that says nothing.
	}
	return &Course{Rules: r, start: m, run: run, here: origin, newest: origin, names: m.Names, made: m.Made, callers: m.callers}
}

// Step returns the step that has i others before it, or nil if the course ends sooner.
func (c *Course) Step(i int) *Step {
	for len(c.ahead) <= i {
		taken, ok := c.run.Next()
		if !ok {
			break
		}
		c.keep(taken)
	}
	if i >= len(c.ahead) {
		return nil
	}
	return c.ahead[i]
}

func (c *Course) keep(taken lang.Step) {
	if taken.Made != nil {
		c.made = append(c.made, taken.Made)
		if taken.Rule == lang.RuleCall {
			c.callers[taken.Made] = taken.Before.Environment()
		}
	}
	step := &Step{Step: taken, made: len(c.made)}
	if c.Substitutes() {
		step.classify(c.newest)
	}
	c.ahead, c.newest = append(c.ahead, step), step
}

// classify finds whether a step by substitution is optional, given the one before.
func (s *Step) classify(before *Step) {
	switch s.Rule {
	case lang.RuleAlpha:
		s.Optional, s.unfolding = true, before.unfolding
	case lang.RuleDef:
		s.Optional = true
	case lang.RuleRec:
		redex := s.Before.Redex(lang.MaxPrinted)
		isName := RecFunction(redex) != nil
		s.Optional, s.unfolding = isName || namesOnlyFunctions(redex), isName && redex.Len() == 3
	case lang.RuleSubst:
		s.Optional = before.unfolding
	}
}

// Steps yields the first steps ahead, up to so many, each with the number of those before it.
func (c *Course) Steps(most int) iter.Seq2[int, *Step] {
	return func(yield func(int, *Step) bool) {
		for i := 0; i < most && c.Step(i) != nil; i++ {
			if !yield(i, c.Step(i)) {
				return
			}
		}
	}
}

// Count says how many of those steps are required, and how many optional.
func (c *Course) Count(most int) (required, optional int) {
	for _, step := range c.Steps(most) {
		if step.Optional {
			optional++
		} else {
			required++
		}
	}
	return required, optional
}

// Term returns the whole term after the step.
func (s *Step) Term() *lang.Term {
	if s.term == nil {
		s.term = s.After.Term()
	}
	return s.term
}

// reached returns the last of so many steps, which the course must have.
func (c *Course) reached(steps int) *Step {
	if steps == 0 {
		return c.here
	}
	return c.Step(steps - 1)
}

// State returns the run's own after so many steps, which the course must have.
func (c *Course) State(steps int) lang.State { return c.reached(steps).After }

// At returns the moment after so many steps, which the course must have.
func (c *Course) At(steps int) Moment {
	last := c.reached(steps)
	return Moment{Term: last.Term(), Time: last.Number, Store: last.After.Store(), Made: c.made[:last.made:last.made], Names: c.names, callers: c.callers}
}

// Now returns the moment where the course stands.
func (c *Course) Now() Moment { return c.At(0) }

// Advance moves on by so many steps, which the course must have.
func (c *Course) Advance(steps int) {
	c.here = c.reached(steps)
	c.ahead = c.ahead[steps:]
}

// Behind returns how many steps led to where the course stands.
func (c *Course) Behind() int { return c.here.Number }

// IsUnfolding reports whether the latest step that was looked at began to unfold the name of a rec.
func (c *Course) IsUnfolding() bool { return c.newest.unfolding }

// Name notes what a reader calls some more environments.
func (c *Course) Name(more map[string]*lang.Environment) {
	if len(more) > 0 {
		c.names = maps.Clone(c.names)
		maps.Copy(c.names, more)
	}
}

// End returns how the course ends, and in how many more steps.
func (c *Course) End() lang.Outcome {
	if c.ending == nil {
		ending := c.findEnd()
		c.ending = &ending
	}
	ending := *c.ending
	ending.Steps -= c.Behind()
	return ending
}

// Last returns the moment at which the course ends. If that is too far to
// follow step by step, the moment holds only the value, if there is one.
func (c *Course) Last() Moment {
	ending := c.End()
	if ending.Steps == len(c.ahead) {
		return c.At(ending.Steps)
	}
	last := Start(ending.Value)
	last.Store = ending.Store
	return last
}

// Near is how many steps it is cheap to work out and keep.
const Near = 5000

func (c *Course) findEnd() lang.Outcome {
	reach := 0
	if !c.Substitutes() { // The last moment should have this course's own environments.
		reach = Near
	}
	if c.Step(reach) == nil {
		return c.run.Finish()
	}
	return c.Outcome(c.own(c.start).Term)
}

// IsEndless reports whether End has been called, and passed a limit.
func (c *Course) IsEndless() bool { return c.ending != nil && IsStop(c.ending.Err) }
