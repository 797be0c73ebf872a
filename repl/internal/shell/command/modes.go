package command

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/view"
)

func init() {
	register(
		modeCommand(lang.Eager, 30, "evaluate a named expression, then substitute it", square),
		modeCommand(lang.Lazy, 40, "substitute a named expression as it is", " {with {x {/ 8 0}} 7}"),
		modeCommand(lang.Need, 50, "as lazy, but the copies share their work", square),
		command{name: "compare", usage: "[E]", summary: "run the three modes side by side", example: ":compare" + square,
			group: basics, place: 70, most: 1, run: viewOfRuns(view.Compare)},
	)
}

var summariesWithEnvironments = [...]string{
	lang.Eager: "evaluate a named expression, then bind its value",
	lang.Lazy:  "bind a named expression as it is, and evaluate it at each lookup",
	lang.Need:  "as lazy, but the first lookup keeps the value",
}

func modeCommand(mode lang.Mode, place int, summary, program string) command {
	return command{name: mode.String(), usage: "[E]", summary: summary, example: ":" + mode.String() + program,
		alone: "With E, it runs just that in the mode; without, it switches the mode.",
		group: basics, place: place, most: 1, setting: true,
		run: func(ctx context.Context, c call) {
			if c.Args != nil {
				c.evaluateWith(ctx, func() { c.work.Mode = mode })
				return
			}
			c.work.Mode = mode
			if c.work.Model == lang.ModelSubst {
				c.confirm(mode.String() + ": " + summary)
			} else {
				c.confirm(mode.String() + ": " + summariesWithEnvironments[mode])
			}
		}}
}
