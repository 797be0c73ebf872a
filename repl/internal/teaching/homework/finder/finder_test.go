package finder

import (
	"fmt"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
)

var subjects = map[string]string{
	`(test (run "{+ 1 2}") => 3)`:                                      "{+ 1 2}",
	`(define p '1) (define p '2) (test (run p) 2) (define p '3)`:       string(changingName),
	"(define p 'x) (test (run `{f ,p ,1}) 2)":                          "{f  x   1 }",
	`(test (interp (mtSub) (parse (quote y))) 2)`:                      "y",
	`(test 2 (run '{f} (map parse '({deffun {f} 2} {define {g} 3}))))`: "{f} {deffun {f} 2} {define {g} 3}",
	`(test (run '{{define {f} 1} {f}}) 1)`:                             "{f} {define {f} 1}",
	`(test (run '{{fun {} 1}}) 1)`:                                     "{{fun {} 1}}",
	"(test (run `{f ,@more}) 1)":                                       string(syntaxTree),
	"(define p `{,p ,p}) (test (run p) 1)":                             string(syntaxTree),
	`(define d (list d d)) (test (run '1 d) 1)`:                        string(environment),
	`(define (f x) (f x)) (test (f '1) 1)`:                             string(ownCode),
}

func TestSubjects(t *testing.T) {
	for text, want := range subjects {
		claim := Find(lang.NewSource("", text)).Claims[0]
		got := string(claim.Skip)
		if got == "" {
			got = claim.Subject.Program.Text()
			for _, definition := range claim.Subject.Definitions {
				got += " " + definition.Text()
			}
		}
		if got != want {
			t.Errorf("%s: %q", text, got)
		}
	}
}

func TestTheTestsBeforeAFaultAreFound(t *testing.T) {
	file := Find(lang.NewSource("f", "(test (run \"1\") => 1)\n(define (f x)\n(test (run \"1\") => 2)"))
	if len(file.Claims) != 1 || fmt.Sprint(file.Unread) != "f:2:1: unmatched `('" {
		t.Errorf("%d tests, %v", len(file.Claims), file.Unread)
	}
}

func FuzzFind(f *testing.F) {
	for text := range subjects {
		f.Add(text)
	}
	f.Add("(define (run s [e top]) (let ([t (parse `{with {x 1} ,s})]) (cond [e (interp t (bind (quote y) 1))]))) (set! e 1) (test (run 1) (numE 1))")
	f.Add(`(define-type V [numV (n number?)] ()) (struct s) (define (go e) (let ([v (go e)]) (match v [_ (+ (go e) (- v v))]))) (check-exn #rx"a" (λ () (go '1)))`)
	f.Fuzz(func(t *testing.T, text string) {
		end := 0
		for _, c := range Find(lang.NewSource("", text)).Claims {
			if c.Span.Start < end || !strings.Contains(c.Span.Text(), "test") && !strings.Contains(c.Span.Text(), "check") {
				t.Errorf("%q is no test, or is out of order", c.Span.Text())
			}
			if end = c.Span.End; c.Skip == "" && c.Subject.Program.Source == nil {
				t.Errorf("%q has neither a program nor a reason", c.Span.Text())
			}
		}
	})
}
