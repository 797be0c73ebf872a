package view

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A contender is a program's run in one mode.
type contender struct {
	lang.Outcome
	config lang.Config
	folder *trace.Folder
	shown  []trace.Stride // the first lines after the program
	work   work
}

// Compare shows an expression's steps in each mode, their counts, and how they differ. Of several items it shows what they print.
func Compare(ctx context.Context, p trace.Printer, c lang.Config, items ...*lang.Term) []trace.Line {
	if len(items) > 1 {
		return compareOutputs(ctx, p, c, items)
	}
	program := items[0]
	var all []contender
	for _, c.Mode = range lang.Modes() {
		all = append(all, compete(ctx, p, c, program))
	}
	p.Explain = false
	p.Lines /= len(all)
	steps, fit := sideBySide(p, all)
	if !fit {
		steps = nil
		for _, one := range all {
			steps = append(steps, nil, styled.Text(one.config.Mode.String(), styled.Bold))
			cells, _ := one.cells(p)
			steps = append(steps, slices.Concat(cells...)...)
		}
	}
	return slices.Concat(p.Term(nil, program), steps, []trace.Line{nil}, counts(p, all), []trace.Line{nil},
		p.Wrap(nil, conclude(all[0], all[1], all[2]), styled.Bold))
}

func compete(ctx context.Context, p trace.Printer, c lang.Config, program *lang.Term) contender {
	run := c.Start(ctx, program)
	one := contender{config: run.Config()}
	if p.Fold {
		one.folder = trace.NewFolder(c, program)
	}
	const mostText = 200_000 // Nobody compares more, and all of it is laid out before any is printed.
	text := 0
	p.Folder = one.folder
	for s := range p.Strides(run) {
		if s.Number == 0 {
			continue
		}
		one.shown, text = append(one.shown, s), text+len(s.Last.After.String())
		if p.Show > 0 && (len(one.shown) == p.Show || text > mostText) {
			break
		}
	}
	one.Outcome = run.Finish()
	one.work = workOf(ctx, c, program, one.Outcome)
	return one
}

// cells returns the lines of each step, then those of what else there is to say, and the height of the tallest term.
func (c contender) cells(p trace.Printer) (cells [][]trace.Line, tallest int) {
	p = aScreenful(p, c.Outcome)
	p.Folder = c.folder
	given, printed, reached := map[string]bool{}, 0, 0
	for _, s := range c.shown {
		lines := p.Stride(&s, c.config)
		height := len(lines)
		lines = append(lines, p.Where(lines, given)...)
		printed += len(lines)
		if isFull(p, printed) && cells != nil {
			break
		}
		cells, tallest, reached = append(cells, lines), max(tallest, height), s.Last.Number
	}
	if omitted := c.Steps - reached; omitted > 0 {
		cells = append(cells, p.Wrap(nil, notShown(p, omitted, "step").String(), styled.Grey))
	}
	if c.Err != nil {
		cells = append(cells, p.Wrap(nil, words.Outcome(c.Outcome), styled.Red))
	}
	return cells, tallest
}

const gutter = len(" | ")

// sideBySide reports false if columns would break the terms too much to read.
func sideBySide(p trace.Printer, all []contender) (lines []trace.Line, fit bool) {
	const narrowest, roomy = 22, 36
	p.Width = (p.Width - (len(all)-1)*gutter) / len(all)
	if p.Width < narrowest {
		return nil, false
	}
	tallest := 3
	if p.Width >= roomy {
		tallest = 12
	}
	var columns [][][]trace.Line
	rows, widest := 0, 0
	for _, one := range all {
		cells, height := one.cells(p)
		column := append([][]trace.Line{{styled.Text(one.config.Mode.String(), styled.Bold)}}, cells...)
		for _, line := range slices.Concat(column...) {
			widest = max(widest, line.Width())
		}
		if widest > p.Width || height > tallest {
			return nil, false
		}
		columns, rows = append(columns, column), max(rows, len(column))
	}
	lines = []trace.Line{nil}
	for row := range rows {
		cells := make([][]trace.Line, len(columns))
		for n, column := range columns {
			if row < len(column) {
				cells[n] = column[row]
			}
		}
		lines = append(lines, abreast(cells, widest)...)
	}
	return lines, true
}

func abreast(cells [][]trace.Line, width int) []trace.Line {
	lines := make([]trace.Line, len(slices.MaxFunc(cells, func(a, b []trace.Line) int { return len(a) - len(b) })))
	for i := range lines {
		for n, cell := range cells {
			start := n * (width + gutter)
			if n > 0 {
				lines[i] = styled.Pad(lines[i], start-len("| ")).Add("│", styled.Grey)
			}
			if i < len(cell) {
				lines[i] = append(styled.Pad(lines[i], start), cell[i]...)
			}
		}
	}
	return lines
}

func conclude(eager, lazy, need contender) string {
	agree := semantics.SameOutcome(eager.Outcome, lazy.Outcome) && semantics.SameOutcome(lazy.Outcome, need.Outcome)
	switch hasState := eager.work.usesStore || lazy.work.usesStore || need.work.usesStore; {
	case hasState && !agree:
		return "The outcomes differ. With state, it matters when an expression is evaluated, and how often."
	case hasState && eager.Err == nil:
		return "The results print the same, though the modes need not make the same changes."
	case eager.Err == nil && lazy.Err == nil && need.Err == nil:
		start := "The same value"
		if !agree {
			if eager.config.Subst != lang.Safe || eager.Value.Kind() != lang.Fun {
				return "The values differ."
			}
			start = "Each gives a function, with more or less of it evaluated"
		}
		if eager.Store != nil && eager.Text() == "#<procedure>" && agree {
			start = "Each gives a function"
		}
		return start + compareWork(eager.work, lazy.work, need.work)
	case eager.Err != nil && lazy.Err == nil && need.Err == nil && semantics.Endless(eager.Outcome):
		return "Eager does not finish. Lazy and need do, because they evaluate only what is used."
	case eager.Err != nil && lazy.Err == nil && need.Err == nil:
		return "Lazy and need avoid the error, because they never use the part in which eager meets it."
	case need.Err == nil && semantics.Endless(lazy.Outcome):
		return "Lazy evaluates every copy anew, and passes a limit; need shares the copies, and finishes."
	case semantics.Endless(eager.Outcome) && semantics.Endless(lazy.Outcome) && semantics.Endless(need.Outcome):
		if eager.Err.Kind == lang.ErrLimit || need.Err.Kind == lang.ErrLimit {
			return "No mode finishes within the limits."
		}
		return "No mode finishes."
	case agree:
		return "Every mode meets the same error."
	case eager.Err != nil && lazy.Err != nil && need.Err != nil:
		return "Every mode fails, but not in the same way: they reach the parts in another order."
	}
	return "The modes do not agree on the outcome."
}
