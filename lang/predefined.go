package lang

import (
	"github.com/wae/wae/lang/internal/nameset"
	"github.com/wae/wae/lang/internal/primitive"
)

// Predefined lists the names that have a meaning at the level where nothing binds or defines them.
func (l Level) Predefined() []string {
	if l != PLAI {
		return nil
	}
	names := []string{"true", "false"}
	for f := primitive.Add; f <= primitive.Max; f++ {
		names = append(names, f.String())
	}
	return names
}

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

func newHider(definitions map[string]*Term) (h hider) {
	if len(definitions) == 0 {
		return h
	}
	for _, name := range PLAI.Predefined() {
		if definitions[name] != nil {
			id := newId(nameset.Of(name), Span{})
			h.hidden = append(h.hidden, replacement{id, id})
		}
	}
	return h
}

func (h hider) hide(t *Term) *Term {
	if h.hidden == nil {
		return t
	}
	return (&substitution{replacements: h.hidden, keepSpans: true}).apply(t)
}
