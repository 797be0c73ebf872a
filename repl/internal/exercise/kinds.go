package exercise

import "github.com/wae/wae/lang"

// A kind is one sort of problem within a topic. Its topic's kinds take turns, so that no answer or pattern can be guessed.
type kind struct {
	recipe
	ending  ending
	mistake lang.Config // that each problem catches
	byTrace bool        // the mistake may change only the steps, and not the outcome
	// has, if set, must hold for some form of the program.
	has func(*lang.Term) bool
	// lacks, if set, must hold for none.
	lacks func(*lang.Term) bool
}

// An ending is how a problem comes out.
type ending uint8

const (
	inNumber ending = iota
	inFunction
	inError
)

var (
	take2 = lang.Config{Subst: lang.Take2}
	take3 = lang.Config{Subst: lang.Take3}
	naive = lang.Config{Mode: lang.Lazy, Subst: lang.Naive}
	eager = lang.Config{Mode: lang.Eager}
)

var shadowingKinds = []kind{
	{recipe: recipe{names: 1}, mistake: take2, has: rebindsFromOuter},
	{recipe: recipe{names: 1}, mistake: take2, lacks: rebindsFromOuter},
	{recipe: recipe{names: 2, unused: true}, mistake: take2, lacks: rebindsFromOuter},
	{recipe: recipe{names: 2}, mistake: take2, lacks: rebindsFromOuter},
}

var scopeKinds = []kind{
	{recipe: recipe{names: 3}, mistake: take3},
	{recipe: recipe{names: 3, aliases: true}, mistake: lang.Config{Subst: lang.SkipNamed}, lacks: rebindsFromOuter},
	{recipe: recipe{names: 2, aliases: true}, mistake: lang.Config{Subst: lang.SkipRebound}},
	{recipe: recipe{names: 2}, mistake: lang.Config{Subst: lang.SkipNamed}, has: bindsInNamed},
}

var captureKinds = []kind{
	{recipe: recipe{names: 2, stray: true, aliases: true}, ending: inError, mistake: naive, has: mayCapture},
	{recipe: recipe{names: 2, stray: true, aliases: true, unused: true}, mistake: naive, byTrace: true, has: mayCapture},
	{recipe: recipe{names: 3, stray: true, aliases: true, unused: true}, mistake: naive, byTrace: true, has: mayCapture},
}

var lazinessKinds = []kind{
	{recipe: recipe{names: 3}, mistake: eager},
	{recipe: recipe{names: 2}, mistake: eager},
	{recipe: recipe{names: 3, failing: true}, mistake: eager, has: isDivision},
	{recipe: recipe{names: 3, unused: true}, mistake: eager},
}

var functionKinds = []kind{
	{recipe: recipe{names: 2, functions: true}, mistake: take2, has: isCall},
	{recipe: recipe{names: 3, functions: true}, mistake: take3, has: isCall},
	{recipe: recipe{names: 3, functions: true}, mistake: take3, has: returnsFunction},
	{recipe: recipe{names: 3, functions: true}, ending: inFunction, mistake: take3, has: isCall},
	{recipe: recipe{names: 2, functions: true, passes: true}, mistake: lang.Config{Mode: lang.Lazy}, byTrace: true, has: passesFunction},
}

// rebindsFromOuter reports whether t is like {with {x {+ x 1}} …}.
func rebindsFromOuter(t *lang.Term) bool {
	return t.Kind() == lang.With && t.Part(1).HasFree(t.Part(0).Name())
}

// mayCapture reports whether t is like {with {y x} {with {x 2} … y …}}.
func mayCapture(t *lang.Term) bool {
	return t.Kind() == lang.With && anyForm(t.Part(2), func(inner *lang.Term) bool {
		return inner.Kind() == lang.With && t.Part(1).HasFree(inner.Part(0).Name()) && inner.Part(2).HasFree(t.Part(0).Name())
	})
}

func bindsInNamed(t *lang.Term) bool {
	return t.Kind() == lang.With && anyForm(t.Part(1), func(inner *lang.Term) bool { return inner.Kind() == lang.With })
}

func isDivision(t *lang.Term) bool { return t.Kind() == lang.Div }

func isCall(t *lang.Term) bool { return t.Kind() == lang.Call }

func returnsFunction(t *lang.Term) bool { return t.Kind() == lang.Fun && t.Part(1).Kind() == lang.Fun }

func passesFunction(t *lang.Term) bool { return isCall(t) && t.Part(1).Kind() == lang.Fun }

func anyForm(t *lang.Term, holds func(*lang.Term) bool) bool {
	for i := range t.Len() {
		if anyForm(t.Part(i), holds) {
			return true
		}
	}
	return holds(t)
}
