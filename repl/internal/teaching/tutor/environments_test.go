package tutor_test

import (
	"cmp"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/trace"
)

const (
	scope = "{with {x 3} {with {f {fun {y} {+ x y}}} {with {x 5} {call f 4}}}}\n"
	// atCall is its reduction up to the call, and square that of another program up to its first lookup.
	atCall = scope + "= {call <{fun {y} {+ x y}}, A> 4} @C\nwhere A = [x := 3], C = [x := 5] in B\n"
	square = "{with {x {+ 1 2}} {* x x}} = {* x x} @E1 = {* {+ 1 2} @E0 x} @E1 "
	two    = "{with {x 1} {with {y 2} {+ x y}}} = {with {y 2} {+ x y}} @E1 = {+ x y} @E2\n"
)

// marksOf takes words such as ":need :env" from the start of text.
func marksOf(t *testing.T, rules tutor.Rules, text string) (marks string, r tutor.Report) {
	var c lang.Config
	for strings.HasPrefix(text, ":") {
		var word string
		word, text, _ = strings.Cut(text[1:], " ")
		c.Mode = cmp.Or(map[string]lang.Mode{"lazy": lang.Lazy, "need": lang.Need}[word], c.Mode)
		c.Model = cmp.Or(map[string]lang.Model{"env": lang.ModelEnv, "dynamic": lang.ModelDynamic}[word], c.Model)
	}
	r = checkBy(t, c, rules, lang.PLAI, text)[0]
	var got []string
	for _, v := range r.Verdicts {
		got = append(got, cmp.Or(strings.Join(v.Mistakes(), " "), v.Mark.String()))
	}
	return strings.Join(got, " | "), r
}

func TestVerdictsOnScope(t *testing.T) {
	for _, c := range []struct{ text, want, says string }{
		{scope + "= 9", "dynamic-scope skip-named", "you took 5 for x"},
		{scope + "= {call {fun {y} {+ 3 y}} 4} = {+ 5 4} = 9", "skipped | dynamic-scope | ok", "which gives 3"},
		{scope + "= {call {fun {y} {+ 5 y}} 4}", "dynamic-scope skip-named", ""},
		{"{call {with {x 3} {fun {y} x}} 4} = error", "dynamic-scope dead-environment take3", "let the binding of x end"},
		{scope + "= {with {x 5} {call {fun {y} {+ 3 y}} 4}} = " + scope, "skipped | wrong", ""},
		{scope + "= {with {f {fun {y} {+ x y}}} {with {x 5} {call f 4}}} = {with {x 5} {call {fun {y} {+ x y}} 4}}", "skip-named take3 no-substitution | capture take2 take1 skip-rebound skip-named dynamic-scope", ""},
		{":env " + scope + "= 9", "dynamic-scope", "you took 5 for x"},
		{":env {call {with {x 3} {fun {y} x}} 4} = error", "dynamic-scope dead-environment", ""},
		{":env {with {x 1} {+ 2 3}} = {+ 2 3} @A\nwhere A = [x := 1]\nwhere B = [z := 4] in A\n= 5", "ok | wrong", "no step makes such an environment as B"},
		{":dynamic " + scope + "= 7", "wrong", "the outcome under lexical scope"},
		{":env " + atCall + "= {+ x y} @D where D = [y := 4] in C = {+ 5 y} @D = {+ 5 4} = 9", "skipped | wrong-parent dynamic-scope | ok | ok | ok", "you made D extend C"},
		{":env " + atCall + "= {+ x y} @D = {+ 5 y} @D = {+ 5 4} = 9\nwhere D = [y := 4] in C", "skipped | wrong-parent dynamic-scope | ok | ok | ok", "which is A"},
		{":env " + atCall + "= {+ x y} @D where D = [y := 4] in C = {+ 3 y} @D = {+ 3 4} = 7", "skipped | wrong-parent dynamic-scope | ok | ok | ok", ""},
		{":env " + two + "where E2 = [y := 7] in E1 = {+ 1 y} @E2 = {+ 1 2} = 3", "ok | wrong | ok | ok | ok", ""},
		{":env " + atCall + "D = [y := 4] in C\n= {+ x y} @D = {+ 5 y} @D", "skipped | wrong-parent dynamic-scope | ok", ""},
		{":env " + atCall + "= {+ x y} @D where D = [y := 4] = error", "skipped | wrong-parent | ok", "no parent"},
		{":env " + atCall + "= {+ x y} @D where D = [y := 4] in D = error", "skipped | wrong-parent | ok", ""},
		{":env " + atCall + "= {+ x y} @D where D = [x := 5, f := <f, A>, y := 4]", "skipped | wrong-parent dynamic-scope", ""},
		{":env " + atCall + "= {+ x y} @D = {+ 5 y} @D = {+ 5 4} = 9", "skipped | ok | dynamic-scope | ok | ok", "finds 3 in A"},
		{":env " + atCall + "= {+ x y} @C = error", "skipped | dynamic-scope | skipped", "a new environment"},
		{":env " + scope + "= {with {x 5} {call f 4}} @B where B = [f := {fun {y} {+ x y}}] in A", "dynamic-scope", "without its environment"},
		{":env " + scope + "= {call f 4} @C = {call <{fun {y} {+ x y}}, C> 4} @C = {+ x y} @D = {+ 5 y} @D", "skipped | dynamic-scope | ok | ok", ""},
		{":dynamic " + scope + "= {call f 4} @C where C = [x := 5] in B, B = [f := {fun {y} {+ x y}}] in A\n= {+ x y} @D where D = [y := 4] in A = {+ 3 y} @D", "skipped | wrong-parent | ok", "the caller's"},
		{":env " + two + "where E2 = [y := 7] in E1 = {+ 1 y} @E2 = {+ 1 7} = 8", "ok | wrong | ok | ok | ok", "E2 holds 2, not 7"},
		{":env " + two + "where E2 = [z := 2] in E1", "ok | wrong", "E2 binds y"},
		{":env " + two + "= {+ 2 y} @E2 = {+ 2 2} = 4", "ok | ok | wrong | ok | ok", "the search for x starts in E2"},
		{":env " + two + "= {+ x 2} @E2 = {+ 1 2} = 4", "ok | ok | wrong-order | ok | arithmetic", ""},
		{":env " + two + "[subst]= {+ 1 y} @E2 (lookup) = {+ 1 2} @E1", "ok | ok | wrong-label | wrong", ""},
		{":env " + two + "= 3 where E9 = [q := 1]", "ok | ok | wrong", "no step makes"},
		{":env {with {x 1} {+ x x}} = {+ x x} = {+ 1 x} @E1", "wrong | ok", "add @E1"},
		{":env {with {x 1} {+ x x}} = {+ x x}, E1 = [x := 1]", "ok", ""},
		{":env {with {x 1} {+ x x}} = {+ x x} where E1 = [x := 2]", "wrong", "E1 holds 1"},
		{":env {with {x 1} {with {y 2} y}} = {with {y 2} y} @env where env = [x = 1] = y @env where env = [x = 1, y = 2] = 2", "ok | ok | ok", ""},
		{":env {with {x 1} {with {x 2} x}} = {with {x 2} x} @E1 where E1 = [x = 1] = x @E1 where E1 = [x = 2] = 2", "ok | wrong | ok", "never changes"},
		{":env {with {f {fun {y} y}} {call f 1}} = {with {f closure({fun {y} y}, E0)} {call f 1}} = {call f 1} @E1\nc = <{fun {y} y} E0>\nE1 = [f := c]\n= {call <y, y, E0> 1}", "ok | ok | ok", ""},
		{":env {with {x 1} {with {y 2} x}} = {with {y 2} 1} = 1", "", "written by substitution"},
		{":env " + atCall + "= {+ x y} @A = {+ 3 4} = 7", "skipped | wrong | skipped | ok", ""},
		{":env " + scope + "= {call f 4} @C = {+ x y} @C", "skipped | dynamic-scope", "[call] = {+ x y}"},
		{":env {with {x 3} x}\n= x in A where A = [x := 3]\n= 3 in total", "ok | ok", ""},
		{":env {with {x 3} {+ x 1}} = {+ x 1}   [x := 3] = {+ 3 1}, {x -> 3} = 4", "ok | ok | ok", ""},
		{":env {with {x 3} {+ x 1}} = {+ x 1} [x := 4] = {+ 4 1}", "wrong | ok", "holds 3, not 4"},
		{":env {with {x 1} {with {y 2} x}} = {with {y 2} x} @[x = 1] = x @[y = 2] = 1", "ok | wrong-parent | ok", "inherits"},
		{":env {with {x 1} {with {y 2} {with {z 3} x}}} = {with {z 3} x} @B where B = [x = 1, y = 2] = x @C where C = [z = 3]", "skipped | wrong-parent", ""},
		{":env {with {x 1} {with {y 2} {with {x 3} x}}} = x @[x = 1, y = 2]", "wrong", "x := 3, is missing"},
		{":env {with {f {fun {y} y}} f} = eval(f, (Extend 'f (FunV 'y (Id 'y) (EmptyEnv)) (EmptyEnv)))", "skipped", ""},
		{":env {with {x 1} {with {x 2} x}} = {with {x 2} x} @[x = 1] = x @[x = 2]", "ok | ok", ""},
		{":env {with {x 1} {with {y 2} {+ y x}}} = {+ y x} @[y = 2] = {+ 2 x} @[y = 2] = {+ 2 1}", "wrong-parent | ok | ok", ""},
		{":dynamic {with {f {fun {y} y}} f} = f @E1 where E1 = [f := <{fun {y} y}, E0>]", "wrong", "no closures"},
		{":env {with {x 1} {+ x x}} = {+ x x} @E0", "wrong", ""},
		{":env {with {x 1} {+ x x}} = {call {fun {x} {+ x x}} 1} [close]= {call <{fun {x} {+ x x}}, E0> 1} [call]= {+ x x} @E1", "ok | ok | ok", ""},
		{":env {with {x 1} 2} = 2 where E1 = [x := 5]", "wrong", ""},
		{":env {with {x {+ 1 2}} x} = x @E1 where E1 = [x := {+ 1 2}] = {+ 1 2} = 3", "wrong-mode | ok | ok", ""},
		{":env :lazy {with {x {+ 1 2}} x} = x @E1 where E1 = [x := 3] = 3", "wrong-mode | ok", ""},
		{":env :lazy " + square + "= {* 3 x} @E1 = {* 3 3} = 9", "ok | ok | ok | skipped | ok", ""},
		{":env :need " + square + "= {* 4 x} @E1 = {* 4 4} = 16", "ok | ok | arithmetic | ok | ok", ""},
		{":env :need " + square + "= {* 4 x} @E1 where E1 = [x := 4] = {* 4 4}", "ok | ok | arithmetic | ok", ""},
		{":env :need " + square + "= {* 3 x} @E1 = {* 3 {+ 1 2} @E0} @E1 = {* 3 3}", "ok | ok | ok | wrong-mode | ok", ""},
		{":env :need {with {x {+ 1 2}} {* x x}} = {* x x} @E1 = {* {+ 1 5} @E0 x} @E1 = {* 6 x} @E1 where E1 = [x := 6] = {* 6 6}", "ok | wrong | ok | ok", ""},
		{":env {rec {a {+ 1 2}} a} = {rec {a {+ 1 5}} a} @E1 = {rec {a 6} a} @E1 = a @E1 = 6", "wrong | ok | ok | ok", ""},
		{":env {rec {a {+ 1 2}} a} = {rec {a {+ 1 2}} a} @E1 where E1 = [b := 1]\n= 3", "wrong | skipped", ""},
		{":env {with {@x 1} {+ 2 @x}} = {+ 2 @x} @E1 = {+ 2 1}", "ok | ok", ""},

		{"{with {x 1} {+ x x}} = {call {fun {x} {+ x x}} 1} [call]= {+ 1 1}", "ok | ok", ""},
		{":need {call {fun {x} {+ x x}} 1} [desugar]= {with {x 1} {+ x x}} [subst]= {+ 1 1}", "ok | ok", ""},
		{"{with {x 1} {+ x x}} = {call {fun {x} {+ x x}} 2} = {+ 2 2}", "wrong | ok", ""},
		{"{with* {{x 1} {y x}} {+ x y}} = {with* {{y 1}} {+ x y}}", "take3 partial", "only 1 of the 2"},
		{"{with* {{x 1} {y x}} {+ x y}} = {with* {{x 1} {y 1}} {+ 1 y}}", "kept-binding", "leaves the others"},
		{"{with* {{x 1} {y x}} {+ x y}} = {with* {{y x}} {+ x y}}", "no-substitution", "dropped the binding of x"},
	} {
		expectMarks(t, c.text, c.want, c.says)
	}
}

func expectMarks(t *testing.T, text, want, says string) {
	var p trace.Printer
	got, r := marksOf(t, tutor.Rules{}, text)
	said := strings.Join(strings.Fields(p.Render(r.Text(p)...)), " ")
	if got != want || !strings.Contains(said, says) {
		t.Errorf("%s\n got %s\nwant %s, and %q in: %s", text, got, want, says, said)
	}
}

func TestNotationsForEnvironments(t *testing.T) {
	const start = ":env {with {x 1} {with {y 2} {+ x y}}}\n= {with {y 2} {+ x y}} @e1\n"
	for _, step := range []string{
		"{+ x y} @ρ′\nwhere ρ′ = [y ↦ 2] in e1", "{+ x y}@e2, where e2 = {y: 2} extends e1", "{+ x y} in e2 (where e2 = e1[y=2])",
		"{+ x y} @e2\ne2 = e1 + {y -> 2}", "{+ x y} @e2\ne2: y = 2, parent e1", "{+ x y} @e2\ne2 = [y:=2] -> e1", "{+ x y} @ e2\ne2 = [y = 2] (parent: e1)",
		"{+ x y} @e2 where e2 = extend(y, 2, e1)", "{+ x y} @e2 where e2 = [x = 1; y = 2]", "{+ x y} @e2 where e2 = [(y, 2), (x, 1)]", "{+ x y} @p2\np2 = [y := 2] :: e1",
		"{+ x y} @[y := 2] in e1", "{+ x y} [y := 2, x := 1]", "⟨{+ x y}, e2⟩ where e2 = [y := 2]", "{+ x@e2 y@e2} where e2 = [y := 2] in e1 and e1 = [x := 1] in ∅",
		"eval({+ x y}, extend(y, eval(2, e1), e1))", "eval({+ x y}, (Extend 'y (NumV 2) e1))", "eval(x, e2) + lookup(y, e2)\nwhere e2 = [y := 2] in e1",
	} {
		if got, _ := marksOf(t, tutor.Rules{}, start+"= "+step); got != "ok | ok" {
			t.Errorf("%s: %s", step, got)
		}
		wrong := strings.NewReplacer(" 2", " 7", "=2", "=7", "(2", "(7").Replace(step)
		if got, _ := marksOf(t, tutor.Rules{}, start+"= "+wrong); got != "ok | wrong" {
			t.Errorf("%s: %s", wrong, got)
		}
	}
	const lecture = ":env eval({call {fun {x} x} 1}, env1) = eval(x, extend(x, 1, env1)) = lookup(x, [x := 1]) = 1"
	if got, r := marksOf(t, tutor.Rules{}, lecture); !r.OK {
		t.Errorf("the lecture's equations: %s", got)
	}
}

func TestAnyOrderWithEnvironments(t *testing.T) {
	for text, ok := range map[string]bool{
		two + "= {+ x 2} @E2 = {+ 1 2} = 3":                                                  true,
		"{call {fun {x} {+ 1 2}} 5} = {call {fun {x} 3} 5} = {call <{fun {x} 3}, E0> 5} = 3": false,
		"{+ {* 2 3} y} = error":                                                              true,
	} {
		if got, r := marksOf(t, tutor.Rules{Strict: true, AnyOrder: true}, ":env "+text); r.OK != ok {
			t.Errorf("%s: %s", text, got)
		}
	}
}

func TestEnvironmentsUnderSubstAreNotMarked(t *testing.T) {
	if got, r := marksOf(t, tutor.Rules{}, two+"= 3"); got != "" || r.OK || !strings.Contains(r.Program.Unreadable.For(lang.InShell).Hint, "--model env") {
		t.Errorf("%s, %v", got, r.Program.Unreadable)
	}
}

func TestALongRunIsConfirmedByItsCountOfSteps(t *testing.T) {
	const loop = "{rec {f {fun {n} {if {= n 0} 7 {call f {- n 1}}}}} {call f "
	for text, ok := range map[string]bool{loop + "1000000}} = 7": true, loop + "3000000}} = 7": false, ":env " + loop + "1000000}} = 7": true, ":env " + loop + "3000000}} = 7": false} {
		if got, r := marksOf(t, tutor.Rules{}, text); r.OK != ok || r.Endless == ok {
			t.Errorf("%s: %s", text, got)
		}
	}
}
