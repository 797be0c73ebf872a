package repl

import (
	"bufio"
	"cmp"
	"io"
	"io/fs"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/files"
	"github.com/wae/wae/repl/internal/suite"
	"github.com/wae/wae/repl/internal/terminal"
	"github.com/wae/wae/trace"
)

// A Session is one conversation. It is not safe for concurrent use.
type Session struct {
	state
	options Options

	in          io.Reader
	stdin       *script            // once something has read from in
	keyboard    *terminal.Keyboard // once the terminal has been opened
	console     console            // while it is open
	out, errOut *stream
	buffered    *bufio.Writer // before out
	writer      *trace.Writer // before buffered
	meter       meter

	purpose purpose
	loading []fs.FileInfo // the scripts now running, outermost first
	tally   suite.Tally
	status  Status
	quit    bool
}

// state is all that commands and definitions change.
type state struct {
	tracing, explaining bool
	mode                lang.Mode
	subst               lang.Subst
	level               lang.Level
	definitions         map[string]*lang.Term
	written             []definition // in the order they were first made
	last                *lang.Term
}

// A purpose says what scripts are run for. To test or check a file, which may
// be anyone's, only its settings and definitions are obeyed.
type purpose uint8

const (
	running purpose = iota
	runningTests
	checking
)

// New returns a session that writes results to out, and errors and warnings to
// errOut. It reads in only for [Session.Interact], the file "-" and a quiz.
func New(in io.Reader, out, errOut io.Writer, o Options) *Session {
	s := &Session{options: o, in: in}
	s.out, s.errOut = newStream(out, o, &s.meter), newStream(errOut, o, &s.meter)
	s.buffered = bufio.NewWriterSize(s.out, 32<<10)
	s.writer = trace.NewWriter(s.buffered, o.Format, trace.Printer{})
	s.reset()
	return s
}

func (s *Session) reset() {
	o := s.options
	s.state = state{tracing: o.Trace, explaining: o.Explain, mode: o.Mode, subst: o.Subst, level: o.Level,
		definitions: map[string]*lang.Term{}}
}

func (s *Session) config() lang.Config {
	return lang.Config{Mode: s.mode, Subst: s.subst, Definitions: s.definitions, MaxSteps: s.options.MaxSteps, Progress: s.showProgress}
}

func (s *Session) fail(status Status) { s.status = max(s.status, status) }

// Close ends the output, and returns how the session went.
func (s *Session) Close() Status {
	if s.tally.Failed > 0 {
		s.tell(plain("tests: " + s.tally.String()))
	}
	if err := cmp.Or(s.writer.Close(), s.buffered.Flush()); err != nil {
		s.refuse(StatusMisused, "cannot write the output: "+files.Cause(err).Error())
	}
	s.meter.erase()
	return s.status
}
