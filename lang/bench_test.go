package lang_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
)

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

func BenchmarkRead(b *testing.B) {
	text := chain(10_000, "{+ X 1}", "1")
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		parse(b, text)
	}
}

func BenchmarkStep(b *testing.B) {
	for _, mode := range lang.Modes() {
		b.Run(mode.String(), func(b *testing.B) {
			program, steps := parse(b, fib(15)), 0
			for b.Loop() {
				for range (lang.Config{Mode: mode}).Start(b.Context(), program).Steps() {
					steps++
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(steps), "ns/step")
		})
	}
}

func BenchmarkEval(b *testing.B) {
	for _, mode := range lang.Modes() {
		b.Run(mode.String(), func(b *testing.B) {
			program, steps := parse(b, fib(20)), 0
			for b.Loop() {
				steps += lang.Config{Mode: mode}.Eval(b.Context(), program).Steps
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(steps), "ns/step")
		})
	}
}

func BenchmarkEndless(b *testing.B) {
	for _, mode := range lang.Modes() {
		b.Run(mode.String(), func(b *testing.B) {
			program := parse(b, countUp)
			for b.Loop() {
				lang.Config{Mode: mode, MaxSteps: 1_000_000}.Eval(b.Context(), program)
			}
		})
	}
}
