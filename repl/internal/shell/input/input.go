// Package input gets text from files, from a pipe and from a person, and reports why it cannot.
package input

import (
	"context"
	"io"
	"io/fs"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/console"
	"github.com/wae/wae/repl/internal/shell/files"
	"github.com/wae/wae/repl/internal/shell/report"
)

// A Script is text that is being run.
type Script struct {
	Rest   lang.Span
	Folder string // that it is in, if it is a file
	Typed  bool   // at the prompt
	Echo   bool   // show the text as it is run

	Defined   []string             // the names that it has defined so far
	DefinedAt map[string]lang.Span // where it last defined each

	stream     *files.Stream // from which more may come
	unreadable bool          // the stream has failed
}

// An Input is all that a conversation can read.
type Input struct {
	// Console is nil unless it is borrowed.
	Console console.Console

	in          io.Reader
	stdin       *Script // once something has read from in
	openConsole func() console.Console
	loading     []fs.FileInfo     // the files now in use, outermost first
	meanings    map[string]string // what names in those files have stood for, by the path that each has beside its script
	out         *report.Reporter
}

// New returns an Input that reads nothing until it is asked to. openConsole gives nil if no person types at in.
func New(in io.Reader, openConsole func() console.Console, out *report.Reporter) *Input {
	return &Input{in: in, openConsole: openConsole, out: out}
}

// BorrowConsole opens the console, if there is one and it is not open yet, until the result is called.
func (in *Input) BorrowConsole() (giveBack func()) {
	if in.Console != nil || in.stdin != nil {
		return func() {}
	}
	in.out.Flush()
	in.Console = in.openConsole()
	return func() {
		if in.Console != nil {
			in.Console.Close()
			in.Console = nil
		}
	}
}

// Ask reads an entry at the borrowed console, once the person has seen the results so far.
func (in *Input) Ask(ctx context.Context, p console.Prompt) (string, error) {
	in.out.Flush()
	return in.Console.ReadEntry(ctx, p)
}

// Stdin returns the standard input as a script, which Extend fills.
func (in *Input) Stdin() *Script {
	if in.stdin == nil {
		in.stdin = &Script{Rest: lang.NewSource("stdin", ""), stream: files.NewStream(in.in)}
	}
	return in.stdin
}

// Extend waits for more of a script that comes through a pipe, and reports whether any came.
func (in *Input) Extend(ctx context.Context, sc *Script) bool {
	if sc.stream == nil {
		return false
	}
	in.out.Flush()
	more, err := sc.stream.Next(ctx)
	if err != nil {
		sc.stream, sc.unreadable = nil, err != io.EOF
		if sc.unreadable && !in.out.Interrupted(ctx) {
			in.CannotRead("the standard input", lang.Span{}, err)
		}
		return false
	}
	// The lines already run are left empty, so that positions stay right.
	old := sc.Rest.Source.Text()
	lineStart := strings.LastIndexByte(old[:sc.Rest.Start], '\n') + 1
	past := strings.Count(old[:lineStart], "\n")
	sc.Rest = lang.NewSource(sc.Rest.Source.Name(), strings.Repeat("\n", past)+old[lineStart:]+more).From(past + sc.Rest.Start - lineStart)
	return true
}
