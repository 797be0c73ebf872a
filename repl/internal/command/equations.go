package command

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/view"
)

func init() {
	register(
		command{name: "rules", summary: "show the grammar and the equations in force", example: ":rules",
			group: substitution, place: 60, run: printRules},
		command{name: "derive", usage: "[E]", summary: "show the big-step tree of eval", example: ":derive" + square,
			group: structure, place: 10, most: 1, run: onProgram(printDerivation)},
	)
}

func printRules(_ context.Context, c call) {
	c.out.Print(view.Rules(c.out.Printer(), c.work.Config(), c.work.Level)...)
}

func printDerivation(ctx context.Context, c call, program *lang.Term) {
	d := c.work.Config().Derive(ctx, program, c.out.Printer().Show)
	err := d.Outcome.Err
	if err != nil && err.Kind == lang.ErrInterrupted {
		c.out.Error(err)
		return
	}
	if printed := c.out.PrintLong(ctx, view.Derivation(c.out.Printer(), d)); printed && err != nil {
		c.out.Error(err)
	}
}
