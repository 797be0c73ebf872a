package checkcmd

import (
	"context"
	"errors"
	"path/filepath"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/document"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/handin"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/paper"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
)

// A reading is a file that has been read, or refused.
type reading struct {
	*paper.Paper // nil if it was refused
	file         handin.File
	refusal      error
	contents     handin.Contents
	text         lang.Span
	// gaps are the doubts that the paper does not know of: what the text lacks, and commands that failed.
	gaps []worksheet.Doubt
}

func (r reading) name() string {
	if r.Paper == nil {
		return r.file.Name()
	}
	return r.text.Source.Name()
}

// read reads a file in the runner's workspace, for the command at a place, if any. It reports a refusal.
func (m *marker) read(ctx context.Context, f handin.File, at lang.Span) reading {
	r, in := reading{file: f, refusal: errors.New("it could not be read")}, m.runner.In
	if f.Name() == "-" && at.Source == nil {
		in.WithFile(ctx, "-", at, func(sc *input.Script) {
			for in.Extend(ctx, sc) {
			}
			r.contents.Text = document.OfPlain(sc.Rest.Text())
			m.readPaper(ctx, &r, sc.Rest.Source.Name(), "")
		})
		return r
	}
	in.Using(f.Name(), at, func() {
		r.contents, r.refusal = f.Read(ctx)
		name := f.Name()
		if m.Grades != "" && m.sheet != nil { // The feedback is for the student, who has no such folders.
			name = filepath.Base(name)
		}
		if r.refusal == nil {
			m.readPaper(ctx, &r, name, filepath.Dir(f.Name()))
		} else if !m.out.Interrupted(ctx) {
			in.CannotRead(f.Name(), at, r.refusal)
		}
	})
	return r
}

func (m *marker) readPaper(ctx context.Context, r *reading, name, folder string) {
	r.text, r.refusal = lang.NewSource(name, r.contents.Plain), nil
	sc := &input.Script{Rest: r.text, Folder: folder}
	var failures []lang.Span
	reader := paper.Reader{Work: m.runner.Work, Sheet: m.sheet,
		Fault: func(err *lang.Error) {
			m.out.Error(err)
			failures = append(failures, err.Span)
		},
		FollowUp: func(item script.Item, effect vocabulary.Effect) {
			if m.out.Fails(func() { m.runner.FollowUp(ctx, sc, item, effect) }) {
				failures = append(failures, r.text.Slice(0, 0))
			}
		}}
	for _, setting := range m.Fixed {
		reader.Fixed = append(reader.Fixed, setting.In(m.runner.Work.Settings))
	}
	m.out.StartWork()
	r.Paper = reader.Read(ctx, r.text)

	for _, gap := range r.contents.Gaps {
		r.gaps = append(r.gaps, worksheet.Doubt{At: r.text.Slice(gap.Start, gap.End), Reason: worksheet.Reason(gap.Reason)})
	}
	if r.gaps != nil { // They say better why no work was found.
		r.Doubts = slices.DeleteFunc(r.Doubts, func(d worksheet.Doubt) bool { return d.Reason == worksheet.NoWork })
	}
	for _, at := range failures {
		isKnown := slices.ContainsFunc(r.Doubts, func(d worksheet.Doubt) bool {
			return d.At.Source == at.Source && d.At.Start <= at.Start && at.Start < d.At.End
		})
		if !isKnown {
			r.gaps = append(r.gaps, worksheet.Doubt{At: at, Reason: "a command or a definition in this file failed, so it had no effect on the marks"})
		}
	}
}

// readSheet reports whether all of the sheet could be read: marks against part of one would be wrong.
func (m *marker) readSheet(ctx context.Context) bool {
	var sheet *paper.Sheet
	failed := m.out.Fails(func() {
		var r reading
		m.runner.Afresh(runner.Checking, func() { r = m.read(ctx, handin.At(m.Sheet), lang.Span{}) })
		if r.Paper == nil {
			return
		}
		var unread []*lang.Error
		sheet, unread = r.AsSheet()
		if sheet.Len() == 0 && unread == nil {
			m.out.Error(report.Fault(lang.Span{}, "the sheet "+m.Sheet+" has no problem in it", "a sheet is a file of programs, such as wae exercises prints"))
		}
		for _, err := range unread {
			m.out.Error(err)
		}
		for _, d := range slices.Concat(r.Doubts, r.gaps) {
			if m.out.Status == report.OK {
				m.out.Warning(report.Fault(d.At, string(d.Reason), "if this is a problem, it is not part of the sheet; write its program on a line of its own"))
			}
		}
		for _, problem := range r.Problems {
			m.problems = append(m.problems, problem.Program.Span.Text())
		}
	})
	if failed {
		m.out.Raise(report.Misused)
		return false
	}
	m.sheet = sheet
	return true
}
