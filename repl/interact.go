package repl

import (
	"context"

	"github.com/wae/wae/repl/internal/frontend/prompt"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/teaching/homework"
)

// Interact runs the REPL until the user leaves. Meanwhile it handles Ctrl-C
// and the signals that end a process; ctx is only for input that is no
// terminal, which is run as a script.
func (s *Session) Interact(ctx context.Context) {
	r := s.runner
	if r.Quit {
		return
	}
	defer r.In.BorrowConsole()()
	if r.In.Console == nil {
		s.RunFile(ctx, "-")
		return
	}
	loop := prompt.Loop{Runner: r}
	for loop.Start(); !r.Quit; {
		loop.Turn(context.WithoutCancel(ctx))
		// What went wrong at the prompt was seen there, and is over.
		r.Out.Status, s.tester.Tally = report.OK, homework.Tally{}
	}
}
