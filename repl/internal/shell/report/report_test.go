package report_test

import (
	"context"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

func TestWhereFaultsGo(t *testing.T) {
	fault := report.Fault(lang.Span{}, "oops", "")
	for name, c := range map[string]struct {
		write           func(*report.Reporter)
		toOut, toErrOut bool
		status          report.Status
	}{
		"warning":    {func(r *report.Reporter) { r.Warning(fault) }, false, true, report.OK},
		"error":      {func(r *report.Reporter) { r.Error(fault) }, false, true, report.Failed},
		"run error":  {func(r *report.Reporter) { r.RunError(fault) }, false, false, report.Failed},
		"read error": {func(r *report.Reporter) { r.ReadError("x", fault) }, true, false, report.Failed},
		"marking":    {func(r *report.Reporter) { r.Marking = true; r.ReadError("x", fault) }, false, true, report.Failed},
		"summary":    {func(r *report.Reporter) { r.PrintSummary("oops") }, false, true, report.OK},
		"the worst":  {func(r *report.Reporter) { r.Raise(report.Misused); r.Error(fault) }, false, true, report.Misused},
	} {
		var out, errOut strings.Builder
		r := report.New(report.Device{Writer: &out}, report.Device{Writer: &errOut}, report.Options{Format: trace.JSON}, &workspace.Settings{})
		c.write(r)
		if status := r.Close(); status != c.status || strings.Contains(out.String(), "oops") != c.toOut || strings.Contains(errOut.String(), "oops") != c.toErrOut {
			t.Errorf("%s: status %d, out %q, errors %q", name, status, &out, &errOut)
		}
	}
}

func TestAnInterruptionIsReportedOnceAfterTheResults(t *testing.T) {
	var screen strings.Builder
	r := report.New(report.Device{Writer: &screen}, report.Device{Writer: &screen}, report.Options{}, &workspace.Settings{})
	ctx, cancel := context.WithCancel(t.Context())
	r.Print(styled.Plain("early"))
	cancel()
	finished := r.PrintLong(ctx, slices.Values([]trace.Line{styled.Plain("late")}))
	if finished || !r.Interrupted(ctx) || r.Close() != report.Interrupted || screen.String() != "early\ninterrupted\n" {
		t.Errorf("finished %v, status %d: %q", finished, r.Status, &screen)
	}
}

func TestOnlyTextFollowsTheWindow(t *testing.T) {
	window := report.Device{Writer: io.Discard, Color: true, Columns: func() int { return 50 }}
	for o, want := range map[report.Options]int{{}: 50, {Width: 30}: 30, {Format: trace.HTML}: 0} {
		r := report.New(window, window, o, &workspace.Settings{})
		if p := r.Printer(); p.Width != want || p.Color != (o.Format == trace.Text) || r.FilePrinter(o.Format).Color || r.FilePrinter(o.Format).Width != o.Width {
			t.Errorf("%+v: %+v", o, p)
		}
	}
}

func TestOutputThatCannotBeWrittenIsAFault(t *testing.T) {
	var errOut strings.Builder
	reader, closed := io.Pipe()
	reader.Close()
	r := report.New(report.Device{Writer: closed}, report.Device{Writer: &errOut}, report.Options{}, &workspace.Settings{})
	if r.Print(styled.Plain("3")); r.Close() != report.Misused || !strings.Contains(errOut.String(), "cannot write the output") {
		t.Errorf("status %d: %s", r.Status, &errOut)
	}
}

func TestWhereFunctionsAreFolded(t *testing.T) {
	pipe, window := report.Device{Writer: io.Discard}, report.Device{Writer: io.Discard, Columns: func() int { return 80 }}
	for fold, want := range map[workspace.Fold][4]bool{workspace.FoldAuto: {true, false, true, false}, workspace.FoldAlways: {true, true, true, true}, workspace.FoldNever: {}} {
		folds := func(d report.Device, format trace.Format) bool {
			return report.New(d, d, report.Options{Format: format}, &workspace.Settings{Fold: fold}).Printer().Fold
		}
		if got := [4]bool{folds(window, trace.Text), folds(pipe, trace.Text), folds(pipe, trace.HTML), folds(window, trace.Markdown)}; got != want {
			t.Errorf("%s: a terminal, a pipe, HTML and Markdown fold: %v", fold, got)
		}
	}
}

func TestObjectsHoldNothingThatATerminalObeys(t *testing.T) {
	var out strings.Builder
	r := report.New(report.Device{Writer: &out}, report.Device{Writer: io.Discard}, report.Options{Format: trace.JSON}, &workspace.Settings{})
	r.JSON().Encode([]string{"<é\u009b\u202e"})
	if r.Close(); out.String() != `["<é\u009b\u202e"]`+"\n" {
		t.Errorf("got %q", &out)
	}
}
