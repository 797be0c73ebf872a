package runner_test

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/input"
)

func typed(t *testing.T, text string) string {
	r, screen := newRunner("")
	r.Run(t.Context(), &input.Script{Rest: lang.NewSource("", text), Typed: true})
	r.Out.Close()
	return screen.String()
}

func TestAnotherLanguagesOperatorEarnsOneError(t *testing.T) {
	for text, want := range map[string]string{"2 ** 3": "for a power", "7 % 2": "modulo", "{+ 1 2} != 3": "{not {= 1 2}}"} {
		got := typed(t, text)
		if !strings.Contains(got, want) || strings.Count(got, "error:") != 1 || strings.Count(got, "\n") != 4 {
			t.Errorf("%s: got\n%s", text, got)
		}
	}
	if got := typed(t, "{define ** 5}\n2 ** 3"); !strings.HasSuffix(got, "2\n5\n3\n") {
		t.Errorf("a defined ** gives\n%s", got)
	}
}

func TestANameThatResetDroppedLeadsToRestore(t *testing.T) {
	for text, want := range map[string]bool{"{+ a 1}": true, "a": true, "b": false} {
		got := typed(t, "{define a 1}\n:reset\n"+text)
		if strings.Contains(got, "hint: :reset forgot its definition") != want {
			t.Errorf("%s: got\n%s", text, got)
		}
	}
}
