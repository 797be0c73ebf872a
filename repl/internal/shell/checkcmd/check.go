// Package checkcmd drives wae check and :check: it takes files of reductions through the tutor, and writes the marks.
package checkcmd

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/paper"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// Options say how to mark.
type Options struct {
	tutor.Rules
	Fixed []*workspace.Setting // those that a file cannot change
	Sheet string               // the file of the problems that were set, if any
	CSV   bool
}

// A marker marks the files of one call.
type marker struct {
	Options
	runner *runner.Runner
	out    *report.Reporter
	sheet  *paper.Sheet
}

// A result is how one file did.
type result struct {
	name string
	tutor.Summary
	right    []bool // of each reduction
	isUnread bool
}

// Files checks the reductions in each file, explains each wrong line, and sums up each file and then all of them.
func Files(ctx context.Context, r *runner.Runner, o Options, paths []string) {
	m := marker{Options: o, runner: r, out: r.Out}
	if o.Sheet != "" && !m.readSheet(ctx) {
		return
	}
	if o.CSV {
		m.writeHeader()
	}
	var class []result
	for _, path := range paths {
		marks := result{name: path, isUnread: true}
		r.EachFile(ctx, runner.Checking, []string{path}, func(sc *input.Script) { marks = m.markFile(ctx, sc) })
		if m.out.Interrupted(ctx) {
			return
		}
		class = append(class, marks)
		if o.CSV {
			m.writeRow(marks)
		}
	}
	if len(class) > 1 && m.out.Format() != trace.JSON {
		m.note(describeClass(class, m.sheet != nil)...)
	}
}

// File checks one file for the command at a place, under the settings and definitions in force.
func File(ctx context.Context, r *runner.Runner, path string, at lang.Span) {
	m := marker{runner: r, out: r.Out}
	r.OnCopy(ctx, runner.Checking, path, at, func(sc *input.Script) { m.markFile(ctx, sc) })
}

func (m *marker) markFile(ctx context.Context, sc *input.Script) result {
	marks := result{name: sc.Rest.Source.Name()}
	p := m.readPaper(ctx, sc)
	unread := len(p.Unread)
	for report := range p.Reports(ctx, m.Rules) {
		if m.out.Interrupted(ctx) {
			return marks
		}
		marks.Add(report)
		marks.right = append(marks.right, report.OK)
		for ; len(p.Unread) > 0 && !report.Missing && p.Unread[0].Span.Start < report.Program.Span.Start; p.Unread = p.Unread[1:] {
			m.writeUnread(p.Unread[0])
		}
		m.writeReport(ctx, marks, report, p)
	}
	for _, err := range p.Unread {
		m.writeUnread(err)
	}
	marks.Unreadable += unread
	if marks.Reductions == 0 || marks.Right < marks.Reductions {
		m.out.Raise(report.Failed)
	}
	if !m.out.Interrupted(ctx) {
		m.sumUp(marks, p)
	}
	return marks
}

func (m *marker) writeReport(ctx context.Context, marks result, r tutor.Report, from *paper.Paper) {
	switch p := m.out.Printer(); {
	case m.CSV:
	case m.out.Format() == trace.JSON:
		m.out.JSON().Encode(r.Record(marks.name))
	case r.Missing:
		sentence := fmt.Sprintf("problem %d of the sheet is not here, or has been altered", marks.Reductions)
		if line, found := from.Mentions(r.Program.Term); found {
			sentence = fmt.Sprintf(`problem %d of the sheet is on line %d, but among words and with no step; write the program, then lines that start with "="`, marks.Reductions, line)
		}
		m.out.Print(slices.Concat(p.Wrap(styled.Text(marks.name+": ", styled.Grey).Add("missing: ", styled.Red), sentence, styled.Bold),
			p.Term(styled.Spaces(2), r.Program.Term), []trace.Line{nil})...)
	default:
		if lines := append(r.Text(p), r.Remarks(p)...); lines != nil {
			m.out.PrintLong(ctx, slices.Values(lines))
		}
	}
}

// writeUnread says what could not be read. It is no mark, but the file cannot pass with it.
func (m *marker) writeUnread(err *lang.Error) {
	if m.CSV || m.out.Format() == trace.JSON {
		m.out.Error(err)
		return
	}
	m.out.Print(append(m.out.Printer().Error(err), nil)...)
	m.out.Raise(report.Failed)
}

func (m *marker) sumUp(marks result, p *paper.Paper) {
	var notes []string
	if p.PassedOver != nil && !m.CSV {
		notes = append(notes, fmt.Sprintf("passed over %s with no reduction (%s)", english.Plural(len(p.PassedOver), "line", ""), listLines(p.PassedOver)))
	}
	if p.Extra != nil {
		notes = append(notes, fmt.Sprintf("gave no mark to %s that the sheet does not ask for (%s)", english.Plural(len(p.Extra), "reduction", ""), listLines(p.Extra)))
	}
	if p.Overruled != nil {
		notes = append(notes, "did not obey "+english.WordSeries(p.Overruled, "and")+", since the flags or the sheet say otherwise")
	}
	switch isText := !m.CSV && m.out.Format() != trace.JSON; {
	case marks.Reductions == 0:
		notes = append(notes, `there is no reduction here; write a program, then lines that start with "="`)
	case isText && len(marks.Settings) > 0:
		notes = append(notes, "marked under "+marks.MarkedUnder(), marks.String())
	case isText:
		notes = append(notes, marks.String())
	}
	for _, note := range notes {
		m.note(marks.name + ": " + note)
	}
}

// note writes sentences that are no marks. A table has no room for them, so there they go with the faults.
func (m *marker) note(sentences ...string) {
	for _, sentence := range sentences {
		if m.CSV {
			m.out.ErrorText(styled.Plain(sentence))
		} else {
			m.out.PrintSummary(sentence)
		}
	}
}

func listLines(places []lang.Span) string {
	const most = 8
	var numbers []string
	for _, at := range places[:min(len(places), most)] {
		line, _ := at.Position()
		numbers = append(numbers, fmt.Sprint(line))
	}
	if len(places) > most {
		numbers = append(numbers, "…")
	}
	return english.PluralWord(len(places), "line", "") + " " + strings.Join(numbers, ", ")
}
