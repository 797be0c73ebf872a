package checkcmd

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// writeMarks explains each report of a file, as text or as JSON, with the doubts among them.
func (m *marker) writeMarks(ctx context.Context, marks marking) {
	if marks.isRefused {
		if m.isJSON() {
			m.writeLoose(marks, worksheet.Doubt{At: lang.NewSource(marks.name(), ""), Reason: worksheet.Reason(refusalReason(marks.reading))})
		}
		return
	}
	unread, loose := marks.Unread, marks.loose
	writeUpTo := func(offset int) {
		for ; len(unread) > 0 && unread[0].Span.Start < offset; unread = unread[1:] {
			m.writeUnread(unread[0])
		}
		for ; len(loose) > 0 && loose[0].At.Start < offset; loose = loose[1:] {
			m.writeLoose(marks, loose[0])
		}
	}
	for i, r := range marks.reports {
		if m.out.Interrupted(ctx) {
			return
		}
		if !r.Missing {
			writeUpTo(r.Program.Span.Start)
		}
		m.writeReport(ctx, marks, i)
	}
	writeUpTo(math.MaxInt)
	m.sumUp(marks)
}

func refusalReason(r reading) string { return "the file could not be read: " + r.refusal.Error() }

func (m *marker) writeReport(ctx context.Context, marks marking, index int) {
	r, p := marks.reports[index], m.out.Printer()
	if m.isJSON() {
		m.out.JSON().Encode(r.Record(marks.name()))
		return
	}
	var lines []trace.Line
	if r.Missing {
		sentence := fmt.Sprintf("problem %d of the sheet %s", index+1, whereabouts(r, marks))
		lines = slices.Concat(p.Wrap(styled.Text(marks.name()+": ", styled.Grey).Add("missing: ", styled.Red), sentence, styled.Bold),
			p.Term(styled.Spaces(2), r.Program.Term), []trace.Line{nil})
	} else {
		lines = r.Text(p)
	}
	for _, d := range r.Doubts {
		if d.Reason != worksheet.Unreadable || r.OK { // Otherwise its error has said so.
			lines = append(lines, doubtLines(p, d)...)
		}
	}
	if lines != nil {
		m.out.PrintLong(ctx, slices.Values(lines))
	}
}

func whereabouts(missing tutor.Report, marks marking) string {
	if line, found := marks.Mentions(missing.Program.Term); found {
		return fmt.Sprintf(`is on line %d, but among words and with no step; write the program, then lines that start with "="`, line)
	}
	return "is not here, or has been altered"
}

func doubtLines(p trace.Printer, d worksheet.Doubt) []trace.Line {
	if d.At.Source != nil && d.At.End == 0 { // It is about the whole file.
		return append(p.Wrap(styled.Text(d.At.Source.Name()+": ", styled.Grey).Add("doubt: ", trace.Style{Hue: trace.Orange, Bold: true}), string(d.Reason), styled.Bold), nil)
	}
	return append(p.Point(d.At, "doubt", trace.Orange, string(d.Reason)), nil)
}

func (m *marker) writeLoose(marks marking, d worksheet.Doubt) {
	switch {
	case m.isJSON():
		m.out.JSON().Encode(tutor.RecordOfDoubt(marks.name(), d))
	case d.Reason != worksheet.Unreadable && d.Reason != worksheet.NoWork: // An error or the summary has said those.
		m.out.Print(doubtLines(m.out.Printer(), d)...)
	}
}

// writeUnread says what could not be read. It is no mark, but the file cannot pass with it.
func (m *marker) writeUnread(err *lang.Error) {
	if m.isJSON() {
		m.out.Error(err)
		return
	}
	m.out.Print(append(m.out.Printer().Error(err), nil)...)
}

func (m *marker) sumUp(marks marking) {
	var notes []string
	if marks.PassedOver != nil && !m.CSV {
		notes = append(notes, fmt.Sprintf("passed over %s with no reduction (%s)", english.Plural(len(marks.PassedOver), "line", ""), listLines(marks.PassedOver)))
	}
	if marks.Extra != nil {
		notes = append(notes, fmt.Sprintf("gave no mark to %s that the sheet does not ask for (%s)", english.Plural(len(marks.Extra), "reduction", ""), listLines(marks.Extra)))
	}
	if marks.Overruled != nil {
		notes = append(notes, "did not obey "+english.WordSeries(marks.Overruled, "and")+", since the flags or the sheet say otherwise")
	}
	isText := !m.CSV && !m.isJSON()
	if isText && len(marks.Settings) > 0 {
		notes = append(notes, "marked under "+marks.MarkedUnder())
	}
	doubts := ""
	if marks.doubts > 0 {
		doubts = "; " + english.Plural(marks.doubts, "doubt", "") + " for a person to settle"
	}
	switch {
	case marks.Reductions == 0:
		notes = append(notes, `there is no reduction here; write a program, then lines that start with "="`+doubts)
	case isText:
		notes = append(notes, marks.Summary.String()+doubts)
	}
	for _, note := range notes {
		m.note(marks.name() + ": " + note)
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
		numbers = append(numbers, fmt.Sprint(lineOf(at)))
	}
	if len(places) > most {
		numbers = append(numbers, "…")
	}
	return english.PluralWord(len(places), "line", "") + " " + strings.Join(numbers, ", ")
}
