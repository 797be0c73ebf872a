package lang

import "context"

// RunMachine lets tests see whether the machine answered.
func RunMachine(ctx context.Context, c Config, program *Term) (Outcome, bool) {
	return c.Start(ctx, program).runUnseen()
}
