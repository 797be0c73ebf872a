package browser

import (
	"strings"
	"testing"
)

func TestHintsNameTheControls(t *testing.T) {
	const function = "{fun {x} x}"
	wae := about(function, settings{Lang: "wae"})
	r := ask[reading](t, &Engine{}, request{Ask: "read", subject: wae})
	contains(t, r.Remarks[0].Hint, "set Level to flang")
	contains(t, strings.Join(strings.Fields(r.Fault.Text), " "), "set Level to flang")
	wae.Compact = true
	contains(t, ask[reading](t, &Engine{}, request{Ask: "read", subject: wae}).Remarks[0].Hint, "put :lang flang before the program")

	loop := about("{with {x {rec {f f} f}} 1}", settings{})
	contains(t, ask[outcome](t, &Engine{}, request{Ask: "outcome", subject: loop}).Error.Hint, "with Mode set to lazy or by need")

	sheet := ask[marks](t, &Engine{}, request{Ask: "check", subject: about("{+ 1 2}\n= "+function, settings{Lang: "wae"})})
	contains(t, sheet.Remarks[0].Hint, "set Level to flang")
	contains(t, strings.Join(strings.Fields(sheet.Reductions[0].Report.Text), " "), "set Level to flang")
	quiz := ask[transcript](t, &Engine{}, request{Ask: "quiz", subject: about("{+ 1 2}", settings{Lang: "wae"}), Moves: []move{function}})
	contains(t, strings.Join(strings.Fields(quiz.Replies[1].Text.Text), " "), "set Level to flang")

	for _, program := range []string{"1", "{with {x 5} {with {x 3} x}}"} {
		takes := ask[text](t, &Engine{}, request{Ask: "view", Name: "takes", subject: about(program, settings{})}).Text
		same(t, takes, strings.HasSuffix(takes, "safe is right on every program."), true)
	}
}

func TestTheStepLimitIsNoFlag(t *testing.T) {
	p, _ := about(factorial, settings{}).runnable()
	p.config.MaxSteps = 5
	fault := p.outcome(t.Context()).Error
	same(t, "message", fault.Message, "no value within the limit of 5 steps")
	contains(t, fault.Hint, "the page cannot raise this limit")
}

func TestRepeatedWorkPointsAtTheModeByNeed(t *testing.T) {
	p, _ := about("{rec {f {fun {n} {if {= n 0} 0 {call f {- n 1}}}}} {call f 50}}", settings{Mode: "lazy"}).runnable()
	p.config.MaxSteps = 500
	hint := p.outcome(t.Context()).Error.Hint
	contains(t, hint, "the Mode by need shares that work")
	same(t, hint, strings.Contains(hint, "--max-steps"), false)
}

func TestAnEnvironmentPointsAtTheModel(t *testing.T) {
	sheet := ask[marks](t, &Engine{}, request{Ask: "check", subject: about("{with {x 1} x}\n= x @E1\nwhere E1 = [x := 1]", settings{})})
	contains(t, sheet.Remarks[0].Hint, "set Model to environments")
}
