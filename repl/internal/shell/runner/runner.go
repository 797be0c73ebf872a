// Package runner runs the items of a script. It evaluates expressions
// itself, and hands commands and tests to those who know them.
package runner

import (
	"context"
	"io"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
)

// A Purpose says what scripts are run for. To test or check a file, which may
// be anyone's, only its settings and definitions are obeyed.
type Purpose uint8

// The purposes.
const (
	Running Purpose = iota
	Testing
	Checking
)

// A Runner runs scripts in a workspace.
type Runner struct {
	idleSubst lang.Subst // of which WarnOfIdleSubst last warned

	Work *workspace.Workspace
	In   *input.Input
	Out  *report.Reporter
	// Command does what a command does beyond its effect on the workspace, and Test runs a test form.
	Command func(context.Context, *Runner, *input.Script, script.Call, vocabulary.Effect)
	Test    func(context.Context, *input.Script, script.Test)

	NextExample int    // the place in the course of the one after the last that was run
	KeptFile    string // where definitions wait from one run of wae to the next; may be empty

	Quit    bool // once it is set, nothing more is run
	purpose Purpose

	// The reduction that the present item may go on with, and the one that it leaves for the next.
	open, started *reduction
}

// Purpose returns what the present script is run for.
func (r *Runner) Purpose() Purpose { return r.purpose }

// Run runs a script to its end.
func (r *Runner) Run(ctx context.Context, sc *input.Script) {
	for !r.Quit && !r.Out.Interrupted(ctx) && r.runItem(ctx, sc) {
	}
	r.reviewDefinitions(ctx, sc.Defined)
}

// runItem runs the next item of a script, and reports whether to go on.
func (r *Runner) runItem(ctx context.Context, sc *input.Script) bool {
	item, rest, err := script.ReadAt(r.Work.Level, sc.Rest, vocabulary.Signature)
	program, _ := item.(script.Program)
	if (err == io.EOF || script.IsUnfinished(err) || program.IsOpen) && r.In.Extend(ctx, sc) {
		return true
	}
	if fault, ok := err.(*lang.Error); ok && ctx.Err() == nil {
		start, _ := lang.SkipSpace(sc.Rest)
		r.Out.ReadError(words.Shorten(lines.First(start).Text(), 200), r.offerQuoting(ctx, start, fault))
	}
	if sc.Echo {
		r.echo(sc.Rest, rest)
	}
	sc.Rest = rest
	if err != nil {
		sc.Rest = rest.From(len(rest.Text()))
		return false
	}
	r.Out.StartWork()
	r.perform(ctx, sc, item)
	r.Out.EndWork()
	return true
}

func (r *Runner) perform(ctx context.Context, sc *input.Script, item script.Item) {
	r.open, r.started = r.started, nil
	effect, fault := vocabulary.Obey(r.Work, item)
	if fault == nil {
		r.FollowUp(ctx, sc, item, effect)
	} else if form, ok := item.(script.Define); ok {
		r.Out.ReadError(form.String(), fault)
	} else {
		r.Out.Error(fault)
	}
}

// FollowUp does all that is left to do for an item once it has had its effect on the workspace.
func (r *Runner) FollowUp(ctx context.Context, sc *input.Script, item script.Item, effect vocabulary.Effect) {
	switch item := item.(type) {
	case script.Steps:
		if r.purpose == Running {
			r.checkSteps(ctx, item)
		}
	case script.Expression:
		if r.purpose == Running {
			r.runExpression(ctx, sc, item)
		}
	case script.Program:
		r.runProgram(ctx, sc, item)
	case script.Define:
		r.confirmDefinition(sc, effect.(vocabulary.Defined))
	case script.Test:
		if r.purpose != Checking {
			r.Test(ctx, sc, item)
		}
	case script.Call:
		r.Command(ctx, r, sc, item, effect)
	}
}

// Confirm says that a setting or a definition has been made, if it was typed at the prompt.
func (r *Runner) Confirm(sc *input.Script, text string) {
	if sc.Typed {
		r.Out.PrintText(text, styled.Grey)
	}
}
