package view

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// FirstUseOfStore returns the first redex of a run that assigns, or that makes or reads a vector or a box. It is nil if there is none.
func FirstUseOfStore(ctx context.Context, c lang.Config, program *lang.Term) *lang.Term {
	if c.Store == nil {
		return nil
	}
	for step := range semantics.Under(ctx, c).Within(semantics.SureSteps).Start(ctx, program).Steps() {
		if step.Rule == lang.RuleSet || step.Rule == lang.RuleNew || step.Rule == lang.RuleRef {
			return step.Before.Redex(100)
		}
	}
	return nil
}

// FirstDefinition returns the name of the first definition in t, or nil.
func FirstDefinition(t *lang.Term) *lang.Term {
	for site := range semantics.Sites(t) {
		form := site.Term
		for i := range form.Len() {
			if form.Kind() == lang.Define || form.Kind() == lang.Block && form.IsBinder(i) && form.Part(i).Kind() == lang.Id {
				return form.Part(i)
			}
		}
	}
	return nil
}

// Assignment returns a set! or a definition in t that writes the free variable name, or nil.
func Assignment(t *lang.Term, name string) *lang.Term {
	for site := range semantics.Sites(t) {
		writes := site.Term.Kind() == lang.Set || site.Term.Kind() == lang.Define
		if writes && site.Term.Part(0).Name() == name && site.Binder(name) == nil {
			return site.Term
		}
	}
	return nil
}

// outputOf runs a program as far as it would go at the prompt.
func outputOf(ctx context.Context, c lang.Config, program []*lang.Term) semantics.Output {
	c.MaxSteps = cmp.Or(c.MaxSteps, lang.DefaultMaxSteps)
	return semantics.Under(ctx, c).Output(program)
}

// outputText says how a program ends, after what it has printed by then.
func outputText(o semantics.Output) string {
	before := func(values []string) string { return words.Shorten(strings.Join(values, " "), 200) }
	switch last := len(o.Values) - 1; {
	case last >= 0 && o.Err != nil:
		return before(o.Values) + ", then " + outcomeText(o.Outcome)
	case last >= 0 && o.Value.Kind() == lang.Void:
		return before(o.Values)
	case last > 0:
		return before(o.Values[:last]) + " " + outcomeText(o.Outcome)
	}
	return outcomeText(o.Outcome)
}

func sameOutput(a, b semantics.Output) bool {
	return slices.Equal(a.Values, b.Values) && semantics.SameOutcome(a.Outcome, b.Outcome)
}

// outcomeText gives a value as it prints, since an address alone would say nothing.
func outcomeText(o lang.Outcome) string {
	if o.Err == nil && o.Store != nil {
		return words.Shorten(o.Text(), 60)
	}
	return words.Outcome(o)
}

// compareOutputs shows what a program of several items prints in each mode.
func compareOutputs(ctx context.Context, p trace.Printer, c lang.Config, program []*lang.Term) (lines []trace.Line) {
	var all []semantics.Output
	for _, c.Mode = range lang.Modes() {
		r := outputOf(ctx, c, program)
		all = append(all, r)
		lines = append(lines, p.Wrap(styled.Pad(styled.Text(c.Mode.String(), styled.Bold), len("eager  ")), outputText(r), styled.Normal)...)
	}
	note := "The modes do not agree on what the program prints."
	switch {
	case !slices.ContainsFunc(all, func(r semantics.Output) bool { return !semantics.Endless(r.Outcome) }):
		note = "No mode finishes within the limits."
	case sameOutput(all[0], all[1]) && sameOutput(all[1], all[2]):
		note = "The program prints the same in every mode."
	}
	return slices.Concat(lines, p.Wrap(nil, note, styled.Bold), p.Wrap(nil, "To see the steps of one expression side by side, give it to :compare.", styled.Grey))
}

// contentsAtEnd says what the vectors and boxes that the calls mention hold once the run is over.
func contentsAtEnd(p trace.Printer, calls []lang.Judgement, store *lang.Store) (lines []trace.Line) {
	const most = 12
	var addresses []*lang.Term
	gather := func(t *lang.Term) {
		for site := range semantics.Sites(t) {
			isNew := site.Term.Kind() == lang.Address && !slices.ContainsFunc(addresses, func(a *lang.Term) bool { return lang.AlphaEqual(a, site.Term) })
			if isNew && len(addresses) < most {
				addresses = append(addresses, site.Term)
			}
		}
	}
	for _, call := range calls {
		gather(call.Term)
		if call.Value != nil {
			gather(call.Value)
		}
	}
	for i := 0; i < len(addresses); i++ {
		contents := store.Contents(addresses[i]).Excerpt(200)
		gather(contents)
		lines = append(lines, p.Term(styled.Text("; at the end, "+addresses[i].String()+" = ", styled.Grey), contents)...)
	}
	return lines
}
