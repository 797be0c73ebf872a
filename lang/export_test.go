package lang

import "context"

// RunMachine lets tests see whether the machine answered.
func RunMachine(ctx context.Context, c Config, program *Term) (Outcome, bool) {
	return c.Start(ctx, program).runUnseen()
}

// EndsWithin takes steps by the rules without looking for a loop, and reports whether they come to an end.
func EndsWithin(c Config, program *Term, steps int) bool {
	r := c.Start(context.Background(), program)
	for ; r.steps < steps && !r.ended(); r.steps++ {
		step, err := r.reduce(r.state.focus, r.state.Environment())
		if err != nil {
			return true
		}
		r.refocus(r.state.context, step.result)
	}
	return r.state.IsValue()
}
