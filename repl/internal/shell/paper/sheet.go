package paper

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
)

// A Sheet is the problems that were set, each with its settings and definitions.
type Sheet struct {
	problems    []Problem
	level       lang.Level            // the widest of theirs
	definitions map[string]*lang.Term // of any of them
	ownWords    map[string]bool       // what is in doubt in its own text, which a student may have copied
}

// AsSheet takes the paper's programs and questions as the problems to set. It also returns all that could not be read.
func (p *Paper) AsSheet() (*Sheet, []*lang.Error) {
	s := &Sheet{level: lang.WAE, definitions: map[string]*lang.Term{}, ownWords: map[string]bool{}}
	unread, doubts := p.Unread, slices.Clone(p.Doubts)
	for _, problem := range p.Problems {
		if err := problem.fault(); err != nil {
			unread = append(unread, err)
		}
		maps.Copy(s.definitions, problem.config.Definitions)
		if !s.level.Includes(problem.settings.Level) {
			s.level = problem.settings.Level
		}
		s.problems, doubts = append(s.problems, problem.asSet()...), append(doubts, problem.Doubts...)
	}
	for _, d := range doubts {
		s.ownWords[wordsOf(d.At)] = true
	}
	s.number()
	return s, unread
}

// asSet returns the problem and, if it has no step with a sign, the programs that were read as its steps.
func (p Problem) asSet() []Problem {
	all := []Problem{p}
	for _, line := range p.Lines {
		if !line.IsBare || line.Certainty == worksheet.Certain || line.Term == nil || line.Term.IsValue() {
			return all[:1]
		}
		all = append(all, Problem{Reduction: worksheet.Reduction{Program: line}, settings: p.settings, config: p.config})
	}
	return all
}

// number counts the problems from 1, unless each has a number of its own.
func (s *Sheet) number() {
	numbers := map[string]bool{"": true}
	for _, problem := range s.problems {
		numbers[problem.Number] = true
	}
	for i := 0; len(numbers) <= len(s.problems) && i < len(s.problems); i++ {
		s.problems[i].Number = strconv.Itoa(i + 1)
	}
}

func wordsOf(text lang.Span) string { return strings.Join(strings.Fields(text.Text()), " ") }

// Len returns the number of problems. A nil sheet has none.
func (s *Sheet) Len() int {
	if s == nil {
		return 0
	}
	return len(s.problems)
}

// asked returns the question that has a number, or nil.
func (s *Sheet) asked(number string) *worksheet.Question {
	if i := slices.IndexFunc(s.problems, func(p Problem) bool { return p.Number == number }); i >= 0 {
		return s.problems[i].Question
	}
	return nil
}

// isOwn reports whether a doubt is only about the sheet's own words.
func (s *Sheet) isOwn(d worksheet.Doubt) bool {
	return s != nil && d.Reason == worksheet.Unmarked && s.ownWords[wordsOf(d.At)]
}
