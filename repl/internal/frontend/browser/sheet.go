package browser

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/paper"
	"github.com/wae/wae/repl/internal/teaching/question"
	"github.com/wae/wae/trace"
)

// A sheet is the editor's text as problems to fill in. Nothing that is said of it depends on their answers.
type sheet struct {
	Title    string         `json:"title,omitempty"`
	Opening  []passage      `json:"opening,omitempty"`
	Problems []sheetProblem `json:"problems,omitempty"`
	Faults   []text         `json:"faults,omitempty"` // if there are any, it has no problems
}

// A passage is a paragraph of a sheet's words, or an example.
type passage struct {
	Text   string `json:"text"`
	IsCode bool   `json:"isCode"`
}

type sheetProblem struct {
	Number      string    `json:"number"`
	Kind        string    `json:"kind"` // of question; or reduce, or output
	Words       []passage `json:"words,omitempty"`
	Settings    []string  `json:"settings,omitempty"`
	Definitions []string  `json:"definitions,omitempty"`
	Subject     text      `json:"subject"`
	Draft       string    `json:"draft,omitempty"` // a term to edit into the answer
}

// A boxReading says how the text of a box was read.
type boxReading struct {
	Lines int       `json:"lines"` // of work
	Notes []boxNote `json:"notes,omitempty"`
}

type boxNote struct {
	Line    int    `json:"line"`
	Row     text   `json:"row"`
	Message string `json:"message"`
	Hint    string `json:"hint,omitempty"`
}

type handIn struct {
	Text          string `json:"text"`
	InDoubt       []int  `json:"inDoubt,omitempty"`
	IsNameInDoubt bool   `json:"isNameInDoubt"`
}

// A blankForm is a sheet as it was read, which is kept while its boxes are typed in.
type blankForm struct {
	*paper.Form
	subject subject
	faults  []*lang.Error
}

func (e *Engine) answerOnSheet(ctx context.Context, r request) (any, error) {
	if e.form == nil || e.form.subject != r.subject {
		w := readWorksheet(r.subject)
		_, fixed := r.Settings.start()
		form, unread := w.AsForm(ctx, w.whole, fixed)
		e.form = &blankForm{form, r.subject, slices.Concat(w.faults, unread)}
	}
	f := e.form
	switch {
	case r.Ask == "sheet":
		return f.describe(), nil
	case f.faults != nil:
		return nil, errors.New("the sheet cannot be read")
	case r.Ask == "box" && len(r.Boxes) == 1 && r.From >= 0 && r.From < len(f.Fields):
		return describeBox(f.Read(ctx, r.From, r.Boxes[0])), nil
	case r.Ask == "handIn" && len(r.Boxes) == len(f.Fields):
		return handIn(f.HandIn(ctx, r.Name, r.Boxes)), nil
	}
	return nil, fmt.Errorf("the sheet has no such boxes: it has %d", len(f.Fields))
}

func (f blankForm) describe() (s sheet) {
	for _, fault := range f.faults {
		s.Faults = append(s.Faults, textOf(f.subject.speaker().Error(fault)))
	}
	if s.Faults != nil {
		return s
	}
	s.Title, s.Opening = f.Title, passages(f.Opening)
	opening := strings.Join(f.Opening, " ")
	for _, field := range f.Fields {
		s.Problems = append(s.Problems, describeField(f.subject.printer(), field, opening))
	}
	return s
}

// describeField adds a question's own instructions, unless the sheet's words have them.
func describeField(p trace.Printer, f paper.Field, opening string) sheetProblem {
	problem := sheetProblem{Number: f.Number, Kind: "reduce", Settings: settingsInWords(f), Definitions: f.Definitions, Subject: text{Text: f.Written}}
	words := slices.Clone(f.Words)
	switch q := f.Question; {
	case q != nil:
		problem.Kind, problem.Subject.Text, problem.Draft = q.Kind.String(), q.Argument(), strings.Join(q.Drafts(), "")
		for _, sentence := range []string{q.Kind.Instruction(), q.Gloss()} {
			if !strings.Contains(opening+strings.Join(f.Words, " "), sentence) {
				words = append(words, "", sentence)
			}
		}
	case f.Settings.Level == lang.SMoL:
		problem.Kind = "output"
	case f.Items != nil:
		problem.Draft = f.Items[0].String()
	}
	problem.Words = passages(words)
	if len(f.Items) > 0 {
		problem.Subject = textOf(layOutItems(p, f.Items))
	}
	return problem
}

// settingsInWords names the settings on which the answer depends.
func settingsInWords(f paper.Field) (all []string) {
	s, isReduction := f.Settings, f.Question == nil
	if isReduction || f.Question.Kind == question.Scopes {
		all = append(all, map[lang.Mode]string{lang.Eager: "eager evaluation", lang.Lazy: "lazy evaluation", lang.Need: "call-by-need", lang.Normal: "normal order"}[s.Mode])
	}
	if isReduction && s.Model != lang.ModelSubst {
		all = append(all, "environments")
	}
	if isReduction && s.Model == lang.ModelDynamic {
		all = append(all, "dynamic scope")
	}
	if s.Subst != lang.Safe && (isReduction && s.Model == lang.ModelSubst || !isReduction && f.Question.Kind == question.Substitute) {
		all = append(all, "substitution as "+s.Subst.String()+" does it")
	}
	if s.Level != lang.Full {
		all = append(all, "the level "+s.Level.String())
	}
	return all
}

// passages joins lines into paragraphs. An example goes from a line that starts as code does to the next blank one.
func passages(rows []string) (all []passage) {
	isOpen := false
	for _, row := range rows {
		switch last := len(all) - 1; {
		case row == "":
		case isOpen && all[last].IsCode:
			all[last].Text += "\n" + row
		case strings.ContainsAny(row[:1], ":={"):
			all = append(all, passage{row, true})
		case isOpen:
			all[last].Text += " " + row
		default:
			all = append(all, passage{row, false})
		}
		isOpen = row != ""
	}
	return all
}

func describeBox(r paper.Reading) boxReading {
	box := boxReading{Lines: r.Lines}
	for _, note := range r.Notes {
		whole := note.At.Source.Text()
		start := strings.LastIndexByte(whole[:note.At.Start], '\n') + 1
		row, _, _ := strings.Cut(whole[start:], "\n")
		culprit := run{newRuler(row).stretch(note.At.Start-start, note.At.End-start), "culprit"}
		shown := text{Text: row}
		if culprit.From < culprit.To {
			shown.Runs = []run{culprit}
		}
		box.Notes = append(box.Notes, boxNote{note.Line, shown, note.Message, note.Hint})
	}
	return box
}
