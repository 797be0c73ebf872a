package browser

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/diagnosis"
)

// A survey is what :beliefs finds.
type survey struct {
	Verdict string       `json:"verdict"`
	Right   string       `json:"right"` // what the right rules give
	Cards   []beliefCard `json:"cards,omitempty"`
	Notes   []string     `json:"notes,omitempty"`
}

// A beliefCard is a belief that changes a program's outcome.
type beliefCard struct {
	belief
	Mode     string   `json:"mode,omitempty"` // that it follows, if it takes another one's steps
	Gives    string   `json:"gives"`
	Place    string   `json:"place"`    // completes "they part"
	Believed string   `json:"believed"` // what it does there
	Actual   string   `json:"actual"`   // and what the right rules do
	Settings settings `json:"settings"` // to change, for a run that follows it
}

func (p program) survey(ctx context.Context) survey {
	p = p.rightly()
	found := diagnosis.Find(semantics.Under(ctx, p.config), p.items)
	gives := func(o semantics.Output) string { return o.Summary() + diagnosis.WhyItFails(o) }
	s := survey{Verdict: found.Verdict, Right: gives(found.Right)}
	for _, wrong := range found.Wrong {
		at := found.Parting(wrong)
		card := beliefCard{belief: *beliefOf(wrong.Belief), Gives: gives(wrong.Output), Place: at.Place, Believed: at.Belief, Actual: at.Truth, Settings: p.settingsFor(wrong)}
		if wrong.Belief == semantics.WrongMode {
			card.Mode = wrong.Mode.String()
		}
		s.Cards = append(s.Cards, card)
	}
	if found.Unfinished != "" {
		s.Notes = append(s.Notes, found.Unfinished)
	}
	if found.HasEarlier {
		s.Notes = append(s.Notes, "Here, what the earlier programs of the text defined was made by the right rules. A run under a belief applies it to them too, and so may print something else.")
	}
	return s
}

// settingsFor returns the changes under which the page runs the program as a prediction did.
func (p program) settingsFor(wrong semantics.Prediction) settings {
	s := settings{Belief: wrong.Belief.Name}
	if wrong.Belief == semantics.WrongMode && wrong.Mode != p.config.Believing(lang.BeliefWrongMode).Mode { // The belief stands for only one other mode.
		s = settings{Belief: lang.NoBelief.String(), Mode: wrong.Mode.String()}
	}
	if p.config.Subst != lang.Safe {
		s.Subst = lang.Safe.String()
	}
	if p.config.Model == lang.ModelDynamic {
		s.Model = lang.ModelEnv.String()
	}
	return s
}
