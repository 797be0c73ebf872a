package browser

import (
	"encoding/json"
	"regexp"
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
	contains(t, ask[outcome](t, &Engine{}, request{Ask: "outcome", subject: loop}).Error.Hint, "under the Mode lazy and the Mode by need")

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

func TestATextOfAnotherLevelIsNoReduction(t *testing.T) {
	for text, level := range map[string]string{"(defvar v (mvec 1))\n(vec-set! v 0 2)\nv": "smol", "{* 1 2 3}\n6": "plai", "{wiht {x 1} x}\n1": ""} {
		r := readText(t, text, settings{})
		same(t, text, r.Needs, level)
		same(t, text, r.IsStacked, false)
	}
}

func TestTheStepLimitIsNoFlag(t *testing.T) {
	p, _ := about(factorial, settings{}).runnable()
	p.config.MaxSteps = 5
	fault := p.outcome(t.Context()).Error
	same(t, "message", fault.Message, "no value within the limit of 5 steps")
	contains(t, fault.Hint, "in a terminal, which can raise the limit")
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

func TestNoAnswerOffersAFlagOrACommand(t *testing.T) {
	offer := regexp.MustCompile(`[ (](--|:)[a-z]{3}[^"]*`)
	const long = "{rec {f {fun {n} {if {= n 0} 0 {call f {- n 1}}}}} {call f 600}}"
	for _, about := range []subject{
		about(long, settings{}),
		about("{with {x {rec {f f} f}} 1}", settings{}),
		about("{call {with {x 3} {fun {y} x}} 4}", settings{Model: "dynamic"}),
		about("{with {x 5} {with {y x} y}}", settings{Subst: "skip-named"}),
		about("{if True 1 2}", settings{Lang: "flang"}),
		about("{define {f x} x}\n{let {[x 1]} x}\n= {f 1 2}", settings{}),
	} {
		questions := []request{{Ask: "read"}, {Ask: "outcome"}, {Ask: "check"}, {Ask: "rows", Count: 20}, {Ask: "export", Name: "markdown"},
			{Ask: "contrast", Name: "compare"}, {Ask: "contrast", Name: "models"}}
		for name := range views {
			if name != "alpha" { // It says what to write in the editor.
				questions = append(questions, request{Ask: "view", Name: name})
			}
		}
		for _, r := range questions {
			r.subject = about
			question, _ := json.Marshal(r)
			same(t, r.Ask+" "+r.Name+" of "+about.Text, string(offer.Find(new(Engine).Answer(t.Context(), question))), "")
		}
	}
}
