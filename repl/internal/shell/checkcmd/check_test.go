package checkcmd_test

import (
	"fmt"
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
	for i := range 2 * len(lang.Modes()) {
		mode, fold := lang.Modes()[i/2], []repl.Fold{repl.FoldNever, repl.FoldAlways}[i%2]
		var out strings.Builder
		s := repl.New(nil, &out, io.Discard, repl.Options{Mode: mode, Trace: true, Explain: true, Width: 50, Fold: fold})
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

func markFiles(t testing.TB, o repl.CheckOptions, paths ...string) (string, repl.Status) {
	var out strings.Builder
	s := repl.New(nil, &out, io.Discard, repl.Options{})
	s.Check(t.Context(), o, paths...)
	status := s.Close()
	return out.String(), status
}

func TestASheetDecidesWhatEarnsAMark(t *testing.T) {
	t.Chdir(t.TempDir())
	const square = "{with {x {+ 1 2}} {* x x}}"
	const eager, lazy = square + " = {* 3 3} = 9\n", square + " = {* {+ 1 2} {+ 1 2}} = 9\n"
	os.WriteFile("sheet", []byte("{define two 2}\n{* two 3}\n"+square+"\n:lazy\n"+square), 0o644)
	for text, want := range map[string]string{
		"{* two 3} = 6\n" + eager + lazy:                        "1,1,1",
		eager + lazy + "{* two 3} = 6":                          "1,1,1",
		lazy + eager:                                            "0,0,1",
		":lazy\n" + lazy:                                        "0,0,0",
		"{+ 1 2} = 3\n{* two 4} = 8":                            "0,0,0",
		"{define two 5}\n{* two 3} = 15":                        "0,0,0",
		"{* two 3} = 7\n{* two 3} = 6\n{* two 3}":               "1,0,0",
		"{* two 3} = 6\n{* two 3} = 7":                          "0,0,0",
		"{define six 6}\n:lang wae\n{* two 3} = six = 6\n:need": "1,0,0",
	} {
		os.WriteFile("work", []byte(text), 0o644)
		if got, _ := markFiles(t, repl.CheckOptions{Sheet: "sheet", CSV: true}, "work"); !strings.HasSuffix(got[:strings.LastIndex(got, ",")], ","+want) {
			t.Errorf("%s:\n%s", text, got)
		}
	}
	for _, sheet := range []string{"", "{+ 1 2}\n{+ 1", "{define x}\n{+ 1 2}"} {
		os.WriteFile("sheet", []byte(sheet), 0o644)
		if got, status := markFiles(t, repl.CheckOptions{Sheet: "sheet"}, "work"); status != repl.StatusMisused || got != "" {
			t.Errorf("the sheet %q: status %d: %s", sheet, status, got)
		}
	}
}

func TestNoCellIsAFormula(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, want := range map[string]string{"=1+1": "'=1+1,", " @a": `" '@a",`, "\t-1": `" '-1",`, "a;+b": "a;'+b,", "a-b": "a-b,"} {
		if got, _ := markFiles(t, repl.CheckOptions{CSV: true}, name); !strings.Contains(got, "\n"+want) {
			t.Errorf("%q: %s", name, got)
		}
	}
}

func TestALongRunIsNotTakenForAnEndlessOne(t *testing.T) {
	const count = "{rec {f {fun {n} {if {= n %d} n {call f {+ n 1}}}}} {call f 0}} = 15000\n"
	if got, _ := markStrictly(t, fmt.Sprintf(count+count, -1, 15000)); !strings.Contains(got, "may never finish") || !strings.Contains(got, "this is right, but leaves out") {
		t.Error(got)
	}
}

func TestTheModelOfAFlagOrASheetWins(t *testing.T) {
	t.Chdir(t.TempDir())
	const work = "eager env trace> {with {x 1} x}\n= x @E1\n= 1\n"
	os.WriteFile("sheet", []byte("Reduce this program under eager evaluation, with environments.\n{with {x 1} x}"), 0o644)
	os.WriteFile("own", []byte(":model env\n"+work), 0o644)
	os.WriteFile("other", []byte(":dynamic\n"+work), 0o644)
	for _, c := range []struct {
		options    repl.CheckOptions
		file, want string
	}{
		{repl.CheckOptions{}, "own", "marked under env\nown: 1 of 1"},
		{repl.CheckOptions{KeepModel: true}, "own", "did not obey :model env"},
		{repl.CheckOptions{Sheet: "sheet"}, "other", "marked under env\nother: 1 of 1"},
	} {
		if got, _ := markFiles(t, c.options, c.file); !strings.Contains(got, c.want) {
			t.Errorf("%+v, %s: %s", c.options, c.file, got)
		}
	}
}
