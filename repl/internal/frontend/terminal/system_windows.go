package terminal

import (
	"os"

	"golang.org/x/sys/windows"
	"golang.org/x/term"
)

// Windows has no job control, and no signal for a resize: the next key redraws.
var windowSignals []os.Signal

// enableEscapes fails on a console older than Windows 10.
func enableEscapes(terminal *os.File) bool {
	handle := windows.Handle(terminal.Fd())
	var mode uint32
	return windows.GetConsoleMode(handle, &mode) == nil &&
		windows.SetConsoleMode(handle, mode|windows.ENABLE_PROCESSED_OUTPUT|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING) == nil
}

func makeRaw(fd int) error {
	_, err := term.MakeRaw(fd)
	return err
}

func (t *Terminal) windowChanged(os.Signal) {}

func (t *Terminal) suspend() {}
