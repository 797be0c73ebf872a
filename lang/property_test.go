package lang_test

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/wae/wae/lang"
)

// TestMain seeds the properties. Flags such as -rapid.seed=0 -rapid.checks=100000 override it.
func TestMain(m *testing.M) {
	flag.Set("rapid.seed", "1")
	flag.Set("rapid.checks", "1500")
	flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

// A writer draws programs that mostly get somewhere: names in scope are numbers, unless they are f or g.
type writer struct {
	*rapid.T
	open bool // whether a name may be free
}

func (w writer) pick(choices ...string) string { return rapid.SampledFrom(choices).Draw(w.T, "") }

func (w writer) name(scope []string, among ...string) string {
	if !w.open || w.pick("bound", "bound", "bound", "any") == "bound" {
		among = slices.DeleteFunc(among, func(name string) bool { return !slices.Contains(scope, name) })
	}
	if len(among) == 0 {
		return ""
	}
	return w.pick(among...)
}

func (w writer) number(depth int, scope []string) string {
	if depth == 0 {
		if name := w.name(scope, "x", "y", "x1"); name != "" && w.pick("name", "name", "literal") == "name" {
			return name
		}
		return w.pick("1", "2", "3", "0", "-1", "1/2", "1.5", "9223372036854775807")
	}
	x, f := w.pick("x", "y", "x1"), w.pick("f", "g")
	part := func(bound ...string) string { return w.number(depth-1, slices.Concat(scope, bound)) }
	switch w.pick("op", "op", "with", "with", "call", "call", "name", "if", "rec", "leaf", "ill-typed") {
	case "op":
		return fmt.Sprintf("{%s %s %s}", w.pick("+", "-", "*", "/"), part(), part())
	case "with":
		return fmt.Sprintf("{with {%s %s} %s}", x, part(), part(x))
	case "call":
		return fmt.Sprintf("{call %s %s}", w.function(depth-1, scope), part())
	case "name":
		return fmt.Sprintf("{%s {%s %s} %s}", w.pick("with", "rec"), f, w.function(depth-1, scope), part(f))
	case "if":
		return fmt.Sprintf("{if {not {%s %s %s}} %s %s}", w.pick("<", ">", "=", "<=", ">="), part(), part(), part(), part())
	case "rec":
		return fmt.Sprintf("{rec {%s {fun {%s} {if {< %[2]s 1} %s {+ %[2]s {call %[1]s {- %[2]s 1}}}}}} {call %[1]s 2}}", f, x, part(x))
	case "ill-typed":
		return fmt.Sprintf("{with {%s %s} %s}", x, w.pick("True", "{fun {y} y}", "{call 1 1}"), part(x))
	}
	return w.number(0, scope)
}

func (w writer) function(depth int, scope []string) string {
	x := w.pick("x", "y", "x1")
	switch f := w.name(scope, "f", "g"); w.pick("fun", "name", "curried") {
	case "name":
		if f != "" {
			return f
		}
	case "curried":
		if depth > 0 {
			return fmt.Sprintf("{call {fun {%s} %s} %s}", x, w.function(depth-1, slices.Concat(scope, []string{x})), w.number(depth-1, scope))
		}
	}
	return fmt.Sprintf("{fun {%s} %s}", x, w.number(depth, slices.Concat(scope, []string{x})))
}

// forPrograms checks a property of random programs, in a random mode and under a low step limit.
func forPrograms(t *testing.T, open bool, property func(*rapid.T, lang.Config, *lang.Term)) {
	rapid.Check(t, func(r *rapid.T) {
		text := writer{r, open}.number(rapid.IntRange(2, 4).Draw(r, "depth"), nil)
		r.Log(text)
		property(r, lang.Config{Mode: rapid.SampledFrom(lang.Modes()).Draw(r, "mode"), MaxSteps: 500}, parse(t, text))
	})
}

func isEndless(o lang.Outcome) bool { return result(o) == "limit" || result(o) == "loop" }

// summary is all that two ways of running a program must agree on.
func summary(o lang.Outcome) string {
	return fmt.Sprint(o.Value, o.Err, " after ", o.Steps, " steps, ", o.Arithmetic, " of arithmetic")
}

func TestEveryStepReadsBack(t *testing.T) {
	forPrograms(t, true, func(r *rapid.T, c lang.Config, program *lang.Term) {
		c.MaxSteps = 10
		steps, _ := rewrite(t, c, program)
		for _, step := range steps {
			if term := step.After.Term(); term.Fits(lang.MaxPrinted) {
				if again := parse(t, step.After.String()); !lang.AlphaEqual(again, term) || again.String() != term.String() {
					r.Fatalf("%s reads back as %s", term, again)
				}
			}
		}
	})
}

func TestTheMachineAgreesWithTheRules(t *testing.T) {
	answered := map[lang.Mode]int{}
	defined := definitions(t, "{define sum {fun {n} {if {< n 1} one {+ n {call sum {- n 1}}}}}}", "{define one {- 3 2}}")
	for _, open := range []bool{false, true} {
		forPrograms(t, open, func(r *rapid.T, c lang.Config, program *lang.Term) {
			if rapid.Bool().Draw(r, "definitions") {
				c.Definitions, program = defined, parse(t, "{with {x {call sum 2}} {* x "+program.String()+"}}")
			}
			_, traced := rewrite(t, c, program)
			if untraced := c.Eval(t.Context(), program); summary(traced) != summary(untraced) {
				r.Fatalf("traced: %s\nuntraced: %s", summary(traced), summary(untraced))
			}
			if _, ok := lang.RunMachine(t.Context(), c, program); ok {
				answered[c.Mode]++
			}
		})
	}
	for _, mode := range lang.Modes() {
		if answered[mode] < 100 {
			t.Errorf("the machine answered only %d times under %s, so little was compared", answered[mode], mode)
		}
	}
}

func TestLazyGivesEagersNumber(t *testing.T) {
	forPrograms(t, true, func(r *rapid.T, _ lang.Config, program *lang.Term) {
		_, eager := rewrite(t, lang.Config{MaxSteps: 500}, program)
		_, lazy := rewrite(t, lang.Config{MaxSteps: 2000, Mode: lang.Lazy}, program)
		if eager.Err == nil && eager.Value.Kind() == lang.Num && result(lazy) != "limit" && result(lazy) != result(eager) {
			r.Fatalf("eager gives %s, lazy %s", result(eager), result(lazy))
		}
	})
}

func TestNeedIsLazyWithNoMoreArithmetic(t *testing.T) {
	forPrograms(t, true, func(r *rapid.T, c lang.Config, program *lang.Term) {
		c.Mode = lang.Lazy
		_, lazy := rewrite(t, c, program)
		c.Mode = lang.Need
		_, need := rewrite(t, c, program)
		isFunction := lazy.Err == nil && lazy.Value.Kind() == lang.Fun && need.Err == nil && need.Value.Kind() == lang.Fun
		if !isEndless(lazy) && (!isFunction && result(need) != result(lazy) || need.Arithmetic > lazy.Arithmetic) {
			r.Fatalf("lazy: %s\nneed: %s", summary(lazy), summary(need))
		}
	})
}

func TestNaiveIsSafeOnClosedPrograms(t *testing.T) {
	forPrograms(t, false, func(r *rapid.T, c lang.Config, program *lang.Term) {
		_, safe := rewrite(t, c, program)
		c.Subst = lang.Naive
		if _, naive := rewrite(t, c, program); summary(naive) != summary(safe) {
			r.Fatalf("safe: %s\nnaive: %s", summary(safe), summary(naive))
		}
	})
}

func TestDesugaringKeepsTheOutcome(t *testing.T) {
	forPrograms(t, true, func(r *rapid.T, c lang.Config, program *lang.Term) {
		sugared, desugared := c.Eval(t.Context(), program), c.Eval(t.Context(), lang.Desugar(program))
		if sugared.Err == nil && desugared.Err == nil && lang.AlphaEqual(lang.Desugar(sugared.Value), lang.Desugar(desugared.Value)) {
			return
		}
		if !isEndless(sugared) && result(sugared) != result(desugared) {
			r.Fatalf("%s, but desugared %s", result(sugared), result(desugared))
		}
	})
}

func TestNamedUndoesNameless(t *testing.T) {
	forPrograms(t, true, func(r *rapid.T, _ lang.Config, program *lang.Term) {
		d, _, _ := lang.Read(lang.NewSource("", lang.Nameless(program).String()))
		if back, err := lang.ParseNameless(d, lang.Full); err != nil || !lang.AlphaEqual(back, program) {
			r.Fatalf("came back as %v, %v", back, err)
		}
	})
}

func TestTheDerivationAgreesWithTheTrace(t *testing.T) {
	forPrograms(t, true, func(r *rapid.T, c lang.Config, program *lang.Term) {
		if rapid.Bool().Draw(r, "wrong") { // Terms can then grow fast.
			c.Subst, c.MaxSteps = rapid.SampledFrom(lang.Substs()).Draw(r, "subst"), 25
		}
		_, traced := rewrite(t, c, program)
		d := c.Derive(t.Context(), program, 1)
		root := d.Judgements[0].Value
		if result(d.Outcome) != result(traced) || (root == nil) != (traced.Err != nil) || root != nil && root.String() != result(traced) {
			r.Fatalf("the trace gives %s; the derivation %v, %s", result(traced), root, result(d.Outcome))
		}
	})
}
