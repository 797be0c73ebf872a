package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
	"github.com/spf13/pflag"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl"
)

// A subcommand is the word that chooses what wae does.
type subcommand string

const (
	runScripts subcommand = ""
	runTests   subcommand = "test"
	runCheck   subcommand = "check"
	setSheet   subcommand = "exercises"
)

func (s subcommand) String() string {
	if s == runScripts {
		return "plain wae"
	}
	return "wae " + string(s)
}

// An invocation is what the command line asks for.
type invocation struct {
	subcommand    subcommand
	paths         []string // the arguments after it that are no flags
	options       repl.Options
	help, version bool

	scripts scripts
	check   repl.CheckOptions
	sheet   repl.Sheet

	flags  *pflag.FlagSet
	owners map[string]subcommand // of the flags that are not for all
}

// newInvocation declares every flag, in the order of --help.
func newInvocation() *invocation {
	f := pflag.NewFlagSet("wae", pflag.ContinueOnError)
	f.SortFlags = false
	f.SetOutput(io.Discard)
	c := &invocation{flags: f, owners: map[string]subcommand{}}
	c.declareFor(runScripts, c.declareScripts)
	declareOptions(f, &c.options)
	c.declareFor(runCheck, c.declareCheck)
	c.declareFor(setSheet, c.declareSheet)
	f.BoolVarP(&c.help, "help", "h", false, "print this help")
	f.BoolVar(&c.version, "version", false, "print the version")
	return c
}

// declareFor declares the flags that go with one subcommand alone.
func (c *invocation) declareFor(s subcommand, declare func(*pflag.FlagSet)) {
	own := pflag.NewFlagSet("", pflag.ContinueOnError)
	own.SortFlags = false
	declare(own)
	own.VisitAll(func(f *pflag.Flag) {
		c.flags.AddFlag(f)
		c.owners[f.Name] = s
	})
}

func parse(args []string) (*invocation, error) {
	c := newInvocation()
	if err := c.findMissingDash(args); err != nil {
		return nil, err
	}
	if err := c.flags.Parse(args); err != nil {
		return nil, c.withSuggestion(err)
	}
	c.paths = c.flags.Args()
	if len(c.paths) > 0 && c.flags.ArgsLenAtDash() != 0 {
		switch word := subcommand(c.paths[0]); word {
		case "help":
			c.help = true
		case runTests, runCheck, setSheet:
			c.subcommand, c.paths = word, c.paths[1:]
		}
	}
	if c.help || c.version {
		return c, nil
	}
	if err := c.findStrayFlag(); err != nil {
		return nil, err
	}
	settleOptions(c.flags, &c.options)
	switch c.subcommand {
	case runTests:
		return c, c.needFiles()
	case runCheck:
		return c, c.settleCheck()
	case setSheet:
		return c, c.settleSheet()
	}
	c.scripts.takeFiles(c.paths)
	return c, nil
}

// withSuggestion adds to the error of an unknown flag the one that was likely meant.
func (c *invocation) withSuggestion(err error) error {
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok || unknown.GetSpecifiedShortnames() != "" {
		return err
	}
	name, suggestion := unknown.GetSpecifiedName(), ""
	c.flags.VisitAll(func(f *pflag.Flag) {
		if len(name) > 2 && levenshtein.ComputeDistance(name, f.Name) <= len(name)/5+1 {
			suggestion = f.Name
		}
	})
	if slices.Contains(names(lang.Modes()), name) {
		suggestion = "mode " + name
	} else if slices.Contains(names(lang.Models()), name) {
		suggestion = "model " + name
	}
	if suggestion == "" {
		return err
	}
	return fmt.Errorf("%w; did you mean --%s?", err, suggestion)
}

// findMissingDash refuses a long flag that has one dash, which pflag would read as short ones: -explain as -e xplain.
func (c *invocation) findMissingDash(args []string) error {
	for i := 0; i < len(args) && args[i] != "--"; i++ {
		word, isFlag := strings.CutPrefix(args[i], "-")
		name, _, hasValue := strings.Cut(strings.TrimPrefix(word, "-"), "=")
		flag := c.flags.Lookup(name)
		switch {
		case !isFlag:
		case strings.HasPrefix(word, "-"):
			if flag != nil && flag.NoOptDefVal == "" && !hasValue {
				i++
			}
		case flag != nil:
			return fmt.Errorf("-%s needs two dashes: write --%[1]s", name)
		case c.awaitsValue(word):
			i++
		}
	}
	return nil
}

// awaitsValue reports whether a run of short flags, such as ie, takes the next argument as its value.
func (c *invocation) awaitsValue(letters string) bool {
	for i := range len(letters) {
		if flag := c.flags.ShorthandLookup(letters[i : i+1]); flag == nil || flag.NoOptDefVal == "" {
			return flag != nil && i == len(letters)-1
		}
	}
	return false
}

func (c *invocation) findStrayFlag() (err error) {
	c.flags.Visit(func(f *pflag.Flag) {
		if owner, isOwned := c.owners[f.Name]; isOwned && owner != c.subcommand {
			err = fmt.Errorf("--%s does not go with %s; it is for %s", f.Name, c.subcommand, owner)
		}
	})
	return err
}

func (c *invocation) needFiles() error {
	if len(c.paths) == 0 {
		return fmt.Errorf("%s needs a file, or - for the standard input", c.subcommand)
	}
	return nil
}
