package browser

import (
	"context"
	"iter"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// A timeline is the trace of each item of a program in turn, as far as its rows have been asked for.
type timeline struct {
	subject subject
	next    func() (moment, bool)
	stop    func()
	moments []moment
	chapter *chapter // of the latest picture
}

// A leg is the run of one item of a program. Below the level smol there is only one.
type leg struct {
	run     *lang.Run
	config  lang.Config   // of the run, whose model the program or a belief may have chosen
	printer trace.Printer // with the run's folder
	start   int           // the steps before it, as links count them: going on to an item is one
}

// A moment is a line of the trace, with the where lines that follow it. Its Number is 0 at the start of each leg.
type moment struct {
	trace.Stride
	*leg
	where  []trace.Line
	prints string // what the program prints there
}

// A row is a line of a trace. The first is the program.
type row struct {
	First  int    `json:"first"` // the first of the steps that lead to it, as links count them
	Last   int    `json:"last"`  // the last of them
	Rule   string `json:"rule,omitempty"`
	Hue    string `json:"hue,omitempty"`
	Term   text   `json:"term"`
	Where  *text  `json:"where,omitempty"`
	Starts bool   `json:"starts,omitempty"` // a later item of the program starts here
	Prints string `json:"prints,omitempty"`
	Reason string `json:"reason,omitempty"` // on the first row, why the run has environments that were not asked for
}

type batch struct {
	Rows []row `json:"rows,omitempty"`
	More bool  `json:"more"`
}

func newTimeline(ctx context.Context, p program) *timeline {
	t := &timeline{subject: p.subject}
	t.next, t.stop = iter.Pull(p.moments(ctx))
	return t
}

func (p program) moments(ctx context.Context) iter.Seq[moment] {
	return func(yield func(moment) bool) {
		start := 0
		for run := range p.runs(ctx) {
			l := &leg{run: run, config: run.Config(), printer: p.printer(), start: start}
			if p.fold {
				l.printer.Folder = trace.NewFolder(l.config, run.Program())
			}
			if l.config.Store != nil {
				l.config.Store = run.State().Store() // It has the names that the program declares.
			}
			given := map[string]bool{}
			for s := range l.printer.Strides(run) {
				m := moment{Stride: s, leg: l}
				m.where = m.whereLines(given)
				if s.Last.After.IsValue() {
					m.prints = printedBy(run.Finish())
				}
				if !yield(m) {
					return
				}
			}
			start += run.Finish().Steps + 1
		}
	}
}

// reach takes the run as far as a row, and reports whether there is one.
func (t *timeline) reach(index int) bool {
	for len(t.moments) <= index {
		m, ok := t.next()
		if !ok {
			return false
		}
		t.moments = append(t.moments, m)
	}
	return index >= 0
}

func (m moment) layOut() trace.Row { return underlineRedex(m.printer.Row(&m.Stride)) }

// whereLines returns those of the environments that a moment made or changed, and of the functions that it is the first to name.
func (m moment) whereLines(given map[string]bool) []trace.Line {
	const leastWidth = 40 // In less, they read better if the page wraps them as text.
	p := m.printer
	p.Width += len("[subst]= ") // They run under the labels too.
	if m.printer.Width < leastWidth {
		p.Width = 0
	}
	environments := p.Changes(&m.Stride)
	if p.Folder == nil {
		return environments
	}
	shown := slices.Concat(m.printer.Row(&m.Stride).Lines, environments)
	return append(environments, p.Where(shown, given)...)
}

// batch returns count rows, or fewer if they are long, so that the page is never kept waiting for the first.
func (t *timeline) batch(from, count int) (b batch) {
	const enough = 40_000
	for size := 0; len(b.Rows) < count && size < enough && t.reach(from+len(b.Rows)); {
		m := t.moments[from+len(b.Rows)]
		r := m.row(m.layOut())
		b.Rows, size = append(b.Rows, r), size+len(r.Term.Text)
	}
	b.More = t.reach(from + len(b.Rows))
	return b
}

func (m moment) row(laidOut trace.Row) row {
	r := row{First: m.start + m.First.Number, Last: m.start + m.Last.Number, Prints: m.prints, Hue: classOf(laidOut.Label.Style), Term: textOf(laidOut.Lines)}
	r.Starts = m.Number == 0 && m.start > 0
	if m.Number == 0 && m.start == 0 {
		r.Reason = m.run.Reason()
	}
	if m.Rule() != 0 {
		r.Rule = m.Rule().String()
	}
	if len(m.where) > 0 {
		where := textOf(m.where)
		r.Where = &where
	}
	return r
}
