// Package stepper lets a student walk through a reduction with the keys.
package stepper

import (
	"context"
	"time"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/console"
	"github.com/wae/wae/trace"
)

// An Item is an expression or a definition of a program, with all that it starts from.
type Item struct {
	Config lang.Config
	Term   *lang.Term
}

type stepper struct {
	timeline // of the present item
	items    []Item
	place    int // of the present item
	screen   console.Screen
	window   window
	count    int    // typed before a key
	notice   string // in place of the count
}

// Run steps through the items of a program until the student leaves, and returns the number of the step on the screen then.
// The printer says whether there is colour, and whether to start folded or by call.
func Run(ctx context.Context, screen console.Screen, p trace.Printer, items ...Item) int {
	s := stepper{timeline: timeline{printer: p}, items: items, screen: screen}
	s.open(0)
	s.draw()
	for s.turn(ctx) {
		s.draw()
	}
	s.stop()
	return s.at
}

// open goes to the start of an item.
func (s *stepper) open(place int) {
	s.place, s.config, s.program = place, s.items[place].Config, s.items[place].Term
	s.config.Progress = nil
	s.rewind()
}

func (s *stepper) hasNextItem() bool { return s.place+1 < len(s.items) }

// turn obeys one key, and reports whether to go on.
func (s *stepper) turn(parent context.Context) bool {
	ctx, stop := s.screen.Interruptible(parent)
	defer stop()
	key, err := s.screen.ReadKey(ctx)
	if err != nil || key == 'q' || key == console.Escape || key == console.Ctrl('d') {
		return false
	}
	const largestCount = 99_999_999
	switch {
	case key == console.Redraw:
		return true
	case '0' <= key && key <= '9':
		s.count, s.notice = min(s.count*10+int(key-'0'), largestCount), ""
		return true
	}
	count := max(s.count, 1)
	s.count = 0
	switch key {
	case console.Up, 'k':
		s.window.scroll(-count)
	case console.Down, 'j':
		s.window.scroll(count)
	case console.PageUp:
		s.window.scroll(-count * s.window.page())
	case console.PageDown:
		s.window.scroll(count * s.window.page())
	default:
		s.window.scrolled = false
		s.move(key, count, s.watched(ctx))
	}
	s.notice = ""
	if ctx.Err() != nil {
		s.notice = "interrupted"
	}
	return true
}

func (s *stepper) move(key console.Key, count int, forward mover) {
	switch key {
	case console.Right, console.Enter, ' ', 'l', 'n':
		if s.upcoming() == nil && s.hasNextItem() {
			s.open(s.place + 1)
			count--
		}
		to := s.at + count
		forward(func() bool { return s.at == to })
	case console.Left, console.Backspace, 'h', 'b':
		if s.at == 0 && s.place > 0 {
			s.open(s.place - 1)
			forward(never)
			count--
		}
		s.back(max(s.at-count, 0), forward)
	case console.Home, 'g':
		if s.place > 0 {
			s.open(0)
		}
		s.back(0, forward)
	case console.End, 'G':
		if s.hasNextItem() {
			s.open(len(s.items) - 1)
		}
		forward(never)
	case 'f':
		s.printer.Fold = !s.printer.Fold
		s.redivide(forward)
	case 'c':
		s.printer.By = s.otherBy()
		s.redivide(forward)
	case 'o':
		s.repeat(count, func() {
			from, depth := s.at, s.present().Last.After.Depth()
			forward(func() bool { return s.at > from && s.present().Finishes(depth) })
		})
	case 's':
		s.repeat(count, func() {
			from := s.at
			forward(func() bool { return s.at > from && bindsName(s.upcoming().First.Rule) })
		})
	}
}

func never() bool { return false }

// repeat makes a move count times, or until it gets no further.
func (s *stepper) repeat(count int, move func()) {
	for from := -1; count > 0 && s.at != from; count-- {
		from = s.at
		move()
	}
}

func bindsName(rule lang.Rule) bool {
	return rule == lang.RuleSubst || rule == lang.RuleBind || rule == lang.RuleCall
}

func (s *stepper) otherBy() trace.By {
	if s.printer.By == trace.ByCall {
		return trace.ByStep
	}
	return trace.ByCall
}

// watched returns a mover that stops if ctx is cancelled, and shows its progress if it takes long.
func (s *stepper) watched(ctx context.Context) mover {
	const often, interval = 64, 200 * time.Millisecond
	due := time.Now().Add(interval)
	return func(hasArrived func() bool) {
		for ctx.Err() == nil && s.upcoming() != nil && !hasArrived() {
			s.at++
			if s.at%often == 0 && time.Now().After(due) {
				s.notice = "running; Ctrl-C stops"
				s.draw()
				due = time.Now().Add(interval)
			}
		}
	}
}
