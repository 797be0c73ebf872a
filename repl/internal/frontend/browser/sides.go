package browser

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// sides are the runs of a rivalry, as far as they were asked for.
type sides struct {
	Columns   []*column `json:"columns"`
	Lines     [][]int   `json:"lines"` // the cell that each column has on each line, or noCell
	Partings  []parting `json:"partings,omitempty"`
	Agreement string    `json:"agreement,omitempty"` // what can be said if there is no parting
	Note      string    `json:"note,omitempty"`
}

const noCell = -1

type column struct {
	Title    string `json:"title"`
	Cells    []cell `json:"cells"`
	Complete bool   `json:"complete"`

	ending *lang.Error // of a complete run that has no value
}

// A cell is a row of a trace, or the error that follows the last.
type cell struct {
	Row         *row      `json:"row,omitempty"`
	Explanation string    `json:"explanation,omitempty"`
	ResultAt    []stretch `json:"resultAt,omitempty"`
	Failure     string    `json:"failure,omitempty"`

	item     int       // of the program
	lastStep int       // of that item's run
	rule     lang.Rule // of its first step; 0 if it has none
	redex    lang.Span // where the redex of that step, or what fails, was written
}

func (p program) answerSideBySide(ctx context.Context, r request) (any, error) {
	rivalry, err := p.rivalry(ctx, r.Name)
	switch {
	case err != nil:
		return nil, err
	case r.Ask == "sides":
		return rivalry.sides(ctx, max(r.Count, 1), r.Stacked), nil
	case r.Ask == "contrast":
		return rivalry.rivals[0].contrast(ctx, r.Name), nil
	case r.Choice < 0 || r.Choice >= len(rivalry.rivals):
		return nil, fmt.Errorf("there is no column %d", r.Choice)
	}
	return rivalry.rivals[r.Choice].outcome(ctx), nil
}

// sides lays out at most so many rows of each run. The columns share the width, unless they are stacked.
func (r rivalry) sides(ctx context.Context, rows int, areStacked bool) sides {
	const margins = 2
	if r.rivals[0].by != trace.ByStep {
		r.notes = append(r.notes, "Side by side, each line is one step, whatever the settings say.")
	}
	s := sides{Note: strings.Join(r.notes, " ")}
	// Runs that are compared term by term must be folded alike, and one that substitutes wrongly is never folded.
	isOneModel := !slices.ContainsFunc(r.rivals, func(one rival) bool { return one.config.Model != r.rivals[0].config.Model })
	mayFold := !isOneModel || !slices.ContainsFunc(r.rivals, func(one rival) bool { return one.config.Subst != lang.Safe })
	for _, one := range r.rivals {
		one.fold, one.by = one.fold && mayFold, trace.ByStep
		if !areStacked {
			one.subject.Width /= len(r.rivals)
		}
		one.subject.Width -= margins
		s.Columns = append(s.Columns, one.column(ctx, rows))
	}
	s.Lines = align(s.Columns, isOneModel)
	s.findPartings(ctx, r)
	return s
}

func (one rival) column(ctx context.Context, rows int) *column {
	const longestRedex, textForEachRow = 200, 1000
	c := &column{Title: one.title}
	t := newTimeline(ctx, one.program)
	defer t.stop()
	for size := 0; len(c.Cells) < rows && size < rows*textForEachRow && t.reach(len(c.Cells)); {
		m := t.moments[len(c.Cells)]
		laidOut := m.layOut()
		shown := m.row(laidOut)
		next := cell{Row: &shown, item: slices.Index(one.items, m.run.Program()), lastStep: m.Last.Number, rule: m.First.Rule}
		if next.rule != 0 {
			next.redex, next.Explanation = m.First.Before.Redex(longestRedex).Span(), m.printer.StrideExplanation(&m.Stride, m.config)
			next.ResultAt, _ = findMarked(laidOut, lang.Produced)
		}
		c.Cells, size = append(c.Cells, next), size+len(shown.Term.Text)
	}
	c.Complete = !t.reach(len(c.Cells))
	if !c.Complete {
		return c
	}
	last := t.moments[len(c.Cells)-1]
	ended := last.run.Finish()
	c.ending = ended.Err
	if ended.Err != nil {
		c.Cells = append(c.Cells, cell{Failure: words.Outcome(ended), item: c.Cells[len(c.Cells)-1].item,
			lastStep: ended.Steps + 1, redex: last.Last.After.Redex(longestRedex).Span()})
	}
	return c
}
