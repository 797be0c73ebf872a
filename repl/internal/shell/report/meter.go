package report

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/dustin/go-humanize"
)

// A meter is the live count of steps in a long run.
type meter struct {
	terminal io.Writer
	due      time.Time
	drawn    int  // how many columns it fills now
	isOff    bool // while the output is captured
	midLine  bool // other output has left the cursor inside a line
}

// erase writes no escape sequence, so that it suits a dumb terminal too.
func (m *meter) erase() {
	if m.drawn > 0 {
		fmt.Fprint(m.terminal, "\r", strings.Repeat(" ", m.drawn+len("^C")), "\r")
		m.drawn = 0
	}
}

// StartWork holds back the count of steps for a second, so that only long work shows one.
func (r *Reporter) StartWork() { r.meter.due = time.Now().Add(time.Second) }

// EndWork removes the count of steps, and lets a person see the results.
func (r *Reporter) EndWork() {
	r.meter.erase()
	if r.out.isTerminal() {
		r.Flush()
	}
}

// Progress shows the count of steps so far, if the faults go to a terminal.
func (r *Reporter) Progress(steps int) {
	m := &r.meter
	if m.isOff || !r.errOut.isTerminal() || time.Now().Before(m.due) {
		return
	}
	m.due = time.Now().Add(time.Second / 10)
	r.Flush()
	if m.midLine {
		return
	}
	text := humanize.Comma(int64(steps)) + " steps so far; Ctrl-C stops"
	m.terminal, m.drawn = r.errOut.Writer, max(m.drawn, len(text))
	fmt.Fprintf(m.terminal, "\r%-*s", m.drawn, text)
}
