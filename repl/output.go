package repl

import (
	"cmp"
	"context"
	"encoding/json"
	"io"
	"iter"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

var (
	bold = trace.Style{Bold: true}
	grey = trace.Style{Hue: trace.Grey}
	blue = trace.Style{Hue: trace.Blue}
)

func styled(text string, style trace.Style) trace.Line { return trace.Line{}.Add(text, style) }

func plain(text string) trace.Line { return styled(text, trace.Style{}) }

// printerFor returns how to lay out a format. Only text is meant for the terminal that it may be written to.
func (s *Session) printerFor(format trace.Format) trace.Printer {
	p := trace.Printer{Width: s.options.Width}
	if format == trace.Text {
		p = s.out.printer()
	}
	p.Explain, p.Show = s.explaining, max(cmp.Or(s.options.Show, DefaultShow), 0)
	return p
}

func (s *Session) printer() trace.Printer { return s.printerFor(s.options.Format) }

// results returns the writer of standard output, set for the window as it is now.
func (s *Session) results() *trace.Writer {
	s.writer.Printer = s.printer()
	return s.writer
}

// show writes a result.
func (s *Session) show(lines ...trace.Line) { s.results().Block(lines) }

// showLong is like show, for what took long to make or takes long to print. It reports whether it was left to finish.
func (s *Session) showLong(ctx context.Context, lines iter.Seq[trace.Line]) bool {
	w := s.results()
	var block []trace.Line
	for line := range lines {
		if ctx.Err() != nil {
			break
		}
		if block = append(block, line); s.options.Format == trace.Text {
			w.Block(block)
			block = block[:0]
		}
	}
	if len(block) > 0 {
		w.Block(block)
	}
	return !s.interrupted(ctx)
}

// say writes a sentence as a result.
func (s *Session) say(text string, style trace.Style) { s.show(s.printer().Wrap(nil, text, style)...) }

// confirm says that a setting or a definition has been made, if it was typed at the prompt.
func (s *Session) confirm(sc *script, text string) {
	if sc.typed {
		s.say(text, grey)
	}
}

// jsonEncoder writes objects of the session's own among the results.
func (s *Session) jsonEncoder() *json.Encoder {
	encoder := json.NewEncoder(s.buffered)
	encoder.SetEscapeHTML(false)
	return encoder
}

// tell writes to standard error, after the results so far.
func (s *Session) tell(lines ...trace.Line) {
	s.buffered.Flush()
	io.WriteString(s.errOut, s.errOut.printer().Render(lines...))
}

func (s *Session) warn(err *lang.Error) { s.tell(s.errOut.printer().Warning(err)...) }

// complain reports a fault on standard error.
func (s *Session) complain(err *lang.Error) {
	s.tell(s.errOut.printer().Error(err)...)
	s.failWith(err)
}

func (s *Session) failWith(err *lang.Error) {
	if s.fail(StatusFailed); err.Kind == lang.ErrInterrupted {
		s.fail(StatusInterrupted)
	}
}

// object reports the misuse of a command.
func (s *Session) object(at lang.Span, message, hint string) {
	s.complain(&lang.Error{Kind: lang.ErrSyntax, Span: at, Message: message, Hint: hint})
}

// refuse reports a fault that has no place in any text.
func (s *Session) refuse(status Status, message string) {
	s.object(lang.Span{}, message, "")
	s.fail(status)
}

// failed reports an error that the writer has been given too. JSON has it all; the other formats have no place or hint.
func (s *Session) failed(err *lang.Error) {
	if s.options.Format == trace.JSON {
		s.failWith(err)
	} else {
		s.complain(err)
	}
}

// reject reports text that is no program.
func (s *Session) reject(text string, err *lang.Error) {
	if s.purpose != running {
		s.complain(err)
		return
	}
	s.results().Rejected(trace.Rejection{Program: text, Mode: s.mode, Traced: s.tracing, Err: err})
	s.failed(err)
}

// interrupted reports whether ctx is cancelled, and says so if nothing has yet.
func (s *Session) interrupted(ctx context.Context) bool {
	if ctx.Err() != nil && s.status != StatusInterrupted {
		s.complain(&lang.Error{Kind: lang.ErrInterrupted, Message: "interrupted"})
	}
	return ctx.Err() != nil
}
