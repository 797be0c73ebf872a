package testcmd_test

import (
	"io"
	"os"
	"strings"
	"testing"

	"github.com/wae/wae/repl"
)

func TestFilesAreTestedApart(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("a.wae", []byte("{define one 1} {test one => 1}"), 0o600)
	os.WriteFile("b.wae", []byte("{test one => 1}"), 0o600)
	var out, errOut strings.Builder
	s := repl.New(nil, &out, &errOut, repl.Options{})
	s.Test(t.Context(), "a.wae", "b.wae")
	if s.Close() != repl.StatusFailed || errOut.Len() > 0 {
		t.Errorf("it did not fail, or wrote %q", &errOut)
	}
	for _, want := range []string{"a.wae: 1 passed, 0 failed\n", "b.wae: 0 passed, 1 failed\n", "\n1 passed, 1 failed\n"} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("%q is not in\n%s", want, &out)
		}
	}
}

func TestAScriptCountsItsTestsOnlyIfOneFails(t *testing.T) {
	for text, want := range map[string]string{"{test 1 => 1}": "", "{test 1 => 1} {test 1 => 2}": "tests: 1 passed, 1 failed\n"} {
		var errOut strings.Builder
		s := repl.New(nil, io.Discard, &errOut, repl.Options{})
		s.Run(t.Context(), "", text)
		if s.Close(); errOut.String() != want {
			t.Errorf("%s: %q", text, &errOut)
		}
	}
}
