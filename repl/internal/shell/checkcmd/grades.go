package checkcmd

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/files"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/teaching/gradebook"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A gradebookWriter gathers the marked files of a class, for --grades.
type gradebookWriter struct {
	*marker
	files []*gradebook.File
}

func (g *gradebookWriter) add(_ context.Context, marks marking) {
	f := &gradebook.File{Root: filepath.ToSlash(marks.file.Root), Inner: marks.file.Inner, Sum: marks.contents.Sum}
	g.files = append(g.files, f)
	if marks.isRefused {
		f.Doubts = []gradebook.Doubt{{Reason: refusalReason(marks.reading)}}
		return
	}
	f.Lines = marks.lines()
	addDoubts := func(problem int, doubts []worksheet.Doubt) {
		for _, d := range doubts {
			doubt := gradebook.Doubt{Problem: problem, Reason: string(d.Reason)}
			if d.At.End > 0 {
				doubt.Line = lineOf(d.At)
			}
			f.Doubts = append(f.Doubts, doubt)
		}
	}
	p := trace.Printer{Width: 96, Audience: g.out.Audience}
	for i, r := range marks.reports {
		mark := gradebook.Mark{Points: gradebook.PointsFor(r.Credit()), IsMissing: r.Missing, Reason: reasonFor(r)}
		switch {
		case r.Missing && len(marks.Problems) == 0:
			mark.Reason = "no work was found in the file"
		case r.Missing:
			mark.Reason = "it " + whereabouts(r, marks)
		default:
			mark.Explanation = r.Text(p)
			mark.First, mark.Last = linesOf(r)
		}
		f.Marks = append(f.Marks, mark)
		addDoubts(i+1, r.Doubts)
	}
	addDoubts(0, marks.loose)
	slices.SortStableFunc(f.Doubts, func(a, b gradebook.Doubt) int { return a.Line - b.Line })
}

// reasonFor says in a few words why work is not right.
func reasonFor(r tutor.Report) string {
	if r.OK {
		return ""
	}
	var sum tutor.Summary
	sum.Add(r)
	var reasons []string
	if sum.WrongLines > 0 {
		reasons = append(reasons, strings.TrimSuffix(english.Plural(sum.WrongLines, "wrong line", "")+", "+sum.Habits.String(), ", "))
	}
	if sum.Unreadable > 0 {
		reasons = append(reasons, english.Plural(sum.Unreadable, "line", "")+" not read")
	}
	if steps := skippedSteps(r); steps > 0 {
		reasons = append(reasons, english.Plural(steps, "step", "")+" skipped")
	}
	if sum.Unfinished > 0 {
		reasons = append(reasons, "unfinished")
	}
	return cmp.Or(strings.Join(reasons, ", "), "not right")
}

// skippedSteps counts those that cost a mark.
func skippedSteps(r tutor.Report) (count int) {
	for _, v := range r.Verdicts {
		if r.Rules.Strict && v.Mark == tutor.Skipped {
			count += max(v.Passed, 1)
		}
	}
	return count
}

func (g *gradebookWriter) finish(ctx context.Context, class []tally) {
	// A mistyped path must not replace the grades of a class.
	if !slices.ContainsFunc(g.files, func(f *gradebook.File) bool { return f.Marks != nil }) {
		g.out.Refuse(&lang.Error{Message: "no file could be read, so no grades were written"})
		return
	}
	book := gradebook.New(g.problems, g.files)
	if !g.settle(ctx, book) {
		return
	}
	fault := writeFolder(ctx, g.Grades, book)
	if fault != nil {
		if !g.out.Interrupted(ctx) {
			g.out.Refuse(fault)
		}
		return
	}
	g.note(describeGrades(book))
	g.note(describeClass(class, false)[1:]...)
	g.note(fmt.Sprintf("wrote %s, %s/ and %s in %s", tableName, gradebook.FeedbackFolder, reviewName, g.Grades))
	doubts, doubted := 0, 0
	for _, s := range book.Students {
		doubts, doubted = doubts+s.OpenDoubts(), doubted+min(s.OpenDoubts(), 1)
	}
	if doubts > 0 {
		g.note(fmt.Sprintf("%s to settle, for %s: open %s", english.Plural(doubts, "doubt", ""), english.Plural(doubted, "student", ""), filepath.Join(g.Grades, reviewName)))
	} else {
		g.note("no doubt is left to settle")
	}
}

func describeGrades(book *gradebook.Book) string {
	var sum gradebook.Points
	for _, s := range book.Students {
		sum += s.Total()
	}
	count := gradebook.Points(len(book.Students))
	return fmt.Sprintf("%s: %s of %d points on average", english.Plural(len(book.Students), "student", ""), (sum+count/2)/count, len(book.Problems))
}

// settle gives the book the teacher's decisions, if there are any, and reports whether it could.
func (g *gradebookWriter) settle(ctx context.Context, book *gradebook.Book) bool {
	path := filepath.Join(g.Grades, gradebook.SettledName)
	if _, err := os.Stat(path); err != nil {
		return true
	}
	var outdated []string
	table, err := files.Read(ctx, path)
	if err == nil {
		outdated, err = book.Settle(table)
	}
	if err != nil {
		g.out.Refuse(&lang.Error{Message: "cannot read " + path + ": " + err.Error(), Hint: "no grades were written"})
		return false
	}
	g.note("took the decisions in " + path)
	if outdated != nil {
		g.out.Warning(report.Fault(lang.Span{}, "did not use its rows for "+words.Shorten(english.WordSeries(outdated, "and"), 300)+", whose hand-ins or marks have changed",
			"look at them again in "+reviewName))
	}
	return true
}
