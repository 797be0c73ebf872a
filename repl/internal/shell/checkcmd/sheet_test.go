package checkcmd_test

import (
	"os"
	"strings"
	"testing"

	"github.com/wae/wae/repl"
)

func TestAProblemAnsweredInASentence(t *testing.T) {
	t.Chdir(t.TempDir())
	for text, want := range map[string]string{
		"{+ 1 2} evaluates to 3.":       "1 of 1",
		"{+ 1 2} evaluates to 4.":       "wrong (arithmetic)",
		"Name: A\nI make {+ 1 2} three": "is on line 2",
		"I make {+ 1 1} two":            "is not here",
	} {
		for name, content := range map[string]string{"sheet.txt": "{+ 1 2}", "work.txt": text} {
			if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		if got, _ := markFiles(t, repl.CheckOptions{Sheet: "sheet.txt"}, "work.txt"); !strings.Contains(got, want) {
			t.Errorf("%q: got %s, want %q", text, got, want)
		}
	}
}
