package report

import (
	"io"

	"github.com/wae/wae/trace"
)

// A Device is where output goes.
type Device struct {
	io.Writer
	Color   bool
	Columns func() int // the width of a terminal; nil for a file or a pipe
}

func (d Device) isTerminal() bool { return d.Columns != nil }

// A stream is a device that shares its row with the meter.
type stream struct {
	Device
	width int // if the user has fixed it
	meter *meter
}

func (s *stream) Write(b []byte) (int, error) {
	if s.isTerminal() && len(b) > 0 {
		s.meter.erase()
		s.meter.midLine = b[len(b)-1] != '\n'
	}
	return s.Writer.Write(b)
}

func (s *stream) printer() trace.Printer {
	p := trace.Printer{Color: s.Color, Width: s.width}
	if p.Width == 0 && s.isTerminal() {
		p.Width = s.Columns()
	}
	return p
}
