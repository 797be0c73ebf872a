package homework

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
)

func judgeAll(t testing.TB, text string, c lang.Config, level *lang.Level) (results []Result) {
	file := finder.Find(lang.NewSource("f", text))
	judge := NewJudge(file, c, level)
	for _, claim := range file.Claims {
		results = append(results, judge.Judge(t.Context(), claim))
	}
	return results
}

// In testdata, a comment after each test gives its verdict, and then a part of the reason for a skip.
func TestVerdicts(t *testing.T) {
	for _, model := range []lang.Model{lang.ModelSubst, lang.ModelEnv} {
		t.Run(model.String(), func(t *testing.T) { checkVerdicts(t, lang.Config{MaxSteps: 100_000, Model: model}) })
	}
}

func checkVerdicts(t *testing.T, c lang.Config) {
	paths, _ := filepath.Glob("testdata/*.rkt")
	if len(paths) == 0 {
		t.Fatal("no files")
	}
	comment := regexp.MustCompile(`; (passed|failed|skipped) ?(.*)$`)
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		results := map[int]Result{}
		for _, r := range judgeAll(t, string(text), c, nil) {
			line, _ := r.Span.Position()
			results[line] = r
		}
		for i, line := range strings.Split(strings.ReplaceAll(string(text), "\r", ""), "\n") {
			r, found := results[i+1]
			want := comment.FindStringSubmatch(line)
			if found != (want != nil) || found && (r.Verdict.String() != want[1] || !strings.Contains(string(r.Reason), want[2])) {
				t.Errorf("%s:%d: %s\nfound %v, %v %s%s", path, i+1, line, found, r.Verdict, r.Reason, r.Got)
			}
		}
	}
}

func TestAGivenLevelIsKept(t *testing.T) {
	level := lang.Full
	results := judgeAll(t, `(test (run "{{fun {x} x} 1}") => 1) (test (run "{* 1 2 3}") =error> "bad syntax")`, lang.Config{}, &level)
	if results[0].Reason != "need more than the level full" || results[1].Verdict != Passed {
		t.Errorf("%+v", results)
	}
}

func TestAGivenLevelDecidesHowMuchStateIsJudged(t *testing.T) {
	const text = `(test (run '{unbox {box 1}}) 1) (test (run '{cond [#f 1] [else {vec-len {mvec 1 2}}]}) 2)`
	for level, want := range map[lang.Level]Verdict{lang.PLAI: Skipped, lang.SMoL: Passed} {
		for _, r := range judgeAll(t, text, lang.Config{}, &level) {
			if r.Verdict != want {
				t.Errorf("%v: %+v", level, r)
			}
		}
	}
}

func TestAlternativesOfAnEndlessProgramAreBounded(t *testing.T) {
	const endless = "{rec {f {fun {n} {call f {+ n 1}}}} {call f 0}}"
	program, _ := lang.ParseString("{with {x " + endless + "} 7}")
	longest := 0
	passing := passingAlternatives(t.Context(), lang.Config{}, program, lang.Outcome{Err: &lang.Error{Kind: lang.ErrLimit}, Steps: lang.DefaultMaxSteps},
		func(o lang.Outcome) bool {
			longest = max(longest, o.Steps)
			return o.Err == nil && o.Value.String() == "7"
		})
	var r Result
	r.wouldPass(passing)
	if got := r.PassesUnder; !slices.Contains(got, ":lazy") || !slices.Contains(got, ":need") || longest > 5_000 {
		t.Errorf("%v, after %d steps", got, longest)
	}
}

func TestSummaryOfSkips(t *testing.T) {
	var skips Skips
	for _, r := range judgeAll(t, `(test (run "{sqrt 1}") 1) (test (run "{sqrt 4}") 2) (test (run "{try 1}") 1) (test (run "1") 1)
		(test (area 1) 1) (test (area 2) 4) (test (interp (parse 'x) (extend e)) 1) (check-true 1) (check-false 1) (test/pred 1 odd?) (test (parse '1) 1)`, lang.Config{}, nil) {
		skips.Count(r)
	}
	want := []string{"3 use `sqrt` or `try`", "2 test a helper or other Racket code", "1 passes an environment or another argument",
		"1 tests the parser alone", "1 uses the form `check-false`", "2 have other reasons; the JSON report of wae test gives each test's"}
	if got := skips.Summary(); !slices.Equal(got, want) {
		t.Errorf("%q", got)
	}
}

func FuzzJudge(f *testing.F) {
	paths, _ := filepath.Glob("testdata/*.rkt")
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		for line := range strings.Lines(string(text)) {
			f.Add(line)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, r := range judgeAll(t, text, lang.Config{MaxSteps: 500}, nil) {
			if (r.Verdict == Skipped) != (r.Reason != "") || r.Verdict == Failed && r.Got == "" {
				t.Errorf("%+v", r)
			}
		}
	})
}
