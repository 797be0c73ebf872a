package checkcmd

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A previewLine is a line of a file with what became of it.
type previewLine struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Text    string `json:"text"`
	Use     string `json:"use"`
	Problem int    `json:"problem,omitempty"`
}

// writePreview shows how a file was read, and no verdict.
func (m *marker) writePreview(ctx context.Context, marks marking) {
	if marks.isRefused {
		m.writeMarks(ctx, marks)
		return
	}
	doubts := slices.Clone(marks.loose)
	var missing []string
	for i, r := range marks.reports {
		doubts = append(doubts, r.Doubts...)
		if r.Missing {
			missing = append(missing, fmt.Sprint(i+1))
		}
	}
	slices.SortStableFunc(doubts, func(a, b worksheet.Doubt) int { return a.At.Start - b.At.Start })
	if m.isJSON() {
		for _, line := range m.previewLines(marks, doubts) {
			m.out.JSON().Encode(line)
		}
		for _, d := range doubts {
			m.out.JSON().Encode(tutor.RecordOfDoubt(marks.name(), d))
		}
	} else if !m.out.PrintLong(ctx, slices.Values(m.previewText(marks, doubts))) {
		return
	}
	summary := fmt.Sprintf("%s: found %s, with %s", marks.name(), english.Plural(len(marks.reports)-len(missing), "problem", ""), english.Plural(len(doubts), "doubt", ""))
	if missing != nil {
		summary += fmt.Sprintf("; did not find %s %s of the sheet", english.PluralWord(len(missing), "problem", ""), english.WordSeries(missing, "and"))
	}
	m.note(summary)
}

func (m *marker) previewText(marks marking, doubts []worksheet.Doubt) (lines []trace.Line) {
	p := m.out.Printer()
	for _, line := range m.previewLines(marks, doubts) {
		label, labelStyle, style := "", styled.Grey, styled.Normal
		switch {
		case line.Use == worksheet.Doubtful.String():
			label, labelStyle = "doubt", trace.Style{Hue: trace.Orange, Bold: true}
		case line.Problem > 0:
			label, labelStyle = fmt.Sprint("problem ", line.Problem), trace.Style{Hue: trace.Blue}
		case line.Use == worksheet.Work.String():
			label = "read"
		default:
			style = styled.Grey
		}
		lines = append(lines, styled.Text(fmt.Sprintf("%-10s", label), labelStyle).Add(fmt.Sprintf("%4d | ", line.Line), styled.Grey).Add(line.Text, style))
	}
	lines = append(lines, nil)
	errors := slices.Clone(marks.Unread)
	for _, r := range marks.reports {
		errors = append(errors, r.Program.Unreadable)
		for _, line := range r.Lines {
			// What is no term may well be what a program prints.
			if line.Printed.Source == nil || slices.Contains(r.Doubts, worksheet.Doubt{At: line.Span, Reason: worksheet.Unreadable}) {
				errors = append(errors, line.Unreadable)
			}
		}
	}
	errors = slices.DeleteFunc(errors, func(err *lang.Error) bool { return err == nil })
	for _, err := range errors {
		lines = append(append(lines, p.Error(err)...), nil)
	}
	for _, d := range doubts {
		if d.Reason != worksheet.Unreadable || len(errors) == 0 {
			lines = append(lines, doubtLines(p, d)...)
		}
	}
	return lines
}

// previewLines gives each line that is not blank the weightiest use of its stretches. Problems have the sheet's numbers, if there is one.
func (m *marker) previewLines(marks marking, doubts []worksheet.Doubt) []previewLine {
	var lines []previewLine
	for i, text := range marks.lines() {
		lines = append(lines, previewLine{File: marks.name(), Line: i + 1, Text: text, Use: worksheet.Furniture.String()})
	}
	between := func(first, last int) []previewLine {
		return lines[min(max(first-1, 0), len(lines)):min(max(first-1, last), len(lines))]
	}
	set := func(at lang.Span, use worksheet.Use) {
		first := lineOf(at)
		stretch := between(first, first+strings.Count(strings.TrimSpace(at.Text()), "\n"))
		for i := range stretch {
			stretch[i].Use = use.String()
		}
	}
	for _, stretch := range marks.Account {
		if stretch.Use == worksheet.Work {
			set(stretch.At, worksheet.Work)
		}
	}
	for number, r := range marks.reports {
		work := between(linesOf(r))
		for i := range work {
			if !r.Missing && work[i].Use == worksheet.Work.String() {
				work[i].Problem = number + 1
			}
		}
	}
	for _, d := range doubts {
		if d.At.End > 0 {
			set(d.At, worksheet.Doubtful)
		}
	}
	return slices.DeleteFunc(lines, func(line previewLine) bool { return line.Text == "" })
}

// lines returns the text of a file, as places count its lines.
func (r reading) lines() (lines []string) {
	for line := range strings.Lines(r.contents.Plain) {
		lines = append(lines, strings.TrimRight(line, " \t\r\n"))
	}
	return lines
}
