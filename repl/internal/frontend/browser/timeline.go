package browser

import (
	"context"
	"iter"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// A timeline is a trace, as far as its rows have been asked for.
type timeline struct {
	subject subject
	program program
	printer trace.Printer
	run     *lang.Run
	next    func() (trace.Stride, bool)
	stop    func()
	given   map[string]bool
	moments []moment
}

// A moment is a line of the trace, with the where lines that follow it.
type moment struct {
	trace.Stride
	where []trace.Line
}

// A row is a line of a trace. The first is the program.
type row struct {
	First int    `json:"first"` // the first of the steps that lead to it, as links count them
	Last  int    `json:"last"`  // the last of them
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
	t.next, t.stop = iter.Pull(t.printer.Strides(t.run))
	return t
}

// reach takes the run as far as a row, and reports whether there is one.
func (t *timeline) reach(index int) bool {
	for len(t.moments) <= index {
		s, ok := t.next()
		if !ok {
			return false
		}
		m := moment{Stride: s}
		m.where = t.whereLines(m)
		t.moments = append(t.moments, m)
	}
	return index >= 0
}

func (t *timeline) layOut(m moment) trace.Row { return underlineRedex(t.printer.Row(&m.Stride)) }

// whereLines returns those of the environments that a moment made or changed, and of the functions that it is the first to name.
func (t *timeline) whereLines(m moment) []trace.Line {
	const leastWidth = 40 // In less, they read better if the page wraps them as text.
	p := t.printer
	p.Width += len("[subst]= ") // They run under the labels too.
	if t.printer.Width < leastWidth {
		p.Width = 0
	}
	environments := p.Changes(&m.Stride)
	if p.Folder == nil {
		return environments
	}
	shown := slices.Concat(t.layOut(m).Lines, environments)
	return append(environments, p.Where(shown, t.given)...)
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

func (m moment) row(laidOut trace.Row) row {
	r := row{First: m.First.Number, Last: m.Last.Number, Hue: classOf(laidOut.Label.Style), Term: textOf(laidOut.Lines)}
	if m.Rule() != 0 {
		r.Rule = m.Rule().String()
	}
	if len(m.where) > 0 {
		where := textOf(m.where)
		r.Where = &where
	}
	return r
}
