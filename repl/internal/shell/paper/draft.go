package paper

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

// A draft is a hand-in in the making. A worksheet has no walls between its problems, so the draft is
// read back, and each row that reaches out of its box is set aside as a remark, until none does.
type draft struct {
	form  *Form
	sheet *Sheet // has a problem for each box
	head  []string
	boxes []*box

	// As it was last read:
	text    string
	paper   *Paper
	answers []*Problem
}

// A box is what was typed under one problem.
type box struct {
	Field
	rows    []string
	isAside []bool
	// isUnposed leaves out the problem, whose copy would be taken for an answer: it is a value, and has no steps.
	isUnposed bool

	heading, first int // lines of the text: of its number, and of its first row
}

// alone returns the draft of one box, confined.
func (f *Form) alone(ctx context.Context, field int, typed string) *draft {
	b := &box{Field: f.Fields[field], rows: f.Fields[field].signed(rowsOf(typed))}
	b.isAside, b.preamble = make([]bool, len(b.rows)), nil
	for _, earlier := range f.Fields[:field+1] {
		b.preamble = append(b.preamble, earlier.Definitions...)
	}
	sheet := *f.sheet
	sheet.problems = sheet.problems[field : field+1]
	d := &draft{form: f, sheet: &sheet, boxes: []*box{b}}
	d.confine(ctx)
	b.isUnposed = !d.isAnswered(0)
	return d
}

// rowsOf cuts a text wherever the reader sees the end of a line. It drops the last rows if they are blank, or a sign that leads nowhere.
func rowsOf(typed string) []string {
	typed = strings.Map(func(r rune) rune {
		switch {
		case strings.ContainsRune("\n\r\v\u2028\u2029", r):
			return '\n'
		case unicode.IsControl(r) && r != '\t':
			return ' '
		}
		return r
	}, strings.ReplaceAll(typed, "\r\n", "\n"))
	rows := strings.Split(typed, "\n")
	for len(rows) > 0 && strings.Trim(rows[len(rows)-1], "= \t") == "" {
		rows = rows[:len(rows)-1]
	}
	return rows
}

// head returns the first lines of a hand-in. The name keeps no bracket or sign.
func (f *Form) head(name string) (head []string) {
	isForeign := func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Mark, unicode.Digit) && !strings.ContainsRune(".,'’-@_", r)
	}
	if words := strings.FieldsFunc(name, isForeign); len(words) > 0 {
		head = append(head, "Name: "+strings.Join(words, " "))
	}
	if f.Title != "" {
		head = append(head, "; "+withoutBars(f.Title))
	}
	for _, choice := range f.fixed {
		head = append(head, vocabulary.Spell(choice))
	}
	return head
}

// withoutBars keeps a remark from opening a comment of several lines.
func withoutBars(remark string) string {
	return strings.NewReplacer("|", "¦", "｜", "¦").Replace(remark)
}

// read writes the draft out, and reads it as wae check does.
func (d *draft) read(ctx context.Context) {
	all := slices.Clone(d.head)
	add := func(texts ...string) {
		for _, text := range texts {
			all = append(all, strings.Split(text, "\n")...)
		}
	}
	for _, b := range d.boxes {
		if len(all) > 0 {
			add("")
		}
		if b.preamble != nil {
			add(b.preamble...)
			add("")
		}
		add("Problem " + b.Number)
		b.heading = len(all)
		if !b.isUnposed {
			add(b.Written)
		}
		b.first = len(all) + 1
		for i, row := range b.rows {
			if b.isAside[i] {
				row = "; Set aside: " + withoutBars(row)
			}
			add(row)
		}
	}
	d.text = strings.Join(all, "\n") + "\n"
	reader := Reader{Work: workspace.New(workspace.Settings{}), Fixed: d.form.fixed, Sheet: d.sheet,
		Fault: func(*lang.Error) {}, FollowUp: func(script.Item, vocabulary.Effect) {}}
	d.paper = reader.Read(ctx, lang.NewSource("answer", d.text))
}

// confine sets rows aside until each box is read as the work on its own problem, and as nothing else.
func (d *draft) confine(ctx context.Context) {
	const patience = 12 // Each round reads all again, so after so many the rest of a box goes at once.
	for round := 0; ; round++ {
		d.read(ctx)
		d.answers = d.sheet.answers(ctx, d.paper)
		b, from, to := d.escape()
		if b == nil {
			return
		}
		if round >= patience {
			to = len(b.rows)
		}
		for i := from; i < to; i++ {
			b.isAside[i] = true
		}
	}
}

// boxAt returns the index of the box under whose number a line stands, or -1.
func (d *draft) boxAt(line int) int {
	after, _ := slices.BinarySearchFunc(d.boxes, line+1, func(b *box, line int) int { return b.heading - line })
	return after - 1
}

// isAnswered reports whether the work on a problem is what starts at the box's copy of it.
func (d *draft) isAnswered(i int) bool {
	if d.answers[i] == nil {
		return false
	}
	line, _ := d.answers[i].Program.Span.Position()
	return line == d.boxes[i].heading+1
}

// escape finds some rows that reach out of their box, and are not all set aside yet. If there are none, the box is nil.
func (d *draft) escape() (_ *box, from, to int) {
	own := map[int]int{} // the reader's count of the problem at each box's copy
	for i, p := range d.paper.Problems {
		line, _ := p.Program.Span.Position()
		if at := d.boxAt(line); at >= 0 && line == d.boxes[at].heading+1 && own[at] == 0 {
			own[at] = i + 1
		}
	}
	for _, stretch := range d.paper.Account {
		first, last := linesOf(stretch.At)
		i := d.boxAt(first)
		if i < 0 {
			continue
		}
		b := d.boxes[i]
		from, to = first-b.first, last+1-b.first
		if from < 0 || from >= len(b.rows) || b.isAside[from] {
			continue
		}
		if stretch.Problem != own[i] || to > len(b.rows) || changesReading(stretch.At, len(b.rows)-from) {
			return b, from, min(to, len(b.rows))
		}
	}
	for i, b := range d.boxes {
		from = slices.Index(b.isAside, false)
		if from >= 0 && !d.isAnswered(i) {
			return b, from, from + 1
		}
	}
	return nil, 0, 0
}

// changesReading reports whether the row at a place makes the file a Racket program, or opens a comment that so many rows do not close.
func changesReading(at lang.Span, rows int) bool {
	whole := at.Source.Text()
	following := strings.SplitN(whole[strings.LastIndexByte(whole[:at.Start], '\n')+1:], "\n", rows+1)
	opening := strings.LastIndex(following[0], "#|")
	if opening >= 0 && !strings.Contains(strings.Join(following[:min(rows, len(following))], "\n")[opening+len("#|"):], "|#") {
		return true
	}
	return strings.HasPrefix(strings.TrimSpace(following[0]), "#lang ")
}
