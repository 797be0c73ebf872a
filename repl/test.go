package repl

import "context"

// Test runs the tests in scripts or in whole Racket files, and reports on them.
// It checks them against this evaluator: no Racket code is run.
func (s *Session) Test(ctx context.Context, paths ...string) { s.tester.Files(ctx, paths) }
