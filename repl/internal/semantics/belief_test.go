package semantics_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

const (
	classic = "{with {x 3} {with {f {fun {y} {+ x y}}} {with {x 5} {call f 4}}}}"
	adder   = "{call {with {x 3} {fun {y} {+ x y}}} 4}"
)

func parsed(t *testing.T, text string) *lang.Term {
	t.Helper()
	program, err := lang.ParseOne(lang.NewSource("", text), lang.PLAI)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func shown(o lang.Outcome) string {
	if o.Err != nil {
		return o.Err.Message
	}
	return o.Value.String()
}

// doing says what a run does at a parting: what its lookup finds, its error, or its next term.
func doing(p semantics.Parting, b semantics.Branch) string {
	switch {
	case p.Name != nil && b.Lookup.Found != nil:
		return p.Name.String() + " is " + b.Lookup.Found.String()
	case b.Err != nil:
		return b.Err.Message
	}
	return b.To.Term.String()
}

func TestEachBeliefDepartsAtAKnownStep(t *testing.T) {
	known := map[*semantics.Belief]struct {
		mode           lang.Mode
		program, gives string
		step           int
		truth, belief  string
	}{
		semantics.DynamicScope:    {lang.Eager, classic, "9", 7, "x is 3", "x is 5"},
		semantics.DeadEnvironment: {lang.Eager, adder, "free identifier: x", 4, "x is 3", "free identifier: x"},
		semantics.Capture:         {lang.Lazy, "{with {y x} {with {x 2} y}}", "2", 1, "{with {x1 2} x}", "{with {x 2} x}"},
		semantics.WrongMode:       {lang.Eager, "{+ {* 2 3} {with {x {/ 1 0}} 1}}", "7", 2, "division by zero", "{+ 6 1}"},
		semantics.Take2:           {lang.Eager, "{with {x {+ 2 3}} {with {x 3} x}}", "5", 2, "{with {x 3} x}", "{with {x 3} 5}"},
		semantics.SkipRebound:     {lang.Eager, "{with {x 5} {with {x x} x}}", "free identifier: x", 1, "{with {x 5} x}", "{with {x x} x}"},
		semantics.SkipNamed:       {lang.Eager, "{with {x 5} {with {y x} y}}", "free identifier: x", 1, "{with {y 5} y}", "{with {y x} y}"},
		semantics.Take3:           {lang.Eager, "{with {x 5} {with {y 3} x}}", "free identifier: x", 1, "{with {y 3} 5}", "{with {y 3} x}"},
		semantics.Take1:           {lang.Eager, "{with {x 5} {with {x 3} 1}}", "syntax", 1, "{with {x 3} 1}", "{with {5 3} 1}"},
	}
	for b, c := range known {
		right, program := semantics.Under(t.Context(), lang.Config{Mode: c.mode}), parsed(t, c.program)
		wrong := right.WrongPredictions(program)
		i := slices.IndexFunc(wrong, func(p semantics.Prediction) bool { return p.Belief == b })
		if i < 0 {
			t.Errorf("%s gets %s right", b, program)
			continue
		}
		if got := shown(wrong[i].Output.Outcome); !strings.Contains(got, c.gives) {
			t.Errorf("%s gives %s, not %s", b, got, c.gives)
		}
		p, found := semantics.Part(right, wrong[i].Rules, semantics.Start(program))
		if !found {
			t.Errorf("%s never parts", b)
		} else if p.Truth.Number != c.step || doing(p, p.Truth) != c.truth || doing(p, p.Belief) != c.belief {
			t.Errorf("%s parts at step %d: %s, against %s", b, p.Truth.Number, doing(p, p.Truth), doing(p, p.Belief))
		}
	}
}

func TestEachRowIsWholeAndDeparts(t *testing.T) {
	right := semantics.Under(t.Context(), lang.Config{Store: new(lang.Store)})
	for _, b := range lang.Beliefs()[1:] {
		if semantics.Describe(b) == nil {
			t.Errorf("%s has no row", b)
		}
	}
	names := map[string]bool{"": true}
	for _, b := range semantics.Beliefs() {
		departs := slices.ContainsFunc(right.Alternatives(), func(a semantics.Alternative) bool { return a.Belief == b })
		if names[b.Name] || b.Claim == "" || b.Truth == "" || b.Habit == "" || !departs {
			t.Errorf("%+v", *b)
		}
		names[b.Name] = true
	}
}

func TestOnlyTheBeliefsToBlameAreListed(t *testing.T) {
	for _, c := range []struct {
		config        lang.Config
		program, want string
	}{
		{lang.Config{}, "{with {x 1} {+ x x}}", ""},
		{lang.Config{}, "{with {x {/ 1 0}} 7}", "wrong-mode"},                    // once, for lazy and need
		{lang.Config{Mode: lang.Lazy}, "{with {y x} {with {x 2} y}}", "capture"}, // the others only capture
		{lang.Config{}, classic, "dynamic-scope skip-named take3 take1"},         // the with of x has not returned
		{lang.Config{Model: lang.ModelEnv}, adder, "dynamic-scope dead-environment"},
		{lang.Config{Model: lang.ModelEnv}, "{with {x 1} {fun {y} x}}", ""},
		{lang.Config{Model: lang.ModelDynamic}, classic, ""},
	} {
		var names []string
		for _, p := range semantics.Under(t.Context(), c.config).WrongPredictions(parsed(t, c.program)) {
			names = append(names, p.Belief.Name)
		}
		if got := strings.Join(names, " "); got != c.want {
			t.Errorf("%s: %q, not %q", c.program, got, c.want)
		}
	}
}

func TestRunsThatAgreeDoNotPart(t *testing.T) {
	right := semantics.Under(t.Context(), lang.Config{MaxSteps: 100})
	for _, text := range []string{"7", "{call {fun {x} {+ x x}} 2}", "{+ 1 {/ 1 0}}", "{call {fun {x} {call x x}} {fun {x} {call x x}}}"} {
		for _, a := range right.Alternatives() {
			if p, found := semantics.Part(right, a.Rules, semantics.Start(parsed(t, text))); found {
				t.Errorf("%s: %s parts at step %d", text, a.Belief, p.Truth.Number)
			}
		}
	}
}

func TestAWrongOutcomeHasAParting(t *testing.T) {
	eachRun(t, func(right semantics.Rules, program *lang.Term) {
		truth := right.Outcome(program)
		for _, wrong := range right.WrongPredictions(program) {
			// A function that has forgotten its environment differs at no lookup.
			isBare := wrong.Model != right.Model && wrong.Output.Outcome.Err == nil && semantics.Text(wrong.Output.Outcome.Value).Kind() == lang.Fun
			if isBare || semantics.Endless(truth) || semantics.Endless(wrong.Output.Outcome) {
				continue
			}
			if _, found := semantics.Part(right, wrong.Rules, semantics.Start(program)); !found {
				t.Errorf("%s, %s, %s: %s gives %s, not %s, but never parts", program, right.Mode, right.Model, wrong.Belief, shown(wrong.Output.Outcome), shown(truth))
			}
		}
	})
}
