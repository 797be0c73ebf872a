package main

import (
	"context"
	"errors"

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
	f.StringVar(&c.options.Sheet, "sheet", "", "check: mark only the problems of the sheet `FILE`, under its settings")
	f.BoolVar(&c.options.AnyOrder, "any-order", false, "check: accept any redex outside a function or an untaken branch")
	f.BoolVar(&c.options.Labels, "labels", false, "check: require a label on each step")
	f.BoolVar(&c.options.CSV, "csv", false, "check: print a table of marks, one row a file")
	f.BoolVar(&c.options.Preview, "preview", false, "check: show how a file is read, without verdicts")
	f.StringVar(&c.options.Grades, "grades", "", "check: write grades, feedback and a page of doubts in `DIR`")
}

func (c *checkCommand) prepare(f *pflag.FlagSet, paths []string) error {
	c.paths = paths
	c.options.KeepMode, c.options.KeepSubst, c.options.KeepLevel = f.Changed("mode"), f.Changed("subst"), f.Changed("lang")
	c.options.KeepModel = f.Changed("model")
	switch {
	case c.options.CSV && f.Changed("format"):
		return errors.New("--csv is a format of its own, so it does not go with --format")
	case f.Changed("grades") && c.options.Grades == "":
		return errors.New("--grades needs the name of a folder")
	case f.Changed("grades") && (c.options.CSV || c.options.Preview || f.Changed("format")):
		return errors.New("--grades writes its own files, so it does not go with --csv, --preview or --format")
	case c.options.Preview && c.options.CSV:
		return errors.New("--preview gives no marks, so it does not go with --csv")
	case f.Changed("sheet") && c.options.Sheet == "":
		return errors.New("--sheet needs the name of a file")
	}
	return needFiles(c, paths)
}

func (c *checkCommand) run(ctx context.Context, session *repl.Session) {
	session.Check(ctx, c.options, c.paths...)
}
