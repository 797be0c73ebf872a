package lang

import (
	"context"
	"iter"
)

// Replay yields the run's steps from the start, each time that it is ranged over, and leaves the run as it is.
// It goes on past a loop in which the term grows, so that the growth can be shown, and past an earlier interruption.
func (r *Run) Replay() iter.Seq[Step] {
	return func(yield func(Step) bool) {
		ctx, c := r.ctx, r.config
		if ctx.Err() != nil {
			ctx = context.WithoutCancel(ctx)
		}
		c.Progress = nil
		if c.Store != nil { // Its names have been declared.
			c.Store = r.first
		}
		again := c.newRun(ctx, r.program)
		again.err = r.refused
		again.begin()
		for step := range again.Steps() {
			if !yield(step) {
				return
			}
			again.loops.awaited = awaited{}
		}
	}
}
