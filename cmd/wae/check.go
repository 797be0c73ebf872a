package main

import (
	"context"

	"github.com/spf13/pflag"

	"github.com/wae/wae/repl"
)

// checkCommand is wae check.
type checkCommand struct {
	options repl.CheckOptions
	paths   []string
}

func (*checkCommand) name() string { return "check" }

func (c *checkCommand) declareFlags(f *pflag.FlagSet) {
	f.BoolVar(&c.options.Strict, "strict", false, "check: count a skipped step as a failure")
}

func (c *checkCommand) prepare(_ *pflag.FlagSet, paths []string) error {
	c.paths = paths
	return needFiles(c, paths)
}

func (c *checkCommand) run(ctx context.Context, session *repl.Session) {
	session.Check(ctx, c.options, c.paths...)
}
