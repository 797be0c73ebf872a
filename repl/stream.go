package repl

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/dustin/go-humanize"
	"golang.org/x/term"

	"github.com/wae/wae/trace"
)

// A stream is standard output or standard error.
type stream struct {
	io.Writer
	terminal *os.File // nil for a file or a pipe
	color    bool
	width    int // if the user has fixed it
	meter    *meter
}

func isTerminal(file *os.File) bool { return file != nil && term.IsTerminal(int(file.Fd())) }

func isDumb() bool { return os.Getenv("TERM") == "dumb" }

func newStream(w io.Writer, o Options, m *meter) *stream {
	s := &stream{Writer: w, width: o.Width, meter: m}
	if file, _ := w.(*os.File); isTerminal(file) {
		s.terminal = file
	}
	s.color = o.Color == ColorAlways || o.Color == ColorAuto && s.terminal != nil && os.Getenv("NO_COLOR") == "" && !isDumb()
	return s
}

func (s *stream) Write(b []byte) (int, error) {
	if s.terminal != nil && len(b) > 0 {
		s.meter.erase()
		s.meter.midLine = b[len(b)-1] != '\n'
	}
	return s.Writer.Write(b)
}

func (s *stream) printer() trace.Printer {
	p := trace.Printer{Color: s.color, Width: s.width}
	if p.Width == 0 && s.terminal != nil {
		if p.Width, _, _ = term.GetSize(int(s.terminal.Fd())); p.Width <= 0 {
			p.Width = 80
		}
	}
	return p
}

// A meter is the live count of steps in a long run.
type meter struct {
	terminal io.Writer
	due      time.Time
	drawn    int  // how many columns it fills now
	midLine  bool // other output has left the cursor inside a line
}

func (m *meter) restart() { m.due = time.Now().Add(time.Second) }

// erase writes no escape sequence, so that it suits a dumb terminal too.
func (m *meter) erase() {
	if m.drawn > 0 {
		fmt.Fprint(m.terminal, "\r", strings.Repeat(" ", m.drawn+len("^C")), "\r")
		m.drawn = 0
	}
}

func (s *Session) showProgress(steps int) {
	m := &s.meter
	if s.errOut.terminal == nil || time.Now().Before(m.due) {
		return
	}
	m.due = time.Now().Add(time.Second / 10)
	if s.buffered.Flush(); m.midLine {
		return
	}
	text := humanize.Comma(int64(steps)) + " steps so far; Ctrl-C stops"
	m.terminal, m.drawn = s.errOut.terminal, max(m.drawn, len(text))
	fmt.Fprintf(m.terminal, "\r%-*s", m.drawn, text)
}
