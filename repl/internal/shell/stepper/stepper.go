// Package stepper lets a student walk through a reduction with the keys.
package stepper

import (
	"context"
	"time"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/console"
	"github.com/wae/wae/trace"
)

type stepper struct {
	timeline
	screen  console.Screen
	printer trace.Printer
	window  window
	count   int    // typed before a key
	notice  string // in place of the count
}

// Run steps through program until the student leaves, and returns how many steps had been taken then.
// The printer says whether there is colour, and whether to start folded.
func Run(ctx context.Context, screen console.Screen, p trace.Printer, c lang.Config, program *lang.Term) int {
	c.Progress = nil
	s := stepper{timeline: timeline{config: c, program: program, folder: trace.NewFolder(c, program), folded: p.Fold}, screen: screen, printer: p}
	s.rewind()
	for s.draw(); s.turn(ctx); {
		s.draw()
	}
	return s.taken()
}

// taken counts the steps behind the term on the screen, with those that only unfolded a name in it.
func (s *stepper) taken() int {
	if s.at == 0 && !s.settled(s.present()).After.IsValue() {
		return 0
	}
	return s.settled(s.present()).Number
}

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
	if s.notice = ""; ctx.Err() != nil {
		s.notice = "interrupted"
	}
	return true
}

func (s *stepper) move(key console.Key, count int, forward func(enough func(moment) bool)) {
	// times stops at the count'th step that matches.
	times := func(matches func(moment) bool) {
		forward(func(taken moment) bool {
			if matches(taken) {
				count--
			}
			return count == 0
		})
	}
	switch key {
	case console.Right, console.Enter, ' ', 'l', 'n':
		times(func(taken moment) bool { return !s.isHidden(taken) })
	case console.Left, console.Backspace, 'h', 'b':
		s.back(max(s.place(s.present())-count, 0), forward)
	case console.Home, 'g':
		s.back(0, forward)
	case console.End, 'G':
		times(func(moment) bool { return false })
	case 'f':
		s.folded = !s.folded
		s.leaveHidden()
	case 'o':
		const unknown = -1
		depth := unknown
		times(func(taken moment) bool {
			if depth == unknown && !s.isHidden(taken) {
				depth = taken.Before.Depth()
			}
			finished := taken.Finishes && taken.Before.Depth() == depth
			if finished {
				depth = unknown
			}
			return finished
		})
	case 's':
		times(func(taken moment) bool {
			next, _ := s.upcoming()
			return !s.isHidden(taken) && (next.Rule == lang.RuleSubst || next.Rule == lang.RuleBind || next.Rule == lang.RuleCall)
		})
	}
}

// watched returns a way forward that shows its progress if it takes long.
func (s *stepper) watched(ctx context.Context) func(enough func(moment) bool) {
	return func(enough func(moment) bool) {
		const often, interval = 256, 200 * time.Millisecond
		due := time.Now().Add(interval)
		s.forward(ctx, func(taken moment) bool {
			if taken.Number%often == 0 && time.Now().After(due) {
				s.notice = "running; Ctrl-C stops"
				s.draw()
				due = time.Now().Add(interval)
			}
			return enough(taken)
		})
	}
}
