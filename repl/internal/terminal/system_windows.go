package terminal

import (
	"os"

	"golang.org/x/term"
)

// Windows has no job control, and no signal for a resize: the next key redraws.
var windowSignals []os.Signal

func makeRaw(fd int) error {
	_, err := term.MakeRaw(fd)
	return err
}

func (t *Terminal) windowChanged(os.Signal) {}

func (t *Terminal) suspend() {}
