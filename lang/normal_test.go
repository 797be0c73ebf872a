package lang_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/wae/wae/lang"
)

func TestNormalForms(t *testing.T) {
	defined := definitions(t, "{define a {+ b 1}}", "{define two 2}", "{define inc {fun {n} {add1 n}}}", "{define max 7}")
	for _, c := range []struct{ program, want, rules string }{
		{"{fun {x} {+ {+ 1 2} x}}", "{fun {x} {+ 3 x}}", "add"},
		{"{with {x {+ 4 2}} {* x x}}", "36", "subst add add mul"},
		{"{fun {y} {{fun {x} {fun {y} x}} y}}", "{fun {y} {fun {y1} y}}", "alpha call"},
		{"{{fun {y} 7} " + omega + "}", "7", "call"},
		{"{+ {/ 1 0} {+ {- 3 1} {fun {x} x}}}", "{+ {/ 1 0} {+ 2 {fun {x} x}}}", "sub"},
		{"{{fun {x y} x} {+ 1 1}}", "{{fun {x y} x} 2}", "add"},
		{"{if x {+ 1 1} {and true {or false y}}}", "{if x 2 y}", "add def and def or"},
		{"{if {{fun {x} {fun {y} " + omega + "}} 1} 1 2}", "1", "call if"},
		{"{{if true + -} x {+ 1 2}}", "{+ x 3}", "def if add"},
		{"{let* {{x 1} {y x}} {fun {z} {+ x y}}}", "{fun {z} 2}", "subst subst add"},
		{"{rec {f {fun {n} {if0 n 9 {f 0}}}} {f 1}}", "9", "rec subst call if rec subst call if"},

		// A binder hides a definition, and a predefined name.
		{"{g {fun {two} two} two}", "{g {fun {two} two} 2}", "def"},
		{"{fun {add1 true} {if true {add1 1} {sub1 1}}}", "{fun {add1 true} {if true {add1 1} 0}}", "call"},
		{"{fun {+} {with {f +} {f 1 2}}}", "{fun {+} {call + 1 2}}", "subst"},
		{"{fun {x} {max 1 2}}", "{fun {x} {7 1 2}}", "def"},

		// No binder captures a name that a definition uses.
		{"{fun {b} {fun {b} {b a}}}", "{fun {b1} {fun {b2} {b2 {+ b 1}}}}", "alpha def"},
		{"{fun {add1} {add1 {inc 1}}}", "{fun {f} {f 2}}", "alpha def call call"},

		// The redex comes back inside the function that it became, and yet the run ends.
		{"{with {w {fun {s} {fun {y} {if {s s} 1 2}}}} {w w}}", "{fun {y} 1}", "subst call call if"},
	} {
		steps, outcome := rewrite(t, lang.Config{Mode: lang.Normal, Definitions: defined}, parsePLAI(t, c.program))
		var rules []string
		for _, step := range steps {
			rules = append(rules, step.Rule.String())
		}
		if outcome.Value == nil || !lang.AlphaEqual(outcome.Value, parsePLAI(t, c.want)) || strings.Join(rules, " ") != c.rules {
			t.Errorf("%s gives %s by %v, want %s by %s", c.program, result(outcome), rules, c.want, c.rules)
		}
	}
}

func TestARecursionOnUnknownsEndsIfWhatIsKnownDecides(t *testing.T) {
	for program, want := range map[string]string{
		"{rec {f {fun {n x} {if {= n 0} x {+ 1 {f {- n 1} {* x 2}}}}}} {f 2 y}}":           "{+ 1 {+ 1 {* {* y 2} 2}}}",
		"{with {f {fun {x} {g x}}} {f {+ y {f {+ y {f y}}}}}}":                             "{g {+ y {g {+ y {g y}}}}}",
		"{rec {f {fun {a b c} {if {and a True} {g {f b c False}} 0}}} {f True True True}}": "{g {g {g 0}}}",
	} {
		if got := result((lang.Config{Mode: lang.Normal}).Eval(t.Context(), parsePLAI(t, program))); got != want {
			t.Errorf("%s gives %s, want %s", program, got, want)
		}
	}
}

func TestNormalOrderAlwaysSubstitutesRightly(t *testing.T) {
	c := lang.Config{Mode: lang.Normal, Model: lang.ModelDynamic, Subst: lang.Naive}
	if got := result(c.Eval(t.Context(), parse(t, "{with {x y} {fun {y} x}}"))); got != "{fun {y1} y}" {
		t.Errorf("got %s", got)
	}
}

func TestNormalOrderKeepsToTheLimits(t *testing.T) {
	const y = "{fun {f} {call {fun {x} {call f {call x x}}} {fun {x} {call f {call x x}}}}}"
	doubling := chain(80, "{call X X}", "f")
	for _, c := range []struct{ program, want string }{
		{omega, "loop"},
		{"{fun {z} " + omega + "}", "loop"},
		{y, "loop"},
		{"{rec {f {fun {n} {if n 1 {call f {- n 1}}}}} f}", "loop"},
		{"{rec {f {fun {n} {fun {a} {if {= n 0} a {call {call f {- n 1}} {* a n}}}}}} f}", "loop"},
		{"{rec {f {fun {n} {+ {call f {- n 1}} {call f {- n 2}}}}} {call f k}}", "loop"},
		{countUp, "limit"},
		{"{fun {two} " + strings.Replace(doubling, "{x0 f}", "{x0 two}", 1) + "}", "limit"},
	} {
		config := lang.Config{Mode: lang.Normal, MaxSteps: 5000, Definitions: definitions(t, "{define two 2}")}
		o := config.Eval(t.Context(), parse(t, c.program))
		if result(o) != c.want {
			t.Errorf("%.80s gives %.80s, want %s", c.program, result(o), c.want)
		}
	}
	if o := (lang.Config{Mode: lang.Normal}).Eval(t.Context(), parse(t, doubling)); o.Steps != 81 || o.Value == nil || len([]rune(result(o))) > lang.MaxPrinted {
		t.Errorf("a normal form of 2^80 shared parts gives %.80s after %d steps", result(o), o.Steps)
	}
	ctx, cancel := context.WithCancel(t.Context())
	config := lang.Config{Mode: lang.Normal, MaxSteps: -1, Progress: func(int) { cancel() }}
	if got := result(config.Eval(ctx, parse(t, countUp))); got != "interrupted" {
		t.Errorf("a cancelled run gives %s", got)
	}
}

func TestNormalOrderMarksWhatItMadeFarFromTheNextRedex(t *testing.T) {
	step, _ := lang.Config{Mode: lang.Normal}.Start(t.Context(), parsePLAI(t, "{g {fun {x} {x {with {y x} {y y}}}} {+ 1 2}}")).Next()
	shown := step.After.Excerpt(lang.MaxPrinted)
	if got := fmt.Sprint(marked(shown, lang.Produced, ""), marked(shown, lang.Received, ""), marked(shown, lang.Redex, "")); got != "[111:{x x}] [1110:x 1111:x] [2:{+ 1 2}]" {
		t.Errorf("marked %s", got)
	}
}

func TestNormalOrderGivesTheNumberOfAnyMode(t *testing.T) {
	forPrograms(t, true, func(r *rapid.T, c lang.Config, program *lang.Term) {
		want := c.Eval(t.Context(), program)
		if want.Value == nil || want.Value.Kind() != lang.Num {
			return
		}
		c.Mode, c.MaxSteps = lang.Normal, 100_000
		if got := c.Eval(t.Context(), program); result(got) != result(want) {
			r.Fatalf("normal order gives %s, want %s", result(got), result(want))
		}
	})
}

// firstRedex searches from the root, as a run never does.
func firstRedex(ctx context.Context, whole, t *lang.Term, path []int) *lang.Run {
	if run, ok := (lang.Config{}).StartAt(ctx, whole, path); ok {
		return run
	}
	for i := range t.Len() {
		if t.IsBinder(i) {
			continue
		}
		if run := firstRedex(ctx, whole, t.Part(i), append(slices.Clip(path), i)); run != nil {
			return run
		}
	}
	return nil
}

func TestNormalOrderTakesTheLeftmostOutermostRedex(t *testing.T) {
	forPrograms(t, true, func(r *rapid.T, _ lang.Config, program *lang.Term) {
		steps, outcome := rewrite(t, lang.Config{Mode: lang.Normal, MaxSteps: 15}, program)
		for _, step := range steps {
			before := parsePLAI(t, step.Before.Term().Excerpt(lang.MaxPrinted).String())
			if !step.After.Term().Fits(lang.MaxPrinted) {
				return
			}
			want, _ := firstRedex(t.Context(), before, before, nil).Next()
			if step.Rule != want.Rule || !lang.AlphaEqual(step.After.Term(), want.After.Term()) {
				r.Fatalf("%s became %s, want %s", before, step.After, want.After)
			}
		}
		if outcome.Value != nil && firstRedex(t.Context(), outcome.Value, outcome.Value, nil) != nil {
			r.Fatalf("%s still has a redex", outcome.Value)
		}
	})
}

// churchFactorial is 6!, where pred works by passing a function of functions along.
const churchFactorial = `
{with {zero? {fun {n} {{n {fun {k} {fun {a} {fun {b} b}}}} {fun {a} {fun {b} a}}}}}
{with {pred {fun {n} {fun {f} {fun {x} {{{n {fun {g} {fun {h} {h {g f}}}}} {fun {u} x}} {fun {u} u}}}}}}
{with {fact {fun {self} {fun {n} {{{zero? n} {fun {f} f}} {fun {f} {n {{{self self} {pred n}} f}}}}}}}
  {{fact fact} {fun {f} {fun {x} {f {f {f {f {f {f x}}}}}}}}}}}}`

// Normal order goes under the binders of the numeral. Lazy does the same work when the numeral is counted.
func BenchmarkNormalStep(b *testing.B) {
	for mode, text := range []string{lang.Lazy: "{{" + churchFactorial + " add1} 0}", lang.Normal: churchFactorial} {
		if text == "" {
			continue
		}
		b.Run(lang.Mode(mode).String(), func(b *testing.B) {
			program, steps := parsePLAI(b, text), 0
			for b.Loop() {
				for range (lang.Config{Mode: lang.Mode(mode)}).Start(b.Context(), program).Steps() {
					steps++
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(steps), "ns/step")
			b.ReportMetric(float64(steps/b.N), "steps")
		})
	}
}
