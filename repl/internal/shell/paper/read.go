package paper

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

// A Reader reads a worksheet, and obeys its settings and definitions.
type Reader struct {
	Work  *workspace.Workspace
	Fixed workspace.Fixed
	Sheet *Sheet // that the worksheet answers, if any

	// Fault is given each command or definition that is malformed.
	Fault func(*lang.Error)
	// FollowUp is given each other one once it has had its effect, if any. Only the front end can obey :load.
	FollowUp func(script.Item, vocabulary.Effect)
}

// Read returns what text holds, or what it has read of it when ctx is cancelled.
func (r Reader) Read(ctx context.Context, text lang.Span) *Paper {
	p, fixed := &Paper{sheet: r.Sheet}, r.Fixed
	if r.Sheet != nil {
		fixed = append(slices.Clip(fixed), vocabulary.Level.In(workspace.Settings{Level: r.Sheet.level}))
	}
	fixed.Impose(&r.Work.Settings)
	entries := worksheet.NewReader(text)
	var instructed lang.Model // by the latest sentence
	for ctx.Err() == nil {
		switch entry := entries.Next(worksheet.Language{Level: r.Work.Level, IsDefined: r.isDefined}).(type) {
		case nil:
			p.PassedOver = entries.PassedOver
			for _, row := range p.PassedOver {
				p.Account = append(p.Account, worksheet.Stretch{At: row, Use: worksheet.Furniture})
			}
			slices.SortFunc(p.Account, func(a, b worksheet.Stretch) int { return a.At.Start - b.At.Start })
			if p.Problems == nil {
				p.Doubts = append(p.Doubts, worksheet.Doubt{At: text.Slice(0, 0), Reason: worksheet.NoWork})
			}
			return p
		case worksheet.Reduction:
			p.Problems = append(p.Problems, Problem{Reduction: entry, settings: r.Work.Settings, config: r.Work.Snapshot()})
			work := entry.Program.Span
			for _, line := range entry.Lines {
				work.End = max(work.End, line.Span.End)
			}
			p.Account = append(p.Account, worksheet.Stretch{At: work, Use: worksheet.Work, Problem: len(p.Problems)})
		case worksheet.Unread:
			p.Unread = append(p.Unread, entry.Err)
			p.Doubts = append(p.Doubts, worksheet.Doubt{At: entry.Err.Span, Reason: worksheet.Unreadable})
		case worksheet.Instruction:
			r.Work.Mode = entry.Mode
			// A sentence that names no model only ends what an earlier one began.
			if entry.Model != lang.ModelSubst || instructed != lang.ModelSubst {
				r.Work.Model, instructed = entry.Model, entry.Model
			}
		case worksheet.Directive:
			r.obey(entry, entries)
		}
		p.noteOverruled(fixed.Impose(&r.Work.Settings)...)
	}
	return p
}

func (r Reader) isDefined(name string) bool {
	return r.Work.Definitions.Bodies()[name] != nil || r.Sheet != nil && r.Sheet.definitions[name] != nil
}

// obey has entries go on after the directive or, if that cannot be read, on the next line.
func (r Reader) obey(directive worksheet.Directive, entries *worksheet.Reader) {
	item, rest, err := script.Read(directive.Text, vocabulary.Signature)
	if err != nil {
		if fault, ok := err.(*lang.Error); ok {
			r.Fault(fault)
		}
		return
	}
	entries.Resume(rest)
	effect, fault := vocabulary.Obey(r.Work, item)
	if fault != nil {
		r.Fault(fault)
		return
	}
	r.FollowUp(item, effect)
}
