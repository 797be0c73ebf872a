package command

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/shell/asking"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/diagnosis"
	"github.com/wae/wae/repl/internal/teaching/mystery"
	"github.com/wae/wae/repl/internal/text/styled"
)

// wholeProgram returns the items on the call's line, or else the last program, with the right rules for the mode in force.
// After a fault there are no items.
func (c call) wholeProgram(ctx context.Context) ([]*lang.Term, semantics.Rules) {
	var p workspace.Program
	switch {
	case c.Args == nil && c.work.Last == nil:
		c.out.Error(c.lacks("a program, since none has been entered yet"))
	case c.work.Level != lang.SMoL && len(c.Args) > 1:
		fault := report.Fault(c.Args[1].Span, ":"+c.command.Name+" takes one expression at this level", "")
		c.out.Error(fault.Offer("for a program of several, ", lang.SMoL))
	case c.items() != nil:
		p = c.work.LastProgram()
	}
	p.Config.Subst, p.Config.Model = lang.Safe, lang.ModelSubst
	return p.Items, semantics.Under(ctx, p.Config)
}

func listBeliefs(ctx context.Context, c call) {
	program, rules := c.wholeProgram(ctx)
	if program == nil {
		return
	}
	rows := diagnosis.Survey(c.out.Printer(), rules, program)
	if rules.Store != nil && len(rules.Store.Bindings(nil)) > 0 {
		const note = "What earlier entries defined was made by the right rules. To put that under the beliefs too, give the whole program at once."
		rows = append(rows, c.out.Printer().Wrap(nil, note, styled.Grey)...)
	}
	c.out.PrintLong(ctx, slices.Values(rows))
}

func playMystery(ctx context.Context, c call, seed uint64) {
	ctx, done := c.awaitAnswers(ctx)
	defer done()
	game := mystery.New(ctx, c.work.Level, seed)
	c.out.Print(game.Opening(c.out.Printer())...)
	d := dialogue{subject: asking.MysteryWord, hint: game.Hint, skip: game.GiveUp}
	d.answer = func(entry lang.Span) { c.out.Print(game.Answer(c.out.Printer(), entry)...) }
	for !game.Finished() && c.takeTurn(ctx, &d, asking.MysteryWord) {
	}
	c.out.PrintText(game.Score(), styled.Bold)
}
