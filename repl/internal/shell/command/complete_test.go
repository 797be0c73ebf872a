package command

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

func TestCompletion(t *testing.T) {
	t.Chdir(t.TempDir())
	os.Mkdir("my work", 0o700)
	os.WriteFile("my work/one.wae", nil, 0o600)
	work := workspace.New(workspace.Settings{})
	work.Definitions.Put(workspace.Definition{Name: "double"})
	work.Definitions.Put(workspace.Definition{Name: "dozen"})
	for before, want := range map[string][]string{
		":tr":              {":trace "},
		":de":              {":debruijn", ":defs", ":derive", ":desugar"},
		":subst skip":      {"skip-named", "skip-rebound"},
		":example ch":      {"church "},
		":help capt":       {"capture "},
		":load my":         {"my work/"},
		":load my work/":   {"one.wae"},
		"{+ 1\n  {wi":      {"with "},
		":trace {call do":  {"double", "dozen"},
		":export a.md dou": {"double "},
		"{+ zz":            {},
	} {
		if partial, got := Complete(work, before); !slices.Equal(got, want) || !strings.HasSuffix(before, partial) {
			t.Errorf("%q: %q completes to %q, want %q", before, partial, got, want)
		}
	}
}

func TestWhenEnterStartsAnotherLine(t *testing.T) {
	for entry, want := range map[string]bool{
		"{+ 1": true, "1 {+ 1 ; }": true, ":trace {+ 1": true, `(test (run "{+ 1`: true, "#| note": true, ":apply x[5": true,
		"{+ 1 2}": false, "{+ 1 2}}": false, "{+ 1)": false, ":load a{b": false, ":help {": false, ":oops {": false, `(test (run "{") =error> "x")`: false,
	} {
		if got := script.EndsMidItem(entry, lang.Full, vocabulary.Signature); got != want {
			t.Errorf("%q: %v", entry, got)
		}
	}
}
