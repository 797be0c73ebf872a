// Package stepper lets a student walk through a reduction with the keys.
package stepper

import (
	"context"
	"time"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/console"
)

type stepper struct {
	timeline
	screen console.Screen
	color  bool
	count  int    // typed before a key
	notice string // in place of the count
}

// Run steps through program until the student leaves, and returns how many steps had been taken then.
func Run(ctx context.Context, screen console.Screen, color bool, c lang.Config, program *lang.Term) int {
	c.Progress = nil
	s := stepper{timeline: timeline{config: c, program: program}, screen: screen, color: color}
	s.rewind()
	for s.draw(); s.turn(ctx); {
		s.draw()
	}
	return s.at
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
	s.move(key, count, s.watched(ctx))
	if s.notice = ""; ctx.Err() != nil {
		s.notice = "interrupted"
	}
	return true
}

func (s *stepper) move(key console.Key, count int, forward func(enough func(lang.Step) bool)) {
	// times stops at the count'th step that matches.
	times := func(matches func(lang.Step) bool) {
		forward(func(taken lang.Step) bool {
			if matches(taken) {
				count--
			}
			return count == 0
		})
	}
	switch key {
	case console.Right, console.Down, console.Enter, ' ', 'l', 'n':
		times(func(lang.Step) bool { return true })
	case console.Left, console.Up, console.Backspace, 'h', 'b':
		s.back(max(s.at-count, 0), forward)
	case console.Home, 'g':
		s.back(0, forward)
	case console.End, 'G':
		times(func(lang.Step) bool { return false })
	case 'o':
		depth := s.state().Depth()
		times(func(taken lang.Step) bool {
			finished := taken.Finishes && taken.Before.Depth() == depth
			if finished {
				depth = taken.After.Depth()
			}
			return finished
		})
	case 's':
		times(func(lang.Step) bool {
			next, _ := s.upcoming()
			return next.Rule == lang.RuleSubst || next.Rule == lang.RuleCall
		})
	}
}

// watched returns a way forward that shows its progress if it takes long.
func (s *stepper) watched(ctx context.Context) func(enough func(lang.Step) bool) {
	return func(enough func(lang.Step) bool) {
		const often, interval = 256, 200 * time.Millisecond
		due := time.Now().Add(interval)
		s.forward(ctx, func(taken lang.Step) bool {
			if taken.Number%often == 0 && time.Now().After(due) {
				s.notice = "running; Ctrl-C stops"
				s.draw()
				due = time.Now().Add(interval)
			}
			return enough(taken)
		})
	}
}
