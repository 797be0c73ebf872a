// Package report writes results to one stream and faults to another, in the
// chosen format, and keeps the exit status.
//
// Methods named Print write results. Warning and the methods named for errors write faults.
package report

import (
	"bufio"
	"cmp"
	"io"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/files"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/trace"
)

// Options say how results are written.
type Options struct {
	Format trace.Format
	Width  int // 0 for the terminal's, and for one line a term elsewhere
}

// How much of a trace is printed, unless the settings say otherwise.
const UsualSteps, usualLines = 1000, 500

// A Reporter is the output of a conversation.
type Reporter struct {
	// Marking says that the results are marks, so that no run or rejected program is among them.
	Marking bool
	// Status is how it has gone so far. Raise is the usual way to change it.
	Status Status
	// Audience is for whom hints are worded. It starts as the shell.
	Audience lang.Audience

	options     Options
	settings    *workspace.Settings
	out, errOut *stream
	buffered    *bufio.Writer // before out
	writer      *trace.Writer // before buffered
	meter       meter
}

// New returns a reporter that follows the settings as they change.
func New(out, errOut Device, o Options, settings *workspace.Settings) *Reporter {
	r := &Reporter{Audience: lang.InShell, options: o, settings: settings}
	r.out, r.errOut = &stream{out, o.Width, &r.meter}, &stream{errOut, o.Width, &r.meter}
	r.buffered = bufio.NewWriterSize(r.out, 256<<10)
	r.writer = trace.NewWriter(r.buffered, o.Format, trace.Printer{})
	return r
}

// Format returns the format of the results.
func (r *Reporter) Format() trace.Format { return r.options.Format }

// IsTextAtTerminal reports whether a person is reading the results, so that a remark may follow one.
func (r *Reporter) IsTextAtTerminal() bool { return r.Format() == trace.Text && r.out.isTerminal() }

// Color reports whether the stream of results takes colour.
func (r *Reporter) Color() bool { return r.out.Color }

// Printer returns how to lay out a result, for the window as it is now. Only text is meant for a terminal.
func (r *Reporter) Printer() trace.Printer {
	p := r.FilePrinter(r.Format())
	if r.Format() == trace.Text {
		window := r.out.printer()
		p.Color, p.Width = window.Color, window.Width
		p.Fold, p.Decimal = r.folds(r.out.isTerminal()), r.out.isTerminal()
	}
	return p
}

// FilePrinter returns how to lay out what no terminal shows.
func (r *Reporter) FilePrinter(format trace.Format) trace.Printer {
	p := trace.Printer{Width: r.options.Width, Explain: r.settings.Explain, Show: max(r.settings.Show, 0),
		Fold: r.folds(format == trace.HTML), By: r.settings.By, Audience: r.Audience}
	if r.settings.Show == 0 {
		p.Show, p.Lines = UsualSteps, usualLines
	}
	return p
}

// folds reports whether to fold. Calls are told apart by their names, so a trace by call counts as meant for a person.
func (r *Reporter) folds(forPerson bool) bool {
	return r.settings.Fold.Applies(forPerson || r.settings.By == trace.ByCall)
}

// Unbuffered returns the stream of results itself, for prompts. Flush before writing to it.
func (r *Reporter) Unbuffered() io.Writer { return r.out }

// Flush writes out the results so far. Call it before waiting for input.
func (r *Reporter) Flush() { r.buffered.Flush() }

// Close ends the output, and returns the final status.
func (r *Reporter) Close() Status {
	if err := cmp.Or(r.writer.Close(), r.buffered.Flush()); err != nil {
		r.Refuse(&lang.Error{Message: "cannot write the output: " + files.Cause(err).Error()})
	}
	r.meter.erase()
	return r.Status
}
