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

// items returns the call's expression, or else the last one. At the level smol the call
// may have several, which become the last program. If there is none, it says so and returns nil.
func (c call) items() []*lang.Term {
	switch {
	case c.Args == nil && c.work.Last == nil:
		c.out.Error(c.lacks("an expression, since none has been entered yet"))
		return nil
	case c.Args == nil:
		return []*lang.Term{c.work.Last}
	case c.work.Level != lang.SMoL:
		program := c.runner.Parse(c.Args[0])
		if program == nil {
			return nil
		}
		c.work.Last = program
		return []*lang.Term{program}
	}
	items := c.runner.ParseProgram(c.Program())
	if items != nil {
		c.work.Last = items[len(items)-1]
		c.work.Note(items)
	}
	return items
}

func (c call) printTerm(t *lang.Term) { c.out.Print(c.out.Printer().Term(nil, t)...) }

// onProgram makes a command of something to do with each of its items.
func onProgram(do func(context.Context, call, *lang.Term)) func(context.Context, call) {
	return func(ctx context.Context, c call) {
		for _, item := range c.items() {
			do(ctx, c, item)
		}
	}
}
