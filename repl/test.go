package repl

import "context"

// Test runs the tests in scripts or in whole Racket files, and reports on them.
// It checks them against this evaluator: no Racket code is run. At the default
// level, a Racket file whose programs need the level plai is read at that.
func (s *Session) Test(ctx context.Context, paths ...string) { s.tester.Files(ctx, paths, false) }

// TestAtLevel is like [Session.Test], but keeps to the session's level even if that is the default.
func (s *Session) TestAtLevel(ctx context.Context, paths ...string) { s.tester.Files(ctx, paths, true) }
