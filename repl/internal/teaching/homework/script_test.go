package homework

import (
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/racket"
)

func TestFormsOfScripts(t *testing.T) {
	for text, want := range map[string]Verdict{
		`(test (run "{/ 1 2}") => 1/2)`:                                            Passed,
		`(test (run "{/ 1 2}") => (/ 2 4))`:                                        Passed,
		`(test (run "{/ 1 2}") => 0.5)`:                                            Failed,
		`(test true <= (run "{< 1 2}"))`:                                           Passed,
		`(test (run "{< 2 1}") #f)`:                                                Passed,
		`(test (run "{< 2 1}"))`:                                                   Failed,
		`(test (run "1") => '(1))`:                                                 Failed,
		`(test (run "{sqrt 4}") => 2)`:                                             Failed,
		`(test (run "1") =error> "*")`:                                             Failed,
		`(test (run "y") =error> "Free")`:                                          Failed,
		`(test (run "y") =error> "fr?e*y")`:                                        Passed,
		`(test (run "y") =error> "fr\\?e")`:                                        Failed,
		`(test (run "y?") =error> "y\\?")`:                                         Passed,
		`(test/exn (run "y") "lookup: no binding for y")`:                          Passed,
		`(test (run "{/ 1 0}") =error> "/: division by zero")`:                     Passed,
		`(test (run "{fun}") =error> "parse-sexpr: bad ?fun' syntax in (fun)")`:    Passed,
		`(test (run "{call 5 1}") =error> "eval: * got: #(struct:Num 5)")`:         Passed,
		`(test (run "{call 5 1}") =error> "got: (NumV 5)")`:                        Passed,
		`(test (run "{+ 1 True}") =error> "arith-op: expected a number")`:          Passed,
		`(test (run "{fun {x} x}") =error> "run: * non-number: (Fun 'x (Id 'x))")`: Passed,
		`(test (run "1") =error> oops)`:                                            Failed,
		`{test {+ 0.1 0.2} 0.3}`:                                                   Failed,
		`{test {fun {x} x} => {fun {y} y}}`:                                        Passed,
	} {
		d, _, _ := racket.Read(lang.NewSource("", text))
		if got := RunForm(t.Context(), d, lang.Config{}, lang.Full).Verdict; got != want {
			t.Errorf("%s: %v", text, got)
		}
	}
}

func TestRunRefusesAPredefinedFunction(t *testing.T) {
	for _, text := range []string{`(test (run "add1") =error> "non-number")`, `{test {lambda {x} x} => {lambda {y} y}}`} {
		d, _, _ := racket.Read(lang.NewSource("", text))
		if r := RunForm(t.Context(), d, lang.Config{}, lang.PLAI); r.Verdict != Passed {
			t.Errorf("%s: %+v", text, r)
		}
	}
}

func TestFunctionsUnderEnvironments(t *testing.T) {
	for text, want := range map[string][2]Verdict{ // under env, and under dynamic
		`{test {fun {x} x} => {fun {y} y}}`:                                           {Passed, Passed},
		`{test {fun {x} x} => {fun {y} 1}}`:                                           {Failed, Failed},
		`{test {with {y 1} {fun {x} y}} => {fun {x} 1}}`:                              {Passed, Failed},
		`{test {with {y 1} {fun {x} y}} => {with {y 2} {fun {x} y}}}`:                 {Failed, Passed},
		`{test {rec {f {fun {x} {call f x}}} f} => {rec {g {fun {y} {call g y}}} g}}`: {Passed, Failed},
		`(test (run "{fun {x} x}") => {fun {x} x})`:                                   {Failed, Failed},
		`(test (run "{fun {x} x}") =error> "non-number: (Fun 'x (Id 'x))")`:           {Passed, Passed},
		`(test (run "{+ 1 {fun {x} x}}") =error> "got: {fun {x} x}")`:                 {Passed, Passed},
	} {
		d, _, _ := racket.Read(lang.NewSource("", text))
		for i, model := range []lang.Model{lang.ModelEnv, lang.ModelDynamic} {
			if r := RunForm(t.Context(), d, lang.Config{Model: model}, lang.Full); r.Verdict != want[i] {
				t.Errorf("%s under %v: %+v", text, model, r)
			}
		}
	}
}

func TestRacketTestsAreNotRunInScripts(t *testing.T) {
	identity, _ := lang.ParseString("{fun {x} x}")
	c := lang.Config{Definitions: map[string]*lang.Term{"evaluate": identity}}
	for text, want := range map[string]Verdict{
		`(test (interp (parse '{+ 1 2}) mt-env) (numV 3))`: Skipped,
		`(test (numV 3) (interp (parse "{+ 1 2}")))`:       Skipped,
		"(test/exn (run `y) \"quote\")":                    Skipped,
		`(test (interp (numC 1)) 1)`:                       Skipped,
		`(test (lookup 'x mt-env) => 1)`:                   Skipped,
		`(check-equal? (run "1") 1)`:                       Skipped,
		`(test (evaluate 1) => 1)`:                         Passed,
		`{test {f x' 1} => 1}`:                             Failed,
		`{test {+ 'x 1} => 1}`:                             Failed,
	} {
		d, _, _ := racket.Read(lang.NewSource("", text))
		if r := RunForm(t.Context(), d, c, lang.PLAI); r.Verdict != want || (r.Misplaced != nil) != (want == Skipped) {
			t.Errorf("%s: %+v", text, r)
		}
	}
}
