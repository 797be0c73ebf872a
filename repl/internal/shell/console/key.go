package console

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
	PageUp
	PageDown
	Redraw // the window changed, or the program was resumed

	Private // from here down, keys that only a console's own editor knows
)

// Ctrl returns the key for a letter typed with Ctrl.
func Ctrl(letter rune) Key { return Key(letter & 0x1f) }
