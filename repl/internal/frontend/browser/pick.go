package browser

import (
	"context"
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A picking asks which part of a row is rewritten next. Nothing in it gives that away.
type picking struct {
	Row     row       `json:"row"`
	Choices []stretch `json:"choices,omitempty"` // each before its parts; none for a value
	IsValue bool      `json:"isValue"`
	GoesOn  bool      `json:"goesOn"` // from this value to the program's next item
}

// candidates lists what can be picked in a row: its forms, and the names that nothing in it binds.
func candidates(row trace.Row) []placed {
	return slices.DeleteFunc(places(row.Whole), func(p placed) bool {
		kind := p.Term.Kind()
		isForm := len(p.Parts) > 0 && kind != lang.InEnv && kind != lang.Elided
		folded, _ := p.Folded()
		isFreeName := folded == "" && p.site.IsFree()
		return p.Marks&lang.Redex == 0 && !isForm && !isFreeName
	})
}

func (t *timeline) choices(index int) picking {
	m := t.moments[index]
	row := m.layOut()
	for _, line := range row.Lines {
		for i := range line {
			line[i].Style.Underline = false
		}
	}
	q := picking{Row: m.row(row), IsValue: m.Last.After.IsValue()}
	q.GoesOn = q.IsValue && t.reach(index+1)
	if !q.IsValue {
		measure := newRuler(q.Row.Term.Text)
		for _, c := range candidates(row) {
			q.Choices = append(q.Choices, measure.place(c.Part))
		}
	}
	return q
}

// A judgement is the verdict on a pick.
type judgement struct {
	Right    bool   `json:"right"`
	Sentence string `json:"sentence"`
	Fails    bool   `json:"fails"` // the run ends here, without a value
}

func (t *timeline) pick(ctx context.Context, index, choice int) (judgement, error) {
	m := t.moments[index]
	state, row := m.Last.After, m.layOut()
	all := candidates(row)
	if choice < 0 || choice >= len(all) || state.IsValue() {
		return judgement{}, fmt.Errorf("there is no part %d to pick", choice)
	}
	switch picked := all[choice]; {
	case picked.isWrittenTo():
		return judgement{Sentence: "this " + picked.Term.Name() + " only names the variable that gets the value, so it is not evaluated"}, nil
	case picked.Marks&lang.Redex == 0:
		sentence := m.outOfTurn(ctx, picked)
		if sentence == "" {
			const longest = 60
			sentence = quote(textOf(row.Lines).Text, picked.Part, longest) + " " + picked.whyNot(m.config)
		}
		return judgement{Sentence: sentence}, nil
	case t.reach(index + 1):
		next := t.moments[index+1].First
		return judgement{Right: true, Sentence: fmt.Sprintf("[%s] %s", next.Rule, m.printer.Explanation(next, m.config))}, nil
	}
	return judgement{Right: true, Fails: true, Sentence: "the run ends here (" + words.Outcome(m.run.Finish()) + ")"}, nil
}

// isWrittenTo reports whether a part is the name in a set! or a definition.
func (c placed) isWrittenTo() bool {
	form := c.site.Around
	return form != nil && c.site.Part == 0 && (form.Term.Kind() == lang.Set || form.Term.Kind() == lang.Define)
}

// outOfTurn returns what the tutor says of reducing a part now, or "" if it is no redex.
func (m moment) outOfTurn(ctx context.Context, c placed) string {
	now := semantics.Moment{Term: m.Last.After.Term(), Time: m.Last.Number, Store: m.Last.After.Store()}
	if !now.Term.Fits(lang.MaxPrinted) { // The row shows an excerpt, whose paths may differ.
		return ""
	}
	return tutor.OutOfTurn(semantics.Under(ctx, m.config), now, semantics.At(now.Term, c.site.Path()))
}

// whyNot finishes a sentence about a part that is not the redex.
func (c placed) whyNot(config lang.Config) string {
	if marked(c.Part, lang.Redex) != nil {
		return "has to wait: a part inside it must become a value first"
	}
	var way []*semantics.Site
	for s := c.site; s.Around != nil; s = s.Around {
		way = append(way, s)
	}
	for _, s := range slices.Backward(way) {
		switch form, part := s.Around.Term, s.Part; {
		case form.Kind() == lang.Fun, form.Kind() == lang.Closure:
			return "is inside a function, where nothing is reduced until the function is called"
		case form.Kind() == lang.InEnv, form.Kind() == lang.Elided, config.Mode.Needs(form, part):
		case form.Kind().Binds() && part == form.Len()-1:
			return "is in the body of a " + form.Keyword() + ", where nothing is reduced until the binding is made"
		case semantics.InBranch(form, part):
			return "is in a branch of an " + form.Keyword() + ", which is reduced only if it is chosen"
		case lang.Eager.Needs(form, part) || form.Kind() == lang.Promise:
			return "is not needed yet, and " + config.Mode.String() + " evaluation reduces only what is needed"
		}
	}
	switch kind := c.Term.Kind(); {
	case kind == lang.Closure, c.Term.IsValue() && (kind != lang.Fun || config.Model != lang.ModelEnv):
		return "is a value already, so no rule rewrites it"
	case c.site.Enclosing(func(form *lang.Term, _ int) bool { return form.Marks()&lang.Redex != 0 }) != nil:
		return "is only a part of what is rewritten next"
	}
	return "comes later: something to its left is not a value yet"
}
