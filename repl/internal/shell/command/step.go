package command

import (
	"context"

	"github.com/dustin/go-humanize"

	"github.com/wae/wae/repl/internal/shell/console"
	"github.com/wae/wae/repl/internal/shell/stepper"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// walkSteps prints the whole trace where there is no screen to step on.
func walkSteps(ctx context.Context, c call, s workspace.Program) {
	defer c.in.BorrowConsole()()
	s.Config = s.Config.Believing(c.work.Belief)
	items := itemsToStep(ctx, c, s)
	if items == nil {
		return
	}
	screen, ok := c.in.Console.(console.Screen)
	if !ok || c.out.Format() != trace.Text {
		for _, item := range items {
			err := c.out.Document().Trace(item.Config.Start(ctx, item.Term)).Err
			if err != nil {
				c.out.RunError(err)
			}
		}
		return
	}
	var steps int
	p := c.out.Printer()
	p.Fold = c.work.Fold.Applies(true)
	c.out.Flush()
	screen.FullScreen(func() { steps = stepper.Run(ctx, screen, p, items...) })
	c.out.PrintText("left the stepper at step "+humanize.Comma(int64(steps)), styled.Grey)
}

// itemsToStep introduces the program, and returns the items that it reaches. Like a trace, it passes over definitions of values.
func itemsToStep(ctx context.Context, c call, s workspace.Program) (items []stepper.Item) {
	for run := range s.Config.Runs(ctx, s.Items) {
		item, config := run.Program(), run.Config()
		config.Store = run.State().Store()
		if item == s.Items[0] {
			c.runner.Introduce(run)
		}
		switch {
		case item == s.Items[len(s.Items)-1]:
			return append(items, stepper.Item{Config: config, Term: item})
		case item == s.Items[0] && run.Finish().Err != nil && run.Finish().Steps == 0: // Such as a name that is defined twice.
			c.out.RunError(run.Finish().Err)
		case !view.DefinesValue(item) || run.Finish().Err != nil:
			items = append(items, stepper.Item{Config: config, Term: item})
		}
	}
	return items
}
