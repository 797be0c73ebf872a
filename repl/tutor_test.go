package repl_test

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl"
	"github.com/wae/wae/trace"
)

type reduction struct {
	OK, Finished bool
	Program      string
	Verdicts     []struct {
		Verdict   string
		Diagnoses []string
	}
}

func check(t *testing.T, text string) (all []reduction) {
	var out, errOut bytes.Buffer
	s := repl.New(strings.NewReader(text), &out, &errOut, repl.Options{Format: trace.JSON})
	s.Check(t.Context(), repl.CheckOptions{Strict: true}, "-")
	s.Close()
	for line := range bytes.Lines(out.Bytes()) {
		var r reduction
		if err := json.Unmarshal(line, &r); err != nil {
			t.Fatal(err)
		}
		all = append(all, r)
	}
	if len(all) == 0 {
		t.Fatalf("%s: no reduction: %s", text, &errOut)
	}
	return all
}

func TestVerdicts(t *testing.T) {
	for text, want := range map[string]string{
		"{with {x 5} {+ x {with {x 3} 10}}} = {+ 5 {with {5 3} 10}} = error":      "take1 | ok",
		"{with {x 5} {+ x {with {x 3} x}}} = {+ 5 {with {x 3} 5}} = {+ 5 5}":      "take2 | ok",
		"{with {x 5} {+ x {with {x 3} x}}} = 10":                                  "take2",
		"{with {x 5} {+ x {fun {y} x}}} = {+ 5 {fun {y} x}}":                      "take3 partial",
		"{with {x 5} {with {y x} y}} = {with {y x} y}":                            "skip-named",
		"{with {x 5} {with {x x} x}} = {with {x x} x}":                            "skip-rebound skip-named",
		":lazy\n{with {y x} {fun {x} y}} = {fun {x} x}":                           "capture take2 take1 skip-rebound skip-named",
		":lazy\n{with {y x} {fun {x} y}} = {fun {z} x}":                           "ok",
		":lazy\n{with {y x} {fun {x} y}} [alpha]= {with {y x} {fun {q} y}}":       "ok",
		"{with {x {+ 1 2}} {* x x}} = {* {+ 1 2} {+ 1 2}}":                        "wrong-mode",
		":lazy\n{with {x {/ 1 0}} 7} = error":                                     "wrong-mode",
		":need\n{with {x {+ 1 2}} {* x x}} = {* {+ 1 2} {+ 1 2}} = {* 3 3}":       "ok | ok",
		":need\n{with {x {+ 1 2}} {* x x}} = {* {+ 1 2} {+ 1 2}} = {* 3 {+ 1 2}}": "ok | wrong-mode",
		"{+ {* 2 3} {* 4 5}} = {+ {* 2 3} 20} = {+ 6 20}":                         "wrong-order | ok",
		"{call {fun {x} {+ 1 2}} 5} = {call {fun {x} 3} 5}":                       "under-fun",
		"{fun {x} {+ 1 2}} = {fun {x} 3}":                                         "under-fun",
		"{+ {* 2 3} 1} = {+ 5 1} = 6":                                             "arithmetic | ok",
		"{< 1 2} = False":                                                         "arithmetic",
		"{+ 1 2} [mul]= 3":                                                        "wrong-label",
		"{+ {* 2 3} 1} = {* 6 1}":                                                 "wrong",
		"{+ {* 2 3} 1} = {+ {* 2 3} 1}":                                           "wrong",
		"{+ {* 2 3} {* 4 5}} --> {+ 6 20} →26 = 26":                               "skipped | ok | wrong",
		"{+ {* 2 3} 1}\n= {+ 6 1\n= 7":                                            "wrong | ok",
		"{+ {* 2 3} {/ 1 0}} = error":                                             "skipped",
		"{define two 2}\n{+ two 1}\n= {+ 2 1}  [def]\n= [add] 3":                  "ok | ok",
	} {
		var got []string
		for _, v := range check(t, text)[0].Verdicts {
			if len(v.Diagnoses) == 0 {
				v.Diagnoses = []string{v.Verdict}
			}
			got = append(got, strings.Join(v.Diagnoses, " "))
		}
		if strings.Join(got, " | ") != want {
			t.Errorf("%s:\n got %s\nwant %s", text, strings.Join(got, " | "), want)
		}
	}
}

func TestPrintedTracesPassTheCheck(t *testing.T) {
	const define = "{define fact {fun {n} {if {= n 0} 1 {* n {call fact {- n 1}}}}}}\n"
	const programs = "{call fact 3} {rec {f {fun {n} {if {< n 1} 1/2 {call f {- n 1}}}}} {call f 2}} {with {f {fun {y} x}} {fun {x} f}}"
	for _, mode := range lang.Modes() {
		var out bytes.Buffer
		s := repl.New(nil, &out, &bytes.Buffer{}, repl.Options{Mode: mode, Trace: true, Explain: true, Width: 50})
		s.Run(t.Context(), "", define+programs)
		s.Close()
		got := check(t, ":"+mode.String()+"\n"+define+out.String())
		if len(got) != 3 || slices.ContainsFunc(got, func(r reduction) bool { return !r.OK }) {
			t.Errorf("%s: %+v", mode, got)
		}
	}
}

func TestExercises(t *testing.T) {
	mistakes := map[repl.Topic][]lang.Config{
		repl.TopicShadowing: {{Subst: lang.Take2}},
		repl.TopicScope:     {{Subst: lang.Take3}, {Subst: lang.SkipNamed}},
		repl.TopicCapture:   {{Mode: lang.Lazy, Subst: lang.Naive}},
		repl.TopicLaziness:  {{Mode: lang.Eager}},
		repl.TopicFunctions: {{Subst: lang.Take2}, {Subst: lang.Take3}},
	}
	for _, topic := range repl.Topics() {
		sheet := func(seed uint64) string {
			var out bytes.Buffer
			s := repl.New(nil, &out, &out, repl.Options{})
			s.Exercises(t.Context(), repl.Sheet{Topic: topic, Count: 15, Seed: seed, Answers: true})
			s.Close()
			_, problems, _ := strings.Cut(out.String(), "\n") // The title names the seed.
			return problems
		}
		text := sheet(1)
		if text != sheet(1) || text == sheet(2) {
			t.Errorf("%s: the seed does not decide the sheet", topic)
		}
		seen := map[string]bool{}
		for _, r := range check(t, text) {
			program, _ := lang.ParseString(r.Program)
			right := lang.Config{}
			if strings.Contains(text, ":lazy") {
				right.Mode = lang.Lazy
			}
			want := right.Eval(t.Context(), program)
			caught := slices.ContainsFunc(mistakes[topic], func(c lang.Config) bool {
				got := c.Eval(t.Context(), program)
				return got.Steps != want.Steps || (got.Err == nil) != (want.Err == nil) || got.Err == nil && !lang.AlphaEqual(got.Value, want.Value)
			})
			if seen[r.Program] = true; !r.OK || !caught || want.Steps < 3 || want.Steps > 8 {
				t.Errorf("%s: %s: answer right %v, mistake caught %v, %d steps", topic, r.Program, r.OK, caught, want.Steps)
			}
		}
		if len(seen) != 15 {
			t.Errorf("%s: %d distinct problems", topic, len(seen))
		}
	}
}
