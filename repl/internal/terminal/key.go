package terminal

import (
	"bytes"
	"strings"
	"time"
	"unicode/utf8"
)

// A Key is a character, a control character, or one of the names below.
type Key rune

// The keys that have names.
const (
	Tab       Key = '\t'
	Enter     Key = '\r'
	Escape    Key = 0x1b
	Backspace Key = 0x7f
)

// The keys that are no character.
const (
	Left Key = -1 - iota
	Right
	Up
	Down
	Home
	End
	Redraw // the window changed, or the program was resumed
	deleteKey
	wordLeft
	wordRight
	deleteWordLeft
	deleteWordRight
	altEnter
	paste
	unknown
)

// Ctrl returns the key for a letter typed with Ctrl.
func Ctrl(letter rune) Key { return Key(letter & 0x1f) }

// An event is a key, or pasted text.
type event struct {
	Key
	text string
	// burst says that more than an Enter came along with the key, so it was hardly typed by hand.
	burst bool
}

var sequences = map[string]Key{
	"[A": Up, "[B": Down, "[C": Right, "[D": Left, "OA": Up, "OB": Down, "OC": Right, "OD": Left,
	"[H": Home, "OH": Home, "[1~": Home, "[7~": Home, "[F": End, "OF": End, "[4~": End, "[8~": End, "OM": Enter,
	"[3~": deleteKey, "[3;5~": deleteWordRight, "d": deleteWordRight, "\x7f": deleteWordLeft, "\b": deleteWordLeft,
	"[1;5D": wordLeft, "[1;3D": wordLeft, "b": wordLeft, "[1;5C": wordRight, "[1;3C": wordRight, "f": wordRight,
	"\r": altEnter, "[200~": paste,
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
	for !utf8.FullRune(d.held) && d.need(len(d.held)+1, sequenceGap) {
	}
	r, size := utf8.DecodeRune(d.held)
	d.take(size)
	e := event{Key: Key(r)}
	switch {
	case r == '\n' && d.afterCR:
		e.Key = unknown
	case r == '\n':
		e.Key = Enter
	case r == '\b':
		e.Key = Backspace
	case e.Key == Escape:
		e.Key = d.sequence()
	}
	if d.afterCR = r == '\r'; e.Key == paste {
		e.text = d.pasted()
	}
	e.burst = len(bytes.TrimLeft(d.held, "\r\n")) > 0
	return e, true
}

func (d *decoder) sequence() Key {
	if !d.need(1, sequenceGap) || d.held[0] == byte(Escape) || d.held[0] == byte(Ctrl('c')) {
		return Escape
	}
	length := 1
	if d.held[0] == '[' || d.held[0] == 'O' {
		for final := false; !final && d.need(length+1, sequenceGap); length++ {
			final = d.held[length] < '0' || d.held[length] > '?'
		}
	}
	if key, ok := sequences[d.take(length)]; ok {
		return key
	}
	return unknown
}

func (d *decoder) pasted() string {
	const end = "\x1b[201~"
	var text string
	for from := 0; ; {
		if i := bytes.Index(d.held[from:], []byte(end)); i >= 0 {
			text = d.take(from + i)
			d.take(len(end))
			break
		}
		if from = max(len(d.held)-len(end), 0); !d.need(len(d.held)+1, time.Second) {
			text = d.take(len(d.held))
			break
		}
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
}
