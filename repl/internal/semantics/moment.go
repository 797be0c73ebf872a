package semantics

import (
	"math"
	"slices"

	"github.com/wae/wae/lang"
)

// A Moment is all that there is between two steps: a term, and what it refers to outside itself.
type Moment struct {
	Term *lang.Term
	// Time is the step after which to read whatever a run changes in place.
	Time int
	// Store is nil at the levels that have none. It never changes, so a moment that has one needs no copying.
	Store *lang.Store
	// Made lists the environments that steps have made, the oldest first.
	Made []*lang.Environment
	// Names says what a reader calls some environments. It must not be changed.
	Names map[string]*lang.Environment

	callers map[*lang.Environment]*lang.Environment
}

// Start returns the moment of a term that no run is changing: a program, or an outcome.
func Start(t *lang.Term) Moment { return Moment{Term: t, Time: math.MaxInt} }

// Caller returns the environment of the call that made e, if a call did.
func (m Moment) Caller(e *lang.Environment) (caller *lang.Environment, isCall bool) {
	caller, isCall = m.callers[e]
	return caller, isCall
}

// Bindings returns an environment's own bindings at the moment.
func (m Moment) Bindings(e *lang.Environment) []lang.Binding {
	if m.Store != nil {
		return m.Store.Bindings(e)
	}
	return e.Bindings(m.Time)
}

// Held returns what an environment or its ancestors hold for a name, or nil if only the rules' Definitions could.
func (m Moment) Held(name string, in *lang.Environment) *lang.Term {
	for _, b := range m.Bindings(in.Holder(name)) {
		if b.Name == name {
			return b.Value
		}
	}
	return nil
}

// AsSubstituted returns the term of a moment under dynamic scope as someone who substitutes would write it.
func (m Moment) AsSubstituted() *lang.Term {
	fuel := lang.MaxPrinted
	var write func(s *Site, in *lang.Environment, unfolding []string) *lang.Term
	write = func(s *Site, in *lang.Environment, unfolding []string) *lang.Term {
		fuel--
		t, name := s.Term, s.Term.Name()
		switch {
		case fuel < 0:
			return t
		case t.Kind() == lang.InEnv:
			return write(&Site{Term: t.Part(0)}, t.Environment(), nil)
		case s.IsFree() && !slices.Contains(unfolding, name) && m.Held(name, in) != nil:
			return write(&Site{Term: m.Held(name, in)}, in, append(slices.Clip(unfolding), name))
		}
		for part := s.Term.Len() - 1; part >= 0; part-- {
			if !s.Term.IsBinder(part) {
				t = t.WithPart(part, write(s.Inner(part), in, unfolding))
			}
		}
		return t
	}
	return write(&Site{Term: m.Term}, nil, nil)
}
