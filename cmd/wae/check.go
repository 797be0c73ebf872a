package main

import (
	"errors"

	"github.com/spf13/pflag"
)

func (c *invocation) declareCheck(f *pflag.FlagSet) {
	f.BoolVar(&c.check.Strict, "strict", false, "check: count a skipped step as a failure")
	f.StringVar(&c.check.Sheet, "sheet", "", "check: mark only the problems of the sheet `FILE`, under its settings")
	f.BoolVar(&c.check.AnyOrder, "any-order", false, "check: accept any redex outside a function or an untaken branch")
	f.BoolVar(&c.check.Labels, "labels", false, "check: require a label on each step")
	f.BoolVar(&c.check.CSV, "csv", false, "check: print a table of marks, one row a file")
	f.BoolVar(&c.check.Preview, "preview", false, "check: show how a file is read, without verdicts")
	f.StringVar(&c.check.Grades, "grades", "", "check: write grades, feedback and a page of doubts in `DIR`")
}

func (c *invocation) settleCheck() error {
	f := c.flags
	c.check.KeepMode, c.check.KeepSubst, c.check.KeepLevel = f.Changed("mode"), f.Changed("subst"), f.Changed("lang")
	c.check.KeepModel = f.Changed("model")
	switch {
	case c.check.CSV && f.Changed("format"):
		return errors.New("--csv is a format of its own, so it does not go with --format")
	case f.Changed("grades") && c.check.Grades == "":
		return errors.New("--grades needs the name of a folder")
	case f.Changed("grades") && (c.check.CSV || c.check.Preview || f.Changed("format")):
		return errors.New("--grades writes its own files, so it does not go with --csv, --preview or --format")
	case c.check.Preview && c.check.CSV:
		return errors.New("--preview gives no marks, so it does not go with --csv")
	case f.Changed("sheet") && c.check.Sheet == "":
		return errors.New("--sheet needs the name of a file")
	}
	return c.needFiles()
}
