package lang

import (
	"strings"

	"github.com/wae/wae/lang/internal/nameset"
	"github.com/wae/wae/lang/internal/primitive"
)

// Predefined lists the names that have a meaning at the level where nothing binds or defines them.
func (l Level) Predefined() []string {
	if !l.Includes(PLAI) {
		return nil
	}
	names := []string{"true", "false"}
	for f := primitive.Add; f <= primitive.Max; f++ {
		names = append(names, f.String())
	}
	if l == SMoL {
		names = append(names, "empty", "null")
		for _, f := range functionTable() {
			names = append(names, strings.Fields(f.names)...)
		}
	}
	return names
}

func (l Level) predefines(name string) bool {
	return l.Includes(PLAI) && isPredefined(name) || l == SMoL && (isConstant(name) || functionNamed(name) != nil)
}

// isConstant reports whether a predefined name stands for a value other than a function, which it takes a step to reach.
func isConstant(name string) bool {
	return name == "true" || name == "false" || name == "empty" || name == "null"
}

// constant returns the value of such a name.
func (t *Term) constant() *Term {
	if name := t.Name(); name == "true" || name == "false" {
		return t.boolean(name == "true")
	}
	return emptyList(t.Span())
}

// namesFunction reports whether t is the name of a predefined function.
func (t *Term) namesFunction() bool { return t.IsPredefined() && !isConstant(t.Name()) }

func isPredefined(name string) bool {
	return name == "true" || name == "false" || primitive.Named(name) != 0
}

// IsPredefined reports whether t is an identifier that has a meaning where nothing binds or defines it.
func (t *Term) IsPredefined() bool { return t.flags&predefined != 0 }

// primitive returns the function that t names, or 0.
func (t *Term) primitive() primitive.Function {
	if !t.IsPredefined() {
		return 0
	}
	return primitive.Named(t.Name())
}

// A hider takes the meaning from the predefined names that definitions hide, so that a term alone says whether it is a value.
type hider struct{ hidden []replacement }

func newHider(definitions map[string]*Term, s *Store) (h hider) {
	level := PLAI
	if s != nil {
		level = SMoL
	} else if len(definitions) == 0 {
		return h
	}
	for _, name := range level.Predefined() {
		if definitions[name] != nil || s.Defined(name) != nil {
			id := newId(nameset.Of(name), Span{})
			h.hidden = append(h.hidden, replacement{id, id})
		}
	}
	return h
}

func (r *Run) newHider() hider {
	switch {
	case r.config.Model != ModelSubst: // A name that the store has is looked up like any other.
		return newHider(r.config.Definitions, nil)
	case r.store == nil && r.program.isRound(): // Normal order has no store, and yet has the names of the level SMoL.
		return newHider(r.config.Definitions, new(Store))
	}
	return newHider(r.config.Definitions, r.store)
}

func (h hider) hide(t *Term) *Term {
	if h.hidden == nil {
		return t
	}
	return (&substitution{replacements: h.hidden, keepSpans: true}).apply(t)
}
