package paper

import (
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/question"
)

// A Form is a sheet to fill in, with a box under each problem. It leaves out any answers that the sheet has.
type Form struct {
	Title   string
	Opening []string // the lines of words before the first problem; a blank one ends a paragraph
	Fields  []Field

	sheet *Sheet
	fixed workspace.Fixed
}

// A Field is one problem of a form.
type Field struct {
	Number      string
	Words       []string // as of the opening
	Definitions []string // those since the problem before
	Settings    workspace.Settings
	Written     string             // the problem, as a worksheet has it
	Items       []*lang.Term       // of its program; none if it is better shown as it is written
	Question    *question.Question // nil for a reduction

	preamble []string // the commands and definitions since the problem before
}

// AsForm takes the paper, which was read from text under the fixed choices, as a sheet to fill in. If any of it could not be read, it returns only that.
func (p *Paper) AsForm(ctx context.Context, text lang.Span, fixed workspace.Fixed) (*Form, []*lang.Error) {
	sheet, unread := p.AsSheet()
	if unread != nil {
		return nil, unread
	}
	f := &Form{sheet: sheet, fixed: fixed}
	for _, problem := range sheet.problems {
		f.Fields = append(f.Fields, problem.asField(ctx))
	}
	if f.Fields != nil {
		f.takeRows(strings.Split(text.Text(), "\n"), p.Account)
	}
	return f, nil
}

func (p Problem) asField(ctx context.Context) Field {
	f := Field{Number: p.Number, Settings: p.settings, Written: p.Program.Span.Text(), Items: p.items}
	if p.Question != nil {
		q, _ := question.Of(ctx, p.config, p.settings.Level, *p.Question) // AsSheet has found no fault.
		f.Question, f.Written = &q, q.String()
		if program := q.Program(); program != nil {
			f.Items = []*lang.Term{program}
		}
		return f
	}
	for _, name := range p.Program.Where {
		f.Written += "\n  where " + name.Name + " = " + name.Term.String()
	}
	if f.Items == nil && p.Program.Where == nil && p.Program.Pending == nil {
		f.Items = []*lang.Term{p.Program.Term}
	}
	return f
}

// linesOf returns the first and the last line of a place.
func linesOf(at lang.Span) (first, last int) {
	first, _ = at.Position()
	return first, first + strings.Count(strings.TrimRight(at.Text(), " \t\n"), "\n")
}

// takeRows gives each row of the sheet that is no problem or answer to the opening or to a field.
func (f *Form) takeRows(rows []string, account []worksheet.Stretch) {
	isWords := f.takeWork(rows, account)
	words, next := &f.Opening, 0
	isUnderProblem := false
	for i, row := range rows {
		for ; next < len(f.Fields) && f.lineOfProblem(next) <= i+1; next++ {
			words, isUnderProblem = &f.Fields[next].Words, true
		}
		if !isWords[i] {
			continue
		}
		row = strings.TrimSpace(strings.TrimLeft(row, "; \t"))
		rest, isNumbered := worksheet.CutNumber(lang.NewSource("", row))
		if next < len(f.Fields) && f.lineOfProblem(max(next-1, 0)) != i+1 && (isNumbered || isUnderProblem && row == "") {
			words = &f.Fields[next].Words
		}
		if isNumbered || strings.HasPrefix(row, "#") {
			row = rest.Text()
		}
		*words = append(*words, row)
	}
	const longestTitle = 70
	first := slices.IndexFunc(f.Opening, func(row string) bool { return row != "" })
	if first >= 0 && len(f.Opening[first]) <= longestTitle && !strings.HasSuffix(f.Opening[first], ".") {
		f.Title, f.Opening = f.Opening[first], f.Opening[first+1:]
	}
}

func (f *Form) lineOfProblem(index int) int {
	line, _ := f.sheet.problems[index].Program.Span.Position()
	return line
}

// takeWork gives the fields their commands and definitions, and says which rows hold words. It cuts a problem's own row down to those before the problem.
func (f *Form) takeWork(rows []string, account []worksheet.Stretch) (isWords []bool) {
	isWords = slices.Repeat([]bool{true}, len(rows))
	next, counted := 0, 0 // counted is the reader's count at the latest problem
	before := map[int]string{}
	for _, stretch := range account {
		first, last := linesOf(stretch.At)
		text := stretch.At.Text()
		isAhead := next < len(f.Fields) && stretch.At.End <= f.sheet.problems[next].Program.Span.Start
		isGiven := isAhead && (stretch.Problem == 0 || stretch.Problem != counted)
		for ; next < len(f.Fields) && stretch.At.End > f.sheet.problems[next].Program.Span.Start; next++ {
			counted = stretch.Problem
		}
		switch {
		case stretch.Use != worksheet.Work:
			if isAhead && first == f.lineOfProblem(next) {
				before[first] += text + " "
			}
			continue
		case isGiven && (stretch.Problem == 0 || first != f.lineOfProblem(next)):
			field := &f.Fields[next]
			field.preamble = append(field.preamble, text)
			if strings.ContainsAny(text[:1], "{([") {
				field.Definitions = append(field.Definitions, text)
			} else if text[0] != ':' { // It is a sentence that sets the mode.
				continue
			}
		}
		clear(isWords[min(first-1, len(rows)):min(last, len(rows))])
	}
	for line, words := range before {
		if line <= len(rows) {
			rows[line-1], isWords[line-1] = words, true
		}
	}
	return isWords
}
