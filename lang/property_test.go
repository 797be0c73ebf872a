package lang_test

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/wae/wae/lang"
)

// TestMain seeds the properties. Flags such as -rapid.seed=0 -rapid.checks=100000 override it.
func TestMain(m *testing.M) {
	flag.Set("rapid.seed", "1")
	flag.Set("rapid.checks", "1200")
	flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

// A writer draws programs that mostly get somewhere: names in scope are numbers, unless they are f or g.
type writer struct {
	*rapid.T
	open bool // whether a name may be free
	plai bool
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
	if w.plai && w.pick("plai", "plai", "full") == "plai" {
		return w.otherCourse(depth, scope)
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

// otherCourse draws a form of the level plai. The names h, + and max stand for functions of two numbers.
func (w writer) otherCourse(depth int, scope []string) string {
	part := func(bound ...string) string { return w.number(depth-1, slices.Concat(scope, bound)) }
	x, y, h := w.pick("x", "x1"), w.pick("y", "y", "add1"), w.pick("h", "h", "h", "max", "+", "let")
	binary := func() string {
		if w.pick("name", "fun") == "name" {
			return w.pick("+", "-", "max", "modulo", "<", "add1")
		}
		return fmt.Sprintf("{%s {%s %s} %s}", w.pick("fun", "lambda", "λ"), x, y, part(x, y))
	}
	switch w.pick("let", "let*", "call", "pass", "letrec", "values", "if0", "junction", "variadic", "thunk", "function") {
	case "let":
		return fmt.Sprintf("{%s {{%s %s} {%s %s}} %s}", w.pick("let", "with", "bind"), x, part(), y, part(), part(x, y))
	case "let*":
		return fmt.Sprintf("{let* {{%s %s} {%s %s} {%[1]s %[5]s}} %s}", x, part(), y, part(x), part(x, y), part(x, y))
	case "call":
		return fmt.Sprintf("{{if true %s max} %s %s}", binary(), part(), part())
	case "pass":
		use := w.pick("{h %s %s}", "{call h %s %s}", "{with {max 1} {h %s {+ max %s}}}", "{with {+ *} {h %s {call + 2 %s}}}")
		return fmt.Sprintf("{with {%s %s} {{lam h "+use+"} %[1]s}}", h, binary(), part(), part())
	case "letrec":
		return fmt.Sprintf("{letrec {{p {fun {%s} {if0 %[1]s %s {q {sub1 %[1]s}}}}} {q {fun {%[1]s} {if {< %[1]s 1} %[3]s {p {- %[1]s 1}}}}}} %[4]s}",
			x, part(x), part(x), w.pick("{p 3}", "{q 2}", "{{letrec {{a {fun {} b}} {b {fun {} 1}}} b}}"))
	case "values":
		return fmt.Sprintf("{letrec {{%s {+ 1 {k}}} {k {fun {} %s}} {%[2]s %s}} %s}", x, y, w.number(depth-1, nil), part(x, y))
	case "if0":
		return fmt.Sprintf("{if0 %s %s %s}", part(), part(), part())
	case "junction":
		return fmt.Sprintf(w.pick("{and %s %s}", "{or false {zero? %s} %s}", "{or {and} %s %s}", "{and {or %s} 1 %s}", "{if {or} %s %s}"), part(), part())
	case "variadic":
		return fmt.Sprintf(w.pick("{+ %s %s 1 2}", "{- {- %s} {abs %s}}", "{* {/ %s} {+} %s}", "{min %s %s 4}"), part(), part())
	case "thunk":
		return fmt.Sprintf("{let {} {{fun {} %s}}}", part())
	}
	return fmt.Sprintf("{let {{%s %s} {h %s}} {letrec {{a {fun {} {b %[1]s}}} {b {fun {z} {h z {a}}}}} {if true a 1}}}", x, part(), binary())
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
		text := writer{r, open, rapid.Bool().Draw(r, "plai")}.number(rapid.IntRange(2, 4).Draw(r, "depth"), nil)
		r.Log(text)
		property(r, lang.Config{Mode: rapid.SampledFrom(lang.Modes()).Draw(r, "mode"), MaxSteps: 500}, parsePLAI(t, text))
	})
}

func isEndless(o lang.Outcome) bool { return result(o) == "limit" || result(o) == "loop" }

func hintOf(o lang.Outcome) string {
	if o.Err == nil {
		return ""
	}
	return o.Err.Hint
}

// summary is all that two ways of running a program must agree on.
func summary(o lang.Outcome) string {
	return fmt.Sprint(o.Value, o.Err, hintOf(o), " after ", o.Steps, " steps, ", o.Arithmetic, " of arithmetic")
}

func TestEveryStepReadsBack(t *testing.T) {
	forPrograms(t, true, func(r *rapid.T, c lang.Config, program *lang.Term) {
		c.MaxSteps = 10
		steps, _ := rewrite(t, c, program)
		for _, step := range steps {
			if marked := step.After.Excerpt(lang.MaxPrinted).String(); marked != step.After.String() {
				r.Fatalf("%s is marked as %s", step.After, marked)
			}
			if term := step.After.Term(); term.Fits(lang.MaxPrinted) {
				if again := parsePLAI(t, step.After.String()); !lang.AlphaEqual(again, term) || again.String() != term.String() {
					r.Fatalf("%s reads back as %s", term, again)
				}
			}
		}
	})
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
		if text := program.String(); strings.Contains(text, "max") || strings.Contains(text, "add1") || strings.Contains(text, "{+ *}") || strings.Contains(text, "{with {+") {
			return // A predefined name is free, so it can be captured.
		}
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
		if back, err := lang.ParseNameless(d, lang.PLAI); err != nil || !lang.AlphaEqual(back, program) {
			r.Fatalf("came back as %v, %v", back, err)
		}
	})
}

func TestTheDerivationAgreesWithTheTrace(t *testing.T) {
	forPrograms(t, true, func(r *rapid.T, c lang.Config, program *lang.Term) {
		if rapid.Bool().Draw(r, "wrong") { // Terms can then grow fast.
			c.Subst, c.MaxSteps = rapid.SampledFrom(lang.Substs()).Draw(r, "subst"), 25
		} else {
			c.Model = rapid.SampledFrom(lang.Models()).Draw(r, "model")
		}
		_, traced := rewrite(t, c, program)
		d := c.Derive(t.Context(), program, 1)
		root := d.Judgements[0].Value
		if result(d.Outcome) != result(traced) || (root == nil) != (traced.Err != nil) || root != nil && root.String() != result(traced) {
			r.Fatalf("the trace gives %s; the derivation %v, %s", result(traced), root, result(d.Outcome))
		}
	})
}

// gist is the outcome, with any function as "function".
func gist(o lang.Outcome) string {
	if o.Err == nil && o.Value.Kind() != lang.Num && o.Value.Kind() != lang.Bool {
		return "function"
	}
	return result(o)
}

func TestEnvironmentsGiveTheOutcomesOfSubstitution(t *testing.T) {
	forPrograms(t, true, func(r *rapid.T, c lang.Config, program *lang.Term) {
		_, subst := rewrite(t, c, program)
		c.Model, c.MaxSteps = lang.ModelEnv, 20*c.MaxSteps
		steps, env := rewrite(t, c, program)
		if !isEndless(subst) && gist(env) != gist(subst) {
			r.Fatalf("subst: %s\nenv: %s", summary(subst), summary(env))
		}
		for _, step := range steps[:min(len(steps), 20)] {
			if plain, marked := step.After.String(), step.After.Excerpt(lang.MaxPrinted).String(); plain != marked {
				r.Fatalf("step %d prints as %s and as %s", step.Number, plain, marked)
			}
		}
	})
}

func TestEveryStepKeepsTheOutcome(t *testing.T) {
	forPrograms(t, true, func(r *rapid.T, c lang.Config, program *lang.Term) {
		steps, whole := rewrite(t, c, program)
		if len(steps) == 0 || isEndless(whole) {
			return
		}
		step := rapid.SampledFrom(steps).Draw(r, "step")
		if c.MaxSteps *= 100; step.After.Term().Fits(lang.MaxPrinted) {
			if rest := c.Eval(t.Context(), parsePLAI(t, step.After.Excerpt(lang.MaxPrinted).String())); gist(rest) != gist(whole) && result(rest) != "limit" {
				r.Fatalf("the program gives %s, but step %d, %s, gives %s", result(whole), step.Number, step.After, result(rest))
			}
		}
	})
}

// The programs recurse on a counter that may stand still, and pass functions to themselves, so that many end and many do not.
func TestALoopIsNeverFoundInAProgramThatEnds(t *testing.T) {
	loops, ends := 0, 0
	rapid.Check(t, func(r *rapid.T) {
		w := writer{T: r}
		again := func() string {
			return fmt.Sprintf(w.pick("{f %s %s}", "{+ 1 {f %s %s}}", "{with {n {- n 1}} {f %s %s}}", "{{fun {u} 1} {f %s %s}}", "{g {f %s %s}}"),
				w.pick("n", "{- n 1}", "0", "1", "{g n}"), w.pick("g", "sub1", "{fun {z} z}", "{fun {z} {g {g z}}}", "{fun {z} n}"))
		}
		text := fmt.Sprintf("{rec {f {fun {n g} {if {< n 1} %s {+ %s %s}}}} {+ {f 2 sub1} {f 2 sub1}}}", w.pick("0", "0", "{g 0}", again()), again(), w.pick("0", again()))
		c := lang.Config{Mode: rapid.SampledFrom(lang.Modes()).Draw(r, "mode"), Model: rapid.SampledFrom(lang.Models()).Draw(r, "model"), MaxSteps: 300}
		program := parsePLAI(t, text)
		switch _, o := rewrite(t, c, program); {
		case o.Err == nil:
			ends++
		case o.Err.Kind == lang.ErrLoop:
			if loops++; lang.EndsWithin(c, program, 4*c.MaxSteps) {
				r.Fatalf("%s ends under %s and %s, but: %v", text, c.Mode, c.Model, o.Err)
			}
		}
	})
	if loops < 100 || ends < 100 {
		t.Errorf("%d loops and %d programs that end are too few to show much", loops, ends)
	}
}
