package browser

import (
	"cmp"
	"math/rand/v2"
	"strings"
	"testing"
)

func surveyOf(t *testing.T, s subject) survey {
	return ask[survey](t, &Engine{}, request{Ask: "beliefs", subject: s})
}

func TestTheCardOfABelief(t *testing.T) {
	for _, believed := range []string{"off", "defs-copy-structs"} {
		s := smol(aliased+":beliefs", 1)
		s.Settings.Belief = believed
		found := surveyOf(t, s)
		card := found.Cards[0]
		same(t, "card", strings.Join([]string{found.Right, card.Name, card.Gives, card.Place}, "; "), "#(9 2); defs-copy-structs; #(1 2); at step 2 of (defvar w v)")
	}
	card := surveyOf(t, about(closure, settings{})).Cards[0]
	same(t, "card", card.Name+" "+card.Gives+" "+card.Place, "dynamic-scope 9 when the x at line 1, column 34 is looked up")
	contains(t, surveyOf(t, about("{+ 1 2}", settings{})).Verdict, "None of the beliefs")
	contains(t, readText(t, ":beliefs 1 2", settings{}).Remarks[0].Hint, "set Level to smol")
}

func TestACardsSettingsGiveWhatItSays(t *testing.T) {
	w := smolWriter{rand.New(rand.NewPCG(3, 4))}
	subjects := []subject{about(closure, settings{Model: "dynamic"}), about("{with {x 5} {with {y x} {with {x 3} {+ x y}}}}", settings{Subst: "take2"})}
	for range 8 {
		first, second := w.programs()
		subjects = append(subjects, smol(first+"\n"+second, 0))
	}
	cards := 0
	for _, s := range subjects {
		for _, card := range surveyOf(t, s).Cards {
			cards++
			run, changed := s, card.Settings
			run.Settings = settings{Lang: s.Settings.Lang, Belief: changed.Belief, Mode: changed.Mode,
				Subst: cmp.Or(changed.Subst, s.Settings.Subst), Model: cmp.Or(changed.Model, s.Settings.Model)}
			ended := ask[outcome](t, &Engine{}, request{Ask: "outcome", subject: run})
			got := ended.Summary
			if ended.Output != nil && ended.Error != nil {
				got = strings.Join(append(ended.Output.Values, "error ("+ended.Error.Message+")"), " ")
			}
			same(t, card.Name+" on "+s.Text, got, card.Gives)
		}
	}
	if cards < 20 {
		t.Errorf("only %d cards were tried", cards)
	}
}
