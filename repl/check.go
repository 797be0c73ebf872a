package repl

import (
	"context"
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/lines"
	"github.com/wae/wae/repl/internal/suite"
	"github.com/wae/wae/repl/internal/tutor"
	"github.com/wae/wae/trace"
)

// CheckOptions say how to check reductions.
type CheckOptions struct {
	Strict bool // a skipped step is a failure
}

// Check checks the reductions that students have written in files, explains each wrong line, and sums up each file.
func (s *Session) Check(ctx context.Context, o CheckOptions, paths ...string) {
	s.eachFile(ctx, checking, paths, func(sc *script) {
		name, summary := sc.rest.Source.Name(), checkSummary{habits: tutor.Habits{}}
		var scanner tutor.Scanner
		for s.reachReduction(ctx, sc) {
			var reduction tutor.Reduction
			reduction, sc.rest = scanner.Read(sc.rest, s.level)
			report := tutor.Check(ctx, s.config(), reduction, o.Strict)
			if s.interrupted(ctx) {
				return
			}
			if summary.add(report); !report.OK {
				s.fail(StatusFailed)
			}
			if s.options.Format == trace.JSON {
				s.jsonEncoder().Encode(report.Record())
			} else if !report.OK {
				s.showLong(ctx, slices.Values(report.Text(s.printer())))
			}
		}
		if summary.reductions == 0 {
			s.summarise(name + `: there is no reduction here; write a program, then lines that start with "="`)
			s.fail(StatusFailed)
		} else if s.options.Format != trace.JSON {
			s.summarise(name + ": " + summary.String())
		}
	})
}

// reachReduction obeys the commands and definitions before the next reduction, and reports whether there is one.
func (s *Session) reachReduction(ctx context.Context, sc *script) bool {
	for !s.interrupted(ctx) {
		start, err := lang.SkipSpace(sc.rest)
		if err != nil {
			s.complain(err.(*lang.Error))
			return false
		}
		sc.rest = start
		if head := headOf(start); !isCommand(start) && head != "define" && !suite.IsTest(head) {
			return start.Text() != ""
		}
		if !s.runItem(ctx, sc) {
			sc.rest = lines.Rest(start)
		}
	}
	return false
}

type checkSummary struct {
	reductions, right, wrongLines, skipped, unfinished int
	habits                                             tutor.Habits
}

func (c *checkSummary) add(r tutor.Report) {
	c.reductions++
	switch {
	case r.OK:
		c.right++
	case r.Program.Unreadable != nil:
		c.wrongLines++
	case !r.Finished:
		c.unfinished++
	}
	for _, v := range r.Verdicts {
		if c.habits.Note(v); v.Mark == tutor.Wrong {
			c.wrongLines++
		}
		c.skipped += v.Passed
	}
}

func (c checkSummary) String() string {
	text := fmt.Sprintf("%d of %s right", c.right, english.Plural(c.reductions, "reduction", ""))
	if c.wrongLines > 0 {
		text += "; " + english.Plural(c.wrongLines, "wrong line", "")
	}
	if len(c.habits) > 0 {
		text += ": " + c.habits.String()
	}
	if c.unfinished > 0 {
		text += fmt.Sprintf("; %d unfinished", c.unfinished)
	}
	if c.skipped > 0 {
		text += "; " + english.Plural(c.skipped, "step", "") + " skipped"
	}
	return text
}
