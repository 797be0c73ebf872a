package tutor

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
)

// A scene is one moment of a reduction with environments.
type scene struct {
	term    *lang.Term
	time    int                                     // at which to read the bindings
	named   map[string]*lang.Environment            // what the student calls them
	unnamed []*lang.Environment                     // others that steps have made, oldest first
	callers map[*lang.Environment]*lang.Environment // where each call that made one stood
}

// A walk is the right trace from a scene on, worked out as far as it is looked at.
type walk struct {
	scene
	run   *lang.Run
	ahead []lang.Step
}

// newWalk uses up s, since a run changes its environments: give it a copy.
func newWalk(ctx context.Context, c lang.Config, s scene) *walk {
	return &walk{scene: s, run: c.Start(ctx, s.term)}
}

// step returns the step that has i others before it, or nil if the walk ends sooner.
func (w *walk) step(i int) *lang.Step {
	for len(w.ahead) <= i {
		step, ok := w.run.Next()
		if !ok {
			return nil
		}
		if step.Rule == lang.RuleCall && step.Made != nil {
			w.callers[step.Made] = step.Before.Environment()
		}
		w.ahead = append(w.ahead, step)
	}
	return &w.ahead[i]
}

// state returns the run's own after so many steps, which have been looked at.
func (w *walk) state(steps int) lang.State {
	if next := w.step(steps); next != nil {
		return next.Before
	}
	return w.run.State()
}

// at returns the scene after so many steps, which have been looked at.
func (w *walk) at(steps int) scene {
	s := w.scene
	s.term, s.time, s.unnamed = w.state(steps).Term(), s.time+steps, slices.Clip(s.unnamed)
	for _, step := range w.ahead[:steps] {
		if step.Made != nil {
			s.unnamed = append(s.unnamed, step.Made)
		}
	}
	return s
}

// now returns the scene where the walk stands.
func (w *walk) now() scene { return w.at(0) }

// A copier makes a scene afresh, with its bindings as they are at its time.
type copier struct {
	from scene
	done map[*lang.Environment]*lang.Environment

	forgets      bool                         // closures and promises lose their environments
	extendCaller func(*lang.Environment) bool // which of those made by calls get the caller's for a parent
	instead      func(*lang.Environment) (*lang.Environment, bool)
	replaced     map[*lang.Term]*lang.Term // values, wherever they are bound
}

func newCopier(s scene) *copier {
	return &copier{from: s, done: map[*lang.Environment]*lang.Environment{}}
}

func (s scene) copy() scene { return newCopier(s).scene() }

func (c *copier) scene() scene { return c.sceneOf(c.term(c.from.term)) }

func (c *copier) sceneOf(term *lang.Term) scene {
	s := scene{term: term, named: map[string]*lang.Environment{}, callers: map[*lang.Environment]*lang.Environment{}}
	for name, e := range c.from.named {
		s.named[name] = c.environment(e)
	}
	for _, e := range c.from.unnamed {
		s.unnamed = append(s.unnamed, c.environment(e))
	}
	for e, caller := range c.from.callers {
		if made, there := c.done[e], c.done[caller]; made != nil && (there != nil || caller == nil) {
			s.callers[made] = there
		}
	}
	return s
}

func (c *copier) environment(e *lang.Environment) *lang.Environment {
	if e == nil || c.done[e] != nil {
		return c.done[e]
	}
	if c.instead != nil {
		if other, ok := c.instead(e); ok {
			return other
		}
	}
	parent := e.Parent()
	if caller, isCall := c.from.callers[e]; isCall && c.extendCaller != nil && c.extendCaller(e) {
		parent = caller
	}
	if parent = c.environment(parent); c.done[e] != nil {
		return c.done[e] // A binding of the parent led here.
	}
	return lang.NewEnvironment(e.Name(), parent, func(made *lang.Environment) []lang.Binding {
		c.done[e] = made
		bindings := e.Bindings(c.from.time)
		for i, b := range bindings {
			bindings[i].Value = c.term(b.Value)
		}
		return bindings
	})
}

func (c *copier) term(t *lang.Term) *lang.Term {
	switch kind := t.Kind(); {
	case c.replaced[t] != nil:
		return c.replaced[t]
	case kind == lang.InEnv:
		return c.term(t.Part(0)).InPlaceOf(t, c.environment(t.Environment()), c.environment)
	case isKept(t) && c.forgets:
		return t.Part(0)
	case isKept(t):
		return t.Part(0).Keeping(c.environment(t.Environment()))
	}
	return mapParts(t, c.term)
}

// isKept reports whether t is a closure or a promise.
func isKept(t *lang.Term) bool { return t.Kind() == lang.Closure || t.Kind() == lang.Promise }

// mapParts changes the parts of t. The head comes last, since an operator there changes the form.
func mapParts(t *lang.Term, change func(*lang.Term) *lang.Term) *lang.Term {
	for i := t.Len() - 1; i >= 0; i-- {
		t = t.WithPart(i, change(t.Part(i)))
	}
	return t
}
