package command

import (
	"context"

	"github.com/dustin/go-humanize"

	"github.com/wae/wae/repl/internal/shell/console"
	"github.com/wae/wae/repl/internal/shell/stepper"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// walkSteps prints the whole trace where there is no screen to step on.
func walkSteps(ctx context.Context, c call, s subject) {
	defer c.in.BorrowConsole()()
	config, program := s.believing(c.work.Belief).lastItem(ctx)
	run := config.Start(ctx, program)
	c.runner.Introduce(run)
	screen, ok := c.in.Console.(console.Screen)
	if !ok || c.out.Format() != trace.Text {
		if err := c.out.Document().Trace(run).Err; err != nil {
			c.out.RunError(err)
		}
		return
	}
	var steps int
	p := c.out.Printer()
	p.Fold = c.work.Fold.Applies(true)
	c.out.Flush()
	screen.FullScreen(func() { steps = stepper.Run(ctx, screen, p, run.Config(), program) })
	c.out.PrintText("left the stepper at step "+humanize.Comma(int64(steps)), styled.Grey)
}
