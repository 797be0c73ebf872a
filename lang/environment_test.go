package lang_test

import (
	"testing"

	"github.com/wae/wae/lang"
)

func TestStepsInEnvironments(t *testing.T) {
	const scope = "{with {x 3} {with {f {fun {y} x}} {with {x 5} {f 4}}}}"
	env, dynamic := lang.Config{Model: lang.ModelEnv}, lang.Config{Model: lang.ModelDynamic}
	for _, c := range []struct {
		config     lang.Config
		text, want string
	}{
		{env, scope, "[bind] {with {f {fun {y} x}} {with {x 5} {f 4}}} @E1 E1[{x 3}]E0 [close] {with {f <{fun {y} x}, E1>} {with {x 5} {f 4}}} @E1 " +
			"[bind] {with {x 5} {f 4}} @E2 E2[{f <{fun {y} x}, E1>}]E1 [bind] {f 4} @E3 E3[{x 5}]E2 [look] {<{fun {y} x}, E1> 4} @E3 [call] x @E4 E4[{y 4}]E1 [look] 3"},
		{dynamic, scope, "[bind] {with {f {fun {y} x}} {with {x 5} {f 4}}} @E1 E1[{x 3}]E0 [bind] {with {x 5} {f 4}} @E2 E2[{f {fun {y} x}}]E1 " +
			"[bind] {f 4} @E3 E3[{x 5}]E2 [look] {{fun {y} x} 4} @E3 [call] x @E4 E4[{y 4}]E3 [look] 5"},
		{lang.Config{Model: lang.ModelEnv, Mode: lang.Need}, "{with {x {- 2}} {+ x x}}",
			"[bind] {+ x x} @E1 E1[{x <{- 2}, E0>}]E0 [look] {+ {- 2} @E0 x} @E1 [sub] {+ -2 x} @E1 E1[{x -2}]E0 [look] {+ -2 -2} @E1 [add] -4"},
		{env, "{rec {{a {- b}} {b {+ 1}}} a}", "[rec] {rec {{a {- b}} {b {+ 1}}} a} @E1 E1[{a <{- b}, E1>} {b <{+ 1}, E1>}]E0 " +
			"[look] {rec {{a {- {+ 1} @E1}} {b {+ 1}}} a} @E1 [add] {rec {{a {- 1}} {b {+ 1}}} a} @E1 E1[{a <{- b}, E1>} {b 1}]E0 " +
			"[sub] {rec {{a -1} {b {+ 1}}} a} @E1 E1[{a -1} {b 1}]E0 [look] {rec {{a -1} {b 1}} a} @E1 [bind] a @E1 [look] -1"},
		{env, "{with {f abs} {with {abs -1} {f abs}}}",
			"[bind] {with {abs -1} {f abs}} @E1 E1[{f abs}]E0 [bind] {f abs} @E2 E2[{abs -1}]E1 [look] {abs abs} @E2 [look] {abs -1} @E2 [call] 1"},
	} {
		if got := story(t, c.config, c.text); got != c.want {
			t.Errorf("%s, %s:\n got %s\nwant %s", c.config.Model, c.text, got, c.want)
		}
	}
}

func TestLoopsAreFoundInEveryModel(t *testing.T) {
	for _, model := range lang.Models() {
		for _, mode := range lang.Modes() {
			for _, text := range []string{omega, "{rec {f f} f}", "{rec {f {fun {n} {+ 1 {f n}}}} {f 0}}"} {
				if got := (lang.Config{Model: model, Mode: mode, MaxSteps: 100}).Eval(t.Context(), parsePLAI(t, text)); result(got) != "loop" {
					t.Errorf("%s, %s, %s: %s", model, mode, text, result(got))
				}
			}
		}
	}
}

func TestARunCanStartInAnEnvironment(t *testing.T) {
	e := lang.NewEnvironment("mine", nil, func(e *lang.Environment) []lang.Binding {
		return []lang.Binding{{Name: "x", Value: parse(t, "3")}, {Name: "f", Value: parse(t, "{fun {y} {+ x y}}").Keeping(e)}}
	})
	program := parse(t, "{call f 4}").In(e)
	if got := result(lang.Config{Model: lang.ModelEnv}.Eval(t.Context(), program)); got != "7" || program.String() != "{call f 4} @mine" || e.Holder("x") != e {
		t.Errorf("%s gives %s", program, got)
	}
}
