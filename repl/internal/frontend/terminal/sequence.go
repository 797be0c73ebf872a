package terminal

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/wae/wae/repl/internal/shell/console"
)

// escaped reads what follows an escape byte.
func (d *decoder) escaped() event {
	const escape = byte(console.Escape)
	switch {
	case !d.need(1, sequenceGap) || d.held[0] == byte(console.Ctrl('c')):
		return event{Key: console.Escape}
	case startsSequence(d.held[0]):
		return readSequence(d.sequence())
	case d.held[0] != escape:
		return event{Key: withAlt(d.rune())}
	case !d.need(2, sequenceGap) || !startsSequence(d.held[1]):
		return event{Key: console.Escape}
	}
	d.take(1) // A second escape before a sequence is Alt.
	e := readSequence(d.sequence())
	e.Key = byWords(e.Key)
	return e
}

func startsSequence(b byte) bool { return b == '[' || b == 'O' }

func (d *decoder) rune() rune {
	for !utf8.FullRune(d.held) && d.need(len(d.held)+1, sequenceGap) {
	}
	r, size := utf8.DecodeRune(d.held)
	d.take(size)
	return r
}

// sequence takes the bytes from [ or O to the final one. What cannot be part of a sequence, such as Ctrl-C, is left.
func (d *decoder) sequence() string {
	length := 1
	for d.need(length+1, sequenceGap) && ' ' <= d.held[length] && d.held[length] <= '~' {
		b := d.held[length]
		length++
		isLinuxFunctionKey := length == 2 && b == '[' // F1 is ESC [ [ A.
		if (b < '0' || b > '?') && !isLinuxFunctionKey {
			break
		}
	}
	return d.take(length)
}

func withAlt(r rune) console.Key {
	switch r {
	case 'b', 'B':
		return wordLeft
	case 'f', 'F':
		return wordRight
	case 'd', 'D':
		return deleteWordRight
	case '\x7f', '\b':
		return deleteWordLeft
	case '\r', '\n':
		return altEnter
	}
	return unknown
}

// byWords returns what Ctrl, Alt or Meta makes of a key.
func byWords(key console.Key) console.Key {
	switch key {
	case console.Left:
		return wordLeft
	case console.Right:
		return wordRight
	case deleteKey:
		return deleteWordRight
	case console.Enter:
		return altEnter
	}
	return key
}

// readSequence knows the keys of xterm, of rxvt and of the Linux console, with any modifiers.
func readSequence(sequence string) event {
	if len(sequence) < 2 {
		return event{Key: unknown}
	}
	parameters, final := sequence[1:len(sequence)-1], sequence[len(sequence)-1]
	if answer, ok := strings.CutPrefix(parameters, ">"); ok && final == 'c' {
		return event{Key: model, text: answer}
	}
	if strings.Trim(parameters, "0123456789;") != "" {
		return event{Key: unknown}
	}
	first, modifiers, hasTwo := strings.Cut(parameters, ";")
	key, modified := unknown, false
	switch {
	case strings.IndexByte("~$^@", final) >= 0: // In rxvt the last three are Shift, Ctrl and both.
		key, modified = numberedKey(first), final == '^' || final == '@'
	case 'a' <= final && final <= 'd' && parameters == "": // rxvt's arrows: with Shift after [, with Ctrl after O
		key, modified = letteredKey(final-'a'+'A'), sequence[0] == 'O'
	case sequence == "OM":
		key = console.Enter
	default:
		key = letteredKey(final)
		if !hasTwo {
			modifiers = first
		}
	}
	// The number is one more than a set of bits: Shift, then Alt, Ctrl and Meta.
	const altCtrlMeta = 0b1110
	if number, _ := strconv.Atoi(modifiers); modified || max(number-1, 0)&altCtrlMeta != 0 {
		key = byWords(key)
	}
	return event{Key: key}
}

func letteredKey(letter byte) console.Key {
	if i := strings.IndexByte("ABCDHF", letter); i >= 0 {
		return [...]console.Key{console.Up, console.Down, console.Right, console.Left, console.Home, console.End}[i]
	}
	return unknown
}

func numberedKey(number string) console.Key {
	switch number {
	case "1", "7":
		return console.Home
	case "4", "8":
		return console.End
	case "3":
		return deleteKey
	case "5":
		return console.PageUp
	case "6":
		return console.PageDown
	case "200":
		return paste
	}
	return unknown
}
