package main

import (
	"context"

	"github.com/spf13/pflag"

	"github.com/wae/wae/repl"
)

// testCommand is wae test.
type testCommand struct {
	paths      []string
	levelGiven bool
}

func (*testCommand) name() string { return "test" }

func (*testCommand) declareFlags(*pflag.FlagSet) {}

func (c *testCommand) prepare(flags *pflag.FlagSet, paths []string) error {
	c.paths, c.levelGiven = paths, flags.Changed("lang")
	return needFiles(c, paths)
}

func (c *testCommand) run(ctx context.Context, session *repl.Session) {
	if c.levelGiven {
		session.TestAtLevel(ctx, c.paths...)
	} else {
		session.Test(ctx, c.paths...)
	}
}
