package main

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"

	"github.com/spf13/pflag"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl"
	"github.com/wae/wae/trace"
)

type subcommand uint8

const (
	none subcommand = iota
	test
	check
	exercises
)

var subcommands = map[string]subcommand{"test": test, "check": check, "exercises": exercises}

// An invocation is what the command line asks for.
type invocation struct {
	subcommand
	options                    repl.Options
	check                      repl.CheckOptions
	sheet                      repl.Sheet
	files                      []string
	scripts                    []script // the files and the texts of -e, in the order given
	interactive, help, version bool
	flags                      *pflag.FlagSet
}

type script struct {
	value  string
	isText bool
}

// owners says which subcommand a flag belongs to, if it is not for all.
var owners = map[string]subcommand{"eval": none, "interactive": none, "strict": check,
	"topic": exercises, "count": exercises, "seed": exercises, "answers": exercises}

func (c *invocation) declareFlags() {
	f, o := pflag.NewFlagSet("wae", pflag.ContinueOnError), &c.options
	c.flags, f.SortFlags = f, false
	f.SetOutput(io.Discard)
	f.FuncP("eval", "e", "run `TEXT` as a script; may be repeated", func(text string) error {
		c.takeFiles()
		c.scripts = append(c.scripts, script{text, true})
		return nil
	})
	f.BoolVarP(&c.interactive, "interactive", "i", false, "stay in the REPL after the scripts")
	f.BoolVar(&o.Trace, "trace", false, "show every step")
	f.BoolVar(&o.Explain, "explain", false, "trace, with a sentence under each step")
	choice(f, &o.Mode, "mode", "evaluate in the `MODE`", lang.Modes())
	f.Func("subst", "substitute by the definition `NAME`: "+list(lang.Substs())+" (default safe)", func(name string) error {
		var known bool
		if o.Subst, known = lang.SubstNamed(name); !known {
			return errors.New("choose " + list(lang.Substs()))
		}
		return nil
	})
	choice(f, &o.Level, "lang", "keep to the `LEVEL`", lang.Levels())
	choice(f, &o.Format, "format", "write the `FORMAT`", trace.Formats())
	choice(f, &o.Color, "color", "use colour `WHEN`", []repl.Color{repl.ColorAuto, repl.ColorAlways, repl.ColorNever})
	count(f, &o.Width, "width", 0, "break terms to fit `N` columns (default: the terminal's)")
	count(f, &o.MaxSteps, "max-steps", -1, fmt.Sprintf("stop a run after `N` steps; 0 for no limit (default %d)", lang.DefaultMaxSteps))
	count(f, &o.Show, "show", -1, fmt.Sprintf("print at most `N` steps; 0 for all (default %d)", repl.DefaultShow))
	f.BoolVar(&c.check.Strict, "strict", false, "check: count a skipped step as a failure")
	choice(f, &c.sheet.Topic, "topic", "exercises: test the `TOPIC`", repl.Topics())
	f.IntVar(&c.sheet.Count, "count", 5, "exercises: make `N` problems (default 5)")
	f.Uint64Var(&c.sheet.Seed, "seed", 0, "exercises: the same `N` gives the same sheet (default: at random)")
	f.BoolVar(&c.sheet.Answers, "answers", false, "exercises: print each reduction too")
	f.BoolVarP(&c.help, "help", "h", false, "print this help")
	f.BoolVar(&c.version, "version", false, "print the version")
}

// takeFiles adds the arguments that have been parsed since it was last called.
func (c *invocation) takeFiles() {
	for _, file := range c.flags.Args()[len(c.files):] {
		c.files, c.scripts = append(c.files, file), append(c.scripts, script{value: file})
	}
}

func parse(args []string) (*invocation, error) {
	c := &invocation{}
	c.declareFlags()
	if err := c.flags.Parse(args); err != nil {
		return nil, err
	}
	if c.takeFiles(); len(c.files) > 0 && c.flags.ArgsLenAtDash() != 0 {
		c.help = c.help || c.files[0] == "help"
		if c.subcommand = subcommands[c.files[0]]; c.subcommand != none {
			c.files = c.files[1:]
		}
	}
	if c.help || c.version {
		return c, nil
	}
	if !c.flags.Changed("seed") {
		c.sheet.Seed = rand.Uint64N(100_000)
	}
	// An explanation or a document is of little use without the steps.
	c.options.Trace = c.options.Trace || !c.flags.Changed("trace") &&
		(c.options.Explain || slices.Contains([]trace.Format{trace.Markdown, trace.LaTeX, trace.HTML}, c.options.Format))
	return c, c.validate()
}

func (c *invocation) validate() (err error) {
	c.flags.Visit(func(flag *pflag.Flag) {
		if owner, isOwned := owners[flag.Name]; isOwned && owner != c.subcommand {
			err = fmt.Errorf("--%s does not go with %s; it is for %s", flag.Name, c.subcommand, owner)
		}
	})
	switch {
	case err != nil:
	case c.subcommand == exercises && len(c.files) > 0:
		err = fmt.Errorf("%s takes no file; choose a topic with --topic", c.subcommand)
	case (c.subcommand == test || c.subcommand == check) && len(c.files) == 0:
		err = fmt.Errorf("%s needs a file, or - for the standard input", c.subcommand)
	}
	return err
}

func (s subcommand) String() string {
	return [...]string{"plain wae", "wae test", "wae check", "wae exercises"}[s]
}
