package command

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/view"
)

// onSubject makes a command of something to do with its expression or, at the level smol, with all of the last program.
// That starts again from the store that it first met, so the view explains what the student saw, and leaves their store alone.
func onSubject(do func(context.Context, call, workspace.Program)) func(context.Context, call) {
	return func(ctx context.Context, c call) {
		if c.items() != nil {
			do(ctx, c, c.work.LastProgram())
		}
	}
}

// onLastItem is onSubject for a view of one expression: the last that the program reaches, with the store as it then is.
func onLastItem(do func(context.Context, call, lang.Config, *lang.Term)) func(context.Context, call) {
	return onSubject(func(ctx context.Context, c call, s workspace.Program) {
		config, item := view.LastItem(ctx, s.Config, s.Items)
		do(ctx, c, config, item)
	})
}

// warnOfIdleBelief says that a view passes over the belief in force.
func (c call) warnOfIdleBelief() {
	if c.work.Belief != lang.NoBelief {
		c.out.Warning(&lang.Error{Message: ":" + c.command.Name + " goes by the right rules, so the belief " + c.work.Belief.String() + " has no effect here"})
	}
}

// cannotShow reports why the command has no meaning for the text at a place.
func (c call) cannotShow(at lang.Span, why string) {
	c.out.Error(report.Fault(at, ":"+c.command.Name+" cannot show this: "+why, ":trace shows its steps"))
}
