package styled_test

import (
	"testing"

	"github.com/wae/wae/repl/internal/text/styled"
)

func TestPadCountsColumnsAndNeverCuts(t *testing.T) {
	for text, want := range map[string]string{"a": "a    ", "日本": "日本 ", "too long": "too long"} {
		if got := styled.Pad(styled.Plain(text), 5).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
