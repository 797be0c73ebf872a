package trace_test

import (
	"context"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

func withFunctions(t *testing.T, c lang.Config) lang.Config {
	c.Definitions = map[string]*lang.Term{}
	for name, text := range map[string]string{
		"fact": "{fun {n} {if {= n 0} 1 {* n {fact {sub1 n}}}}}",
		"fib":  "{fun {n} {if {< n 2} n {+ {fib {- n 1}} {fib {- n 2}}}}}",
		"bad":  "{fun {n} {* n {bad {- n 1}}}}",
		"Y":    "{fun {f} {{fun {x} {f {x x}}} {fun {x} {f {x x}}}}}",
	} {
		c.Definitions[name] = parse(t, text)
	}
	return c
}

func TestOneLineACall(t *testing.T) {
	for program, want := range map[string]string{
		"{fact 2}":            "{fact 2} = {* 2 {fact 1}} = {* 2 {* 1 {fact 0}}} = {* 2 {* 1 1}} = 2",
		"{fib 2}":             "{fib 2} = {+ {fib 1} {fib {- 2 2}}} = {+ 1 {fib 0}} = {+ 1 0} = 1",
		"{fact {- 1 1}}":      "{fact {- 1 1}} = {fact 0} = 1",
		"{+ 1 {* 2 3}}":       "{+ 1 {* 2 3}} = 7",
		"{/ {+ {fib 0} 1} 0}": "{/ {+ {fib 0} 1} 0} = {/ {+ 0 1} 0} = {/ 1 0}",
		"5":                   "5",
	} {
		text, _ := traceOf(t, trace.Printer{Fold: true, By: trace.ByCall}, withFunctions(t, lang.Config{}), program)
		if got := strings.Join(strings.Fields(text), " "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestALineByCallGivesTheEnvironmentsMadeOnTheWay(t *testing.T) {
	const want = "       = {<fact, E0> 0} @E2\n  where E1 = [a := 1]\n  where E2 = [b := 0] in E1\n"
	got, _ := traceOf(t, trace.Printer{Fold: true, By: trace.ByCall}, withFunctions(t, lang.Config{Model: lang.ModelEnv}), "{with {a 1} {with {b 0} {fact b}}}")
	if !strings.Contains(got, want) {
		t.Errorf("got\n%s", got)
	}
}

func TestOnlyJSONIgnoresBy(t *testing.T) {
	for _, format := range trace.Formats() {
		byCall := write(t, format, trace.Printer{By: trace.ByCall}, lang.Config{}, factorial)
		if isSame := byCall == write(t, format, trace.Printer{}, lang.Config{}, factorial); isSame != (format == trace.JSON) {
			t.Errorf("%s: got %s", format, byCall)
		}
	}
}

func TestARunThatWillNotEndShowsItsPatternAndStops(t *testing.T) {
	p := trace.Printer{Fold: true, Width: 80, Lines: 500}
	for _, c := range []struct {
		config        lang.Config
		program, want string
	}{
		{lang.Config{}, "{bad 3}", "[sub]  = {* 3 {* 2 {* 1 {* 0 {bad -1}}}}}\n"},
		{lang.Config{Mode: lang.Lazy}, "{bad 3}", "       = {* 3 {* 2 {* 1 {* 0 {* -1 {bad "},
		{lang.Config{Model: lang.ModelEnv}, "{bad 3}", "{<bad, E0> -1}"},
		{lang.Config{}, "{fact -1}", "{fact -4}"},
		{lang.Config{}, "{Y fib}", "; [call] = {fib {fib {fib {x2 x2}}}}"},
		{lang.Config{Model: lang.ModelEnv}, "{Y fib}", "{<fib, E0> {<fib, E0> {<x2, E1> <x2, E1>}}"},
	} {
		c.config.MaxSteps = 5000
		got, outcome := traceOf(t, p, withFunctions(t, c.config), c.program)
		if outcome.Err == nil || !strings.Contains(got, c.want) || strings.Count(got, "\n") > 36 {
			t.Errorf("%s, %s: got\n%s", c.config.Mode, c.config.Model, got)
		}
	}
}

func TestAnInterruptedRunStillShowsItsOpening(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	c := withFunctions(t, lang.Config{Mode: lang.Lazy, MaxSteps: -1, Progress: func(int) { interrupt() }})
	var out strings.Builder
	outcome := trace.NewWriter(&out, trace.Text, trace.Printer{Fold: true, Width: 80, Lines: 500}).Trace(c.Start(ctx, parse(t, "{bad 3}")))
	if outcome.Err.Kind != lang.ErrInterrupted || !strings.Contains(out.String(), "{* 3 {* 2 {* 1 ") {
		t.Errorf("got %v after\n%s", outcome.Err, &out)
	}
}
