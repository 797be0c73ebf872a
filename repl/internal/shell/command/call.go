package command

import (
	"context"
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A call is a command with its arguments, and what it may work on.
type call struct {
	script.Call
	command *command
	from    *input.Script

	work   *workspace.Workspace
	in     *input.Input
	out    *report.Reporter
	runner *runner.Runner
}

// isSetting reports whether the call only changes the workspace.
func (c call) isSetting() bool {
	return c.command.setting && c.Args == nil && (c.command.word == script.NoWord || c.Word.Text() != "")
}

func (c call) confirm(text string) { c.runner.Confirm(c.from, text) }

// lacks returns the fault of a call without its arguments.
func (c call) lacks(what string) *lang.Error {
	return report.Fault(c.At, fmt.Sprintf(":%s needs %s", c.command.name, what), "for example, "+c.command.example)
}

// unknownWord returns the fault of a call whose word is none of the choices.
func (c call) unknownWord(noun string, choices []string) *lang.Error {
	return report.Fault(c.Word, fmt.Sprintf("there is no %s %s", noun, words.Shorten(c.Word.Text(), 40)),
		words.Suggest(c.Word.Text(), choices, "", "choose "+english.WordSeries(choices, "or")))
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

// evaluateWith runs the call's expression with the settings changed for that alone.
func (c call) evaluateWith(ctx context.Context, change func()) {
	if program := c.program(); program != nil {
		defer func(before workspace.Settings) { c.work.Settings = before }(c.work.Settings)
		change()
		c.runner.StartReduction(program)
		c.runner.Evaluate(ctx, program)
	}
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

// viewOfRuns makes a command of a view that runs the program.
func viewOfRuns(draw func(context.Context, trace.Printer, lang.Config, *lang.Term) []trace.Line) func(context.Context, call) {
	return onProgram(func(ctx context.Context, c call, program *lang.Term) {
		c.out.PrintLong(ctx, slices.Values(draw(ctx, c.out.Printer(), c.work.Config(), program)))
	})
}
