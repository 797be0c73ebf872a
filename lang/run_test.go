package lang_test

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
)

func TestNumbersAreRackets(t *testing.T) {
	huge := "1" + strings.Repeat("0", 400)
	for program, want := range map[string]string{
		"{/ 6 4}":                     "3/2",
		"{* 1/3 3}":                   "1",
		"{+ 9223372036854775807 1}":   "9223372036854775808",
		"{- -9223372036854775808 1}":  "-9223372036854775809",
		"{* -9223372036854775808 -1}": "9223372036854775808",
		"{/ -9223372036854775808 -1}": "9223372036854775808",
		"{* 99999999999 99999999999}": "9999999999800000000001",
		"{+ 0.1 0.2}":                 "0.30000000000000004",
		"{* 2 1.5}":                   "3.0",
		"{* 0 +nan.0}":                "0",
		"{/ 0 0.0}":                   "0",
		"{/ 1 -0.0}":                  "-inf.0",
		"{/ 1.5 0}":                   "division-by-zero",
		"{+ 0 -0.0}":                  "-0.0",
		"{* 1e20 10}":                 "1e21",
		"{* " + huge + " 1e-300}":     "1e100",
		"{= 9007199254740993 9007199254740992.0}": "False",
		"{= 1/2 0.5}":             "True",
		"{>= +nan.0 +nan.0}":      "False",
		"{< " + huge + " +inf.0}": "True",
	} {
		_, stepped := rewrite(t, lang.Config{}, parse(t, program))
		if fast := (lang.Config{}).Eval(t.Context(), parse(t, program)); result(stepped) != want || result(fast) != want {
			t.Errorf("%.60s gives %s, and untraced %s; want %s", program, result(stepped), result(fast), want)
		}
	}
}

func TestRenaming(t *testing.T) {
	for name, c := range map[string]struct{ program, define, want string }{
		"a fresh name avoids the program's": {"{with {y x} {with {x 2} {+ y {fun {x1} x2}}}}", "", "[alpha] {with {y x} {with {x3 2} {+ y {fun {x1} x2}}}}"},
		"and the definitions'":              {"{with {y x} {fun {x} y}}", "{define x1 {fun {x2} 0}}", "[alpha] {with {y x} {fun {x3} y}}"},
		"and is no number":                  {"{with {y +} {fun {+} y}}", "", "[alpha] {with {y +} {fun {+_1} y}}"},
		"none where nothing lands":          {"{with {y x} {+ y {with {x 2} x}}}", "", "[subst] {+ x {with {x 2} x}}"},
		"none outside the scope":            {"{with {y x} {with {x y} x}}", "", "[subst] {with {x x} x}"},
		"none past a shadow":                {"{with {y x} {fun {x} {fun {y} y}}}", "", "[subst] {fun {x} {fun {y} y}}"},
		"only those that capture":           {"{with {y x} {+ {fun {x} y} {fun {x} x}}}", "", "[alpha] {with {y x} {+ {fun {x1} y} {fun {x} x}}}"},
	} {
		config := lang.Config{Mode: lang.Lazy}
		if c.define != "" {
			config.Definitions = definitions(t, c.define)
		}
		steps, _ := rewrite(t, config, parse(t, c.program))
		if got := "[" + steps[0].Rule.String() + "] " + steps[0].After.String(); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
		if before := steps[0].Before.String(); before != c.program {
			t.Errorf("%s: the earlier term has become %s", name, before)
		}
	}
}

// marked lists the parts of t that have the marks, each after the path to it.
func marked(t *lang.Term, marks lang.Marks, path string) (found []string) {
	if t.Marks()&marks != 0 {
		found = append(found, path+":"+t.String())
	}
	for i := range t.Len() {
		found = append(found, marked(t.Part(i), marks, path+string(rune('0'+i)))...)
	}
	return found
}

func TestMarksGoByPlaceNotByLooks(t *testing.T) {
	for _, c := range []struct {
		mode    lang.Mode
		program string
		step    int
		marks   lang.Marks
		want    string
	}{
		{lang.Eager, "{+ {+ 1 2} {+ 1 2}}", 1, lang.Redex, "1:{+ 1 2}"},
		{lang.Eager, "{+ {+ 1 2} {+ 1 2}}", 2, lang.Produced, "1:3"},
		{lang.Eager, "{with {x 5} {+ 5 {* x 5}}}", 1, lang.Received, "10:5"},
		{lang.Lazy, "{with {x {+ 1 2}} {* x x}}", 1, lang.Redex, "0:{+ 1 2}"},
		{lang.Need, "{with {x {+ 1 2}} {* x {- {+ 1 2} x}}}", 1, lang.Redex, "0:{+ 1 2} 11:{+ 1 2}"},
		{lang.Need, "{with {x {+ 1 2}} {* x {- 3 x}}}", 2, lang.Produced, "0:3 11:3"},
	} {
		steps, _ := rewrite(t, lang.Config{Mode: c.mode}, parse(t, c.program))
		if got := strings.Join(marked(steps[c.step-1].After.Excerpt(lang.MaxPrinted), c.marks, ""), " "); got != c.want {
			t.Errorf("%s %s, step %d: marks on %q, want %q", c.mode, c.program, c.step, got, c.want)
		}
	}
}

func TestErrorsComeAfterTheirStepsAndPointIntoTheSource(t *testing.T) {
	for _, c := range []struct {
		program, message, culprit, hint string
		steps                           int
	}{
		{"{+ {* 2 3} {fun {x} x}}", "`+' expects a number, got: {fun {x} x}", "{+ {* 2 3} {fun {x} x}}", "applied", 1},
		{"{call 5 {/ 6 0}}", "`call' expects a function, got: 5", "{call 5 {/ 6 0}}", "function comes first", 0},
		{"{rec {f {fun {n} {+ (/ 1 n) {call f {- n 1}}}}} {call f 12}}", "division by zero", "(/ 1 n)", "{/ 1 0}", 63},
		{"{+ {with {x 1} x} x}", "free identifier: x", "x", "ends before", 1},
		{"{with {é 1} y}", "free identifier: y", "y", "nothing binds it", 1},
		{"{with {\u0445 1} x}", "free identifier: x", "x", `spelt "x" and "\u0445"`, 1},
		{"{with {total 1} totla}", "free identifier: totla", "totla", "did you mean total?", 1},
		{"{with {f {fun {n} {call f n}}} {call f 1}}", "free identifier: f", "f", "use rec", 2},
	} {
		steps, outcome := rewrite(t, lang.Config{}, parse(t, c.program))
		if err := outcome.Err; err == nil || err.Message != c.message || err.Span.Text() != c.culprit || !strings.Contains(err.Hint, c.hint) || len(steps) != c.steps {
			t.Errorf("%s: after %d steps, %#v", c.program, len(steps), err)
		}
	}
}

func TestWrongDefinitionsGoWrong(t *testing.T) {
	for _, c := range []struct {
		subst                 lang.Subst
		program, wrong, right string
	}{
		{lang.Take1, "{with {x 5} {+ x {with {x 3} 10}}}", "syntax", "15"},
		{lang.Take2, "{with {x 5} {+ x {with {x 3} x}}}", "10", "8"},
		{lang.Take3, "{with {x 5} {+ x {with {y 3} x}}}", "free-identifier", "10"},
		{lang.SkipNamed, "{with {x 5} {with {y x} y}}", "free-identifier", "5"},
		{lang.SkipRebound, "{with {x 5} {with {x x} x}}", "free-identifier", "5"},
		{lang.Naive, "{with {y x} {with {x 2} {+ x y}}}", "4", "free-identifier"},
	} {
		wrong := lang.Config{Mode: lang.Lazy, Subst: c.subst}.Eval(t.Context(), parse(t, c.program))
		right := lang.Config{Mode: lang.Lazy}.Eval(t.Context(), parse(t, c.program))
		if result(wrong) != c.wrong || result(right) != c.right {
			t.Errorf("%s: %s gives %s, and safe %s", c.program, c.subst, result(wrong), result(right))
		}
	}
}

func TestAlphaEqual(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"{with {x x} x}", "{with {y x} y}"}:               true,
		{"{with {x x} x}", "{with {y y} y}"}:               false,
		{"{rec {x x} x}", "{rec {y y} y}"}:                 true,
		{"{fun {x} y}", "{fun {y} y}"}:                     false,
		{"{fun {x} {fun {y} x}}", "{fun {x} {fun {x} x}}"}: false,
		{"1/2", "0.5"}:       false,
		{"+nan.0", "+nan.0"}: true,
	} {
		if got := lang.AlphaEqual(parse(t, pair[0]), parse(t, pair[1])); got != want {
			t.Errorf("%s and %s: %v", pair[0], pair[1], got)
		}
	}
}
