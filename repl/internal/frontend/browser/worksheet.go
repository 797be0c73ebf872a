package browser

import (
	"context"
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// A markable is the editor's text, read as wae check reads a file.
type markable struct {
	*source
	works      []work
	passedOver int // lines
}

type work struct {
	worksheet.Reduction
	config lang.Config
}

func readWorksheet(s subject) markable {
	w := markable{source: newSource(s)}
	reader := worksheet.NewReader(w.whole)
	isDefined := func(name string) bool { return w.definitions[name] != nil }
	var instructed lang.Model
	for {
		switch entry := reader.Next(worksheet.Language{Level: w.level(), IsDefined: isDefined}).(type) {
		case nil:
			w.passedOver = len(reader.PassedOver)
			return w
		case worksheet.Reduction:
			w.works = append(w.works, work{entry, w.inForce(w.written).config})
		case worksheet.Unread:
			w.faults = append(w.faults, entry.Err)
		case worksheet.Instruction:
			// A sentence that names no model only ends what an earlier one began.
			if w.written.Mode = entry.Mode.String(); entry.Model != lang.ModelSubst || instructed != lang.ModelSubst {
				w.written.Model, instructed = entry.Model.String(), entry.Model
			}
		case worksheet.Directive:
			if rest, ok := w.readItem(entry.Text); ok {
				reader.Resume(rest)
			}
		}
	}
}

func (w markable) hasSteps() bool {
	return slices.ContainsFunc(w.works, func(one work) bool { return len(one.Lines) > 0 })
}

// marks are the verdicts on a worksheet.
type marks struct {
	Summary    string            `json:"summary"`
	Reductions []markedReduction `json:"reductions,omitempty"`
	Unread     []text            `json:"unread,omitempty"`
	Remarks    []remark          `json:"remarks,omitempty"`
}

type markedReduction struct {
	Line     int          `json:"line"`
	Right    bool         `json:"right"`
	Program  string       `json:"program"`
	Settings string       `json:"settings,omitempty"` // as far as they are not the default
	Lines    []markedLine `json:"lines,omitempty"`
	Report   text         `json:"report"`
}

type markedLine struct {
	Mark string `json:"mark"` // ok, skipped, wrong or unread
	Text string `json:"text"`
}

func (w markable) mark(ctx context.Context, strict bool) (m marks) {
	p, measure := program{width: w.Width}.printer(), newRuler(w.whole.Source.Text())
	summary := tutor.Summary{Unreadable: len(w.faults)}
	for _, fault := range w.faults {
		fault = reworded(fault, w.Compact)
		m.Unread, m.Remarks = append(m.Unread, textOf(p.Error(fault))), append(m.Remarks, measure.remark("error", fault))
	}
	for _, one := range w.works {
		report := tutor.Check(ctx, one.config, tutor.Rules{Strict: strict}, one.Reduction)
		summary.Add(report)
		report.Program.Unreadable = reworded(report.Program.Unreadable, w.Compact)
		for i, v := range report.Verdicts {
			report.Verdicts[i].Unreadable = reworded(v.Unreadable, w.Compact)
		}
		marked := markedReduction{Right: report.OK, Program: one.Program.Span.Text(), Settings: report.Settings(), Report: textOf(append(report.Text(p), report.Remarks(p)...))}
		marked.Line, _ = one.Program.Span.Position()
		if fault := report.Program.Unreadable; fault != nil {
			m.Remarks = append(m.Remarks, measure.remark("error", fault))
		}
		for _, v := range report.Verdicts {
			line := markedLine{v.Mark.String(), v.Span.Text()}
			switch {
			case v.Unreadable != nil:
				line.Mark, m.Remarks = "unread", append(m.Remarks, measure.remark("error", v.Unreadable))
			case v.Mark == tutor.Wrong:
				m.Remarks = append(m.Remarks, measure.remark("error", &lang.Error{Span: v.At, Message: v.Sentence()}))
			case v.Mark == tutor.Skipped && strict:
				m.Remarks = append(m.Remarks, measure.remark("warning", &lang.Error{Span: v.Span, Message: v.Sentence()}))
			}
			marked.Lines = append(marked.Lines, line)
		}
		m.Reductions = append(m.Reductions, marked)
	}
	if m.Summary = summary.String(); w.passedOver > 0 {
		m.Summary += fmt.Sprintf("; passed over %s with no reduction", english.Plural(w.passedOver, "line", ""))
	}
	return m
}
