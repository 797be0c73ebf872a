package marking_test

import (
	"io"
	"os"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl"
)

func markStrictly(t *testing.T, text string) (string, repl.Status) {
	var out strings.Builder
	s := repl.New(strings.NewReader(text), &out, &out, repl.Options{})
	s.Check(t.Context(), repl.CheckOptions{Strict: true}, "-")
	status := s.Close()
	return out.String(), status
}

func TestPrintedTracesPassTheCheck(t *testing.T) {
	const define = "{define fact {fun {n} {if {= n 0} 1 {* n {call fact {- n 1}}}}}}\n"
	const programs = "{call fact 3} {rec {f {fun {n} {if {< n 1} 1/2 {call f {- n 1}}}}} {call f 2}} {with {f {fun {y} x}} {fun {x} f}}"
	for _, mode := range lang.Modes() {
		var out strings.Builder
		s := repl.New(nil, &out, io.Discard, repl.Options{Mode: mode, Trace: true, Explain: true, Width: 50})
		s.Run(t.Context(), "", define+programs)
		s.Close()
		got, status := markStrictly(t, ":"+mode.String()+"\n"+define+out.String())
		if status != repl.StatusOK || !strings.Contains(got, "3 of 3 reductions right") {
			t.Errorf("%s: %s", mode, got)
		}
	}
}

func TestAMarkedFileCannotWriteFilesOrQuit(t *testing.T) {
	t.Chdir(t.TempDir())
	got, status := markStrictly(t, "{define two 2}\n:save mine.wae\n:export steps.txt 1\n:quit\n{+ 1 2} = 4")
	if left, _ := os.ReadDir("."); len(left) > 0 || status != repl.StatusFailed || !strings.Contains(got, "0 of 1 reduction right") {
		t.Errorf("status %d, files %v: %s", status, left, got)
	}
}
