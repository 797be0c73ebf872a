package browser

import (
	"context"
	"iter"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// A timeline is a trace, as far as its rows have been asked for.
type timeline struct {
	subject subject
	program program
	printer trace.Printer
	run     *lang.Run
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
	t := &timeline{subject: s, program: p, printer: p.printer(), run: p.config.Start(ctx, p.term), given: map[string]bool{}}
	if p.fold {
		t.printer.Folder = trace.NewFolder(p.config, p.term)
	}
	t.next, t.stop = iter.Pull2(t.printer.Folder.Steps(t.run))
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
		m.where = t.whereLines(m)
		t.moments = append(t.moments, m)
	}
	return index >= 0
}

const margin = len("[subst]= ")

// layOut returns a moment's label apart from its term, since the page has a column for each.
func (t *timeline) layOut(m moment) (label trace.Piece, term []trace.Line) {
	p := t.printer
	if m.first.Rule == 0 {
		return label, p.Steps(m.first, m.last, t.program.config)
	}
	p.Width += margin
	term = p.Steps(withoutEnvironments(m.first), m.last, t.program.config)
	label = term[0][0]
	for i, line := range term {
		if i == 0 || strings.HasPrefix(line.String(), strings.Repeat(" ", margin)) {
			term[i] = withoutStart(line, margin)
		}
	}
	return label, term
}

func withoutEnvironments(step lang.Step) lang.Step {
	step.Made, step.Updated = nil, nil
	return step
}

// whereLines returns those of the environments that a moment made or changed, and of the functions that it is the first to name.
func (t *timeline) whereLines(m moment) []trace.Line {
	const leastWidth = 40 // In less, they read better if the page wraps them as text.
	p := t.printer
	if p.Width += margin; t.printer.Width < leastWidth {
		p.Width = 0
	}
	lines := p.Steps(m.first, m.last, t.program.config)
	term := lines
	if m.first.Made != nil || m.first.Updated != nil {
		term = p.Steps(withoutEnvironments(m.first), m.last, t.program.config)
	}
	return slices.Concat(lines[len(term):], p.Where(lines, t.given))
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
		r := m.row(t.layOut(m))
		b.Rows, size = append(b.Rows, r), size+len(r.Term.Text)
	}
	b.More = t.reach(from + len(b.Rows))
	return b
}

func (m moment) row(label trace.Piece, term []trace.Line) row {
	r := row{First: m.first.Number, Last: m.last.Number, Hue: classOf(label.Style), Term: textOf(term)}
	if m.first.Rule != 0 {
		r.Rule = m.first.Rule.String()
	}
	if len(m.where) > 0 {
		where := textOf(m.where)
		r.Where = &where
	}
	return r
}
