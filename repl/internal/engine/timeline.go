package engine

import (
	"context"
	"fmt"
	"iter"
	"strings"
	"unicode/utf16"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/terms"
	"github.com/wae/wae/repl/internal/words"
	"github.com/wae/wae/trace"
)

// A timeline is a trace, as far as its rows have been asked for.
type timeline struct {
	subject subject
	program program
	printer trace.Printer
	next    func() (first, last lang.Step, ok bool)
	stop    func()
	given   map[string]bool
	moments []moment
}

// A moment is a pair of [trace.Folder.Steps], with the where lines that follow it.
type moment struct {
	first, last lang.Step
	where       []trace.Line
}

// A row is a line of a trace. The first is the program.
type row struct {
	First int    `json:"first"` // the step that it shows
	Last  int    `json:"last"`  // the last of those after it that only unfold a name
	Rule  string `json:"rule,omitempty"`
	Hue   string `json:"hue,omitempty"`
	Term  text   `json:"term"`
	Where *text  `json:"where,omitempty"`
}

type batch struct {
	Rows []row `json:"rows,omitempty"`
	More bool  `json:"more"`
}

func newTimeline(ctx context.Context, s subject, p program) *timeline {
	t := &timeline{subject: s, program: p, printer: p.printer(), given: map[string]bool{}}
	if p.fold {
		t.printer.Folder = trace.NewFolder(p.config, p.term)
	}
	t.next, t.stop = iter.Pull2(t.printer.Folder.Steps(p.config.Start(ctx, p.term)))
	return t
}

// reach takes the run as far as a row, and reports whether there is one.
func (t *timeline) reach(index int) bool {
	for len(t.moments) <= index {
		first, last, ok := t.next()
		if !ok {
			return false
		}
		m := moment{first: first, last: last}
		_, lines := t.layOut(m)
		m.where = t.printer.Where(lines, t.given)
		t.moments = append(t.moments, m)
	}
	return index >= 0
}

// layOut returns a moment's label apart from its term, since the page has a column for each.
func (t *timeline) layOut(m moment) (label trace.Piece, term []trace.Line) {
	p := t.printer
	if m.first.Rule == 0 {
		return label, p.Steps(m.first, m.last, t.program.config)
	}
	const margin = len("[subst]= ")
	p.Width += margin
	term = p.Steps(m.first, m.last, t.program.config)
	label = term[0][0]
	for i, line := range term {
		if i == 0 || strings.HasPrefix(line.String(), strings.Repeat(" ", margin)) {
			term[i] = withoutStart(line, margin)
		}
	}
	return label, term
}

func withoutStart(line trace.Line, bytes int) (rest trace.Line) {
	for _, piece := range line {
		cut := min(bytes, len(piece.Text))
		if bytes -= cut; cut < len(piece.Text) {
			rest = append(rest, trace.Piece{Text: piece.Text[cut:], Style: piece.Style})
		}
	}
	return rest
}

// batch returns count rows, or fewer if they are long, so that the page is never kept waiting for the first.
func (t *timeline) batch(from, count int) (b batch) {
	const enough = 40_000
	for size := 0; len(b.Rows) < count && size < enough && t.reach(from+len(b.Rows)); {
		m := t.moments[from+len(b.Rows)]
		label, lines := t.layOut(m)
		r := row{First: m.first.Number, Last: m.last.Number, Hue: classOf(label.Style), Term: textOf(lines)}
		if m.first.Rule != 0 {
			r.Rule = m.first.Rule.String()
		}
		if m.where != nil {
			where := textOf(m.where)
			r.Where = &where
		}
		b.Rows, size = append(b.Rows, r), size+len(r.Term.Text)
	}
	b.More = t.reach(from + len(b.Rows))
	return b
}

// A detail is what is shown of a row only while it is looked at.
type detail struct {
	scopes
	Explanation string    `json:"explanation,omitempty"`
	Redex       string    `json:"redex,omitempty"`
	Result      string    `json:"result,omitempty"`
	RedexAt     []stretch `json:"redexAt,omitempty"` // in the row before
	ResultAt    []stretch `json:"resultAt,omitempty"`
}

func (t *timeline) detail(index int) (d detail, err error) {
	if !t.reach(index) {
		return d, fmt.Errorf("there is no row %d", index)
	}
	m := t.moments[index]
	_, lines := t.layOut(m)
	if shown := place(m.last.After, lines); shown != nil {
		r := resolver{config: t.program.config, unfold: t.unfold}
		r.resolve(shown)
		d.scopes = r.scopes
	}
	if index == 0 {
		return d, nil
	}
	d.Explanation = t.printer.Explanation(m.first, t.program.config)

	_, before := t.layOut(t.moments[index-1])
	if shown := place(m.first.Before, before); shown != nil {
		d.RedexAt = shown.marked(lang.Redex)
	}
	made := m.first.After
	if m.first.Rule == lang.RuleRec || m.last.After.IsValue() { // Its row is the term after the steps that are not shown.
		made = m.last.After
	}
	if shown := place(made, lines); shown != nil {
		d.ResultAt = shown.marked(lang.Produced)
	}
	d.Redex, d.Result = quote(before, d.RedexAt), quote(lines, d.ResultAt)
	return d, nil
}

const longestQuoted = 160

// quote returns the first of some stretches of lines, on one line.
func quote(lines []trace.Line, at []stretch) string {
	if at == nil {
		return ""
	}
	part := utf16.Encode([]rune(textOf(lines).Text))[at[0].From:at[0].To]
	return words.Shorten(strings.Join(strings.Fields(string(utf16.Decode(part))), " "), longestQuoted)
}

func (t *timeline) unfold(name string) string {
	const longest = 600
	p := t.printer
	p.Width = 0
	if where := p.Where([]trace.Line{{{Text: name, Style: trace.Style{Italic: true}}}}, nil); where != nil {
		return words.Shorten(strings.TrimPrefix(strings.TrimSpace(where[0].String()), "where "), longest)
	} else if body := t.program.config.Definitions[name]; body != nil {
		return name + " = " + terms.Abridge(body, longest)
	}
	return name + " stands for a function"
}
