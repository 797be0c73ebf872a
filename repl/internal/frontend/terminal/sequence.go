package terminal

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"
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

// withAlt returns what Alt makes of a character.
func withAlt(r rune) console.Key {
	keys := map[rune]console.Key{
		'b': wordLeft, 'f': wordRight, 'd': deleteWordRight,
		'\x7f': deleteWordLeft, '\b': deleteWordLeft, '\r': altEnter, '\n': altEnter,
	}
	return cmp.Or(keys[unicode.ToLower(r)], unknown)
}

// byWords returns what Ctrl, Alt or Meta makes of a key.
func byWords(key console.Key) console.Key {
	keys := map[console.Key]console.Key{console.Left: wordLeft, console.Right: wordRight, deleteKey: deleteWordRight, console.Enter: altEnter}
	return cmp.Or(keys[key], key)
}

// keyCalled returns the key that a sequence names by its last letter, or by its number.
func keyCalled(name string) console.Key {
	keys := map[string]console.Key{
		"A": console.Up, "B": console.Down, "C": console.Right, "D": console.Left,
		"H": console.Home, "1": console.Home, "7": console.Home,
		"F": console.End, "4": console.End, "8": console.End,
		"3": deleteKey, "5": console.PageUp, "6": console.PageDown, "200": paste,
	}
	return cmp.Or(keys[name], unknown)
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
		key, modified = keyCalled(first), final == '^' || final == '@'
	case 'a' <= final && final <= 'd' && parameters == "": // rxvt's arrows: with Shift after [, with Ctrl after O
		key, modified = keyCalled(strings.ToUpper(string(final))), sequence[0] == 'O'
	case sequence == "OM":
		key = console.Enter
	default:
		key = keyCalled(string(final))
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
