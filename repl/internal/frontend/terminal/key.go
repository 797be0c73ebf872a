package terminal

import (
	"bytes"
	"strings"
	"time"

	"github.com/wae/wae/repl/internal/shell/console"
)

// The keys that only the editor knows.
const (
	deleteKey = console.Private - iota
	wordLeft
	wordRight
	deleteWordLeft
	deleteWordRight
	altEnter
	paste
	model // the answer to askModel
	unknown
)

// An event is a key, pasted text, or an answer from the terminal.
type event struct {
	console.Key
	text string
	// burst says that more than an Enter came along with the key, so it was hardly typed by hand.
	burst bool
}

// A decoder turns a terminal's bytes into events.
type decoder struct {
	chunks  <-chan []byte
	stop    <-chan struct{}
	held    []byte
	afterCR bool
}

// sequenceGap is how long the rest of a key's bytes may take: longer, and an escape is the key itself.
const sequenceGap = 60 * time.Millisecond

// need waits for n bytes to be held.
func (d *decoder) need(n int, patience time.Duration) bool {
	for len(d.held) < n {
		select {
		case chunk, open := <-d.chunks:
			if !open {
				return false
			}
			d.held = append(d.held, chunk...)
		case <-time.After(patience):
			return false
		}
	}
	return true
}

func (d *decoder) take(n int) string {
	taken := string(d.held[:n])
	d.held = d.held[n:]
	return taken
}

// next returns false at the end of the input.
func (d *decoder) next() (event, bool) {
	if len(d.held) == 0 {
		select {
		case d.held = <-d.chunks:
		case <-d.stop:
		}
		if len(d.held) == 0 {
			return event{}, false
		}
	}
	r := d.rune()
	e := event{Key: console.Key(r)}
	switch {
	case r == '\n' && d.afterCR:
		e.Key = unknown
	case r == '\n':
		e.Key = console.Enter
	case r == '\b':
		e.Key = console.Backspace
	case e.Key == console.Escape:
		e = d.escaped()
	}
	d.afterCR = r == '\r'
	if e.Key == paste {
		e.text = d.pasted()
	}
	e.burst = len(bytes.TrimLeft(d.held, "\r\n")) > 0
	return e, true
}

func (d *decoder) pasted() string {
	const end = "\x1b[201~"
	for from := 0; !bytes.Contains(d.held[from:], []byte(end)); {
		from = max(len(d.held)-len(end), 0)
		if !d.need(len(d.held)+1, time.Second) {
			break
		}
	}
	var text []byte
	text, d.held, _ = bytes.Cut(d.held, []byte(end))
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(text))
}
