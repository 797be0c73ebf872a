package checkcmd

import (
	"context"
	"iter"
	"maps"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// A sheet is the problems that were set, each with its settings and definitions.
type sheet struct {
	problems    []work
	level       lang.Level            // the widest of theirs
	definitions map[string]*lang.Term // of any of them
}

// readSheet reports whether all of the sheet could be read: marks against part of one would be wrong.
func (m *marker) readSheet(ctx context.Context) bool {
	var p *paper
	before := m.out.Status
	m.out.Status = report.OK
	defer m.out.Raise(before)
	m.runner.EachFile(ctx, runner.Checking, []string{m.Sheet}, func(sc *input.Script) { p = m.readPaper(ctx, sc) })
	if p == nil {
		return false
	}
	s := &sheet{problems: p.works, level: lang.WAE, definitions: map[string]*lang.Term{}}
	for _, problem := range p.works {
		if err := problem.Program.Unreadable; err != nil {
			p.unread = append(p.unread, err)
		}
		if maps.Copy(s.definitions, problem.config.Definitions); !s.level.Includes(problem.level) {
			s.level = problem.level
		}
	}
	if p.works == nil && p.unread == nil {
		m.out.Error(report.Fault(lang.Span{}, "the sheet "+m.Sheet+" has no problem in it", "a sheet is a file of programs, such as wae exercises prints"))
	}
	for _, err := range p.unread {
		m.out.Error(err)
	}
	if m.out.Status != report.OK {
		m.out.Raise(report.Misused)
		return false
	}
	m.sheet = s
	return true
}

// reports marks each problem by the paper's answer to it, and leaves the paper's other reductions in its extra.
func (s *sheet) reports(ctx context.Context, rules tutor.Rules, p *paper) iter.Seq[tutor.Report] {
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
func (s *sheet) answers(p *paper) []*work {
	answers, isSettled := make([]*work, len(s.problems)), make([]bool, len(s.problems))
	isAsked := map[*work]bool{}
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
		var tries []*work
		for j := range p.works {
			if w := &p.works[j]; tutor.Same(problem.config, problem.Program.Term, w.against(problem).Program) {
				tries, isAsked[w] = append(tries, w), true
			}
		}
		for len(tries) > len(alike) {
			drop := max(slices.IndexFunc(tries, func(w *work) bool { return len(w.Lines) == 0 }), 0)
			if len(tries[drop].Lines) > 0 {
				isAsked[tries[drop]] = false
			}
			tries = slices.Delete(tries, drop, drop+1)
		}
		for n, w := range tries {
			answers[alike[n]] = w
			p.compareSettings(w.config, s.problems[alike[n]].config)
		}
	}
	for j := range p.works {
		if w := &p.works[j]; w.Program.Unreadable != nil {
			p.unread = append(p.unread, w.Program.Unreadable)
		} else if !isAsked[w] {
			p.extra = append(p.extra, w.Program.Span)
		}
	}
	return answers
}

func (p *paper) compareSettings(own, set lang.Config) {
	if own.Mode != set.Mode && own.Mode != lang.Eager {
		p.noteOverruled(":" + own.Mode.String())
	}
	if own.Model != set.Model && own.Model != lang.ModelSubst {
		p.noteOverruled(":model " + own.Model.String())
	}
	if own.Subst != set.Subst && own.Subst != lang.Safe {
		p.noteOverruled(":subst " + own.Subst.String())
	}
}

// against returns the reduction as an answer to a problem. The student's own definitions are then only shorthands.
func (w work) against(problem work) worksheet.Reduction {
	r := w.Reduction
	r.Program.Where = slices.Clone(r.Program.Where)
	for name, t := range w.config.Definitions {
		if problem.config.Definitions[name] == nil {
			r.Program.Where = append(r.Program.Where, worksheet.Name{Name: name, Term: t})
		}
	}
	return r
}
