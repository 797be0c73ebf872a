package lang_test

import (
	"fmt"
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

const (
	recursiveFib = "{rec {fib {fun {n} {if {< n 2} n {+ {call fib {- n 1}} {call fib {- n 2}}}}}}" // and then a body
	noBaseCase   = "{rec {f {fun {n} {* n {call f {- n 1}}}}} {call f 5}}"
)

// The same work in two spellings, with each way to end, and in recursions that are deep or have no base case.
func BenchmarkUnseen(b *testing.B) {
	for _, c := range []struct {
		name, text string
		mode       lang.Mode
	}{
		{name: "fib30/full", text: recursiveFib + " {call fib 30}}"},
		{name: "fib30/plai", text: "{letrec {[fib {lambda {n} {if {< n 2} n {+ {fib {- n 1}} {fib {- n 2}}}}}]} {fib 30}}"},
		{name: "fib28/number", text: fib(28)},
		{name: "fib28/error", text: "{/ " + fib(28) + " 0}"},
		{name: "fib28/function", text: "{with {r " + fib(28) + "} {fun {x} r}}"},
		{name: "sum900000", text: "{rec {s {fun {n} {if {= n 0} 0 {+ n {call s {- n 1}}}}}} {call s 900000}}"},
		{name: "noBaseCase/eager", text: noBaseCase},
		{name: "noBaseCase/need", text: noBaseCase, mode: lang.Need},
	} {
		b.Run(c.name, func(b *testing.B) {
			program := parsePLAI(b, c.text)
			for b.ReportAllocs(); b.Loop(); {
				lang.Config{Mode: c.mode, MaxSteps: -1}.Eval(b.Context(), program)
			}
		})
	}
}

// The time for each definition should not grow with their number.
func BenchmarkUndefinedNames(b *testing.B) {
	for _, count := range []int{1_000, 10_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			c := lang.Config{Definitions: map[string]*lang.Term{}}
			for i := range count {
				c.Definitions[fmt.Sprint("d", i)] = parse(b, fmt.Sprint("u", i))
			}
			for b.Loop() {
				c.Unbound(c.Definitions["d0"], 1)
				c.Eval(b.Context(), c.Definitions["d0"])
			}
		})
	}
}

func BenchmarkModels(b *testing.B) {
	for _, model := range lang.Models() {
		for _, c := range []struct{ name, text string }{{"fib28", recursiveFib + " {call fib 28}}"}, {"noBaseCase", noBaseCase}} {
			b.Run(c.name+"/"+model.String(), func(b *testing.B) {
				program := parse(b, c.text)
				for b.ReportAllocs(); b.Loop(); {
					lang.Config{Model: model, MaxSteps: -1}.Eval(b.Context(), program)
				}
			})
		}
	}
}

func BenchmarkState(b *testing.B) {
	for _, c := range []struct{ name, text string }{
		{"counter", `(deffun (counter) (defvar n 0) (lambda () (set! n (+ n 1)) n)) (defvar tick (counter)) (defvar seen (mvec 0 0))
			(deffun (fib n) (vec-set! seen 0 (tick)) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (+ (fib 29) (vec-ref seen 0))`},
		{"lists", `(deffun (upto n l) (if (= n 0) l (upto (- n 1) (cons n l))))
			(foldl + 0 (map (lambda (x) (* x x)) (filter even? (upto 100000 empty))))`},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.ReportAllocs(); b.Loop(); {
				printed(b, lang.Config{MaxSteps: -1}, c.text, nil)
			}
		})
	}
}

// Ten times the bindings should take ten times as long unseen. A step by the rules still copies a pointer for each.
func BenchmarkWide(b *testing.B) {
	for _, count := range []int{100, 1000} {
		for _, c := range []struct{ name, text string }{
			{"let", "{let {" + each("[xI {+ I 1}]", count) + "} {+ " + each("xI", count) + "}}"},
			{"letrec", "{letrec {" + each("[fI {fun {n} {fJ {+ n 1}}}]", count) + fmt.Sprintf("[f%d {fun {n} n}]} {f0 0}}", count)},
		} {
			program := parsePLAI(b, c.text)
			for _, model := range []lang.Model{lang.ModelSubst, lang.ModelEnv} {
				b.Run(fmt.Sprintf("%s/%s/unseen/%d", c.name, model, count), func(b *testing.B) {
					for b.Loop() {
						lang.Config{Model: model}.Eval(b.Context(), program)
					}
				})
				b.Run(fmt.Sprintf("%s/%s/steps/%d", c.name, model, count), func(b *testing.B) {
					for b.Loop() {
						for range (lang.Config{Model: model}).Start(b.Context(), program).Steps() {
						}
					}
				})
			}
		}
	}
}
