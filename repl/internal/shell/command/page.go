package command

import (
	"context"

	"github.com/wae/wae/repl/internal/shell/console"
	"github.com/wae/wae/trace"
)

// paged shows what write prints a screen at a time, if the command was typed at a terminal. write must ask nothing.
func (c call) paged(ctx context.Context, write func()) {
	pager, canPage := c.in.Console.(console.Pager)
	if !canPage || !c.from.Typed || c.out.Format() != trace.Text {
		write()
		return
	}
	pager.Page(ctx, c.out.Capture(write))
}
