package tutor_test

import (
	"cmp"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/tutor"
	"github.com/wae/wae/repl/internal/written"
)

func checkAll(t *testing.T, c lang.Config, text string) []tutor.Report {
	return checkBy(t, c, tutor.Rules{Strict: true}, lang.Full, text)
}

func checkBy(t *testing.T, c lang.Config, rules tutor.Rules, level lang.Level, text string) (all []tutor.Report) {
	reader := written.NewReader(lang.NewSource("answers", text))
	language := written.Language{Level: level, IsDefined: func(name string) bool { return c.Definitions[name] != nil }}
	for entry := reader.Next(language); entry != nil; entry = reader.Next(language) {
		all = append(all, tutor.Check(t.Context(), c, rules, entry.(written.Reduction)))
	}
	return all
}

func TestVerdicts(t *testing.T) {
	for text, want := range map[string]string{
		"{with {x 5} {+ x {with {x 3} 10}}} = {+ 5 {with {5 3} 10}} = error":      "take1 | ok",
		"{with {x 5} {+ x {with {x 3} x}}} = {+ 5 {with {x 3} 5}} = {+ 5 5}":      "take2 | ok",
		"{with {x 5} {+ x {with {x 3} x}}} = 10":                                  "take2",
		"{with {x 5} {+ x {fun {y} x}}} = {+ 5 {fun {y} x}}":                      "take3 partial",
		"{with {x 5} {with {y x} y}} = {with {y x} y}":                            "skip-named no-substitution",
		"{with {x 5} {with {x x} x}} = {with {x x} x}":                            "skip-rebound skip-named no-substitution",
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
		"{+ {* 2 3} 1} = {+ {* 2 3} 1}":                                           "ok",
		"{+ {* 2 3} {* 4 5}} --> {+ 6 20} →26 = 26":                               "skipped | ok | ok",
		"{+ {* 2 3} 1}\n= {+ 6 1\n= 7":                                            "wrong | ok",
		"{+ {* 2 3} {/ 1 0}} = error":                                             "skipped",
		"{+ two 1}\n= {+ 2 1}  [def]\n= [add] 3":                                  "ok | ok",
	} {
		two, _ := lang.ParseString("2")
		c := lang.Config{Definitions: map[string]*lang.Term{"two": two}}
		for _, mode := range lang.Modes() {
			if rest, ok := strings.CutPrefix(text, ":"+mode.String()+"\n"); ok {
				c.Mode, text = mode, rest
			}
		}
		var got []string
		for _, v := range checkAll(t, c, text)[0].Verdicts {
			got = append(got, cmp.Or(strings.Join(v.Mistakes(), " "), v.Mark.String()))
		}
		if strings.Join(got, " | ") != want {
			t.Errorf("%s, %s:\n got %s\nwant %s", c.Mode, text, strings.Join(got, " | "), want)
		}
	}
}

func TestSummary(t *testing.T) {
	var summary tutor.Summary
	for _, r := range checkAll(t, lang.Config{}, "{+ 1 2} = 3\n{+ 1 2} = 4\n{* 2 3} = 5\n{+ {* 2 3} 1} = {+ 6 1}\n{+ {* 2 3} 1} = 7") {
		summary.Add(r)
	}
	if want := "1 of 5 reductions right; 2 wrong lines: arithmetic (2 times); 1 unfinished; 1 step skipped"; summary.String() != want {
		t.Errorf("got %s\nwant %s", summary, want)
	}
}

func TestAVerdictPointsAtTheSlip(t *testing.T) {
	v := checkAll(t, lang.Config{}, "{with {x 5} {+ x {with {x 3} {* x 2}}}}\n= {+ 5 {with {x 3} {* 5 2}}}")[0].Verdicts[0]
	if line, column := v.At.Position(); line != 2 || column != 23 || v.Expected.String() != "{+ 5 {with {x 3} {* x 2}}}" {
		t.Errorf("at %d:%d, expected %s", line, column, v.Expected)
	}
}
