package homework

import (
	"context"
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/input"
	"github.com/wae/wae/repl/internal/report"
	"github.com/wae/wae/repl/internal/runner"
	"github.com/wae/wae/repl/internal/styled"
	"github.com/wae/wae/repl/internal/suite"
	"github.com/wae/wae/trace"
)

// Files runs the tests in scripts or in whole Racket files, and sums them up apart from the Tally.
func (t *Tester) Files(ctx context.Context, paths []string) {
	defer func(outer suite.Tally) { t.Tally = outer }(t.Tally)
	out := t.Runner.Out
	var total suite.Tally
	read := 0
	t.Runner.EachFile(ctx, runner.Testing, paths, func(sc *input.Script) {
		name := sc.Rest.Source.Name()
		t.Tally, read = suite.Tally{}, read+1
		if suite.IsRacket(sc.Rest) {
			t.runRacket(ctx, sc.Rest)
		} else {
			t.Runner.Run(ctx, sc)
		}
		if t.Tally.Passed+t.Tally.Failed == 0 && ctx.Err() == nil {
			out.PrintSummary(name + `: no test ran; wae runs those of the form (test (run "PROGRAM") => VALUE)`)
			out.Raise(report.Failed)
		} else if len(paths) > 1 {
			out.PrintSummary(fmt.Sprintf("%s: %s", name, t.Tally))
		}
		total = suite.Tally{Passed: total.Passed + t.Tally.Passed, Failed: total.Failed + t.Tally.Failed, Skipped: total.Skipped + t.Tally.Skipped}
	})
	switch {
	case read == 0 && out.Status != report.OK:
	case out.Format() == trace.JSON:
		out.JSON().Encode(total)
	default:
		out.Print(styled.Text(total.String(), styled.Bold))
	}
}

func (t *Tester) runRacket(ctx context.Context, text lang.Span) {
	out := t.Runner.Out
	for test, err := range suite.InRacket(text) {
		if test.Span.Source == nil {
			out.Error(err)
		} else if t.run(ctx, test, err); ctx.Err() != nil {
			return
		}
	}
	if out.Format() != trace.JSON {
		note := "These tests were checked against wae's own evaluator; the interpreter in " + text.Source.Name() + " was not run."
		if t.Tally.Skipped > 0 {
			note += ` Tests that are not of the form (test (run "…") …) were skipped.`
		}
		out.PrintText(note, styled.Grey)
	}
}
