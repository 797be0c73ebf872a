package lang_test

import (
	"testing"

	"github.com/wae/wae/lang"
)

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
