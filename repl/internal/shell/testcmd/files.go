package testcmd

import (
	"context"
	"fmt"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/racket"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/teaching/homework"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// Files runs the tests in scripts or in whole Racket files, and sums them up apart from the Tally.
// Unless keepLevel is set, the default level gives way to the one that a Racket file needs.
func (t *Tester) Files(ctx context.Context, paths []string, keepLevel bool) {
	defer func(outer homework.Tally) { t.Tally = outer }(t.Tally)
	out := t.Runner.Out
	var total homework.Tally
	opened := 0
	t.Runner.EachFile(ctx, runner.Testing, paths, func(sc *input.Script) {
		name := sc.Rest.Source.Name()
		t.Tally, opened = homework.Tally{}, opened+1
		if racket.IsFile(sc.Rest) {
			t.runRacket(ctx, sc.Rest, keepLevel)
		} else {
			t.runScript(ctx, sc)
		}
		if ctx.Err() != nil {
			t.Tally.Unread = 1
		}
		if t.Tally.Failed > 0 || t.Tally.Passed == 0 {
			out.Raise(report.Failed)
		}
		if t.Tally.Passed+t.Tally.Failed == 0 && ctx.Err() == nil {
			out.PrintSummary(name + `: no test ran; wae runs those such as (test (run "1") => 1)`)
		} else if len(paths) > 1 {
			out.PrintSummary(fmt.Sprintf("%s: %s", name, t.Tally))
		}
		total = total.Plus(t.Tally)
	})
	total.Unread += len(paths) - opened
	switch {
	case opened == 0 && out.Status != report.OK:
	case out.Format() == trace.JSON:
		out.JSON().Encode(total)
	default:
		out.Print(styled.Text(total.String(), styled.Bold))
	}
}

// runScript takes any error as a sign that tests may be missing, since a failed test does not raise the status here.
func (t *Tester) runScript(ctx context.Context, sc *input.Script) {
	text := sc.Rest
	failed := t.Runner.Out.Fails(func() { t.Runner.Run(ctx, sc) })
	if failed {
		t.Tally.Unread = 1
		if fault, ok := script.ReadToEnd(text, lang.Full, vocabulary.Signature).(*lang.Error); ok {
			t.recordUnread(fault)
		}
	}
}

func (t *Tester) runRacket(ctx context.Context, text lang.Span, keepLevel bool) {
	work, out := t.Runner.Work, t.Runner.Out
	var level *lang.Level
	if keepLevel || work.Level != lang.Full {
		level = &work.Level
	}
	file := finder.Find(text)
	judge := homework.NewJudge(file, work.Config(), level)
	var skips homework.Skips
	uncompared := map[finder.Part]int{}
	for _, claim := range file.Claims {
		result := judge.Judge(ctx, claim)
		if !t.record(ctx, result) {
			return
		}
		skips.Count(result)
		uncompared[result.Uncompared]++
	}
	if file.Unread != nil {
		t.Tally.Unread = 1
		out.Error(file.Unread)
		t.recordUnread(file.Unread)
	}
	if out.Format() == trace.JSON {
		return
	}
	if t.Tally.Passed+t.Tally.Failed > 0 {
		out.PrintText(fmt.Sprintf("These tests were checked against wae's own evaluator, at the level %s; the interpreter in %s was not run.",
			judge.Level, text.Source.Name()), styled.Grey)
	}
	if n := uncompared[finder.ClosureParts]; n > 0 {
		out.PrintText(english.Plural(n, "test", "")+" passed on giving a function: a closure's parts are not compared.", styled.Normal)
	}
	if n := uncompared[finder.Store]; n > 0 {
		out.PrintText(english.Plural(n, "test", "")+" passed on the value alone: a store is not compared.", styled.Normal)
	}
	if t.Tally.Skipped > 0 {
		lines := []trace.Line{styled.Plain("Skipped, as wae cannot judge them:")}
		for _, sentence := range skips.Summary() {
			lines = append(lines, out.Printer().Wrap(styled.Spaces(2), sentence, styled.Normal)...)
		}
		out.Print(lines...)
	}
}

// An unreadRecord says in JSON where the reading of a file stopped.
type unreadRecord struct {
	File  string             `json:"file"`
	Error *tutor.ErrorRecord `json:"error"`
}

func (t *Tester) recordUnread(err *lang.Error) {
	if out := t.Runner.Out; out.Format() == trace.JSON {
		out.JSON().Encode(unreadRecord{err.Span.Source.Name(), tutor.RecordOfError(err)})
	}
}
