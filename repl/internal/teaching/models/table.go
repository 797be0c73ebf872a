package models

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// Summary says in a few words how a model gives names their values.
func Summary(m lang.Model) string {
	return [...]string{
		lang.ModelSubst:   "replace each name by what it stands for",
		lang.ModelEnv:     "look names up in environments; a function keeps its own",
		lang.ModelDynamic: "look names up in environments; a function uses its caller's",
	}[m]
}

// Compare shows the program's outcome under each model and, if they differ, the lookup at which they part.
func Compare(ctx context.Context, p trace.Printer, c lang.Config, program *lang.Term) []trace.Line {
	var lines []trace.Line
	var outcomes []lang.Outcome
	chosen := c.Subst
	c.Subst = lang.Safe
	for _, c.Model = range lang.Models() {
		outcome := c.Eval(ctx, program)
		if semantics.Endless(outcome) && (c.MaxSteps <= 0 || c.MaxSteps > patience) { // The others are far slower, and would hardly do better.
			c.MaxSteps = patience
		}
		outcomes = append(outcomes, outcome)
		lines = append(lines, p.Wrap(styled.Pad(styled.Text(c.Model.String(), styled.Bold), len("dynamic  ")), words.Outcome(outcome), styled.Normal)...)
	}
	if chosen != lang.Safe {
		lines = append(lines, p.Wrap(nil, "subst is the right definition here, not "+chosen.String()+".", styled.Grey)...)
	}
	lexical, dynamic := outcomes[lang.ModelEnv], outcomes[lang.ModelDynamic]
	isFunction := lexical.Err == nil && lexical.Value.Kind() == lang.Closure && dynamic.Err == nil && same(lexical.Value, dynamic.Value)
	note := "They agree."
	switch {
	case semantics.Endless(lexical) && semantics.Endless(dynamic) && semantics.Endless(outcomes[lang.ModelSubst]):
		note = "None gives a value."
	case isFunction:
		note = "Each gives a function. Only under dynamic does it forget where it was made: call it to see a difference."
	case !semantics.SameOutcome(lexical, dynamic):
		if parting, ok := Part(ctx, c, program); ok {
			return append(append(lines, nil), p.Point(parting.Name.Span(), "they part here", trace.Orange, parting.Sentence())...)
		}
		note = "They differ, but no lookup in the first steps shows why."
	case semantics.Endless(lexical) != semantics.Endless(outcomes[lang.ModelSubst]):
		note = "The models take different numbers of steps, so only some passed a limit."
	}
	return append(lines, p.Wrap(nil, note, styled.Grey)...)
}
