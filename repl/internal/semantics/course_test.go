package semantics_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// randomProgram mostly gives a number. It has few names, so that they often shadow each other.
func randomProgram(random *rand.Rand, depth int) string {
	name := func() string { return []string{"x", "y"}[random.IntN(2)] }
	part := func() string { return randomProgram(random, depth-1) }
	if depth == 0 {
		return []string{"0", "2", "3", "x", "y"}[random.IntN(5)]
	}
	switch random.IntN(8) {
	case 0, 1:
		return fmt.Sprintf("{%c %s %s}", "+*-/"[random.IntN(4)], part(), part())
	case 2:
		return fmt.Sprintf("{if {< %s 3} %s %s}", part(), part(), part())
	case 3:
		return fmt.Sprintf("{call {with {%s %s} {fun {%s} %s}} %s}", name(), part(), name(), part(), part())
	case 4:
		return fmt.Sprintf("{with {f {fun {%s} %s}} {with {%s %s} {call f %s}}}", name(), part(), name(), part(), name())
	}
	return fmt.Sprintf("{with {%s %s} %s}", name(), part(), part())
}

// eachRun tries some known programs and some seeded ones, in every mode and model.
func eachRun(t *testing.T, try func(semantics.Rules, *lang.Term)) {
	texts := []string{classic, adder, "{with {y x} {with {x 2} {+ x y}}}", "{with {x {+ 1 2}} {* x x}}",
		"{rec {f {fun {n} {if {= n 0} 1 {* n {call f {- n 1}}}}}} {call f 2}}"}
	random := rand.New(rand.NewPCG(1, 2))
	for range 25 {
		texts = append(texts, "{with {x {+ 1 4}} {with {y 7} "+randomProgram(random, 2)+"}}")
	}
	for _, text := range texts {
		for _, mode := range lang.Modes() {
			for _, model := range lang.Models() {
				try(semantics.Under(t.Context(), lang.Config{Mode: mode, Model: model, MaxSteps: 100}), parsed(t, text))
			}
		}
	}
}

var environmentNames = regexp.MustCompile(`( @|, )E\d+`)

// bare leaves out what a step on its own may write differently: the names of environments, and an @ that says nothing.
func bare(m semantics.Moment) string { return environmentNames.ReplaceAllString(m.Term.String(), "") }

func TestTheStepAtTheNextRedexIsTheCoursesOwn(t *testing.T) {
	eachRun(t, func(rules semantics.Rules, program *lang.Term) {
		course := rules.From(semantics.Start(program))
		for own := course.NextRequired(); own.Step != nil; own = course.NextRequired() {
			got, isRedex := rules.StepAt(own.From, own.Site())
			if !isRedex || got.Step == nil {
				t.Errorf("%s, %s: no step at %s in %s", rules.Mode, rules.Model, own.Site().Term, own.From.Term)
				return
			}
			// By need the course also reduces the redex's copies, where StepAt keeps to its site.
			hasCopies := rules.Mode == lang.Need && rules.Substitutes()
			if got.Step.Rule != own.Step.Rule || !hasCopies && bare(got.To) != bare(own.To) || !semantics.Alike(rules.From(got.To).End(), course.End()) {
				t.Errorf("%s, %s: %s\n gives %s\n   not %s", rules.Mode, rules.Model, own.From.Term, got.To.Term, own.To.Term)
				return
			}
			course.Advance(own.Taken)
		}
	})
}

func TestRedexes(t *testing.T) {
	const nested = "{with {x {+ 1 2}} {with {y 4} {* x {- y {* 5 6}}}}}"
	for _, c := range []struct {
		config  lang.Config
		program string
		want    []string
	}{
		{lang.Config{}, "7", nil},
		{lang.Config{}, "{* {+ 1 2} {/ 3 0}}", []string{"{+ 1 2}", "{/ 3 0}"}},
		{lang.Config{}, "{fun {f} {call f {+ 1 2}}}", []string{"{+ 1 2}"}},
		{lang.Config{}, nested, []string{"{+ 1 2}", "{with {y 4} {* x {- y {* 5 6}}}}", "{* 5 6}"}},
		{lang.Config{Mode: lang.Lazy}, "{with {x {+ 1 2}} x}", []string{"{with {x {+ 1 2}} x}", "{+ 1 2}"}},
		{lang.Config{Model: lang.ModelEnv}, nested, []string{"{+ 1 2}", "{* 5 6}"}},
	} {
		var got []string
		for m := range semantics.Under(t.Context(), c.config).Redexes(semantics.Start(parsed(t, c.program))) {
			got = append(got, m.Site().Term.String())
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s, %s, %s: %q", c.program, c.config.Mode, c.config.Model, got)
		}
	}
}

// terms takes a course to its end, and lists the terms on the way.
func terms(c *semantics.Course) (all []string) {
	for c.Step(0) != nil {
		c.Advance(1)
		all = append(all, c.Now().Term.String())
	}
	return all
}

func TestCoursesFromOneMomentLeaveEachOtherAlone(t *testing.T) {
	eachRun(t, func(rules semantics.Rules, program *lang.Term) {
		whole := terms(rules.From(semantics.Start(program)))
		if len(whole) == rules.MaxSteps {
			return
		}
		course := rules.From(semantics.Start(program))
		half := len(whole) / 2
		course.Advance(half)
		moment := course.Now()
		first, second := rules.From(moment), rules.From(moment)
		early := terms(first)
		if rest := terms(course); !slices.Equal(rest, whole[half:]) {
			t.Errorf("%s, %s, %s: the original went on as %q", program, rules.Mode, rules.Model, rest)
		}
		if !slices.Equal(terms(second), early) || !slices.Equal(terms(rules.From(moment)), early) {
			t.Errorf("%s, %s, %s: two courses from step %d differ", program, rules.Mode, rules.Model, half)
		}
		if !semantics.Alike(first.End(), course.End()) {
			t.Errorf("%s, %s, %s: %s from step %d, not %s", program, rules.Mode, rules.Model, shown(first.End()), half, shown(course.End()))
		}
	})
}
