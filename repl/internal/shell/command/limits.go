package command

import (
	"cmp"
	"context"
	"fmt"
	"strconv"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/repl/internal/shell/report"
)

// withCount makes a command of something to do with a count of steps.
func withCount(do func(call, int)) func(context.Context, call) {
	return func(_ context.Context, c call) {
		count, err := strconv.Atoi(c.Word.Text())
		if err != nil || count < 0 {
			c.out.Error(report.Fault(c.Word, fmt.Sprintf(":%s takes a whole number, 0 or more", c.command.Name), "for example, "+c.command.Example))
			return
		}
		do(c, count)
	}
}

func limitSteps(c call, count int) {
	const noLimit = -1
	c.work.MaxSteps = cmp.Or(count, noLimit)
	if count == 0 {
		c.confirm("there is no limit on steps; Ctrl-C stops a run")
	} else {
		c.confirm("a run stops after " + english.Plural(count, "step", ""))
	}
}

func limitShown(c call, count int) {
	c.out.ShowAtMost(count)
	if count == 0 {
		c.confirm("a trace prints all its steps")
	} else {
		c.confirm("a trace prints at most " + english.Plural(count, "step", ""))
	}
}
