// Package terminal reads entries and keys from a terminal. All that depends on
// readline, raw mode or signals is here.
package terminal

import (
	"cmp"
	"context"
	"io"
	"os"
	"os/signal"
	"slices"
	"sync"
	"syscall"

	"golang.org/x/term"

	"github.com/wae/wae/repl/internal/shell/console"
	"github.com/wae/wae/repl/internal/shell/files"
	"github.com/wae/wae/trace"
)

// A Terminal stays in raw mode from Open to Close, so that what is typed or
// pasted during an evaluation is neither echoed nor cut. It therefore does the
// work of Ctrl-C, Ctrl-Z and Ctrl-\ itself.
type Terminal struct {
	in      *Keyboard
	out     *os.File
	printer trace.Printer
	saved   *term.State
	engine  *engine
	signals chan os.Signal
	resumed chan struct{}
	arrived chan struct{}
	closing chan struct{}

	models  chan string // the terminal's answers to askModel
	rewraps func() bool

	mu         sync.Mutex
	queue      []event
	cancels    []context.CancelFunc // Ctrl-C calls the last
	ended      bool
	closed     bool
	fullScreen bool
	onFreshRow bool // the shell has written since the last drawing
}

var _ console.Screen = (*Terminal)(nil)

const (
	pasteOn, pasteOff           = "\x1b[?2004h", "\x1b[?2004l"
	fullScreenOn, fullScreenOff = "\x1b[?1049h\x1b[?25l", "\x1b[?25h\x1b[?1049l"
)

// Open takes over the terminal.
func Open(in *Keyboard, out *os.File, color bool) (*Terminal, error) {
	saved, err := term.GetState(in.fd)
	if err != nil {
		return nil, err
	}
	t := &Terminal{in: in, out: out, printer: trace.Printer{Color: color}, saved: saved,
		signals: make(chan os.Signal, 8), resumed: make(chan struct{}, 1), arrived: make(chan struct{}, 1), closing: make(chan struct{})}
	t.models, t.rewraps = make(chan string, 1), sync.OnceValue(t.findWhetherItRewraps)
	t.engine, err = newEngine()
	if err != nil {
		return nil, err
	}
	signal.Notify(t.signals, append(windowSignals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)...)
	err = t.seize()
	if err != nil {
		t.Close()
		return nil, err
	}
	go t.watchSignals()
	go t.watchKeys()
	return t, nil
}

// Close gives the terminal back as it was.
func (t *Terminal) Close() {
	t.release()
	t.mu.Lock()
	t.closed = true
	t.mu.Unlock()
	signal.Stop(t.signals)
	close(t.signals)
	close(t.closing)
	t.engine.close()
}

func (t *Terminal) seize() error {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.closed {
		return nil
	}
	t.write(pasteOn)
	if t.fullScreen {
		t.write(fullScreenOn)
	}
	return makeRaw(t.in.fd)
}

func (t *Terminal) release() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.write(pasteOff)
	if t.fullScreen {
		t.write(fullScreenOff)
	}
	term.Restore(t.in.fd, t.saved)
}

func (t *Terminal) write(text string) { io.WriteString(t.out, text) }

// Size returns the columns and rows of the window.
func (t *Terminal) Size() (width, height int) { return sizeOf(t.out) }

func sizeOf(window *os.File) (width, height int) {
	width, height, err := term.GetSize(int(window.Fd()))
	if err != nil || width <= 0 || height <= 0 {
		return 80, 24
	}
	return width, height
}

// Interruptible returns a context that Ctrl-C cancels. Calls nest: Ctrl-C reaches only the innermost.
func (t *Terminal) Interruptible(parent context.Context) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancel(parent)
	t.mu.Lock()
	defer t.mu.Unlock()
	outer := len(t.cancels)
	t.cancels = append(t.cancels, cancel)
	return ctx, func() {
		cancel()
		t.mu.Lock()
		defer t.mu.Unlock()
		t.cancels = t.cancels[:outer]
	}
}

// interrupt also drops what was typed ahead, as a terminal's own Ctrl-C does.
func (t *Terminal) interrupt() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.queue = nil
	if len(t.cancels) > 0 {
		t.cancels[len(t.cancels)-1]()
	}
}

func (t *Terminal) die(by syscall.Signal) {
	t.release()
	t.write("\n")
	files.DiscardDrafts()
	os.Exit(128 + int(by))
}

func (t *Terminal) watchSignals() {
	for received := range t.signals {
		switch {
		case received == os.Interrupt:
			t.interrupt()
		case slices.Contains(windowSignals, received):
			t.windowChanged(received)
		default:
			t.die(received.(syscall.Signal))
		}
	}
}

func (t *Terminal) watchKeys() {
	d := decoder{chunks: t.in.chunks, stop: t.closing}
	for e, ok := d.next(); ok; e, ok = d.next() {
		switch e.Key {
		case unknown:
		case model:
			offer(t.models, e.text)
		case console.Ctrl('c'):
			t.interrupt()
		case console.Ctrl('z'):
			t.suspend()
		case console.Ctrl('\\'):
			t.die(syscall.SIGQUIT)
		default:
			t.post(e)
		}
	}
	t.mu.Lock()
	t.ended = true
	t.mu.Unlock()
	wake(t.arrived)
}

func (t *Terminal) post(e event) {
	t.mu.Lock()
	t.queue = append(t.queue, e)
	t.mu.Unlock()
	wake(t.arrived)
}

func wake(waiter chan<- struct{}) { offer(waiter, struct{}{}) }

func offer[T any](waiter chan<- T, value T) {
	select {
	case waiter <- value:
	default:
	}
}

// next returns the next event, and whether another is already waiting.
func (t *Terminal) next(ctx context.Context) (e event, more bool, err error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	for ctx.Err() == nil && len(t.queue) == 0 && !t.ended {
		t.mu.Unlock()
		select {
		case <-t.arrived:
		case <-ctx.Done():
		}
		t.mu.Lock()
	}
	if ctx.Err() != nil || len(t.queue) == 0 {
		return e, false, cmp.Or(ctx.Err(), io.EOF)
	}
	e, t.queue = t.queue[0], t.queue[1:]
	return e, len(t.queue) > 0, nil
}
