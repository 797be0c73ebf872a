package paper

import (
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/teaching/question"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// A Reading says how a box of a form was read. Nothing in it depends on whether the work is right.
type Reading struct {
	Lines int // of work
	Notes []Note
}

// A Note points at something in a box that a person may have to look at.
type Note struct {
	Line    int       // of the box, from 1
	At      lang.Span // on that line
	Message string
	Hint    string
}

// advice says how to write the answer so that it is sure to be read.
func (f Field) advice() string {
	switch {
	case f.Question == nil && f.Settings.Level == lang.SMoL:
		return "write = and then all that the program prints"
	case f.Question == nil:
		return "put = before each step, and keep terms out of remarks"
	case f.Question.Kind == question.Modes:
		return "write each outcome after its name, as in eager: 7, lazy: error"
	case f.Question.Kind == question.Scopes:
		return "write each outcome after its name, as in static: 7, dynamic: error"
	}
	return "write = and then one answer"
}

// Read reads what a student has typed in one box, as it will stand in the hand-in.
func (f *Form) Read(ctx context.Context, field int, typed string) Reading {
	return f.alone(ctx, field, typed).reading()
}

// reading says how the only box of a draft was read.
func (d *draft) reading() Reading {
	b := d.boxes[0]
	var r Reading
	for i, row := range b.rows {
		if b.isAside[i] && strings.TrimSpace(row) != "" {
			r.Notes = append(r.Notes, Note{i + 1, lang.NewSource("", row),
				"this would not be read as part of this problem, so it is handed in as a remark", b.advice()})
		}
	}
	var faults []*lang.Error
	if work := d.answers[0]; work != nil {
		r.Lines, faults = work.read(b.Field)
	}
	for _, fault := range slices.Concat(faults, d.paper.Unread, b.faultsOf(d.paper.Doubts)) {
		line, _ := fault.Span.Position()
		line -= b.first - 1
		isNoted := slices.ContainsFunc(r.Notes, func(n Note) bool { return n.Line == line })
		if !isNoted && line >= 1 && line <= len(b.rows) {
			r.Notes = append(r.Notes, Note{line, lines.First(fault.Span), fault.Message, fault.Hint})
		}
	}
	slices.SortFunc(r.Notes, func(a, b Note) int { return a.Line - b.Line })
	return r
}

// read counts the lines of some work. It finds the doubts of reading, and what would be a doubt if it turned out wrong.
func (p *Problem) read(field Field) (count int, faults []*lang.Error) {
	add := func(at lang.Span, message, hint string) {
		faults = append(faults, &lang.Error{Span: at, Message: message, Hint: hint})
	}
	if p.Question != nil && !p.isBlank() {
		count = 1
		if fault := field.Question.Illegible(p.Question.Answer); fault != nil {
			faults = append(faults, fault)
		}
	}
	for _, line := range p.Lines {
		count++
		switch {
		case line.Unreadable != nil && line.Printed.Source == nil:
			faults = append(faults, line.Unreadable)
		case line.Unreadable != nil && field.Settings.Level != lang.SMoL: // It passed for an output, which only another problem has.
			add(line.Span, "this cannot be read as one term", "check its brackets and keywords")
		case line.Certainty != worksheet.Certain:
			add(line.Span, "this may be a step or a remark", field.advice())
		case line.Label.Rule != "" && !line.Label.IsKnown() && field.Settings.Level != lang.SMoL:
			add(line.Label.Span, "this label is not the name of a rule", "write one such as [subst] or [add], or leave it out")
		}
	}
	for _, aside := range p.Asides {
		add(aside.Program.Span, "this is a side calculation, which earns nothing", "write the whole term at each step")
	}
	faults = append(faults, field.faultsOf(p.Doubts)...)
	if p.Sequel.Source != nil && !p.seemsFinished() {
		add(p.Sequel, "these words come before the work has ended, so a person would have to read them", "end with a value or error, or leave the words out")
	}
	return count, faults
}

// seemsFinished reports whether the last line is an outcome, right or wrong.
func (p *Problem) seemsFinished() bool {
	if len(p.Lines) == 0 {
		return false
	}
	last := p.Lines[len(p.Lines)-1]
	return last.Term == nil || last.IsValue()
}

func (f Field) faultsOf(doubts []worksheet.Doubt) (faults []*lang.Error) {
	for _, d := range doubts {
		fault := &lang.Error{Span: d.At, Message: string(d.Reason)}
		if d.Reason == worksheet.Unmarked {
			fault.Message, fault.Hint = "this looks like work, but it would not be marked", f.advice()
		}
		faults = append(faults, fault)
	}
	return faults
}

// A HandIn is a form, filled in, as a plain worksheet.
type HandIn struct {
	Text          string
	InDoubt       []int // the fields with a note, or with a doubt that only marking finds
	IsNameInDoubt bool
}

// HandIn writes a student's name and boxes, one for each field, as a worksheet, and marks that to find its doubts.
func (f *Form) HandIn(ctx context.Context, name string, typed []string) HandIn {
	d := &draft{form: f, sheet: f.sheet, head: f.head(name)}
	isInDoubt := make([]bool, len(f.Fields))
	for i, field := range f.Fields {
		single := f.alone(ctx, i, typed[i])
		b := single.boxes[0]
		isInDoubt[i] = len(b.rows) > 0 && single.reading().Notes != nil
		b.preamble = field.preamble
		d.boxes = append(d.boxes, b)
	}
	d.confine(ctx)

	h := HandIn{Text: d.text}
	d.read(ctx) // Matching it to the sheet again would repeat its doubts.
	field := 0
	for report := range d.paper.Reports(ctx, tutor.Rules{}) {
		isInDoubt[field] = isInDoubt[field] || len(report.Doubts) > 0 || slices.Contains(d.boxes[field].isAside, true)
		field++
	}
	for _, doubt := range d.paper.Doubts {
		line, _ := doubt.At.Position()
		if i := d.boxAt(line); i >= 0 {
			isInDoubt[i] = true
		} else {
			h.IsNameInDoubt = true
		}
	}
	for i, is := range isInDoubt {
		if is {
			h.InDoubt = append(h.InDoubt, i)
		}
	}
	return h
}
