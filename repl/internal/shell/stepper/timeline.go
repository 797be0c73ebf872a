package stepper

import (
	"context"
	"iter"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// A timeline is a line of a trace, with those near it. It replays the run to go
// further back, so an endless program takes bounded memory.
type timeline struct {
	config  lang.Config
	program *lang.Term
	printer trace.Printer // its Fold and By say what the lines are

	run  *lang.Run
	next func() (trace.Stride, bool)
	stop func()
	kept []trace.Stride // consecutive
	at   int            // the number of the present line
}

const keptLines = 2048

func (t *timeline) rewind() {
	if t.stop != nil {
		t.stop()
	}
	t.printer.Folder = nil
	if t.printer.Fold {
		t.printer.Folder = trace.NewFolder(t.config, t.program)
	}
	// Ctrl-C stops a move between lines; it must not end the run.
	t.run = t.config.Start(context.Background(), t.program)
	t.next, t.stop = iter.Pull(t.printer.Strides(t.run))
	program, _ := t.next()
	t.kept, t.at = []trace.Stride{program}, 0
}

// line returns the line with a number that is at most one past those kept. It is nil if there is none, or it is no longer kept.
func (t *timeline) line(number int) *trace.Stride {
	if number > t.kept[len(t.kept)-1].Number {
		s, ok := t.next()
		if !ok {
			return nil
		}
		if len(t.kept) > 2*keptLines {
			t.kept = slices.Delete(t.kept, 0, keptLines)
		}
		t.kept = append(t.kept, s)
	}
	if number < t.kept[0].Number {
		return nil
	}
	return &t.kept[number-t.kept[0].Number]
}

func (t *timeline) present() *trace.Stride  { return t.line(t.at) }
func (t *timeline) upcoming() *trace.Stride { return t.line(t.at + 1) }

// A mover goes forward a line at a time, until the run ends or it has arrived.
type mover func(hasArrived func() bool)

// back goes to an earlier line, by way of forward if that is no longer kept.
func (t *timeline) back(to int, forward mover) {
	if t.line(to) != nil {
		t.at = to
		return
	}
	t.rewind()
	forward(func() bool { return t.at == to })
}

// redivide goes to the line that holds the present one's first step, after the printer has changed.
func (t *timeline) redivide(forward mover) {
	step := t.present().First.Number
	t.rewind()
	forward(func() bool { return t.present().Last.Number >= step })
}
