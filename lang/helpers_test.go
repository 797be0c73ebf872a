package lang_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
)

const omega = "{call {fun {x} {call x x}} {fun {x} {call x x}}}"

func fib(n int) string {
	again := "{call {call self self} {- n %d}}"
	return fmt.Sprintf("{with {fib {fun {self} {fun {n} {if {< n 2} n {+ "+again+" "+again+"}}}}} {call {call fib fib} %d}}", 1, 2, n)
}

// chain binds x0 to first, and each later name to step of the one before, which step calls X.
func chain(n int, step, first string) string {
	var text strings.Builder
	fmt.Fprintf(&text, "{with {x0 %s} ", first)
	for i := range n {
		fmt.Fprintf(&text, "{with {x%d %s} ", i+1, strings.ReplaceAll(step, "X", fmt.Sprint("x", i)))
	}
	return fmt.Sprint(&text, "x", n, strings.Repeat("}", n+1))
}

const countUp = "{rec {f {fun {n} {call f {+ n 1}}}} {call f 0}}"

func parse(t testing.TB, text string) *lang.Term {
	t.Helper()
	term, err := lang.ParseString(text)
	if err != nil {
		t.Fatal(err)
	}
	return term
}

func parsePLAI(t testing.TB, text string) *lang.Term {
	t.Helper()
	term, err := lang.ParseOne(lang.NewSource("input", text), lang.PLAI)
	if err != nil {
		t.Fatal(err)
	}
	return term
}

func definitions(t testing.TB, forms ...string) map[string]*lang.Term {
	t.Helper()
	defined := map[string]*lang.Term{}
	for _, form := range forms {
		d, _, err := lang.Read(lang.NewSource("define", form))
		if err != nil {
			t.Fatal(err)
		}
		name, body, err := lang.ParseDefinition(d, lang.PLAI)
		if defined[name] = body; err != nil {
			t.Fatal(err)
		}
	}
	return defined
}

// rewrite takes every step by the rules, so that the machine has no part in the outcome.
func rewrite(t *testing.T, c lang.Config, program *lang.Term) ([]lang.Step, lang.Outcome) {
	run := c.Start(t.Context(), program)
	steps := slices.Collect(run.Steps())
	return steps, run.Finish()
}

// result returns the value, or the kind of error.
func result(o lang.Outcome) string {
	if o.Err != nil {
		return o.Err.Kind.String()
	}
	return o.Value.String()
}
