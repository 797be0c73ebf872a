package examples_test

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"

	"github.com/wae/wae/examples"
	"github.com/wae/wae/repl"
)

var update = flag.Bool("update", false, "rewrite the expected output")

func TestExamples(t *testing.T) {
	golden, _ := filepath.Glob("testdata/*.out")
	if len(golden) != len(examples.All()) && !*update {
		t.Errorf("%d examples, but %d files of output", len(examples.All()), len(golden))
	}
	for _, e := range examples.All() {
		var out strings.Builder
		session := repl.New(nil, &out, &out, repl.Options{Width: 80})
		session.Run(t.Context(), e.Name+".wae", e.Text)
		session.Close()
		path := filepath.Join("testdata", e.Name+".out")
		if *update {
			os.WriteFile(path, []byte(out.String()), 0o644)
		}
		if want, _ := os.ReadFile(path); string(want) != out.String() {
			t.Errorf("%s", diff.Diff(path, want, "got", []byte(out.String())))
		}
	}
}
