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
	var write func(t *lang.Term, in *lang.Environment, unfolding []string) *lang.Term
	write = func(t *lang.Term, in *lang.Environment, unfolding []string) *lang.Term {
		var visit func(*Site) *lang.Term
		visit = func(s *Site) *lang.Term {
			fuel--
			name := s.Term.Name()
			switch {
			case fuel < 0:
				return s.Term
			case s.Term.Kind() == lang.InEnv:
				return write(s.Term.Part(0), s.Term.Environment(), nil)
			case s.IsFree() && !slices.Contains(unfolding, name) && m.Held(name, in) != nil:
				return write(m.Held(name, in), in, append(slices.Clip(unfolding), name))
			}
			written := s.Term
			for part := s.Term.Len() - 1; part >= 0; part-- {
				if !s.Term.IsBinder(part) {
					written = written.WithPart(part, visit(s.Inner(part)))
				}
			}
			return written
		}
		return visit(&Site{Term: t})
	}
	return write(m.Term, nil, nil)
}
