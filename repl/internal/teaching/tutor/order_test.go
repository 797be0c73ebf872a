package tutor_test

import (
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

func TestOutOfTurnTellsTwinsApart(t *testing.T) {
	program, _ := lang.ParseString("{* {+ 1 2} {+ 1 2}}")
	for part, want := range []string{"", "{+ 1 2} can be reduced, but another {+ 1 2} comes first: operands are reduced from left to right"} {
		if got := tutor.OutOfTurn(semantics.Under(t.Context(), lang.Config{}), semantics.Start(program), semantics.At(program, []int{part})); got != want {
			t.Errorf("part %d: %q", part, got)
		}
	}
}
