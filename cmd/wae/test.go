package main

import (
	"context"

	"github.com/spf13/pflag"

	"github.com/wae/wae/repl"
)

// testCommand is wae test.
type testCommand struct{ paths []string }

func (*testCommand) name() string { return "test" }

func (*testCommand) declareFlags(*pflag.FlagSet) {}

func (c *testCommand) prepare(_ *pflag.FlagSet, paths []string) error {
	c.paths = paths
	return needFiles(c, paths)
}

func (c *testCommand) run(ctx context.Context, session *repl.Session) { session.Test(ctx, c.paths...) }
