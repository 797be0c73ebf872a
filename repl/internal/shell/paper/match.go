package paper

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/question"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

const (
	notAsked   worksheet.Reason = "this got no mark, since it answers no problem of the sheet as that was set"
	earlierTry worksheet.Reason = "this got no mark, since a later try at the same problem counts"
)

// answers finds the work on each problem, or nil: by its copy of the problem, or else by its number.
// Of several tries the last counts; a problem that the sheet sets more than once takes them in order.
func (s *Sheet) answers(ctx context.Context, p *Paper) []*Problem {
	answers, isSettled := make([]*Problem, len(s.problems)), make([]bool, len(s.problems))
	fates := map[*Problem]worksheet.Reason{} // "" for work that is marked, or is only a copy
	for i, problem := range s.problems {
		if isSettled[i] {
			continue
		}
		var alike []int
		for j, other := range s.problems[i:] {
			if problem.isSetAs(other) {
				alike, isSettled[i+j] = append(alike, i+j), true
			}
		}
		var tries []*Problem
		for j := range p.Problems {
			if w := &p.Problems[j]; problem.isCopiedBy(*w) {
				tries, fates[w] = append(tries, w), ""
			}
		}
		for len(tries) > len(alike) {
			drop := max(slices.IndexFunc(tries, (*Problem).isBlank), 0)
			if !tries[drop].isBlank() {
				fates[tries[drop]] = earlierTry
			}
			tries = slices.Delete(tries, drop, drop+1)
		}
		for n, w := range tries {
			at := slices.IndexFunc(alike, func(k int) bool { return s.problems[k].Number == w.Number })
			if at < 0 || len(tries) == len(alike) || answers[alike[at]] != nil {
				at = n + slices.IndexFunc(alike[n:], func(k int) bool { return answers[k] == nil })
			}
			answers[alike[at]] = w
		}
	}
	s.matchNumbers(ctx, p, answers, fates)
	p.accountFor(answers, fates)
	for i, w := range answers {
		if w != nil {
			p.compareSettings(w.settings, s.problems[i].settings)
		}
	}
	return answers
}

// matchNumbers gives each problem that has no work yet the work under its number. A term with no
// sign is then its first step if it is on the way, and otherwise the problem has been altered.
func (s *Sheet) matchNumbers(ctx context.Context, p *Paper, answers []*Problem, fates map[*Problem]worksheet.Reason) {
	for j := len(p.Problems) - 1; j >= 0; j-- {
		w := &p.Problems[j]
		i := slices.IndexFunc(s.problems, func(set Problem) bool { return set.Number == w.Number })
		if _, isPlaced := fates[w]; isPlaced || i < 0 || answers[i] != nil && !answers[i].isBlank() || w.Question != nil || s.problems[i].Question != nil {
			continue
		}
		set, work := s.problems[i], *w
		if !w.isUnposed {
			if w.Program.Term == nil || len(w.items) > 1 || set.checker(ctx).Judge(w.Program).Mark == tutor.Wrong {
				continue
			}
			work.Lines = append([]worksheet.Line{w.Program}, w.Lines...)
		}
		work.Program = worksheet.Line{Span: work.Lines[0].Span, Term: set.Program.Term}
		answers[i], fates[w] = &work, ""
	}
}

func (p Problem) checker(ctx context.Context) *tutor.Checker {
	if p.items != nil {
		return tutor.NewProgramChecker(ctx, p.config, tutor.Rules{}, p.items)
	}
	return tutor.NewChecker(ctx, p.config, tutor.Rules{}, p.Program.Term)
}

// accountFor puts in doubt the work that gets no mark. A program of the sheet needs no sign before it.
func (p *Paper) accountFor(answers []*Problem, fates map[*Problem]worksheet.Reason) {
	isAsked := map[int]bool{}
	for w := range fates {
		isAsked[w.Program.Span.Start] = true
	}
	for j := range p.Problems {
		w := &p.Problems[j]
		w.Doubts = slices.DeleteFunc(slices.Clone(w.Doubts), func(d worksheet.Doubt) bool {
			return slices.Contains([]worksheet.Reason{worksheet.Unsigned, worksheet.MayBeRemark, worksheet.SecondTry}, d.Reason) && isAsked[d.At.Start]
		})
		fate, isPlaced := fates[w]
		switch {
		case w.Program.Unreadable != nil:
			p.addUnread(w.Program.Unreadable)
		case !isPlaced:
			p.addExtra(j, notAsked)
		case fate != "":
			p.addExtra(j, fate)
		case w.isBlank() && !slices.Contains(answers, w):
			p.Doubts = append(p.Doubts, w.Doubts...)
		}
	}
}

func (p *Paper) addExtra(index int, reason worksheet.Reason) {
	at := p.Problems[index].Program.Span
	p.Extra, p.Doubts = append(p.Extra, at), append(p.Doubts, worksheet.Doubt{At: at, Reason: reason})
}

func (p *Problem) isBlank() bool {
	return len(p.Lines) == 0 && (p.Question == nil || p.Question.Answer.Text() == "")
}

// isSetAs reports whether two problems of a sheet are the same.
func (p Problem) isSetAs(other Problem) bool {
	if p.Question != nil || other.Question != nil || p.items != nil {
		return p.isCopiedBy(other)
	}
	return lang.AlphaEqual(p.Program.Term, other.Program.Term)
}

// isCopiedBy reports whether some work is on a problem of a sheet, by what it says the problem is.
func (p Problem) isCopiedBy(w Problem) bool {
	if p.Question != nil || w.Question != nil {
		return p.Question != nil && w.Question != nil && question.Same(p.settings.Level, *p.Question, *w.Question)
	}
	if p.items != nil {
		return p.hasItemsOf(w)
	}
	return tutor.Same(p.config, p.Program.Term, w.against(p).Program)
}

// compareSettings notes each setting of the student's that the sheet has overruled. A default may be no choice of theirs.
func (p *Paper) compareSettings(own, set workspace.Settings) {
	for _, setting := range vocabulary.Settings() {
		choice := setting.In(own)
		if setting.ChangesRuns && choice != setting.In(set) && choice != setting.In(workspace.Settings{}) {
			p.noteOverruled(choice)
		}
	}
}

// against returns the reduction as an answer to a problem. The student's own definitions are then only shorthands.
func (p Problem) against(set Problem) worksheet.Reduction {
	r := p.Reduction
	r.Program.Where = slices.Clone(r.Program.Where)
	for name, t := range p.config.Definitions {
		if set.config.Definitions[name] == nil {
			r.Program.Where = append(r.Program.Where, worksheet.Name{Name: name, Term: t})
		}
	}
	return r
}
