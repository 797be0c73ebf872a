package lang_test

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
)

// A program of the level smol must read back as it prints, and print the same whether or not its steps are watched.
func FuzzProgram(f *testing.F) {
	for i, seed := range []string{
		"(deffun (mk) (defvar n 0) (lambda () (set! n (+ n 1)) n)) (defvar a (mk)) (a) (a)",
		"(defvar v (mvec 1 2)) (vec-set! v 0 v) v (equal? v (left v))",
		`(let* ([b (box "a")] [c b]) (set-box! c '(1 x)) (cond [(empty? (unbox b)) 1] [else (when #t b)]))`,
		"(foldr cons empty (filter odd? (map + '(1 2) (list 3 5))))",
		"(letrec ([f (λ (s) (f (string-append s s)))] [k 1]) (begin (unless #f k) (f \"x\")))",
		"(define (f list) (list 1)) (let (x 1) x) (cond [else 1] 2)",
	} {
		f.Add(seed, uint8(i))
	}
	f.Fuzz(func(t *testing.T, text string, variant uint8) {
		items, err := parseProgram(t, text, nil)
		if err != nil {
			if line, _ := err.(*lang.Error).Span.Position(); line < 1 {
				t.Fatalf("%v has no place", err)
			}
			return
		}
		var texts []string
		for _, item := range items {
			texts = append(texts, item.String())
		}
		if whole := strings.Join(texts, "\n"); !strings.Contains(whole, "…") {
			again, err := parseProgram(t, whole, nil)
			if err != nil || len(again) != len(items) {
				t.Fatalf("%s does not read back: %v", whole, err)
			}
		}
		c := lang.Config{Mode: lang.Modes()[variant%3], Model: lang.Models()[variant/3%3], MaxSteps: 100, Store: new(lang.Store)}
		unwatched, _ := printed(t, c, text, nil)
		watched, _ := printed(t, c, text, func(step lang.Step) { _ = step.After.String() })
		if isStopped := strings.Contains(watched+unwatched, "limit"); watched != unwatched && !isStopped {
			t.Fatalf("it prints %s, but %s when it is watched", unwatched, watched)
		}
	})
}
