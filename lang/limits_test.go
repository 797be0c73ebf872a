package lang_test

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/wae/wae/lang"
)

func TestLoopsAreNamedAtOnce(t *testing.T) {
	for _, mode := range lang.Modes() {
		for _, program := range []string{omega, "{+ 1 " + omega + "}", "{rec {f {fun {n} {call f n}}} {call f 0}}"} {
			steps, traced := rewrite(t, lang.Config{Mode: mode}, parse(t, program))
			untraced := lang.Config{Mode: mode}.Eval(t.Context(), parse(t, program))
			if result(traced) != "loop" || result(untraced) != "loop" || len(steps) > 10 || untraced.Steps != len(steps) {
				t.Errorf("%s %s: %v after %d steps; untraced, %v after %d", mode, program, traced.Err, len(steps), untraced.Err, untraced.Steps)
			}
		}
	}
}

func TestALongCycleIsALoopToo(t *testing.T) {
	program := parse(t, "{rec {f {fun {n} {call f {if {= n 500} 0 {+ n 1}}}}} {call f 0}}")
	if got := (lang.Config{}).Eval(t.Context(), program); result(got) != "loop" {
		t.Errorf("got %v", got.Err)
	}
}

func TestTheStepLimitIsExact(t *testing.T) {
	program := parse(t, fib(20))
	for _, mode := range []lang.Mode{lang.Eager, lang.Need} {
		steps := lang.Config{Mode: mode}.Eval(t.Context(), program).Steps
		enough := lang.Config{Mode: mode, MaxSteps: steps}.Eval(t.Context(), program)
		short := lang.Config{Mode: mode, MaxSteps: steps - 1}.Eval(t.Context(), program)
		if result(enough) != "6765" || result(short) != "limit" || short.Steps != steps-1 {
			t.Errorf("%s: %s under %d steps, and %s under one fewer", mode, result(enough), steps, result(short))
		}
	}
}

func TestEachLimitIsNamed(t *testing.T) {
	for _, c := range []struct {
		config        lang.Config
		program, want string
	}{
		{lang.Config{MaxSteps: 300_000}, countUp, "--max-steps"},
		{lang.Config{MaxSteps: 300_000, Mode: lang.Lazy}, countUp, "--max-steps"},
		{lang.Config{MaxSteps: 300_000, Mode: lang.Need}, countUp, "--max-steps"},
		{lang.Config{MaxSteps: 300_000, Mode: lang.Lazy}, chain(80, "{+ X X}", "1"), "--max-steps"},
		{lang.Config{}, chain(60, "{* X X}", "3"), "100,000 digits"},
		{lang.Config{Definitions: definitions(t, "{define x {rec {f {fun {n} {+ 1 {call f {+ n 1}}}}} {call f 0}}}")}, "x", "1,000,000 deep"},
	} {
		if err := c.config.Eval(t.Context(), parse(t, c.program)).Err; err == nil || err.Kind != lang.ErrLimit || !strings.Contains(err.Message, c.want) {
			t.Errorf("%.40s: got %v, want a limit that says %s", c.program, err, c.want)
		}
	}
	for text, want := range map[string]string{strings.Repeat("{", 200_001): "200,000 deep", strings.Repeat(" ", lang.MaxSource+1): "16 MiB"} {
		if _, err := lang.ParseString(text); err.(*lang.Error).Kind != lang.ErrLimit || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a limit that says %s", err, want)
		}
	}
}

func TestSharedTermsAreNeverWalkedAsTrees(t *testing.T) {
	steps, outcome := rewrite(t, lang.Config{Mode: lang.Need}, parse(t, chain(80, "{+ X X}", "1")))
	if result(outcome) != "1208925819614629174706176" {
		t.Errorf("80 doublings give %s", result(outcome))
	}
	functions := lang.Config{}.Eval(t.Context(), parse(t, chain(80, "{fun {a} {call X X}}", "1"))).Value
	again := lang.Config{}.Eval(t.Context(), parse(t, chain(80, "{fun {b} {call X X}}", "1"))).Value
	if !lang.AlphaEqual(functions, again) {
		t.Error("the two values differ")
	}
	for _, text := range []string{steps[80].After.String(), steps[80].After.Term().String(), functions.String()} {
		if utf8.RuneCountInString(text) > lang.MaxPrinted || !strings.Contains(text, "…") {
			t.Errorf("printed %d characters: %.50s", utf8.RuneCountInString(text), text)
		}
	}
}

func TestAnExcerptKeepsTheRedex(t *testing.T) {
	const depth = 150_000
	run := lang.Config{}.Start(t.Context(), parse(t, strings.Repeat("{+ 1 ", depth)+"{* 6 7}"+strings.Repeat("}", depth)))
	if text := run.State().String(); !strings.Contains(text, "{* 6 7}") || utf8.RuneCountInString(text) > lang.MaxPrinted {
		t.Errorf("the excerpt has %d characters, or lacks the redex", utf8.RuneCountInString(text))
	}
	if got := result(run.Finish()); got != "150042" {
		t.Errorf("got %s", got)
	}
}

func TestCancellingStopsARun(t *testing.T) {
	for _, subst := range []lang.Subst{lang.Safe, lang.SkipNamed} { // on the machine, and on the rewriter
		ctx, cancel := context.WithCancel(t.Context())
		outcome := lang.Config{Subst: subst, MaxSteps: -1, Progress: func(int) { cancel() }}.Eval(ctx, parse(t, countUp))
		if result(outcome) != "interrupted" || outcome.Steps == 0 {
			t.Errorf("%s: %v after %d steps", subst, outcome.Err, outcome.Steps)
		}
		cancel()
	}
}

func TestAStepOnAVastRecIsRefusedButTheRunFinishes(t *testing.T) {
	var bindings strings.Builder
	for i := range 3000 {
		fmt.Fprintf(&bindings, "[f%d {fun {} {f%d}}]", i, i+1)
	}
	program := parsePLAI(t, "{letrec {"+bindings.String()+" [f3000 {fun {} 1}]} {f0}}")
	if steps, outcome := rewrite(t, lang.Config{MaxSteps: 100_000}, program); len(steps) > 0 || result(outcome) != "1" {
		t.Errorf("%d steps, and then %s", len(steps), result(outcome))
	}
}
