package runner

import (
	"context"
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
)

func (r *Runner) confirmDefinition(sc *input.Script, d vocabulary.Defined) {
	r.warnOfUselessDefinition(d.Name, d.Form.Items[1].Span)
	r.warnOfUselessBinding(d.Body)
	r.warnOfSecondDefinition(sc, d)
	r.respell(d.Definition)
	sc.Defined = append(sc.Defined, d.Name)
	confirmation := "defined " + d.Name
	if d.Replaced {
		confirmation = "re" + confirmation
	}
	if !d.Body.IsValue() {
		confirmation += "; unlike Racket's define, this has not evaluated it: each use will"
	}
	r.Confirm(sc, confirmation)
}

// warnOfSecondDefinition is for scripts. At the prompt the confirmation says it, and a worksheet may define a name anew for each problem.
func (r *Runner) warnOfSecondDefinition(sc *input.Script, d vocabulary.Defined) {
	at := script.Define{Datum: d.Form}.NameSpan()
	if earlier, found := sc.DefinedAt[d.Name]; found && d.Replaced && !sc.Typed && r.purpose == Running {
		r.Out.Warning(&lang.Error{Span: at, Message: d.Name + " is defined twice", Related: earlier,
			Hint: "from here on this definition replaces the other, even in functions that were defined before it; the other is here:"})
	}
	if sc.DefinedAt == nil {
		sc.DefinedAt = map[string]lang.Span{}
	}
	sc.DefinedAt[d.Name] = at
}

// reviewDefinitions warns of names that are missing, and of definitions that
// can only loop. It waits for the end of a script, so that their order is free.
func (r *Runner) reviewDefinitions(ctx context.Context, names []string) {
	seen := map[string]bool{}
	for _, name := range names {
		body := r.Work.Definitions.Bodies()[name]
		if seen[name] || body == nil || ctx.Err() != nil {
			continue
		}
		seen[name] = true
		for _, unbound := range r.Work.Config().Unbound(body, mostWarnings) {
			unbound.Message = fmt.Sprintf("%s uses %s, which nothing defines yet", name, unbound.Span.Text())
			r.Out.Warning(unbound)
		}
		loop := findLoop(ctx, r.Work.Config(), name)
		if loop != nil {
			r.Out.Warning(loop)
		}
	}
}

// findLoop looks for a definition whose value is needed in order to find that very value.
func findLoop(ctx context.Context, c lang.Config, name string) *lang.Error {
	const enough = 200
	c.MaxSteps, c.Model = enough, lang.ModelSubst
	for step := range c.Start(ctx, c.Definitions[name]).Steps() {
		if step.Rule != lang.RuleDef {
			continue
		}
		if use := step.Before.Redex(lang.MaxPrinted); use.Name() == name {
			return &lang.Error{Kind: lang.ErrLoop, Span: use.Span(),
				Message: fmt.Sprintf("%s can only loop: under %s, finding its value needs its own value", name, c.Mode),
				Hint:    "define names an expression, it does not assign; a recursion goes inside a fun"}
		}
	}
	return nil
}
