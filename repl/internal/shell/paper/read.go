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
	places := []int{0}        // in Problems, from 1, of each problem that the reader counts
	var earlier histories
	for ctx.Err() == nil {
		switch entry := entries.Next(r.language()).(type) {
		case nil:
			p.takeAccount(entries, places, text)
			return p
		case worksheet.Reduction:
			places = append(places, p.add(earlier.place(ctx, r.problem(entry, fixed))))
		case worksheet.Definitions:
			earlier.define(ctx, r.Work.Snapshot(), entry.Forms, p)
		case worksheet.Question:
			if r.Work.Level == lang.SMoL && r.Sheet == nil { // No mark for it could be trusted. A sheet has its own level for each.
				p.addUnread(vocabulary.NotAtSMoL(entry.At, "this kind of question cannot be marked"))
				places = append(places, 0)
				break
			}
			problem := r.problem(worksheet.Reduction{Number: entry.Number, Program: worksheet.Line{Span: entry.At}, Doubts: entry.Doubts}, fixed)
			problem.Question = &entry
			places = append(places, p.add(problem))
		case worksheet.Unposed:
			places = append(places, p.addUnposed(r.problem(entry.Reduction, fixed), entry.Err))
		case worksheet.Unread:
			p.addUnread(entry.Err)
		case worksheet.Instruction:
			r.Work.Mode = entry.Mode
			// A sentence that names no model only ends what an earlier one began.
			if entry.Model != lang.ModelSubst || instructed != lang.ModelSubst {
				r.Work.Model, instructed = entry.Model, entry.Model
			}
		case worksheet.Directive:
			if fault := r.obey(entry, entries); fault != nil {
				r.Fault(fault)
			}
		}
		p.noteOverruled(fixed.Impose(&r.Work.Settings)...)
	}
	return p
}

func (r Reader) isDefined(name string) bool {
	return r.Work.Definitions.Bodies()[name] != nil || r.Sheet != nil && r.Sheet.definitions[name] != nil
}

func (r Reader) language() worksheet.Language {
	l := worksheet.Language{Level: r.Work.Level, IsDefined: r.isDefined}
	if r.Sheet != nil {
		l.Asked = r.Sheet.asked
	}
	return l
}

// problem gives a reduction the settings in force, and the others that its prose suggests and nothing has fixed.
func (r Reader) problem(reduction worksheet.Reduction, fixed workspace.Fixed) Problem {
	p := Problem{Reduction: reduction, settings: r.Work.Settings, config: r.Work.Snapshot()}
	p.Doubts = slices.DeleteFunc(p.Doubts, r.Sheet.isOwn)
	if reduction.Mode != nil {
		p.settings.Mode = *reduction.Mode
		fixed.Impose(&p.settings)
		p.config.Mode = p.settings.Mode
	}
	for _, suggestion := range reduction.Suggestions {
		other := p.settings
		suggestion.Apply(&other.Mode, &other.Model)
		fixed.Impose(&other)
		isKnown := func(known reading) bool { return known.mode == other.Mode && known.model == other.Model }
		if !isKnown(reading{mode: p.settings.Mode, model: p.settings.Model}) && !slices.ContainsFunc(p.others, isKnown) {
			p.others = append(p.others, reading{suggestion.At, other.Mode, other.Model})
		}
	}
	return p
}

// add returns the problem's place, from 1.
func (p *Paper) add(problem Problem) int {
	p.Problems = append(p.Problems, problem)
	return len(p.Problems)
}

// addUnposed is add for work with no program, which is a problem only if a sheet may have its number.
func (p *Paper) addUnposed(problem Problem, err *lang.Error) int {
	switch {
	case p.sheet != nil && problem.Number != "":
		problem.isUnposed, problem.Program.Span = true, err.Span
		return p.add(problem)
	case problem.Lines[0].IsBare:
		p.Doubts = append(p.Doubts, worksheet.Doubt{At: err.Span, Reason: worksheet.NoProgram})
	default:
		p.addUnread(err)
	}
	return 0
}

// takeAccount takes over what the reader has made of the text that is no problem.
func (p *Paper) takeAccount(entries *worksheet.Reader, places []int, text lang.Span) {
	p.PassedOver, p.Account, p.inWords = entries.PassedOver, entries.Account, entries.InWords
	for i, stretch := range p.Account {
		p.Account[i].Problem = places[stretch.Problem]
		if stretch.Problem > 0 && places[stretch.Problem] == 0 && stretch.Use == worksheet.Work {
			p.Account[i].Use = worksheet.Doubtful
		}
	}
	p.Doubts = append(p.Doubts, slices.DeleteFunc(entries.Doubts, p.sheet.isOwn)...)
	slices.SortStableFunc(p.Doubts, func(a, b worksheet.Doubt) int { return a.At.Start - b.At.Start })
	if p.Problems == nil && p.Unread == nil {
		p.Doubts = slices.Insert(p.Doubts, 0, worksheet.Doubt{At: text.Slice(0, 0), Reason: worksheet.NoWork})
	}
}

// obey has entries go on after the directive or, if that cannot be read, on the next line.
func (r Reader) obey(directive worksheet.Directive, entries *worksheet.Reader) *lang.Error {
	item, rest, err := script.Read(directive.Text, vocabulary.Signature)
	if err != nil {
		fault, _ := err.(*lang.Error)
		return fault
	}
	entries.Resume(rest)
	effect, fault := vocabulary.Obey(r.Work, item)
	if fault == nil {
		r.FollowUp(item, effect)
	}
	return fault
}
