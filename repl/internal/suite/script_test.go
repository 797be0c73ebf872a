package suite

import (
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/racket"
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
