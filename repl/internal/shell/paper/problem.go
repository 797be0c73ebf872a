package paper

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/question"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// A Problem is a reduction or a question, with the settings and definitions at its place.
type Problem struct {
	worksheet.Reduction
	Question *worksheet.Question // if it is one; the reduction then has only its number, its place and its doubts

	settings  workspace.Settings
	config    lang.Config
	others    []reading
	items     []*lang.Term // of a program of the level smol
	stores    []pastStore  // that it may start from, by each history
	isUnposed bool         // it has no program, and is to be known by its number
}

// A reading is the mode and the model that some words of the prose may ask for.
type reading struct {
	at    lang.Span
	mode  lang.Mode
	model lang.Model
}

const maySetMode worksheet.Reason = "the mark depends on whether these words choose the mode or the scope; a line such as :lazy would settle it"

// mark judges a problem by itself. If the prose may ask for other settings, it gets the better mark, and a doubt if they differ.
func (p Problem) mark(ctx context.Context, c lang.Config, rules tutor.Rules) tutor.Report {
	if p.Question != nil {
		return p.markAnswer(ctx, c, rules, p)
	}
	report := p.check(ctx, c, rules)
	for _, other := range p.others {
		c.Mode, c.Model = other.mode, other.model
		if c.Model == lang.ModelDynamic && len(p.Lines) > 1 && p.items == nil && !p.Lines[0].HasEnvironments() {
			report.AddDoubts(p.doubtIfScopeMatters(ctx, c, other)...)
			continue
		}
		if otherwise := p.check(ctx, c, rules); otherwise.OK != report.OK {
			if otherwise.OK {
				report = otherwise
			}
			report.AddDoubts(worksheet.Doubt{At: other.at, Reason: maySetMode})
			break
		}
	}
	return report
}

func (p Problem) check(ctx context.Context, c lang.Config, rules tutor.Rules) tutor.Report {
	if p.items != nil {
		return p.markProgram(ctx, c, rules, p.Reduction)
	}
	return tutor.Check(ctx, c, rules, p.Reduction)
}

// doubtIfScopeMatters is for steps by substitution, which cannot be marked under dynamic scope: only the outcome can be compared.
func (p Problem) doubtIfScopeMatters(ctx context.Context, dynamic lang.Config, other reading) []worksheet.Doubt {
	answer := p.Reduction
	answer.Lines = answer.Lines[len(answer.Lines)-1:]
	if tutor.Check(ctx, dynamic, tutor.Rules{}, answer).OK == tutor.Check(ctx, p.config, tutor.Rules{}, answer).OK {
		return nil
	}
	return []worksheet.Doubt{{At: other.at, Reason: maySetMode}}
}

// markAnswer judges some work as the answer to a problem that was set.
func (p Problem) markAnswer(ctx context.Context, c lang.Config, rules tutor.Rules, work Problem) tutor.Report {
	if p.items != nil {
		return p.markProgram(ctx, c, rules, work.Reduction)
	} else if p.Question == nil {
		return tutor.CheckFrom(ctx, tutor.WithNames(c, p.Program.Where), rules, p.Program.Term, work.against(p))
	}
	entry := *p.Question
	entry.Answer, entry.Doubts = work.Question.Answer, work.Doubts
	report := question.Mark(ctx, c, p.settings.Level, entry)
	report.Question, report.Program.Span = entry.Kind, work.Program.Span
	return report
}

func (p Problem) missing(ctx context.Context) tutor.Report {
	report := tutor.Report{Reduction: worksheet.Reduction{Program: p.Program}, Config: p.config}
	if p.Question != nil {
		report = p.markAnswer(ctx, p.config, tutor.Rules{}, Problem{Reduction: report.Reduction, Question: &worksheet.Question{}})
	}
	report.Missing = true
	return report
}

// fault returns why the problem cannot be set, or nil.
func (p Problem) fault() *lang.Error {
	if p.Question == nil {
		return p.Program.Unreadable
	}
	_, fault := question.Of(context.Background(), p.config, p.settings.Level, *p.Question)
	return fault
}
