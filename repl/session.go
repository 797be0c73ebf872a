package repl

import (
	"context"
	"io"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/command"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/shell/testcmd"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

// A Session is one conversation. It is not safe for concurrent use.
type Session struct {
	runner *runner.Runner
	tester *testcmd.Tester
}

// New returns a session that writes results to out, and errors and warnings to
// errOut. It reads in only for [Session.Interact], the file "-" and a quiz.
func New(in io.Reader, out, errOut io.Writer, o Options) *Session {
	return newSession(in, o.device(out), o.device(errOut), o)
}

func newSession(in io.Reader, out, errOut report.Device, o Options) *Session {
	work := workspace.New(o.settings())
	reporter := report.New(out, errOut, report.Options{Format: o.Format, Width: o.Width}, &work.Settings)
	work.Progress = reporter.Progress
	openConsole := consoleOpener(in, out.Writer, reporter.Unbuffered(), reporter.Color())

	r := &runner.Runner{Work: work, In: input.New(in, openConsole, reporter), Out: reporter, Command: command.Perform}
	tester := &testcmd.Tester{Runner: r}
	r.Test = tester.Perform
	return &Session{r, tester}
}

// Run runs text as a script. Errors give name as its place.
func (s *Session) Run(ctx context.Context, name, text string) {
	s.runner.Run(ctx, &input.Script{Rest: lang.NewSource(name, text)})
}

// RunFile runs the script in a file; "-" is the session's input.
func (s *Session) RunFile(ctx context.Context, path string) {
	if !s.runner.Quit && !s.runner.Out.Interrupted(ctx) {
		s.runner.Load(ctx, path, lang.Span{})
	}
}

// Close ends the output, and returns how the session went.
func (s *Session) Close() Status {
	s.tester.Close()
	return Status(s.runner.Out.Close())
}
