package exercise

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/question"
)

// A sort is one family of questions. Those of a sheet take turns.
type sort struct {
	topic string
	kind
}

func sortsOf(k question.Kind) []sort {
	skipNamed, skipRebound := lang.Config{Subst: lang.SkipNamed}, lang.Config{Subst: lang.SkipRebound}
	two, three := recipe{names: 2, aliases: true, unused: true}, recipe{names: 3, aliases: true, unused: true}
	functions := recipe{names: 3, functions: true, unused: true}
	switch k {
	case question.Modes:
		// Where the modes differ, it is always eager that fails. So some problems turn on another mistake, and end alike under both.
		lazyTake2 := lang.Config{Mode: lang.Lazy, Subst: lang.Take2}
		return []sort{
			{"laziness", kind{recipe: three, mistake: eager}},
			{"laziness", kind{recipe: two, mistake: lang.Config{Mode: lang.Lazy, Subst: lang.SkipRebound}}},
			{"shadowing", kind{recipe: two, mistake: eager, has: rebinds}},
			{"shadowing", kind{recipe: two, mistake: lazyTake2, ending: guess.InError}},
			{"functions", kind{recipe: functions, mistake: eager, has: isCall}},
			{"functions", kind{recipe: functions, mistake: lazyTake2, has: isCall}},
			{"capture", kind{recipe: recipe{names: 2, stray: true, aliases: true, unused: true}, mistake: naive, ending: guess.InError}},
		}
	case question.Scopes:
		var sorts []sort
		for _, closures := range closureKinds {
			sorts = append(sorts, sort{"closures", closures})
		}
		return sorts
	case question.Substitute:
		return []sort{
			{"shadowing", kind{recipe: two, mistake: take2}},
			{"scope", kind{recipe: two, mistake: skipRebound}},
			{"scope", kind{recipe: three, mistake: take3}},
			{"scope", kind{recipe: three, mistake: skipNamed}},
			{"capture", kind{recipe: three, mistake: naive}},
			{"functions", kind{recipe: functions, mistake: take2, has: isFun}},
			{"functions", kind{recipe: functions, mistake: naive, has: isFun}},
		}
	case question.Free:
		return []sort{
			{"shadowing", kind{recipe: three, mistake: take2, has: rebinds}},
			{"scope", kind{recipe: three, mistake: skipRebound}},
			{"scope", kind{recipe: three, mistake: take3}},
			{"functions", kind{recipe: functions, mistake: take2, has: isFun}},
		}
	case question.DeBruijn, question.Named:
		return []sort{
			{"shadowing", kind{recipe: two, has: rebinds}},
			{"scope", kind{recipe: three, has: namesWithAName}},
			{"functions", kind{recipe: functions, has: isFun}},
		}
	}
	return nil
}

func isFun(t *lang.Term) bool { return t.Kind() == lang.Fun }

// rebinds reports whether t binds a name, and its body binds that again.
func rebinds(t *lang.Term) bool {
	return t.Kind().Binds() && semantics.Any(semantics.Body(t), func(inner *lang.Term) bool {
		return inner.Kind().Binds() && inner.Part(0).Name() == t.Part(0).Name()
	})
}

// namesWithAName reports whether t is like {with {y {+ x 1}} …}, where its own binder does not count.
func namesWithAName(t *lang.Term) bool {
	return t.Kind() == lang.With && lang.Config{}.Unbound(t.Part(1), 1) != nil
}
