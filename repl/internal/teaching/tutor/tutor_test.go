package tutor_test

import (
	"cmp"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/teaching/help"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/trace"
)

func checkAll(t *testing.T, c lang.Config, text string) []tutor.Report {
	return checkBy(t, c, tutor.Rules{Strict: true}, lang.Full, text)
}

func checkBy(t *testing.T, c lang.Config, rules tutor.Rules, level lang.Level, text string) (all []tutor.Report) {
	reader := worksheet.NewReader(lang.NewSource("answers", text))
	language := worksheet.Language{Level: level, IsDefined: func(name string) bool { return c.Definitions[name] != nil }}
	for entry := reader.Next(language); entry != nil; entry = reader.Next(language) {
		all = append(all, tutor.Check(t.Context(), c, rules, entry.(worksheet.Reduction)))
	}
	return all
}

func TestVerdicts(t *testing.T) {
	for text, want := range map[string]string{
		"{with {x 5} {+ x {with {x 3} 10}}} = {+ 5 {with {5 3} 10}} = error":                       "take1 | ok",
		"{with {x 5} {+ x {with {x 3} x}}} = {+ 5 {with {x 3} 5}} = {+ 5 5}":                       "take2 | ok",
		"{with {x {fun {z} z}} {with {x 1} x}} = {with {x 1} {fun {z} z}}":                         "take2",
		"{with {x 5} {+ x {with {x 3} x}}} = 10":                                                   "take2",
		"{with {x 5} {+ x {fun {y} x}}} = {+ 5 {fun {y} x}}":                                       "take3 partial",
		"{with {x 5} {with {y x} y}} = {with {y x} y}":                                             "skip-named no-substitution",
		"{with {x 5} {with {x x} x}} = {with {x x} x}":                                             "skip-rebound skip-named no-substitution",
		":lazy\n{with {y x} {fun {x} y}} = {fun {x} x}":                                            "capture take2 take1 skip-rebound skip-named",
		":lazy\n{with {y x} {fun {x} y}} = {fun {z} x}":                                            "ok",
		":lazy\n{with {y x} {fun {x} y}} [alpha]= {with {y x} {fun {q} y}}":                        "ok",
		"{with {x {+ 1 2}} {* x x}} = {* {+ 1 2} {+ 1 2}}":                                         "wrong-mode",
		":lazy\n{with {x {/ 1 0}} 7} = error":                                                      "wrong-mode",
		":need\n{with {x {+ 1 2}} {* x x}} = {* {+ 1 2} {+ 1 2}} = {* 3 3}":                        "ok | ok",
		":need\n{with {x {+ 1 2}} {* x x}} = {* {+ 1 2} {+ 1 2}} = {* 3 {+ 1 2}}":                  "ok | wrong-mode",
		"{+ {* 2 3} {* 4 5}} = {+ {* 2 3} 20} = {+ 6 20}":                                          "wrong-order | ok",
		"{call {fun {x} {+ 1 2}} 5} = {call {fun {x} 3} 5}":                                        "under-fun",
		"{fun {x} {+ 1 2}} = {fun {x} 3}":                                                          "under-fun",
		"{+ {* 2 3} 1} = {+ 5 1} = 6":                                                              "arithmetic | ok",
		"{< 1 2} = False":                                                                          "arithmetic",
		"{with {x 6} {* x x}} = {with {x 6} {* 6 6}} = {* 6 6}":                                    "kept-binding | ok",
		"{call {fun {x} {+ x 1}} 4} = {fun {x} {+ 4 1}}":                                           "kept-binding",
		"{call {fun {y} {+ 3 y}} 4} = {+ 3 y} = error":                                             "no-substitution | ok",
		"{with {x 5} {with {y x} y}} = error":                                                      "skip-named",
		"{* {+ 1 2} {+ 3 4}} = {* {+ 1 2} 8}":                                                      "wrong-order arithmetic",
		"{+ {* 2 3} {* 4 5}} = {+ 6 21}":                                                           "arithmetic",
		"{with {x 5} {+ x x}} = {with {x 5} {+ 5 x}}":                                              "kept-binding partial",
		"{with {x {+ 1 2}} {* x x}} = {* {+ 1 2} x}":                                               "wrong-mode partial",
		"{with {x 5} {+ {with {x 3} x} {with {y x} y}}} = {+ {with {x 3} 5} {with {y x} y}}":       "take2 skip-named",
		"{with {x 5} {+ x x}} = {+ x x}[5/x] = {+ x[5/x] x[5/x]} = 5 + 5 = 10.":                    "ok | ok | ok | ok",
		"{with {x 5} {+ x x}} = {+ x x}[6/x] = {+ 6 6}":                                            "wrong | ok",
		"{call {fun {x} {+ x 1}} 4} [call]= {+ x 1}[4/x] = {+ 4 1}":                                "ok | ok",
		"{with {f {fun {x} x}} {call f 1}} = {call f 1} = 1":                                       "ok | ok",
		"{with {f {fun {x} x}} {call f 1}} = {call f 1} = error":                                   "no-substitution | ok",
		"{with {f {fun {x} x}} {call f 1}} = {call g 1} = 1\nwhere g = {fun {z} z}":                "ok | ok",
		"{with {f {fun {x} x}} {call f 1}} = {call g 1}\nwhere g = {fun {z} 2}\n= 2":               "wrong | ok",
		"{with {f {fun {x} x}} {call f 1}} = {call g 1}\nwhere g = g":                              "wrong",
		"{rec {f {fun {n} {call f n}}} {fun {y} f}} = {fun {y} g}\nwhere g = {fun {n} {call g 0}}": "wrong",
		"{with {x 1} y} = y where y = 5 = 5":                                                       "ok | wrong",
		"{+ {* 2 3} 1} [mul]= {+ {* 2 3} 1}":                                                       "wrong",
		"{+ two {* two 3}} [mul]= {+ two 6} [def]= 8":                                              "ok | wrong-label",
		"{+ 1 2} [mul]= 3":                          "wrong-label",
		"{+ {* 2 3} 1} = {* 6 1}":                   "wrong",
		"{+ {* 2 3} 1} = {+ {* 2 3} 1}":             "ok",
		"{+ {* 2 3} {* 4 5}} --> {+ 6 20} →26 = 26": "skipped | ok | ok",
		"{+ {* 2 3} 1}\n= {+ 6 1\n= 7":              "wrong | ok",
		"{+ {* 2 3} {/ 1 0}} = error":               "skipped",
		"{+ two 1}\n= {+ 2 1}  [def]\n= [add] 3":    "ok | ok",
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

func TestRules(t *testing.T) {
	anyOrder, labels := tutor.Rules{Strict: true, AnyOrder: true}, tutor.Rules{Labels: true}
	for _, c := range []struct {
		rules tutor.Rules
		text  string
		ok    bool
	}{
		{anyOrder, "{with {x {+ 1 2}} {+ x {* 2 3}}} = {with {x {+ 1 2}} {+ x 6}} = {with {x 3} {+ x 6}} = {+ 3 6} = 9", true},
		{anyOrder, "{+ {* 2 3} {/ 1 0}} = error", true},
		{anyOrder, "{* {+ 1 2} {+ 3 4}} = {* 3 7} = 21", false},
		{anyOrder, "{if {< 1 2} {+ 1 2} 0} = {if {< 1 2} 3 0} = {if True 3 0} = 3", false},
		{anyOrder, "{call {fun {x} {+ 1 2}} 5} = {call {fun {x} 3} 5} = 3", false},
		{anyOrder, "{with {x {+ 1 2}} x} = {+ 1 2} = 3", false},
		{anyOrder, "{{fun {add1} 1} {let {add1 sub1} {add1 2}}} = {{fun {add1} 1} {let {add1 sub1} 3}} = {{fun {add1} 1} 3} = 1", false},
		{labels, "{with {x 5} {+ x x}} = {+ 5 5} (Substitute) = 10 (add)", true},
		{labels, "{with {x 5} {+ x x}}\n[subst]= {+ x x}[5/x]\n= {+ 5 5}\n= 10 by addition", true},
		{labels, "{with {x 1} y} [subst]= y = error", true},
		{labels, "{with {x 5} {+ x x}} [subst]= {+ 5 5} = 10", false},
		{labels, "{with {x 5} {+ x x}} = 10", false},
	} {
		if r := checkBy(t, lang.Config{}, c.rules, lang.PLAI, c.text)[0]; r.OK != c.ok {
			t.Errorf("%+v: %s: ok is %v", c.rules, c.text, r.OK)
		}
	}
}

func TestFormsOfSeveralBinders(t *testing.T) {
	for text, want := range map[string]string{
		"{let {[x 1] [y 2]} {+ x y}} = {+ 1 y}":                                     "you left y alone",
		"{{λ {x y} {let {[z 1] [y 2]} {+ x y}}} 7 8} = {let {[z 1] [y 2]} {+ 7 8}}": "an instance of y that the inner let binds",
		"{let {[x 1] [y 2]} {let {[a 3] [b y]} x}} = {let {[a 3] [b y]} 1}":         "the inner let names b",
		"{{fun {x y} {+ x y}} 1 2} = {{fun {x y} {+ 1 2}} 1 2}":                     "kept part of the call",
		"{add1 3} = 5": "{add1 3} is 4, not 5",
		"{and {< 1 2} {< 2 3}} = {and {< 1 2} True}": "{< 1 2} comes first",
	} {
		if got := checkBy(t, lang.Config{}, tutor.Rules{}, lang.PLAI, text)[0].Verdicts[0].Sentence(); !strings.Contains(got, want) {
			t.Errorf("%s: %s", text, got)
		}
	}
}

func TestEveryWordOfAVerdictHasHelp(t *testing.T) {
	words := []string{"unfinished", "missing", "error", "right", tutor.OK.String(), tutor.Skipped.String(), tutor.Wrong.String()}
	for _, m := range tutor.Mistakes() {
		words = append(words, m.String())
	}
	for rule := lang.RuleAdd; rule <= lang.RuleOr; rule++ {
		words = append(words, rule.String())
	}
	for _, word := range words {
		if _, ok := help.Find(word); !ok {
			t.Errorf("no help on %s", word)
		}
	}
}

func TestAVerdictPointsAtWhatWasChanged(t *testing.T) {
	for text, want := range map[string]string{
		"{* {+ 1 2} {+ 3 4}} = {* {+ 1 2} 8}":       "8",
		"{* {+ 1 2} {+ 3 4}} = {* {+ 1 2} 7}":       "7",
		"{* {+ 1 2} {+ 3 4}} = {* {+ 1 2} {+ 3 9}}": "9",
		"{with {x 5} {+ x x}} = {+ x x}[6/x]":       "6",
		"{+ 1 2} = 3 (Mul)":                         "Mul",
	} {
		if got := checkAll(t, lang.Config{}, text)[0].Verdicts[0].At.Text(); got != want {
			t.Errorf("%s: at %s", text, got)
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

func TestSlipsOfNotationAndTheirWords(t *testing.T) {
	for _, c := range []struct{ text, want, says string }{
		{"{with {y 2} {+ y y}} = {+ y y}[y:=2] = {+ 2 2}", "ok | ok", ""},
		{"{with {y 2} {+ y y}} = {+ 2 2} [y := 2] = 4", "ok | ok", ""},
		{"{with {y 2} {+ y y}} = {+ y y}[y/2]", "wrong", "write [2/y]"},
		{"{with {x 1} y} ???", "", "unfinished"},
		{"{/ 1 0} ???", "ok", ""},
		{"{+ y 1} = error: division by zero", "wrong", "another reason: free identifier: y"},
		{"{+ {+ {* {* 1 2} {* 3 4}} 5} 0} = 29 + 1", "wrong", "it gives 30"},
		{"{let {[x 1] [y 2]} {+ x y}} = {let {[y 2]} {+ 1 y}} = {+ 1 2}", "partial | ok", "all of them at once"},
		{"{{lambda {a b} {+ a b}} 1 2} = {{lambda {b} {+ 1 b}} 2}", "partial", "all of them at once"},
	} {
		expectMarks(t, c.text, c.want, c.says)
	}
	if _, r := marksOf(t, tutor.Rules{}, "{+ {* 2 3} 1} = ???"); strings.Contains(trace.Printer{}.Render(r.Text(trace.Printer{})...), "next:") {
		t.Error("a line that cannot be read is corrected twice")
	}
}

func TestAHintShowsTheRedexBeforeItIsRenamed(t *testing.T) {
	const text = "{with {y x} {with {x 2} y}}"
	program, _ := lang.ParseString(text)
	c := lang.Config{Mode: lang.Lazy}
	if got := (trace.Printer{}).Render(tutor.NewChecker(t.Context(), c, tutor.Rules{}, program).Next().Hint(trace.Printer{}, c, 1)...); !strings.Contains(got, text) {
		t.Error(got)
	}
}
