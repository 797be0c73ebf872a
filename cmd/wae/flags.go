package main

import (
	"context"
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

// A subcommand is one of the things that wae can be asked to do. Each has its own file, with its own flags.
type subcommand interface {
	// name is the word that chooses it; "" for plain wae.
	name() string
	declareFlags(*pflag.FlagSet)
	// prepare is given the arguments that are no flags, and says what is wrong with the call.
	prepare(flags *pflag.FlagSet, files []string) error
	run(context.Context, *repl.Session)
}

func title(s subcommand) string {
	if s.name() == "" {
		return "plain wae"
	}
	return "wae " + s.name()
}

// An invocation is what the command line asks for.
type invocation struct {
	subcommand    subcommand
	options       repl.Options
	help, version bool

	flags  *pflag.FlagSet
	named  []subcommand          // all but plain wae
	owners map[string]subcommand // of the flags that are not for all
}

// newInvocation declares every flag, in the order of --help.
func newInvocation() *invocation {
	f := pflag.NewFlagSet("wae", pflag.ContinueOnError)
	f.SortFlags = false
	f.SetOutput(io.Discard)
	c := &invocation{flags: f, owners: map[string]subcommand{},
		subcommand: &scriptsCommand{arguments: f.Args},
		named:      []subcommand{&testCommand{}, &checkCommand{}, &exercisesCommand{}}}
	c.adopt(c.subcommand)
	declareOptions(f, &c.options)
	for _, s := range c.named {
		c.adopt(s)
	}
	f.BoolVarP(&c.help, "help", "h", false, "print this help")
	f.BoolVar(&c.version, "version", false, "print the version")
	return c
}

func (c *invocation) adopt(s subcommand) {
	own := pflag.NewFlagSet(s.name(), pflag.ContinueOnError)
	own.SortFlags = false
	s.declareFlags(own)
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
	paths := c.flags.Args()
	if len(paths) > 0 && c.flags.ArgsLenAtDash() != 0 {
		c.help = c.help || paths[0] == "help"
		if i := slices.IndexFunc(c.named, func(s subcommand) bool { return s.name() == paths[0] }); i >= 0 {
			c.subcommand, paths = c.named[i], paths[1:]
		}
	}
	if c.help || c.version {
		return c, nil
	}
	if err := c.findStrayFlag(); err != nil {
		return nil, err
	}
	settleOptions(c.flags, &c.options)
	return c, c.subcommand.prepare(c.flags, paths)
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
	if slices.ContainsFunc(lang.Modes(), func(m lang.Mode) bool { return m.String() == name }) {
		suggestion = "mode " + name
	} else if slices.ContainsFunc(lang.Models(), func(m lang.Model) bool { return m.String() == name }) {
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
			err = fmt.Errorf("--%s does not go with %s; it is for %s", f.Name, title(c.subcommand), title(owner))
		}
	})
	return err
}

func needFiles(s subcommand, paths []string) error {
	if len(paths) == 0 {
		return fmt.Errorf("%s needs a file, or - for the standard input", title(s))
	}
	return nil
}
