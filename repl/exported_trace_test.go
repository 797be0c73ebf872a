package repl_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/wae/wae/repl"
)

func TestAnExportedTraceHasEveryItemOfItsProgram(t *testing.T) {
	path := filepath.Join(t.TempDir(), "steps.txt")
	var out strings.Builder
	session := repl.New(strings.NewReader(""), &out, &out, repl.Options{})
	session.Run(t.Context(), "script", ":lang smol\n:believe def-by-ref\n(defvar b (box 1)) (set-box! b 2) (unbox b)\n:export \""+filepath.ToSlash(path)+"\"")
	session.Close()
	written, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err, out.String())
	}
	for _, want := range []string{"mistaken belief", "The truth:", "\n(defvar b (box 1))\n", "\n(set-box! b 2)\n", "\n(unbox b)\n"} {
		if !strings.Contains(string(written), want) {
			t.Errorf("%q is not in\n%s", want, written)
		}
	}
}
