package finder

import (
	"fmt"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
)

// helpers returns a file in which each helper calls the one before, and has a test.
func helpers(count int) lang.Span {
	var text strings.Builder
	text.WriteString("(define base (bind 'pi 3)) (define (run0 s) (interp (parse s) base))\n")
	for i := range count {
		fmt.Fprintf(&text, "(define (run%d s) (run%d s)) (test (run%[1]d '(+ 1 2)) 3)\n", i+1, i)
	}
	return lang.NewSource("", text.String())
}

func TestALongChainOfHelpersIsFollowedToItsEnd(t *testing.T) {
	for i, claim := range Find(helpers(600)).Claims {
		if around := claim.Subject.Around; claim.Skip != "" || !around.Given || !around.MayBind("pi") || around.MayBind("e") {
			t.Fatalf("test %d: %q, in %v", i, claim.Skip, around)
		}
	}
}

func TestOnlyAFunctionThatLeadsBackToItselfIsRecursive(t *testing.T) {
	const text = "(define (a) (b) (d)) (define (b) (c) (e)) (define (c) (b)) (define (d) (c)) (define (e) (c)) (define (f) (f) (a))"
	for _, order := range []string{"abcdef", "fedcba", "cadfeb"} {
		code := Find(lang.NewSource("", text)).Code
		for _, name := range strings.Split(order, "") {
			if got := code.isRecursive(name); got != strings.Contains("bcef", name) {
				t.Errorf("asked in the order %s, isRecursive(%s) is %t", order, name, got)
			}
		}
	}
}

// Ten times the helpers should take ten times as long.
func BenchmarkHelpers(b *testing.B) {
	for _, count := range []int{100, 1000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			text := helpers(count)
			for b.Loop() {
				Find(text)
			}
		})
	}
}
