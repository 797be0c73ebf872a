package tutor

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// A substitution is what the step of a with or a call does.
type substitution struct {
	body         *lang.Term
	replacements []replacement
}

type replacement struct {
	name  string
	value *lang.Term
}

// substitutionIn returns the substitution that a redex asks for, if it is a with or the call of a fun.
func substitutionIn(redex *lang.Term) (s substitution, ok bool) {
	switch kind := redex.Kind(); {
	case bindsInTurn(redex):
		return substitution{body: laterBindings(redex), replacements: []replacement{{redex.Part(0).Name(), redex.Part(1)}}}, true
	case kind == lang.With, kind == lang.WithStar:
		for i := 1; i < redex.Len(); i += 2 {
			s.replacements = append(s.replacements, replacement{redex.Part(i - 1).Name(), redex.Part(i)})
		}
		s.body = semantics.Body(redex)
	case kind == lang.Call && redex.Part(0).Kind() == lang.Fun && redex.Part(0).Len() == redex.Len():
		for i := 1; i < redex.Len(); i++ {
			s.replacements = append(s.replacements, replacement{redex.Part(0).Part(i - 1).Name(), redex.Part(i)})
		}
		s.body = semantics.Body(redex.Part(0))
	}
	return s, s.replacements != nil
}

// bindsInTurn reports whether t is a with* of several names, whose step uses up only the first.
func bindsInTurn(t *lang.Term) bool { return t.Kind() == lang.WithStar && t.Len() > 3 }

// laterBindings returns a with* without its first binding: what the step gives if nothing uses that name.
func laterBindings(with *lang.Term) *lang.Term {
	for name := "unused"; ; name += "_" {
		if unused, _ := lang.ParseString(name); !with.HasFree(name) && with.Part(0).Name() != name {
			if step, ok := (lang.Config{Mode: lang.Lazy, Subst: lang.Naive}).Start(context.Background(), with.WithPart(0, unused)).Next(); ok {
				return step.After.Term()
			}
			return nil
		}
	}
}

func (s substitution) valueOf(name string) *lang.Term {
	if i := slices.IndexFunc(s.replacements, func(r replacement) bool { return r.name == name }); i >= 0 && name != "" {
		return s.replacements[i].value
	}
	return nil
}

// keptForms lists the ways to write the result of a substitution with some of its redex still around it.
func keptForms(redex, result *lang.Term) []*lang.Term {
	if bindsInTurn(redex) && result.Kind() == lang.WithStar && result.Len() == redex.Len()-2 {
		for i := range result.Len() {
			redex = redex.WithPart(i+2, result.Part(i))
		}
		return []*lang.Term{redex}
	} else if redex.Kind() != lang.Call {
		return []*lang.Term{redex.WithPart(redex.Len()-1, result)}
	}
	function := redex.Part(0).WithPart(redex.Part(0).Len()-1, result)
	return []*lang.Term{redex.WithPart(0, function), function, redex.WithPart(0, result)}
}
