package command

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/shell/asking"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/diagnosis"
	"github.com/wae/wae/repl/internal/teaching/mystery"
	"github.com/wae/wae/repl/internal/text/styled"
)

// wholeProgram returns the items on the call's line, or else the last program. After a fault there are no items.
func (c call) wholeProgram() workspace.Program {
	switch {
	case c.Args == nil && c.work.Last == nil:
		c.out.Error(c.lacks("a program, since none has been entered yet"))
	case c.work.Level != lang.SMoL && len(c.Args) > 1:
		c.out.Error(asking.OnlyOneExpression(c.command.Name, c.Args[1].Span))
	case c.items() != nil:
		return c.work.LastProgram()
	}
	return workspace.Program{}
}

func listBeliefs(ctx context.Context, c call) {
	p := c.wholeProgram()
	if p.Items != nil {
		c.out.PrintLong(ctx, slices.Values(diagnosis.Survey(c.out.Printer(), semantics.Under(ctx, p.Config), p.Items)))
	}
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
