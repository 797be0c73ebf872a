package suite

import (
	"testing"

	"github.com/wae/wae/lang"
)

func TestResults(t *testing.T) {
	for text, want := range map[string]string{
		`(test (run "{/ 1 2}") => 1/2)`:                                            "passed",
		`(test (run "{/ 1 2}") => (/ 2 4))`:                                        "passed",
		`(test (run "{/ 1 2}") => 0.5)`:                                            "failed",
		`(test true <= (run "{< 1 2}"))`:                                           "passed",
		`(test (run "{< 2 1}") #f)`:                                                "passed",
		`(test (run "{< 2 1}"))`:                                                   "failed",
		`(test (run "1") => '(1))`:                                                 "failed",
		`(test (run "{sqrt 4}") => 2)`:                                             "failed",
		`(test (run "1") =error> "*")`:                                             "failed",
		`(test (run "y") =error> "Free")`:                                          "failed",
		`(test (run "y") =error> "fr?e*y")`:                                        "passed",
		`(test (run "y") =error> "fr\\?e")`:                                        "failed",
		`(test (run "y?") =error> "y\\?")`:                                         "passed",
		`(test/exn (run "y") "lookup: no binding for y")`:                          "passed",
		`(test (run "{/ 1 0}") =error> "/: division by zero")`:                     "passed",
		`(test (run "{fun}") =error> "parse-sexpr: bad ?fun' syntax in (fun)")`:    "passed",
		`(test (run "{call 5 1}") =error> "eval: * got: #(struct:Num 5)")`:         "passed",
		`(test (run "{call 5 1}") =error> "got: (NumV 5)")`:                        "passed",
		`(test (run "{+ 1 True}") =error> "arith-op: expected a number")`:          "passed",
		`(test (run "{fun {x} x}") =error> "run: * non-number: (Fun 'x (Id 'x))")`: "passed",
		`(module+ test (begin (test (run "1") => 1)))`:                             "passed",
		`(test (parse "1") => (Num 1))`:                                            "skipped",
		`(test (run "x" 5) => 5)`:                                                  "skipped",
		`(define (later) (test (run "1") => 1))`:                                   "skipped",
		`(test (run "1") =error> oops)`:                                            "malformed",
		`'(test (run "1") => 2) #;(test (run "1") => 2) (let ([test 1]) test)`:     "",
	} {
		got := ""
		for test, err := range InRacket(lang.NewSource("", text)) {
			switch {
			case err != nil:
				got += "malformed"
			case test.Skip:
				got += "skipped"
			case test.Run(t.Context(), lang.Config{}, lang.Full).Passed:
				got += "passed"
			default:
				got += "failed"
			}
		}
		if got != want {
			t.Errorf("%s: %q, want %q", text, got, want)
		}
	}
}
