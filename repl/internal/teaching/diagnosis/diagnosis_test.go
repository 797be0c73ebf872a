package diagnosis

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/trace"
)

func parsed(t *testing.T, text string) []*lang.Term {
	t.Helper()
	d, _, err := lang.Read(lang.NewSource("input", "("+text+")").At(lang.SMoL))
	if err != nil {
		t.Fatal(text, err)
	}
	items, err := lang.ParseProgram(d.Items, nil)
	if err != nil {
		t.Fatal(text, err)
	}
	return items
}

func TestAnswersAreDiagnosed(t *testing.T) {
	rules := semantics.Under(t.Context(), lang.Config{Store: new(lang.Store), MaxSteps: 1000})
	const shared = "(defvar a (mvec 1)) (defvar idle a) (defvar b a) (vec-set! a 0 2) b"
	for _, c := range []struct{ program, answer, want string }{
		{shared, "#(2)", "right"},
		{shared, "#(3)", "a slip"},
		{shared, "no clue", "Type all"},
		{shared, "#(1)", "defs-copy-structs: They part at step 2 of (defvar b a)."},
		{"(deffun (f n) (+ 1 (f (+ n 1)))) (f 0)", "error", "The run was stopped"},
		{"(defvar x 1) (deffun (f y) (set! y 2)) (deffun (g z) z) (g x) (f x) x", "1 2", "call-by-ref: They part at step 2 of (f x)."},
		{"(defvar x 1) (deffun (g y) y) (deffun (f x) x) (g 5) (f 2) x", "5 2 2", "flat-env: They part at step 2 of (f 2)."},
		{"(deffun (g x y) y) (g (+ (* 2 3) (/ 1 0)) 2)", "2", "lazy: They part at step 2 of (g (+ (* 2 3) (/ 1 0)) 2). The truth: (* 2 3) becomes 6."},
		{"(defvar k 0) (defvar x 1) (defvar y (+ x 1)) (set! x 5) y", "6", "lazy: They part at step 1 of (defvar y (+ x 1))."},
	} {
		program := parsed(t, c.program)
		right := rules.Output(program)
		given, got := Read(program, right, c.answer)
		switch causes := Causes(rules.WrongPredictions(program...), given.Fits); {
		case !right.IsKnown():
			got = stopped
		case got != "":
		case given.Fits(right):
			got = "right"
		case len(causes) > 0:
			got = causes[0].Belief.Name + ": " + PartingOf(rules, program, causes[0]).Sentence()
		default:
			got = "a slip"
		}
		if !strings.HasPrefix(got, c.want) {
			t.Errorf("%s = %s: %s", c.program, c.answer, got)
		}
	}
}

func TestASurveySaysWhatItDoesNotKnow(t *testing.T) {
	rules, p := semantics.Under(t.Context(), lang.Config{Store: new(lang.Store), MaxSteps: 300}), trace.Printer{}
	for text, want := range map[string]string{
		"(+ 1 2)":                          "it prints 3. None of the beliefs",
		"1 (/ 1 0)":                        "it prints 1 error (division by zero).",
		"(deffun (f n) (f (+ n 1))) (f 0)": stopped,
		"(defvar n 3) (deffun (down) (set! n (- n 1))) (deffun (go) (when (> n 0) (down) (go))) (go)": "Under deep-closure",
	} {
		if got := p.Render(Survey(p, rules, parsed(t, text))...); !strings.Contains(got, want) {
			t.Errorf("%s: %s", text, got)
		}
	}
}
