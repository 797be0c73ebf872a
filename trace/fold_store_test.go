package trace_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// lastTrace returns the trace of the last item of a program of the level smol.
func lastTrace(t *testing.T, c lang.Config, p trace.Printer, text string) string {
	t.Helper()
	var out strings.Builder
	eachRun(t, c, lang.SMoL, text, func(run *lang.Run, isLast bool) {
		if isLast {
			trace.NewWriter(&out, trace.Text, p).Trace(run)
		}
	})
	return out.String()
}

func TestMapByCallIsAsOnTheBoard(t *testing.T) {
	const want = `(map sq (list 1 2))
       = (cons (sq 1) (map sq (list 2)))
       = (cons 1 (cons (sq 2) (map sq (list))))
       = (cons 1 (cons 4 (map sq (list))))
       = (list 1 4)
`
	if got := lastTrace(t, lang.Config{}, trace.Printer{Fold: true, By: trace.ByCall}, "(deffun (sq x) (* x x)) (map sq (list 1 2))"); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestAFoldedNameMeansOneFunctionThoughVariablesChange(t *testing.T) {
	const f, adder = "(deffun (f x) (+ x 1)) ", "(deffun (adder n) (lambda (x) (+ x n))) "
	const long = "(lambda (amount) (+ amount amount amount))"
	for text, want := range map[string]string{
		f + "(defvar g f) (g 1)":                                                   "[def]  = (f 1)\n",
		f + "(defvar g f) (begin (set! f 0) (g 1))":                                "[look] = (<(lambda (x) (+ x 1)), E0> 1)\n",
		adder + "(defvar one (adder 1)) (defvar two (adder 2)) (map two (list 5))": "(cons (two 5) (map two (list)))\n",
		"(deffun (make) " + long + ") (let ([a (make)] [b (make)]) (set! a 0) b)":  "[a := <from-make, E1>, b := <from-make, E2>]",
		"(let ([cons " + long + "]) (map cons (list 1)))":                          "(cons (cons2 1) (map cons2 (list)))\n",
		"(let () (deffun (down n) (down n)) (defvar up down) 0)":                   "[down := <down, E1>, up := <down, E1>]",
		f + `(let ([s "a fun True"] [Truest 1]) (string-append s s))`:              `to "a fun True" and "a fun True"`,
	} {
		if got := lastTrace(t, lang.Config{}, trace.Printer{Fold: true, Explain: true}, text); !strings.Contains(got, want) {
			t.Errorf("%s lacks %q:\n%s", text, want, got)
		}
	}
}

func TestFoldingUnderABelief(t *testing.T) {
	if got := lastTrace(t, lang.Config{Belief: lang.BeliefCallByRef}, trace.Printer{Fold: true}, "(deffun (f x) x) (f 1)"); !strings.Contains(got, "(<f, E0> 1)") {
		t.Errorf("got\n%s", got)
	}
}

func TestEachItemOfABrokenBodyHasALine(t *testing.T) {
	const want = `(lambda (first second)
  (defvar sum first)
  (when (< first second)
    (set! sum 0)
    (set! first 1))
  sum)
`
	program, _ := lang.ParseOne(lang.NewSource("", want), lang.SMoL)
	if p := (trace.Printer{Width: 40}); p.Render(p.Term(nil, program)...) != want {
		t.Errorf("got\n%s", p.Render(p.Term(nil, program)...))
	}
}

func TestASharedOrCyclicValuePrintsShort(t *testing.T) {
	const double = "(deffun (double n x) (if (= n 0) x (double (- n 1) (%s x x)))) (defvar big (double 60 1)) (begin 0 big)"
	for _, text := range []string{fmt.Sprintf(double, "list"), fmt.Sprintf(double, "cons"), fmt.Sprintf(double, "mvec"), "(let ([v (mvec 1)]) (vec-set! v 0 v) v)"} {
		for _, folds := range []bool{false, true} {
			if got := lastTrace(t, lang.Config{}, trace.Printer{Width: 80, Fold: folds}, text); strings.Count(got, "\n") > 12 {
				t.Errorf("%s takes %d lines", text, strings.Count(got, "\n"))
			}
		}
	}
}
