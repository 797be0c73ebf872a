package homework

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/racket"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
)

// This file holds what the level smol adds to the judging of a test: boxes, sequences, assignment, lists and pairs.

// mostStateSteps bounds such a run, all of which is replayed to see what it does with void.
const mostStateSteps = 200_000

// mentionsState reports whether a subject holds a word that may be one of state or data.
func mentionsState(s finder.Subject) bool {
	var mentions func(d racket.Datum) bool
	mentions = func(d racket.Datum) bool {
		return isStateWord(d.Word()) || d.HasHead("set", "setvar") || slices.ContainsFunc(d.Items, mentions)
	}
	return slices.ContainsFunc(append([]lang.Span{s.Program}, s.Definitions...), func(text lang.Span) bool {
		d, _, _ := racket.Read(text)
		return mentions(d)
	})
}

// parseWithState reads a subject at the level smol. A course's word is translated unless the program binds it, or its meaning.
func parseWithState(s finder.Subject) *program {
	asWritten := parseProgram(s, lang.SMoL, bindingSpellings...)
	isBound := func(name string) bool {
		return asWritten.binders[name] || asWritten.definitions[name] != nil || s.Around.Wraps(name)
	}
	free := slices.DeleteFunc(slices.Clone(stateSpellings), func(s spelling) bool { return isBound(s.word) || isBound(s.meaning) })
	return parseProgram(s, lang.SMoL, append(free, bindingSpellings...)...)
}

// unsharedWord returns a word of the program that the level smol has, but whose meaning courses do not share.
func (p *program) unsharedWord() string {
	for _, s := range p.sites {
		switch t := s.Term; {
		case isOneOf(t, lang.Cond, lang.When, lang.Unless):
			return t.Keyword()
		case t.Kind() == lang.Block:
			return "define"
		case isOneOf(t, lang.Symbol, lang.List):
			return "quote"
		case p.isPrimitive(s) && !finder.IsPredefined(t.Name()) && !isStateWord(t.Name()):
			return t.Name()
		}
	}
	return ""
}

func (p *program) isPrimitive(s *semantics.Site) bool {
	return s.Term.IsPredefined() && p.definitions[s.Term.Name()] == nil && s.IsFree()
}

func (p *program) usesLists() bool {
	return slices.ContainsFunc(p.sites, func(s *semantics.Site) bool { return slices.Contains(listWords, s.Term.Name()) && p.isPrimitive(s) })
}

// stateObstacle returns what keeps a test of the level smol from being judged, whatever its program gives.
func (t *trial) stateObstacle() finder.Reason {
	if t.ParseOnly && t.err == nil {
		return differ("what is bad syntax")
	}
	if t.hasKind(lang.String) && !t.takesAllOfSMoL {
		return otherSyntax
	}
	for _, s := range t.sites {
		name, isFirst := s.Term.Name(), s.Around != nil && s.Part == 0
		switch {
		case isFirst && s.Around.Term.Kind() == lang.Set && s.IsFree():
			return differ("assigning to a name that the program does not bind")
		case !isStateWord(name) || !t.isPrimitive(s) || name == "empty" || name == "null" || t.takesAllOfSMoL:
		case !isFirst || s.Around.Term.Kind() != lang.Call:
			return differ("whether a primitive is a value")
		}
	}
	return ""
}

// stateDoubt returns a point on which courses differ so that the outcome tells nothing, whether or not the test holds.
func (t *trial) stateDoubt() string {
	value := t.outcome.Value
	mayFailInAPart := t.outcome.Err != nil && !(t.fault >= notABox && t.meets(t.outcome))
	switch {
	case t.err != nil:
		return ""
	case t.usesVoid():
		return "what an update returns"
	case value != nil && isData(value), t.want.InList && t.usesLists():
		return "how a box, a pair or a list is shown"
	case t.seemsLazy() && (t.has(isUpdate) || mayFailInAPart):
		return "what a lazy interpreter does with state and data"
	}
	for _, v := range variations() {
		if other := v.outcome(t); !semantics.Alike(other, t.outcome) && (!t.meets(t.outcome) || !t.meets(other) && t.isWitnessed(v)) {
			return v.point
		}
	}
	return ""
}

// stateExcuse is excuse, for what only the level smol has.
func (t *trial) stateExcuse() finder.Reason {
	isHead := func(u use) bool { return u.isHead }
	switch hasError := t.outcome.Err != nil; {
	case t.wantsRefusal() || t.fault == freeName: // The file's language may lack the words.
		return differ("which words a language has")
	case hasError && slices.ContainsFunc(t.unbound, isHead):
		return otherSyntax
	case failsWith(t.outcome, lang.ErrUninitialized):
		return differ("what rec may bind")
	case t.usesLists() && (hasError || t.fault > notABox):
		return differ("what the operations on lists and pairs take")
	case hasError && t.fault != noFault:
		return differ("which error comes first")
	}
	return ""
}

// usesVoid reports whether the run gives the value of an update as its result, fails on it or asks about it.
func (t *trial) usesVoid() bool {
	if err := t.outcome.Err; err != nil && strings.Contains(err.Message, "#<void>") || err == nil && t.outcome.Value.Kind() == lang.Void {
		return true
	}
	return t.replay(func(redex *lang.Term, _ bool) bool {
		asks := redex.Kind() != lang.Call || strings.HasSuffix(redex.Part(0).Name(), "?")
		for i := range redex.Len() {
			if asks && redex.Part(i).Kind() == lang.Void && (i == 0 || redex.Kind() != lang.If) {
				return true
			}
		}
		return false
	})
}
