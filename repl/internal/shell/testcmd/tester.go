// Package testcmd drives wae test, and the test forms of scripts: it has package homework judge each test, and writes the results.
package testcmd

import (
	"context"

	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/teaching/homework"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A Tester runs tests in a runner's workspace, and counts them.
type Tester struct {
	Runner *runner.Runner
	Tally  homework.Tally
}

// Perform runs a test form of a script.
func (t *Tester) Perform(ctx context.Context, sc *input.Script, form script.Test) {
	work := t.Runner.Work
	r := homework.RunForm(ctx, form.Datum, work.Config(), work.Level)
	if !t.record(ctx, r) {
		return
	}
	if r.Store != nil {
		work.Definitions.Store = r.Store
	}
	switch {
	case r.Verdict == homework.Passed:
		t.Runner.Confirm(sc, "test passed")
	case r.Misplaced != nil && t.Runner.Purpose() == runner.Testing:
		t.Runner.Out.Warning(r.Misplaced)
	case r.Misplaced != nil:
		t.Runner.Out.Error(r.Misplaced)
	}
}

// Close gives the count of the scripts' tests, if any failed.
func (t *Tester) Close() {
	if t.Tally.Failed > 0 {
		t.Runner.Out.ErrorText(styled.Plain("tests: " + t.Tally.String()))
	}
}

// A testRecord is a test's result as JSON has it.
type testRecord struct {
	File        string      `json:"file"`
	Line        int         `json:"line"`
	Column      int         `json:"column"`
	Result      string      `json:"result"`
	Reason      string      `json:"reason,omitempty"`
	Expected    string      `json:"expected,omitempty"`
	Got         string      `json:"got,omitempty"`
	PassesUnder []string    `json:"passes_under,omitempty"`
	Uncompared  finder.Part `json:"uncompared,omitempty"`
}

// record counts and writes a result, unless its run was interrupted, and reports whether it did.
func (t *Tester) record(ctx context.Context, r homework.Result) bool {
	out := t.Runner.Out
	if out.Interrupted(ctx) {
		return false
	}
	t.Tally.Count(r.Verdict)
	if r.Verdict == homework.Failed && t.Runner.Purpose() != runner.Testing {
		out.Raise(report.Failed)
	}
	if out.Format() == trace.JSON {
		record := testRecord{File: r.Span.Source.Name(), Result: r.Verdict.String(), Expected: r.Expected, Got: r.Got,
			PassesUnder: r.PassesUnder, Uncompared: r.Uncompared}
		record.Line, record.Column = r.Span.Position()
		if r.Verdict == homework.Skipped {
			record.Reason = r.Reason.Singular()
		}
		out.JSON().Encode(record)
	} else if r.Verdict == homework.Failed {
		out.Print(r.Report(out.Printer())...)
	}
	return true
}
