package command

import (
	"context"
	"fmt"
	"strconv"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/repl/internal/shell/report"
)

func limitSteps(_ context.Context, c call) {
	c.setLimit(&c.work.MaxSteps, "a run stops after ", "there is no limit on steps; Ctrl-C stops a run")
}

func limitShown(_ context.Context, c call) {
	c.setLimit(&c.work.Show, "a trace prints at most ", "a trace prints all its steps")
}

// setLimit stores the call's count of steps, of which 0 stands for no limit.
func (c call) setLimit(limit *int, beforeCount, ifNone string) {
	const noLimit = -1
	switch count, err := strconv.Atoi(c.Word.Text()); {
	case err != nil || count < 0:
		c.out.Error(report.Fault(c.Word, fmt.Sprintf(":%s takes a whole number, 0 or more", c.command.Name), "for example, "+c.command.Example))
	case count == 0:
		*limit = noLimit
		c.confirm(ifNone)
	default:
		*limit = count
		c.confirm(beforeCount + english.Plural(count, "step", ""))
	}
}
