// Package checkcmd drives wae check and :check: it takes hand-ins through the tutor, and writes the marks and the doubts.
package checkcmd

import (
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/handin"
	"github.com/wae/wae/repl/internal/shell/paper"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/trace"
)

// Options say how to mark. At most one of CSV, Preview and Grades is set.
type Options struct {
	tutor.Rules
	Fixed   []*workspace.Setting // those that a file cannot change
	Sheet   string               // the file of the problems that were set, if any
	CSV     bool
	Preview bool
	Grades  string // the folder for a gradebook, if any; it needs a Sheet
}

// A marker marks the files of one call.
type marker struct {
	Options
	runner   *runner.Runner
	out      *report.Reporter
	sheet    *paper.Sheet
	problems []string // as the sheet has them
}

// A marking is a file with its marks.
type marking struct {
	reading
	reports []tutor.Report
	loose   []worksheet.Doubt // those that belong to no report, in order
	tally
}

// A tally is how one file did.
type tally struct {
	tutor.Summary
	right     []bool // of each reduction
	doubts    int
	isRefused bool
}

// Files marks each file, and those in each folder or zip file, and then sums up all of them.
func Files(ctx context.Context, r *runner.Runner, o Options, paths []string) {
	m := marker{Options: o, runner: r, out: r.Out}
	if o.Grades != "" && o.Sheet == "" {
		m.out.Refuse(&lang.Error{Message: "--grades needs --sheet, the problems that were set"})
		return
	}
	if o.Sheet != "" && !m.readSheet(ctx) {
		return
	}
	write, finish := m.writeMarks, m.writeClass
	switch {
	case o.Preview:
		write, finish = m.writePreview, func(context.Context, []tally) {}
	case o.Grades != "":
		book := gradebookWriter{marker: &m}
		write, finish = book.add, book.finish
	case o.CSV:
		m.writeHeader()
		write = m.writeRow
	}
	var class []tally
	for _, path := range paths {
		for f := range handin.Walk(path, o.Sheet, o.Grades) { // A teacher may keep those two among the hand-ins.
			r.Afresh(runner.Checking, func() { class = append(class, m.check(ctx, f, lang.Span{}, write)) })
			if m.out.Interrupted(ctx) {
				return
			}
		}
	}
	finish(ctx, class)
}

// File checks one file for the command at a place, under the settings and definitions in force.
func File(ctx context.Context, r *runner.Runner, path string, at lang.Span) {
	m := marker{runner: r, out: r.Out}
	r.OnCopy(runner.Checking, func() { m.check(ctx, handin.At(path), at, m.writeMarks) })
}

func (m *marker) check(ctx context.Context, f handin.File, at lang.Span, write func(context.Context, marking)) tally {
	marks := m.mark(ctx, m.read(ctx, f, at))
	if m.out.Interrupted(ctx) {
		return marks.tally
	}
	write(ctx, marks)
	isAmiss := marks.Reductions == 0 || marks.Right < marks.Reductions || marks.Unreadable > 0
	if m.Preview && marks.doubts > 0 || !m.Preview && isAmiss {
		m.out.Raise(report.Failed)
	}
	return marks.tally
}

func (m *marker) mark(ctx context.Context, r reading) marking {
	marks := marking{reading: r}
	if r.Paper == nil {
		marks.isRefused, marks.doubts = true, 1
		return marks
	}
	gaps := r.gaps
	for report := range r.Reports(ctx, m.Rules) {
		if ctx.Err() != nil {
			return marks
		}
		gaps = claimGaps(&report, gaps)
		marks.Add(report)
		marks.reports, marks.right = append(marks.reports, report), append(marks.right, report.OK)
		marks.doubts += len(report.Doubts)
	}
	marks.loose = slices.Concat(r.Doubts, gaps)
	slices.SortStableFunc(marks.loose, func(a, b worksheet.Doubt) int { return a.At.Start - b.At.Start })
	marks.doubts += len(marks.loose)
	marks.Unreadable += len(r.Unread)
	return marks
}

// claimGaps gives a report the gaps among its lines and just under them, and returns the others.
func claimGaps(r *tutor.Report, gaps []worksheet.Doubt) (others []worksheet.Doubt) {
	if gaps == nil || r.Missing && len(r.Doubts) == 0 {
		return gaps
	}
	first, last := linesOf(*r)
	if r.Missing { // It has no lines here, but for the words under its number.
		first = lineOf(r.Doubts[0].At)
		last = first
	}
	for _, gap := range gaps {
		if line := lineOf(gap.At); first <= line && line <= last+1 {
			// The reader may have doubted the very comment that stands for the gap, or the words that lead up to it.
			isEcho := func(d worksheet.Doubt) bool {
				isSame := strings.Trim(d.At.Text(), "()") == strings.Trim(gap.At.Text(), "()") || d.Reason == worksheet.MayAnswer
				return lineOf(d.At) == line && isSame && !slices.Contains(gaps, d)
			}
			r.Doubts = append(slices.DeleteFunc(slices.Clone(r.Doubts), isEcho), gap)
		} else {
			others = append(others, gap)
		}
	}
	return others
}

// lineOf returns 0 for no place.
func lineOf(at lang.Span) int {
	if at.Source == nil {
		return 0
	}
	line, _ := at.Position()
	return line
}

// linesOf returns the first and the last line of a report's work.
func linesOf(r tutor.Report) (first, last int) {
	spans := []lang.Span{r.Program.Span}
	for _, v := range r.Verdicts {
		spans = append(spans, v.Span)
	}
	spans = slices.DeleteFunc(spans, func(s lang.Span) bool { return s.Source == nil })
	if len(spans) == 0 {
		return 0, 0
	}
	// Work under a problem's number may have its program in the sheet.
	source := spans[len(spans)-1].At(lang.Full).Source
	spans = slices.DeleteFunc(spans, func(s lang.Span) bool { return s.At(lang.Full).Source != source })
	end := slices.MaxFunc(spans, func(a, b lang.Span) int { return a.End - b.End })
	return lineOf(spans[0]), lineOf(end.From(max(end.End-end.Start-1, 0)))
}

func (m *marker) isJSON() bool { return m.out.Format() == trace.JSON }
