// Package homework drives wae test, and the test forms of scripts: it has package suite judge each test, and writes the results.
package homework

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/input"
	"github.com/wae/wae/repl/internal/report"
	"github.com/wae/wae/repl/internal/runner"
	"github.com/wae/wae/repl/internal/script"
	"github.com/wae/wae/repl/internal/styled"
	"github.com/wae/wae/repl/internal/suite"
	"github.com/wae/wae/trace"
)

// A Tester runs tests in a runner's workspace, and counts them. It is a [runner.Tests].
type Tester struct {
	Runner *runner.Runner
	Tally  suite.Tally
}

// Perform runs a test form of a script.
func (t *Tester) Perform(ctx context.Context, sc *input.Script, form script.Test) {
	test, err := suite.Parse(form.Datum)
	fault, _ := err.(*lang.Error)
	if t.run(ctx, test, fault) {
		t.Runner.Confirm(sc, "test passed")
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
	File        string   `json:"file"`
	Line        int      `json:"line"`
	Column      int      `json:"column"`
	Result      string   `json:"result"`
	Expected    string   `json:"expected,omitempty"`
	Got         string   `json:"got,omitempty"`
	PassesUnder []string `json:"passes_under,omitempty"`
}

// run runs a test, unless it is malformed or to be skipped, and reports whether it passed.
func (t *Tester) run(ctx context.Context, test suite.Test, malformed *lang.Error) bool {
	work, out := t.Runner.Work, t.Runner.Out
	record := testRecord{File: test.Span.Source.Name(), Result: "failed"}
	record.Line, record.Column = test.Span.Position()
	var result suite.Result
	var failure []trace.Line
	switch {
	case malformed != nil:
		record.Got, failure = malformed.Message, out.Printer().Error(malformed)
	case test.Skip:
		record.Result = "skipped"
		t.Tally.Skipped++
	default:
		if result = test.Run(ctx, work.Config(), work.Level); out.Interrupted(ctx) {
			return false
		}
		if record.Expected, record.Got, record.PassesUnder = result.Expected, result.Got, result.PassesUnder; result.Passed {
			record.Result = "passed"
			t.Tally.Passed++
		} else {
			failure = result.Report(out.Printer())
		}
	}
	if failure != nil {
		t.Tally.Failed++
		out.Raise(report.Failed)
	}
	if out.Format() == trace.JSON {
		out.JSON().Encode(record)
	} else if failure != nil {
		out.Print(failure...)
	}
	return result.Passed
}
