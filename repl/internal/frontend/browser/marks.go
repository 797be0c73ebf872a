package browser

import (
	"context"
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/paper"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// A markable is the editor's text, read as wae check reads a file.
type markable struct {
	subject
	*paper.Paper
	whole  lang.Span
	faults []*lang.Error // of its commands and definitions
}

func readWorksheet(s subject) markable {
	w := markable{subject: s, whole: lang.NewSource(sourceName, s.Text)}
	reader := paper.Reader{Fault: w.addFault, FollowUp: w.checkCall}
	reader.Work, reader.Fixed = s.Settings.start()
	w.Paper = reader.Read(context.Background(), w.whole)
	return w
}

func (w *markable) addFault(fault *lang.Error) { w.faults = append(w.faults, fault) }

// checkCall finds the calls that leave the marks in doubt.
func (w *markable) checkCall(item script.Item, _ vocabulary.Effect) {
	call, isCall := item.(script.Call)
	switch {
	case !isCall:
	case vocabulary.Find(call.Name) == nil:
		w.addFault(unknownCommand(call))
	case call.Name == "load":
		w.addFault(&lang.Error{Span: call.At, Message: "the page cannot load a file, so it marks without what is in this one", Hint: "paste the file's text in place of this line"})
	}
}

func (w markable) hasSteps() bool {
	return slices.ContainsFunc(w.Problems, func(p paper.Problem) bool {
		return len(p.Lines) > 0 || p.Question != nil && p.Question.Answer.Text() != ""
	})
}

// marks are the verdicts on a worksheet.
type marks struct {
	Summary    string            `json:"summary"`
	Reductions []markedReduction `json:"reductions,omitempty"`
	Unread     []text            `json:"unread,omitempty"`
	Doubts     []doubt           `json:"doubts,omitempty"` // that belong to no reduction
	Remarks    []remark          `json:"remarks,omitempty"`
}

type markedReduction struct {
	Line     int          `json:"line"`
	Right    bool         `json:"right"`
	Program  string       `json:"program"`
	Settings string       `json:"settings,omitempty"` // as far as they are not the default
	Lines    []markedLine `json:"lines,omitempty"`
	Report   text         `json:"report"`
	Doubts   []doubt      `json:"doubts,omitempty"`
}

type doubt struct {
	Line   int    `json:"line"`
	Text   string `json:"text"`
	Reason string `json:"reason"`
}

// doubts lists them for the view, and underlines them in the editor. What cannot be read is shown as an error already.
func (m *marks) doubts(measure ruler, all []worksheet.Doubt) (listed []doubt) {
	for _, d := range all {
		if d.Reason != worksheet.Unreadable {
			line, _ := d.At.Position()
			listed = append(listed, doubt{line, lines.First(d.At).Text(), string(d.Reason)})
			m.Remarks = append(m.Remarks, measure.remark(asWarning, &lang.Error{Span: d.At, Message: string(d.Reason)}))
		}
	}
	return listed
}

type markedLine struct {
	Mark string `json:"mark"` // ok, skipped, wrong or unread
	Text string `json:"text"`
	Line int    `json:"line"`
}

func (w markable) mark(ctx context.Context, strict bool) (m marks) {
	p, measure := w.speaker(), newRuler(w.whole.Source.Text())
	underline := func(severity severity, err *lang.Error) {
		m.Remarks = append(m.Remarks, measure.remark(severity, err.For(w.audience())))
	}
	for _, fault := range slices.Concat(w.faults, w.Unread) {
		m.Unread = append(m.Unread, textOf(p.Error(fault)))
		underline(asError, fault)
	}
	summary := tutor.Summary{Unreadable: len(w.Unread)}
	m.Doubts = m.doubts(measure, w.Doubts)
	doubts := len(w.Doubts) + len(w.faults)
	for report := range w.Reports(ctx, tutor.Rules{Strict: strict}) {
		summary.Add(report)
		marked := markedReduction{Right: report.OK, Program: report.Program.Span.Text(), Settings: report.Settings(), Report: textOf(report.Text(p))}
		marked.Line, _ = report.Program.Span.Position()
		if fault := report.Program.Unreadable; fault != nil {
			underline(asError, fault)
		}
		for _, v := range report.Verdicts {
			line := markedLine{Mark: v.Mark.String(), Text: v.Span.Text()}
			line.Line, _ = v.Span.Position()
			switch {
			case v.Unreadable != nil:
				line.Mark = "unread"
				underline(asError, v.Unreadable)
			case v.Mark == tutor.Wrong:
				underline(asError, &lang.Error{Span: v.At, Message: v.Sentence()})
			case v.Mark == tutor.Skipped && strict:
				underline(asWarning, &lang.Error{Span: v.Span, Message: v.Sentence()})
			}
			marked.Lines = append(marked.Lines, line)
		}
		marked.Doubts = m.doubts(measure, report.Doubts)
		doubts += len(report.Doubts)
		m.Reductions = append(m.Reductions, marked)
	}
	m.Summary = summary.String()
	if doubts > 0 && m.Reductions != nil {
		m.Summary += "; " + english.Plural(doubts, "doubt", "") + " for a person to settle"
	}
	if w.PassedOver != nil {
		m.Summary += fmt.Sprintf("; passed over %s with no reduction", english.Plural(len(w.PassedOver), "line", ""))
	}
	if w.Overruled != nil {
		m.Summary += "; did not obey " + english.WordSeries(w.Overruled, "and") + ", since the page's settings say otherwise"
	}
	return m
}
