package terminal

import (
	"io"
	"slices"

	"github.com/chzyer/readline"

	"github.com/wae/wae/repl/internal/shell/console"
)

// A buffer is text with a cursor.
type buffer struct {
	text   []rune
	cursor int
}

// An engine lets readline edit a buffer, one key at a time. Readline never sees
// the terminal: its own drawing garbles several lines, wrapped lines and wide
// characters, and its own input loses pasted tabs and quits on stray keys.
type engine struct {
	terminal *readline.Terminal
	keys     *io.PipeWriter
	before   chan buffer
	after    chan buffer
}

// load is a key that readline ignores, which gives the listener its chance to set the buffer.
const load = readline.CharBell

func newEngine() (*engine, error) {
	in, keys := io.Pipe()
	e := &engine{keys: keys, before: make(chan buffer, 1), after: make(chan buffer)}
	nothing := func() error { return nil }
	var err error
	e.terminal, err = readline.NewTerminal(&readline.Config{
		Stdin: in, Stdout: io.Discard, Stderr: io.Discard, Listener: readline.FuncListener(e.listen),
		HistoryLimit: -1, DisableAutoSaveHistory: true,
		FuncIsTerminal: func() bool { return false }, FuncGetWidth: func() int { return 80 },
		FuncMakeRaw: nothing, FuncExitRaw: nothing, FuncOnWidthChanged: func(func()) {},
	})
	if err == nil {
		e.terminal.Readline()
		e.terminal.KickRead()
	}
	return e, err
}

func (e *engine) listen(text []rune, cursor int, key rune) ([]rune, int, bool) {
	if key == load {
		b := <-e.before
		return slices.Clone(b.text), b.cursor, true
	}
	e.after <- buffer{text, min(cursor, len(text))}
	return nil, 0, false
}

// press returns what a key makes of b.
// The key must not be one that ends a line, such as Ctrl-D on an empty buffer.
func (e *engine) press(b buffer, key console.Key) buffer {
	e.before <- b
	io.WriteString(e.keys, string(rune(load))+string(key))
	return <-e.after
}

func (e *engine) close() {
	e.press(buffer{}, readline.CharLineStart) // With text left, readline would wait for ever to deliver it.
	e.keys.Close()
	e.terminal.Close()
}
