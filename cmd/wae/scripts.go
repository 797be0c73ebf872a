package main

import (
	"context"

	"github.com/spf13/pflag"

	"github.com/wae/wae/repl"
)

// scriptsCommand is plain wae, which runs scripts or the REPL.
type scriptsCommand struct {
	arguments   func() []string // those that are no flags, as far as they are parsed
	taken       int             // how many of them are among the scripts
	scripts     []source        // the files and the texts of -e, in the order given
	interactive bool
}

type source struct {
	value  string
	isText bool
}

func (*scriptsCommand) name() string { return "" }

func (c *scriptsCommand) declareFlags(f *pflag.FlagSet) {
	f.FuncP("eval", "e", "run `TEXT` as a script; may be repeated", func(text string) error {
		c.takeFiles(c.arguments())
		c.scripts = append(c.scripts, source{text, true})
		return nil
	})
	f.BoolVarP(&c.interactive, "interactive", "i", false, "stay in the REPL after the scripts")
}

// takeFiles adds the paths that have come since it was last called.
func (c *scriptsCommand) takeFiles(paths []string) {
	for _, path := range paths[c.taken:] {
		c.scripts = append(c.scripts, source{value: path})
	}
	c.taken = len(paths)
}

func (c *scriptsCommand) prepare(_ *pflag.FlagSet, paths []string) error {
	c.takeFiles(paths)
	return nil
}

func (c *scriptsCommand) run(ctx context.Context, session *repl.Session) {
	for _, s := range c.scripts {
		if s.isText {
			session.Run(ctx, "-e", s.value)
		} else {
			session.RunFile(ctx, s.value)
		}
	}
	if c.interactive || len(c.scripts) == 0 {
		session.Interact(ctx)
	}
}
