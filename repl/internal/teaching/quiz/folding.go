package quiz

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/trace"
)

// nextShown returns the next line of the trace as p shows traces, and the number
// of the last step that it covers. If p folds, it is given the names up to there.
func (q *Quiz) nextShown(p *trace.Printer) (move tutor.Move, last int) {
	move = q.checker.Next()
	if !p.Fold {
		return move, 0
	}
	p.Folder = trace.NewFolder(q.config, q.program)
	for shown, end := range p.Folder.Steps(q.config.Start(q.ctx, q.program)) {
		if shown.Number > q.checker.Steps() && shown.Rule != lang.RuleAlpha {
			// The checker's own move has the student's names, so it stays unless it is not a line of its own.
			if move.Step != nil && (shown.Rule != move.Step.Rule || end.Number > shown.Number) {
				move.Step, move.Term = &shown, end.After.Term()
			}
			return move, end.Number
		}
	}
	return move, 0
}

// withNames adds a "where" line for each folded name that is new in lines, and lets answers use it.
func (q *Quiz) withNames(p trace.Printer, lines []trace.Line) []trace.Line {
	where := p.Where(lines, q.named)
	q.checker.Learn(worksheet.ReadNames(lang.NewSource("", trace.Printer{}.Render(where...)), q.level))
	return append(lines, where...)
}
