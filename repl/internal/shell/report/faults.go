package report

import (
	"context"
	"io"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// A Status is an exit status.
type Status int

// The statuses.
const (
	OK          Status = 0
	Failed      Status = 1
	Misused     Status = 2
	Interrupted Status = 130
)

// Raise makes the status at least the given one.
func (r *Reporter) Raise(status Status) { r.Status = max(r.Status, status) }

func (r *Reporter) raiseFor(err *lang.Error) {
	r.Raise(Failed)
	if err.Kind == lang.ErrInterrupted {
		r.Raise(Interrupted)
	}
}

// Fault returns an error that is no program's, such as the misuse of a command. The place and the hint may be empty.
func Fault(at lang.Span, message, hint string) *lang.Error {
	return &lang.Error{Kind: lang.ErrSyntax, Span: at, Message: message, Hint: hint}
}

// ErrorText writes lines to the stream of faults, after the results so far. It leaves the status alone.
func (r *Reporter) ErrorText(lines ...trace.Line) {
	r.Flush()
	io.WriteString(r.errOut, r.errOut.printer().Render(lines...))
}

// Warning reports a fault that fails nothing.
func (r *Reporter) Warning(err *lang.Error) {
	r.ErrorText(r.errOut.printer().Warning(err.For(r.Audience))...)
}

// Error reports a fault, and raises the status.
func (r *Reporter) Error(err *lang.Error) {
	r.ErrorText(r.errOut.printer().Error(err.For(r.Audience))...)
	r.raiseFor(err)
}

// Refuse reports a wrong call, or a file that cannot be used.
func (r *Reporter) Refuse(err *lang.Error) {
	r.Error(err)
	r.Raise(Misused)
}

// Fails reports whether do raises the status.
func (r *Reporter) Fails(do func()) bool {
	before := r.Status
	if before == Interrupted {
		return true
	}
	r.Status = OK
	defer r.Raise(before)
	do()
	return r.Status != OK
}

// RunError is Error for a run that the Document has written. JSON has all of the error already; the other formats have no place or hint.
func (r *Reporter) RunError(err *lang.Error) {
	if r.Format() == trace.JSON && !r.Marking {
		r.raiseFor(err)
	} else {
		r.Error(err)
	}
}

// ReadError is Error for text that is no program. It has its place among the results, as a run would.
func (r *Reporter) ReadError(text string, err *lang.Error) {
	if !r.Marking {
		r.Document().Rejected(trace.Rejection{Program: text, Mode: r.settings.Mode, Model: r.settings.Model, Traced: r.settings.Trace, Err: err})
	}
	r.RunError(err)
}

// Interrupted reports whether ctx is cancelled, and says so if nothing has yet.
func (r *Reporter) Interrupted(ctx context.Context) bool {
	if ctx.Err() != nil && r.Status != Interrupted {
		r.Error(&lang.Error{Kind: lang.ErrInterrupted, Message: "interrupted"})
	}
	return ctx.Err() != nil
}
