// Package command holds the commands that start with a colon. One table feeds
// dispatch, completion and help; each family of commands adds its rows from its own file.
package command

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/text/words"
)

// A command is a row of the table.
type command struct {
	name, usage, summary, example string
	aliases                       []string
	alone                         string // what it does without [E], if that is not to take the last expression

	group group
	place int // in its group; the gaps leave room for new commands

	word    script.WordKind // before any expression
	most    int             // how many expressions it may take
	choices func() []string // that complete its first argument
	paths   bool            // file names complete it
	setting bool            // it only changes the workspace, so test and check obey it
	run     func(context.Context, call)
}

type group uint8

const (
	basics group = iota
	substitution
	environments
	structure
	keeping
)

func (g group) String() string {
	return [...]string{"First steps", "Substitution", "Environments", "Structure", "Keeping work"}[g]
}

// Programs for the examples of several commands.
const square, shadow = " {with {x {+ 1 2}} {* x x}}", " {with {x 5} {+ x {with {x 3} x}}}"

var registered [][]command

// register is for init functions.
func register(rows ...command) { registered = append(registered, rows) }

// all returns the commands in the order of :help.
var all = sync.OnceValue(func() []command {
	rows := slices.Concat(registered...)
	slices.SortStableFunc(rows, func(a, b command) int { return cmp.Or(cmp.Compare(a.group, b.group), a.place-b.place) })
	return rows
})

func find(name string) *command {
	rows := all()
	for i := range rows {
		if rows[i].name == name || slices.Contains(rows[i].aliases, name) {
			return &rows[i]
		}
	}
	return nil
}

func commandNames() []string {
	var names []string
	for _, c := range all() {
		names = append(names, c.name)
	}
	return names
}

// Table is the table as a [runner.Commands].
type Table struct{}

// Signature says what follows the name of a command, if there is such a command.
func (Table) Signature(name string) (script.Signature, bool) {
	if c := find(name); c != nil {
		return script.Signature{Word: c.word, Most: c.most}, true
	}
	return script.Signature{}, false
}

// FullName returns the name of the command that a name or an alias stands for, or "".
func (Table) FullName(name string) string {
	if c := find(name); c != nil {
		return c.name
	}
	return ""
}

// Perform obeys a call, unless it would do more than the script is run for.
func (Table) Perform(ctx context.Context, r *runner.Runner, sc *input.Script, written script.Call) {
	switch c := (call{Call: written, command: find(written.Name), runner: r, work: r.Work, in: r.In, out: r.Out, from: sc}); {
	case c.command == nil:
		c.out.Error(report.Fault(c.At, "there is no command "+words.Shorten(c.At.Text(), 40),
			words.Suggest(c.At.Text()[1:], commandNames(), ":", ":help lists the commands")))
	case r.Purpose() == runner.Running || c.isSetting():
		c.command.run(ctx, c)
	}
}
