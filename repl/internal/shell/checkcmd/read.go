package checkcmd

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/paper"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
)

// readPaper reads a file in the runner's workspace.
func (m *marker) readPaper(ctx context.Context, sc *input.Script) *paper.Paper {
	reader := paper.Reader{Work: m.runner.Work, Sheet: m.sheet, Fault: m.out.Error,
		FollowUp: func(item script.Item, effect vocabulary.Effect) { m.runner.FollowUp(ctx, sc, item, effect) }}
	for _, setting := range m.Fixed {
		reader.Fixed = append(reader.Fixed, setting.In(m.runner.Work.Settings))
	}
	return reader.Read(ctx, sc.Rest)
}

// readSheet reports whether all of the sheet could be read: marks against part of one would be wrong.
func (m *marker) readSheet(ctx context.Context) bool {
	var p *paper.Paper
	before := m.out.Status
	m.out.Status = report.OK
	defer m.out.Raise(before)
	m.runner.EachFile(ctx, runner.Checking, []string{m.Sheet}, func(sc *input.Script) { p = m.readPaper(ctx, sc) })
	if p == nil {
		return false
	}
	sheet, unread := p.AsSheet()
	if sheet.Len() == 0 && unread == nil {
		m.out.Error(report.Fault(lang.Span{}, "the sheet "+m.Sheet+" has no problem in it", "a sheet is a file of programs, such as wae exercises prints"))
	}
	for _, err := range unread {
		m.out.Error(err)
	}
	if m.out.Status != report.OK {
		m.out.Raise(report.Misused)
		return false
	}
	m.sheet = sheet
	return true
}
