package semantics

import (
	"maps"
	"slices"

	"github.com/wae/wae/lang"
)

// A Copier makes a moment afresh, with its bindings as they are at its time. A run
// changes its environments in place, so two runs from one moment each need a copy.
// Its fields, all optional, make a copy that differs from the original.
type Copier struct {
	// ExtendsCaller says which of the environments that calls made get the caller's for a parent.
	ExtendsCaller func(*lang.Environment) bool
	// Instead may give another environment in place of the copy of one.
	Instead func(*lang.Environment) (other *lang.Environment, ok bool)
	// Replaced gives other values in place of some, wherever they are bound.
	Replaced map[*lang.Term]*lang.Term

	from   Moment
	copies map[*lang.Environment]*lang.Environment
	bare   bool // closures and promises lose their environments
}

// NewCopier prepares to copy a moment.
func NewCopier(from Moment) *Copier {
	return &Copier{from: from, copies: map[*lang.Environment]*lang.Environment{}}
}

// Moment returns the copy.
func (c *Copier) Moment() Moment { return c.MomentOf(c.term(c.from.Term)) }

// MomentOf returns the copy with another term, whose environments are this copier's.
func (c *Copier) MomentOf(t *lang.Term) Moment {
	m := Moment{Term: t, Names: map[string]*lang.Environment{}, callers: map[*lang.Environment]*lang.Environment{}}
	for name, e := range c.from.Names {
		m.Names[name] = c.Environment(e)
	}
	for _, e := range c.from.Made {
		m.Made = append(m.Made, c.Environment(e))
	}
	for e, caller := range c.from.callers {
		if c.copies[e] != nil && (c.copies[caller] != nil || caller == nil) {
			m.callers[c.copies[e]] = c.copies[caller]
		}
	}
	return m
}

// Use makes other stand for the copy of e from now on.
func (c *Copier) Use(e, other *lang.Environment) { c.copies[e] = other }

// Environment returns the copy of e.
func (c *Copier) Environment(e *lang.Environment) *lang.Environment {
	if e == nil || c.copies[e] != nil {
		return c.copies[e]
	}
	if c.Instead != nil {
		if other, ok := c.Instead(e); ok {
			return other
		}
	}
	parent := e.Parent()
	if caller, isCall := c.from.Caller(e); isCall && c.ExtendsCaller != nil && c.ExtendsCaller(e) {
		parent = caller
	}
	parent = c.Environment(parent)
	if c.copies[e] != nil { // A binding of the parent led here.
		return c.copies[e]
	}
	return lang.NewEnvironment(e.Name(), parent, func(made *lang.Environment) []lang.Binding {
		c.copies[e] = made
		bindings := e.Bindings(c.from.Time)
		for i, b := range bindings {
			bindings[i].Value = c.term(b.Value)
		}
		return bindings
	})
}

func (c *Copier) term(t *lang.Term) *lang.Term {
	switch {
	case c.Replaced[t] != nil:
		return c.Replaced[t]
	case t.Kind() == lang.InEnv:
		//lint:ignore SA1019 It is kept for this use.
		return c.term(t.Part(0)).InPlaceOf(t, c.Environment(t.Environment()), c.Environment)
	case IsKept(t) && c.bare:
		return t.Part(0)
	case IsKept(t):
		return t.Part(0).Keeping(c.Environment(t.Environment()))
	}
	return MapParts(t, c.term)
}

// own returns a moment that a run under the rules may change.
func (r Rules) own(m Moment) Moment {
	if m.Store != nil || r.Store != nil {
		m.Made, m.callers = slices.Clip(m.Made), maps.Clone(m.callers)
		return m
	}
	if r.Substitutes() { // Nothing changes in place, and a term may share too much to be walked.
		return Moment{Term: m.Term}
	}
	return NewCopier(m).Moment()
}

// Recall returns a moment of the right run as it would be had the steps so far
// followed the rules, as far as that is only a matter of what is kept.
func (r Rules) Recall(m Moment) Moment {
	if r.Substitutes() || m.Store != nil {
		return m
	}
	if r.Mode == lang.Lazy { // No promise has been replaced by its value.
		m.Time = 0
	}
	c := NewCopier(m)
	if r.Model == lang.ModelDynamic {
		c.bare, c.ExtendsCaller = true, func(*lang.Environment) bool { return true }
	}
	return c.Moment()
}
