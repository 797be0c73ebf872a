//go:build unix

package terminal

import (
	"os"
	"time"

	"golang.org/x/sys/unix"
	"golang.org/x/term"

	"github.com/wae/wae/repl/internal/shell/console"
)

var windowSignals = []os.Signal{unix.SIGWINCH, unix.SIGCONT}

func enableEscapes(*os.File) bool { return true }

// makeRaw leaves output as it was, so that a newline still starts a row.
func makeRaw(fd int) error {
	_, err := term.MakeRaw(fd)
	if err != nil {
		return err
	}
	settings, err := unix.IoctlGetTermios(fd, getTermios)
	if err != nil {
		return err
	}
	settings.Oflag |= unix.OPOST
	return unix.IoctlSetTermios(fd, setTermios, settings)
}

func (t *Terminal) windowChanged(by os.Signal) {
	if by == unix.SIGCONT {
		t.resume()
		wake(t.resumed)
		return
	}
	t.post(event{Key: console.Redraw})
}

func (t *Terminal) resume() {
	t.seize()
	t.mu.Lock()
	t.onFreshRow = true
	t.mu.Unlock()
	t.post(event{Key: console.Redraw})
}

// suspend stops the whole job, as Ctrl-Z would outside raw mode.
func (t *Terminal) suspend() {
	select {
	case <-t.resumed:
	default:
	}
	t.release()
	unix.Kill(0, unix.SIGTSTP)
	// Without job control the signal does nothing, and no SIGCONT comes. The
	// wait is in two parts because the first may pass while the job is stopped.
	for range 2 {
		select {
		case <-t.resumed:
			return
		case <-time.After(100 * time.Millisecond):
		}
	}
	t.resume()
}
