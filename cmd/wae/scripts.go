package main

import (
	"context"

	"github.com/spf13/pflag"

	"github.com/wae/wae/repl"
)

// scripts are what plain wae runs.
type scripts struct {
	sources     []source // the files and the texts of -e, in the order given
	taken       int      // how many files are among them
	interactive bool
}

type source struct {
	value  string
	isText bool
}

func (c *invocation) declareScripts(f *pflag.FlagSet) {
	f.FuncP("eval", "e", "run `TEXT` as a script; may be repeated", func(text string) error {
		c.scripts.takeFiles(c.flags.Args()) // as far as they are parsed
		c.scripts.sources = append(c.scripts.sources, source{text, true})
		return nil
	})
	f.BoolVarP(&c.scripts.interactive, "interactive", "i", false, "stay in the REPL after the scripts")
}

// takeFiles adds the paths that have come since it was last called.
func (c *scripts) takeFiles(paths []string) {
	for _, path := range paths[c.taken:] {
		c.sources = append(c.sources, source{value: path})
	}
	c.taken = len(paths)
}

func (c *scripts) run(ctx context.Context, session *repl.Session) {
	for _, s := range c.sources {
		if s.isText {
			session.Run(ctx, "-e", s.value)
		} else {
			session.RunFile(ctx, s.value)
		}
	}
	if c.interactive || len(c.sources) == 0 {
		session.Interact(ctx)
	}
}
