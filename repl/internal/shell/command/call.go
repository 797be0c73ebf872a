package command

import (
	"context"
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

// A call is a command with its arguments, and what it may work on.
type call struct {
	script.Call
	command *vocabulary.Command
	from    *input.Script

	work   *workspace.Workspace
	in     *input.Input
	out    *report.Reporter
	runner *runner.Runner
}

func (c call) confirm(text string) { c.runner.Confirm(c.from, text) }

// lacks returns the fault of a call without its arguments.
func (c call) lacks(what string) *lang.Error {
	return report.Fault(c.At, fmt.Sprintf(":%s needs %s", c.command.Name, what), "for example, "+c.command.Example)
}

// levelTooLow returns the fault of asking for what the level in force cannot express.
func (c call) levelTooLow(at lang.Span, what string) *lang.Error {
	return report.Fault(at, fmt.Sprintf("the level %s has too little for %s", c.work.Level, what), "").Offer("", lang.Full)
}

// program returns the call's expression, or else the last one. If there is none, it says so and returns nil.
func (c call) program() *lang.Term {
	if c.Args == nil {
		if c.work.Last == nil {
			c.out.Error(c.lacks("an expression, since none has been entered yet"))
		}
		return c.work.Last
	}
	program := c.runner.Parse(c.Args[0])
	if program != nil {
		c.work.Last = program
	}
	return program
}

func (c call) printTerm(t *lang.Term) { c.out.Print(c.out.Printer().Term(nil, t)...) }

// onProgram makes a command of something to do with its expression, or with the last one.
func onProgram(do func(context.Context, call, *lang.Term)) func(context.Context, call) {
	return func(ctx context.Context, c call) {
		if program := c.program(); program != nil {
			do(ctx, c, program)
		}
	}
}
