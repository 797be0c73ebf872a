package exercise

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/semantics"
)

// A kind is one sort of problem within a topic. Its topic's kinds take turns, so that no answer or pattern can be guessed.
type kind struct {
	recipe
	skeletons []string // to fill, in place of free drafts
	ending    guess.Ending
	mistake   lang.Config // that each problem catches
	byTrace   bool        // the mistake may change only the steps, and not the outcome
	// has, if set, must hold for some form of the program.
	has func(*lang.Term) bool
	// lacks, if set, must hold for none.
	lacks func(*lang.Term) bool
}

// admits reports whether a program has the forms that the kind asks for.
func (k kind) admits(program *lang.Term) bool {
	return (k.has == nil || semantics.Any(program, k.has)) && (k.lacks == nil || !semantics.Any(program, k.lacks)) && !semantics.Any(program, subtractsItself)
}

var (
	take2   = lang.Config{Subst: lang.Take2}
	take3   = lang.Config{Subst: lang.Take3}
	naive   = lang.Config{Mode: lang.Lazy, Subst: lang.Naive}
	eager   = lang.Config{Mode: lang.Eager}
	dynamic = lang.Config{Model: lang.ModelDynamic}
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
	{recipe: recipe{names: 2, stray: true, aliases: true}, ending: guess.InError, mistake: naive, has: mayCapture},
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
	{recipe: recipe{names: 3, functions: true}, ending: guess.InFunction, mistake: take3, has: isCall},
	{recipe: recipe{names: 2, functions: true, passes: true}, mistake: lang.Config{Mode: lang.Lazy}, byTrace: true, has: passesFunction},
}

var closureKinds = []kind{
	// The caller binds the name again.
	closureKind(guess.InValue,
		"{with {X _} {with {f {fun {Y} B}} {with {X ?} {call f ?}}}}",
		"{with {X _} {with {f {fun {Y} B}} {call {fun {X} {call f X}} ?}}}",
		"{with {X _} {with {f {fun {Y} B}} {+ {with {X ?} {call f X}} ?}}}",
		"{with {X _} {call {fun {f} {with {X ?} {call f ?}}} {fun {Y} B}}}",
		"{with {X _} {call {call {fun {f} {fun {X} {call f X}}} {fun {Y} B}} ?}}"),
	// A function returns a function.
	closureKind(guess.InValue,
		"{call {call {fun {X} {fun {Y} B}} _} _}",
		"{with {X _} {call {call {fun {X} {fun {Y} B}} ?} ?}}",
		"{with {f {call {fun {X} {fun {Y} B}} _}} {with {X _} {call f ?}}}"),
	// So does one that has a name.
	closureKind(guess.InValue,
		"{with {g {fun {X} {fun {Y} B}}} {call {call g _} _}}",
		"{with {g {fun {X} {fun {Y} B}}} {with {X _} {call {call g ?} X}}}",
		"{with {g {fun {X} {fun {Y} B}}} {with {f {call g _}} {call {call g _} {call f _}}}}"),
	// A function outlives the with that made it.
	closureKind(guess.InValue,
		"{call {with {X _} {fun {Y} B}} _}",
		"{with {X _} {call {with {X ?} {fun {Y} B}} X}}",
		"{with {f {with {X _} {fun {Y} B}}} {with {X _} {call f ?}}}",
		"{with {f {with {X _} {fun {Y} B}}} {call f {call f _}}}"),
	// Only the caller binds the name.
	closureKind(guess.InError,
		"{with {f {fun {Y} B}} {with {X _} {call f ?}}}",
		"{with {f {fun {Y} B}} {call {fun {X} {call f ?}} _}}",
		"{call {fun {f} {with {X _} {call f ?}}} {fun {Y} B}}"),
}

func closureKind(e guess.Ending, skeletons ...string) kind {
	return kind{recipe: recipe{names: 3}, skeletons: skeletons, ending: e, mistake: dynamic}
}

// rebindsFromOuter reports whether t is like {with {x {+ x 1}} …}.
func rebindsFromOuter(t *lang.Term) bool {
	return t.Kind() == lang.With && t.Part(1).HasFree(t.Part(0).Name())
}

// mayCapture reports whether t is like {with {y x} {with {x 2} … y …}}.
func mayCapture(t *lang.Term) bool {
	return t.Kind() == lang.With && semantics.Any(t.Part(2), func(inner *lang.Term) bool {
		return inner.Kind() == lang.With && t.Part(1).HasFree(inner.Part(0).Name()) && inner.Part(2).HasFree(t.Part(0).Name())
	})
}

func bindsInNamed(t *lang.Term) bool {
	return t.Kind() == lang.With && semantics.Contains(t.Part(1), lang.With)
}

func subtractsItself(t *lang.Term) bool {
	return t.Kind() == lang.Sub && lang.AlphaEqual(t.Part(0), t.Part(1))
}

func isDivision(t *lang.Term) bool { return t.Kind() == lang.Div }

func isCall(t *lang.Term) bool { return t.Kind() == lang.Call }

func returnsFunction(t *lang.Term) bool { return t.Kind() == lang.Fun && t.Part(1).Kind() == lang.Fun }

func passesFunction(t *lang.Term) bool { return isCall(t) && t.Part(1).Kind() == lang.Fun }
