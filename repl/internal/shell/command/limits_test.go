package command_test

import (
	"strings"
	"testing"

	"github.com/wae/wae/repl"
)

const fiveSteps = "{+ 1 {+ 1 {+ 1 {+ 1 {+ 1 1}}}}}"

func TestMaxSteps(t *testing.T) {
	for commands, finishes := range map[string]bool{
		"": false, ":max-steps 4": false, ":max-steps 5": true, ":max-steps 0": true, ":max-steps 0\n:reset": false, ":max-steps -1": false, ":max-steps many": false,
	} {
		out, errOut, _ := runScript(t.Context(), repl.Options{MaxSteps: 3}, commands+"\n"+fiveSteps)
		if (out == "6\n") != finishes {
			t.Errorf("%q: %s%s", commands, out, errOut)
		}
	}
}

func TestShow(t *testing.T) {
	for commands, want := range map[string]int{"": 3, ":show 2": 2, ":show 0": 5, ":show 0\n:reset": 3, ":show 2\n:show few": 2} {
		out, _, _ := runScript(t.Context(), repl.Options{Show: 3}, commands+"\n:trace "+fiveSteps)
		if got := strings.Count(out, "[add]"); got != want {
			t.Errorf("%q: %d steps, want %d:\n%s", commands, got, want, out)
		}
	}
}
