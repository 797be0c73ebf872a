package semantics_test

import (
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

func TestSameOutcome(t *testing.T) {
	for text, want := range map[string]bool{
		"{with {x {+ 1 2}} x}":           true,
		"{with {x 1} {/ x 0}}":           true,
		"{with {x {/ 1 0}} 7}":           false,
		"{with {x {/ 1 0}} {/ 2 0}}":     false, // the same kind of error, at another place
		"{with {x {+ 1 2}} {fun {y} x}}": false,
	} {
		program, _ := lang.ParseString(text)
		if got := semantics.SameOutcome(lang.Config{}.Eval(t.Context(), program), lang.Config{Mode: lang.Lazy}.Eval(t.Context(), program)); got != want {
			t.Errorf("%s, eager and lazy: %v", text, got)
		}
	}
}
