// Package prompt is the loop at the prompt: it reads entries from a console, remembers them and runs them.
package prompt

import (
	"context"
	"io"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/frontend/history"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/command"
	"github.com/wae/wae/repl/internal/shell/console"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/text/styled"
)

// A Loop takes the entries of a person. Its runner's console must be borrowed.
type Loop struct {
	Runner *runner.Runner
	past   recollection
	memory memory
}

// Start greets the person, and opens the history file.
func (l *Loop) Start() {
	out := l.Runner.Out
	out.Print(out.Printer().Wrap(styled.Text("wae", styled.Bold).Add(": ", styled.Normal), "watch WAE and FLANG programs reduce, one step at a time.", styled.Normal)...)
	out.PrintText("Type :trace, then {with {x {+ 4 2}} {* x x}}. Also :help, :example, :quit.", styled.Normal)
	l.past.open(out)
	l.Runner.KeptFile = history.Beside(l.past.path, ".definitions")
}

// Turn reads one entry and runs it. At the end of the input it has the runner quit.
func (l *Loop) Turn(parent context.Context) {
	r := l.Runner
	r.Out.Audience = lang.AtPrompt
	l.memory.giveBack()
	ctx, stop := r.In.Console.Interruptible(parent)
	defer stop()
	entry, err := r.In.Ask(ctx, console.Prompt{Text: sign(r.Work.Settings), Keywords: script.Keywords(r.Work.Level), History: l.past.entries,
		Unfinished: func(entry string) bool { return script.EndsMidItem(entry, r.Work.Level, vocabulary.Signature) },
		Complete:   func(before string) (string, []string) { return command.Complete(r.Work, before) }})
	r.Quit = err == io.EOF
	if err == nil {
		l.past.add(r.Out, entry)
		r.Run(ctx, &input.Script{Rest: lang.NewSource("input", entry), Typed: true})
	}
	if r.Quit {
		l.leave()
		r.Out.Flush()
	}
}
