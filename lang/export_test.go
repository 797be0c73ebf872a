package lang

import "context"

// Unseen does the run on the machine alone, and reports whether that answered.
func (r *Run) Unseen() (Outcome, bool) { return r.runUnseen() }

// Numbered returns how many addresses and environments later runs will count from.
func (s *Store) Numbered() [2]int { return [2]int{s.addresses, s.environments} }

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
