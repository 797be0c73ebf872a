// Package marking drives wae check: it takes files of reductions through the tutor, and writes the marks.
package marking

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/input"
	"github.com/wae/wae/repl/internal/lines"
	"github.com/wae/wae/repl/internal/report"
	"github.com/wae/wae/repl/internal/runner"
	"github.com/wae/wae/repl/internal/script"
	"github.com/wae/wae/repl/internal/tutor"
	"github.com/wae/wae/trace"
)

// Options say how to mark.
type Options struct {
	Strict bool // a skipped step is a failure
}

// Files checks the reductions in each file, explains each wrong line, and sums up each file.
func Files(ctx context.Context, r *runner.Runner, o Options, paths []string) {
	r.EachFile(ctx, runner.Checking, paths, func(sc *input.Script) { markFile(ctx, r, o, sc) })
}

func markFile(ctx context.Context, r *runner.Runner, o Options, sc *input.Script) {
	name, out := sc.Rest.Source.Name(), r.Out
	var summary tutor.Summary
	var scanner tutor.Scanner
	for reachReduction(ctx, r, sc) {
		var reduction tutor.Reduction
		reduction, sc.Rest = scanner.Read(sc.Rest, r.Work.Level)
		marked := tutor.Check(ctx, r.Work.Config(), reduction, o.Strict)
		if out.Interrupted(ctx) {
			return
		}
		if summary.Add(marked); !marked.OK {
			out.Raise(report.Failed)
		}
		if out.Format() == trace.JSON {
			out.JSON().Encode(marked.Record())
		} else if !marked.OK {
			out.PrintLong(ctx, slices.Values(marked.Text(out.Printer())))
		}
	}
	if summary.Reductions == 0 {
		out.PrintSummary(name + `: there is no reduction here; write a program, then lines that start with "="`)
		out.Raise(report.Failed)
	} else if out.Format() != trace.JSON {
		out.PrintSummary(name + ": " + summary.String())
	}
}

// reachReduction obeys the commands and definitions before the next reduction, and reports whether there is one.
func reachReduction(ctx context.Context, r *runner.Runner, sc *input.Script) bool {
	for !r.Out.Interrupted(ctx) {
		start, err := lang.SkipSpace(sc.Rest)
		if err != nil {
			r.Out.Error(err.(*lang.Error))
			return false
		}
		if sc.Rest = start; !script.IsDirective(start) {
			return start.Text() != ""
		}
		if !r.RunItem(ctx, sc) {
			sc.Rest = lines.Rest(start)
		}
	}
	return false
}
