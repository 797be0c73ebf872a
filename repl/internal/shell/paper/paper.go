// Package paper reads a worksheet into problems, each with the settings and definitions at its
// place, and has the tutor mark them. It serves wae check, :check and the page, and opens no file.
package paper

import (
	"context"
	"iter"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// A Paper is what a worksheet holds.
type Paper struct {
	Problems []Problem
	// Doubts are those that belong to no problem, with one for each of Unread. Marking against a sheet adds to them.
	Doubts []worksheet.Doubt
	// Account says what became of each stretch of the text that is not blank, in order.
	Account    []worksheet.Stretch
	Unread     []*lang.Error
	PassedOver []lang.Span
	Extra      []lang.Span // reductions that are not on the sheet
	Overruled  []string    // the commands whose settings gave way to fixed ones

	inWords map[string]lang.Span // a row of prose under each number
	sheet   *Sheet               // that it answers, if any
}

func (p *Paper) addUnread(err *lang.Error) {
	p.Unread, p.Doubts = append(p.Unread, err), append(p.Doubts, worksheet.Doubt{At: err.Span, Reason: worksheet.Unreadable})
}

// Mentions finds a program in the lines that were passed over.
func (p *Paper) Mentions(program *lang.Term) (line int, found bool) {
	if program == nil {
		return 0, false
	}
	text := program.String()
	for _, row := range p.PassedOver {
		if strings.Contains(wordsOf(row), text) {
			line, _ = row.Position()
			return line, true
		}
	}
	return 0, false
}

func (p *Paper) noteOverruled(choices ...workspace.Choice) {
	for _, choice := range choices {
		if command := vocabulary.Spell(choice); !slices.Contains(p.Overruled, command) {
			p.Overruled = append(p.Overruled, command)
		}
	}
}

// Reports marks each reduction or, if the paper answers a sheet, each of the sheet's problems.
// It then leaves the paper's other work in its Extra and its Doubts.
func (p *Paper) Reports(ctx context.Context, rules tutor.Rules) iter.Seq[tutor.Report] {
	return func(yield func(tutor.Report) bool) {
		problems, answers := p.Problems, []*Problem(nil)
		if p.sheet != nil {
			problems, answers = p.sheet.problems, p.sheet.answers(ctx, p)
		}
		hadEndless := false // Only the first endless program of a file runs long, so that it cannot hold up a class.
		for i, problem := range problems {
			config := problem.config
			if config.MaxSteps == 0 && hadEndless {
				config.MaxSteps = semantics.SureSteps
			}
			var report tutor.Report
			switch {
			case p.sheet == nil:
				report = problem.mark(ctx, config, rules)
			case answers[i] != nil:
				report = problem.markAnswer(ctx, config, rules, *answers[i])
			default:
				report = problem.missing(ctx)
				if words, found := p.inWords[problem.Number]; found {
					report.AddDoubts(worksheet.Doubt{At: words, Reason: worksheet.MayAnswer})
				}
			}
			hadEndless = hadEndless || report.Endless && !report.Missing
			if !yield(report) {
				return
			}
		}
	}
}
