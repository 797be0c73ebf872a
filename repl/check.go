package repl

import (
	"context"

	"github.com/wae/wae/repl/internal/marking"
)

// CheckOptions say how to check reductions.
type CheckOptions struct {
	Strict bool // a skipped step is a failure
}

// Check checks the reductions that students have written in files, explains each wrong line, and sums up each file.
func (s *Session) Check(ctx context.Context, o CheckOptions, paths ...string) {
	marking.Files(ctx, s.runner, marking.Options(o), paths)
}
