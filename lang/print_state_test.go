package lang_test

import (
	"testing"

	"github.com/wae/wae/lang"
)

// The runs take turns, and go deeper than the frames that are kept, so each finds text that is not its own.
func TestAStatePrintsAsItsTerm(t *testing.T) {
	const sum = "{rec {s {fun {n} {if {= n 0} 0 {+ {* n 2} {- {call s {- n 1}} n}}}}} {call s 70}}"
	var runs [][]lang.State
	for _, c := range []lang.Config{{}, {Mode: lang.Need}, {Model: lang.ModelEnv}} {
		var states []lang.State
		for step := range c.Start(t.Context(), parse(t, sum)).Steps() {
			states = append(states, step.After)
		}
		runs = append(runs, states)
	}
	for i := range len(runs[0]) {
		for _, states := range runs {
			state := states[i%len(states)]
			if got, want := state.String(), state.Term().String(); got != want {
				t.Fatalf("step %d prints as\n%s\nbut its term as\n%s", i+1, got, want)
			}
		}
	}
}
