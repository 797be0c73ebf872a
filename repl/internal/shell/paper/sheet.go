package paper

import (
	"context"
	"iter"
	"maps"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// A Sheet is the problems that were set, each with its settings and definitions.
type Sheet struct {
	problems    []Problem
	level       lang.Level            // the widest of theirs
	definitions map[string]*lang.Term // of any of them
}

// AsSheet takes the paper's programs as the problems to set. It also returns all that could not be read.
func (p *Paper) AsSheet() (*Sheet, []*lang.Error) {
	s, unread := &Sheet{problems: p.Problems, level: lang.WAE, definitions: map[string]*lang.Term{}}, p.Unread
	for _, problem := range p.Problems {
		if err := problem.Program.Unreadable; err != nil {
			unread = append(unread, err)
		}
		maps.Copy(s.definitions, problem.config.Definitions)
		if !s.level.Includes(problem.settings.Level) {
			s.level = problem.settings.Level
		}
	}
	return s, unread
}

// Len returns the number of problems. A nil sheet has none.
func (s *Sheet) Len() int {
	if s == nil {
		return 0
	}
	return len(s.problems)
}

// reports marks each problem by the paper's answer to it, and leaves the paper's other reductions in its Extra.
func (s *Sheet) reports(ctx context.Context, rules tutor.Rules, p *Paper) iter.Seq[tutor.Report] {
	return func(yield func(tutor.Report) bool) {
		var bounds patience
		for i, answer := range s.answers(p) {
			problem := s.problems[i]
			report := tutor.Report{Reduction: worksheet.Reduction{Program: problem.Program}, Config: problem.config, Missing: true}
			if answer != nil {
				report = bounds.check(problem.config, func(c lang.Config) tutor.Report {
					return tutor.CheckFrom(ctx, tutor.WithNames(c, problem.Program.Where), rules, problem.Program.Term, answer.against(problem))
				})
			}
			if !yield(report) {
				return
			}
		}
	}
}

// answers finds the reduction of each problem, or nil. Of several tries the
// last counts; a program that the sheet sets more than once takes them in order.
func (s *Sheet) answers(p *Paper) []*Problem {
	answers, isSettled := make([]*Problem, len(s.problems)), make([]bool, len(s.problems))
	isAsked := map[*Problem]bool{}
	for i, problem := range s.problems {
		if isSettled[i] {
			continue
		}
		var alike []int
		for j, other := range s.problems[i:] {
			if lang.AlphaEqual(problem.Program.Term, other.Program.Term) {
				alike, isSettled[i+j] = append(alike, i+j), true
			}
		}
		var tries []*Problem
		for j := range p.Problems {
			if w := &p.Problems[j]; tutor.Same(problem.config, problem.Program.Term, w.against(problem).Program) {
				tries, isAsked[w] = append(tries, w), true
			}
		}
		for len(tries) > len(alike) {
			drop := max(slices.IndexFunc(tries, func(w *Problem) bool { return len(w.Lines) == 0 }), 0)
			if len(tries[drop].Lines) > 0 {
				isAsked[tries[drop]] = false
			}
			tries = slices.Delete(tries, drop, drop+1)
		}
		for n, w := range tries {
			answers[alike[n]] = w
			p.compareSettings(w.settings, s.problems[alike[n]].settings)
		}
	}
	for j := range p.Problems {
		if w := &p.Problems[j]; w.Program.Unreadable != nil {
			p.Unread = append(p.Unread, w.Program.Unreadable)
		} else if !isAsked[w] {
			p.Extra = append(p.Extra, w.Program.Span)
		}
	}
	return answers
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
func (w Problem) against(problem Problem) worksheet.Reduction {
	r := w.Reduction
	r.Program.Where = slices.Clone(r.Program.Where)
	for name, t := range w.config.Definitions {
		if problem.config.Definitions[name] == nil {
			r.Program.Where = append(r.Program.Where, worksheet.Name{Name: name, Term: t})
		}
	}
	return r
}
