package lang_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
)

// story returns each step's label and term, and then the kind of any error.
func story(t *testing.T, c lang.Config, text string) string {
	steps, outcome := rewrite(t, c, parsePLAI(t, text))
	var parts []string
	for _, step := range steps {
		parts = append(parts, fmt.Sprintf("[%s] %s", step.Rule, step.After))
		for _, e := range append(step.Updated, step.Made) {
			if e != nil {
				parts = append(parts, fmt.Sprint(e.Name(), e.Bindings(step.Number), e.Parent().Name()))
			}
		}
	}
	if outcome.Err != nil {
		parts = append(parts, outcome.Err.Kind.String())
	}
	return strings.Join(parts, " ")
}

func TestStepsAtTheLevelPLAI(t *testing.T) {
	for text, want := range map[string]string{
		"{let {[x 1] [y {- 5}]} {max x y}}":        "[sub] {let {{x 1} {y -5}} {max x y}} [subst] {max 1 -5} [call] 1",
		"{let* {{x 1} {x {+ x 1}}} x}":             "[subst] {let* {{x {+ 1 1}}} x} [add] {let* {{x 2}} x} [subst] 2",
		"{{lam x {/ x}} 4}":                        "[call] {/ 4} [div] 1/4",
		"{{λ {} {+}}}":                             "[call] {+} [add] 0",
		"{and 1 {or false #f} {/ 1 0}}":            "[and] {and {or false False} {/ 1 0}} [def] {and {or False False} {/ 1 0}} [or] {and False {/ 1 0}} [and] False",
		"{if0 {fun {x} x} 1 2}":                    "not-a-number",
		"{{fun {x y} x} {+ 1 2}}":                  "[add] {{fun {x y} x} 3} arity",
		"{{fun {f} {f 1 2}} +}":                    "[call] {+ 1 2} [add] 3",
		"{{fun {f} {f 1 2 3}} <}":                  "[call] {call < 1 2 3} arity",
		"{with {f add1} {with {add1 5} {f add1}}}": "[alpha] {with {f add1} {with {add1_1 5} {f add1_1}}} [subst] {with {add1_1 5} {add1 add1_1}} [subst] {add1 5} [call] 6",
		"{letrec {{a {/ 1 0}} {b 2}} b}":           "[rec] {let {{a {/ 1 0}} {b 2}} b} division-by-zero",
		"{modulo 7 -2}":                            "[call] -1",
		"{modulo 1/2 2}":                           "not-a-number",
		"{letrec {{a 1} {b {- a}}} b}":             "[rec] {let {{a 1} {b {- {letrec {{a 1} {b {- a}}} a}}}} b} [rec] {let {{a 1} {b {- 1}}} b} [sub] {let {{a 1} {b -1}} b} [subst] -1",
	} {
		if got := story(t, lang.Config{}, text); got != want {
			t.Errorf("%s:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestSeveralNamesAreReplacedAtOnce(t *testing.T) {
	if got, want := story(t, lang.Config{Mode: lang.Lazy}, "{let {{x y} {y 2}} {f x y}}"), "[subst] {f y 2} free-identifier"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestAKeywordAtTheHeadGetsItsCall(t *testing.T) {
	if got := story(t, lang.Config{Mode: lang.Lazy}, "{{fun {f} {f 1 2}} let}"); got != "[call] {call let 1 2} free-identifier" {
		t.Errorf("got %s", got)
	}
}

func TestADefinitionHidesAPredefinedName(t *testing.T) {
	for _, c := range []lang.Config{{}, {Mode: lang.Lazy}, {Model: lang.ModelEnv}} {
		c.Definitions = definitions(t, "{deffun {+ a b} {* a b}}", "{define abs 5}")
		program := parsePLAI(t, "{{fun {f} {+ 1 {f abs 2}}} +}")
		if _, traced := rewrite(t, c, program); result(traced) != "11" || result(c.Eval(t.Context(), program)) != "11" {
			t.Errorf("%s, %s: got %s", c.Mode, c.Model, result(traced))
		}
	}
}

func TestWrongDefinitionsWithSeveralBinders(t *testing.T) {
	const program = "{let {{x 1} {y 2}} {let {{x y} {z x}} {f x y}}}"
	for subst, want := range map[lang.Subst]string{
		lang.Safe: "{let {{x 2} {z 1}} {f x 2}}", lang.Take1: "{let {{1 2} {z 1}} {f 1 2}}", lang.Take2: "{let {{x 2} {z 1}} {f 1 2}}",
		lang.Take3: "{let {{x 2} {z 1}} {f x y}}", lang.SkipNamed: "{let {{x y} {z x}} {f x 2}}", lang.SkipRebound: "{let {{x 2} {z x}} {f x 2}}",
	} {
		if steps, _ := rewrite(t, lang.Config{Subst: subst}, parsePLAI(t, program)); steps[0].After.String() != want {
			t.Errorf("%s gives %s, want %s", subst, steps[0].After, want)
		}
	}
}

func TestIndicesForSeveralBinders(t *testing.T) {
	const text = "{let* {{a 1} {f {λ {x y} {- x y a}}}} {{fun {} {f a a}}}}"
	if got := lang.Nameless(parsePLAI(t, text)).String(); got != "{let* 1 {λ 2 {- [1] [0] [2]}} {{fun 0 {[0] [1] [1]}}}}" {
		t.Errorf("got %s", got)
	}
}

func TestBadSyntaxAtTheLevelPLAI(t *testing.T) {
	for _, text := range []string{"{fun {x x} x}", "{let {{x 1} {x 2}} x}", "{letrec {{x 1} {x 2}} x}", "{-}", "{if0 1 2}", "{}", "{fun x x}", "{< 1 2 3}",
		"{let {{x}} x}", "{let {x 1 y 2} x}", "{call}", "{+ 1 {define x 1}}", "{lambda {1} 1}", "{let x x}"} {
		if _, err := lang.ParseOne(lang.NewSource("", text), lang.PLAI); err == nil || err.(*lang.Error).Kind != lang.ErrSyntax || err.(*lang.Error).Hint == "" {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestMarksWhereASharedOperatorBecomesTheKeyword(t *testing.T) {
	steps, _ := rewrite(t, lang.Config{Mode: lang.Need}, parsePLAI(t, "{with {k {if True - +}} {k {+ 1 2}}}"))
	if after := steps[2].After.Excerpt(lang.MaxPrinted); after.String() != "{- 3}" || after.Part(0).Marks() != lang.Produced || steps[2].Result(9).String() != "3" {
		t.Errorf("got %s, marked %d", after, after.Part(0).Marks())
	}
}
