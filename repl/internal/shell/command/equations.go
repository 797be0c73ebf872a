package command

import (
	"context"
	"iter"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/trace"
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
	lines, outcome := view.Derive(ctx, c.out.Printer(), c.work.Config(), program)
	printTree(ctx, c, lines, outcome.Err)
}

// printTree prints a view of a run, and then the error that ended the run, if any.
func printTree(ctx context.Context, c call, lines iter.Seq[trace.Line], err *lang.Error) {
	if err != nil && err.Kind == lang.ErrInterrupted {
		c.out.Error(err)
		return
	}
	if printed := c.out.PrintLong(ctx, lines); printed && err != nil {
		c.out.Error(err)
	}
}
