package browser

import (
	"context"
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/words"
)

// A question asks which part of a row is rewritten next. Nothing in it gives that away.
type question struct {
	Row     row       `json:"row"`
	Choices []stretch `json:"choices,omitempty"` // each before its parts; none for a value
	IsValue bool      `json:"isValue"`
}

// A candidate is a part that can be picked.
type candidate struct {
	*placed
	around []*lang.Term // the forms that hold it, from the outermost
	path   []int
}

// candidates lists the forms of a term, and the names that nothing in it binds.
func candidates(whole *placed) (all []candidate) {
	var visit func(candidate)
	visit = func(c candidate) {
		t := c.term
		switch {
		case t.Marks()&lang.Redex != 0:
			all = append(all, c)
		case c.folded != "", t.Kind() == lang.InEnv, t.Kind() == lang.Elided:
		case t.Len() > 0, t.Kind() == lang.Id && !c.isBound():
			all = append(all, c)
		}
		for i, part := range c.parts {
			if !t.IsBinder(i) {
				visit(candidate{part, append(slices.Clip(c.around), t), append(slices.Clip(c.path), i)})
			}
		}
	}
	if whole != nil {
		visit(candidate{placed: whole})
	}
	return all
}

func (c candidate) isBound() bool {
	for depth, form := range c.around {
		for i := range form.Len() {
			if form.IsBinder(i) && form.Part(i).Name() == c.term.Name() && form.Scopes(i, c.path[depth]) {
				return true
			}
		}
	}
	return false
}

func (t *timeline) choices(index int) question {
	m := t.moments[index]
	label, lines := t.layOut(m)
	q := question{IsValue: m.last.After.IsValue()}
	if !q.IsValue {
		for _, c := range candidates(place(m.last.After, lines)) {
			q.Choices = append(q.Choices, c.stretch)
		}
	}
	for _, line := range lines {
		for i := range line {
			line[i].Style.Underline = false
		}
	}
	q.Row = m.row(label, lines)
	return q
}

// A judgement is the verdict on a pick.
type judgement struct {
	Right    bool   `json:"right"`
	Sentence string `json:"sentence"`
	Fails    bool   `json:"fails"` // the run ends here, without a value
}

func (t *timeline) pick(ctx context.Context, index, choice int) (judgement, error) {
	state := t.moments[index].last.After
	_, lines := t.layOut(t.moments[index])
	all := candidates(place(state, lines))
	if choice < 0 || choice >= len(all) || state.IsValue() {
		return judgement{}, fmt.Errorf("there is no part %d to pick", choice)
	}
	switch picked := all[choice]; {
	case picked.term.Marks()&lang.Redex == 0:
		sentence := t.diagnose(ctx, state, picked)
		if sentence == "" {
			const longest = 60
			sentence = words.Shorten(quote(lines, []stretch{picked.stretch}), longest) + " " + picked.whyNot(t.program.config)
		}
		return judgement{Sentence: sentence}, nil
	case t.reach(index + 1):
		next := t.moments[index+1].first
		return judgement{Right: true, Sentence: fmt.Sprintf("[%s] %s", next.Rule, t.printer.Explanation(next, t.program.config))}, nil
	}
	return judgement{Right: true, Fails: true, Sentence: "the run ends here (" + words.Outcome(t.run.Finish()) + ")"}, nil
}

// diagnose takes the step at a part, if it has one, and returns what the tutor says of the line that this gives.
func (t *timeline) diagnose(ctx context.Context, state lang.State, c candidate) string {
	config := t.program.config
	if config.Model != lang.ModelSubst || !state.Term().Fits(lang.MaxPrinted) {
		return ""
	}
	whole := c.term
	if c.around != nil {
		whole = c.around[0]
	}
	for _, other := range []lang.Mode{config.Mode, lang.Lazy} {
		trial := config
		trial.Mode = other
		step, ok := trial.Start(ctx, c.term).Next()
		if !ok || step.Before.Depth() > 0 {
			continue
		}
		line := lang.NewSource("pick", "= "+semantics.At(whole, c.path).With(step.After.Term()).String())
		for _, claim := range worksheet.ReadAnswer(line, t.program.level) {
			v := tutor.NewChecker(ctx, config, tutor.Rules{}, state.Term()).Judge(claim)
			for _, d := range v.Diagnoses {
				if !v.Together && slices.Contains([]tutor.Mistake{tutor.WrongOrder, tutor.WrongMode, tutor.UnderFun}, d.Mistake) {
					return d.Sentence
				}
			}
		}
		break
	}
	return ""
}

// whyNot finishes a sentence about a part that is not the redex.
func (c candidate) whyNot(config lang.Config) string {
	if c.marked(lang.Redex) != nil {
		return "has to wait: a part inside it must become a value first"
	}
	for depth, form := range c.around {
		switch part := c.path[depth]; {
		case form.Kind() == lang.Fun, form.Kind() == lang.Closure:
			return "is inside a function, where nothing is reduced until the function is called"
		case form.Kind() == lang.InEnv, form.Kind() == lang.Elided, config.Mode.Needs(form, part):
		case form.Kind().Binds() && part == form.Len()-1:
			return "is in the body of a " + form.Keyword() + ", where nothing is reduced until the binding is made"
		case slices.Contains([]lang.Kind{lang.If, lang.If0, lang.And, lang.Or}, form.Kind()):
			return "is in a branch of an " + form.Keyword() + ", which is reduced only if it is chosen"
		case lang.Eager.Needs(form, part) || form.Kind() == lang.Promise:
			return "is not needed yet, and " + config.Mode.String() + " evaluation reduces only what is needed"
		}
	}
	switch kind := c.term.Kind(); {
	case kind == lang.Closure, c.term.IsValue() && (kind != lang.Fun || config.Model != lang.ModelEnv):
		return "is a value already, so no rule rewrites it"
	case len(c.around) > 0 && slices.ContainsFunc(c.around, func(form *lang.Term) bool { return form.Marks()&lang.Redex != 0 }):
		return "is only a part of what is rewritten next"
	}
	return "comes later: something to its left is not a value yet"
}
