package terminal

import (
	"context"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/chzyer/readline"

	"github.com/wae/wae/trace"
)

// A Prompt says how to read one entry, which may have several lines.
type Prompt struct {
	Text       trace.Line
	Unfinished func(entry string) bool // whether Enter starts another line; may be nil
	// Complete returns the words that could replace the end of the text before the cursor; may be nil.
	Complete func(before string) (partial string, words []string)
	Keywords []string // to colour
	History  []string
}

func (p Prompt) unfinished(entry string) bool { return p.Unfinished != nil && p.Unfinished(entry) }

// continuation returns the prompt of the later lines, as wide as the first.
func (p Prompt) continuation() trace.Line {
	const dots = "... "
	return trace.Line{}.Add(strings.Repeat(" ", max(p.Text.Width()-len(dots), 0))+dots, trace.Style{Hue: trace.Grey})
}

// An editor holds an entry while it is typed.
type editor struct {
	*Terminal
	Prompt
	buffer
	recall
	notes []string // shown under the entry until the next key
	drawn drawing
}

// ReadEntry lets the user edit an entry. The error is io.EOF, or that of the context.
func (t *Terminal) ReadEntry(ctx context.Context, p Prompt) (string, error) {
	e := editor{Terminal: t, Prompt: p, recall: recall{at: len(p.History)}}
	for busy := false; ; {
		if !busy {
			e.draw()
		}
		key, more, err := t.next(ctx)
		if err == nil && key.Key == Ctrl('d') && len(e.text) == 0 {
			err = io.EOF
		}
		switch {
		case err == io.EOF:
			e.commit("")
			return "", err
		case err != nil:
			e.commit("^C")
			return "", err
		case e.handle(key):
			e.commit("")
			return string(e.text), nil
		}
		busy = more
	}
}

// readlineKeys are the keys that readline knows by other bytes.
var readlineKeys = map[Key]string{
	Left: "\x02", Right: "\x06", Home: "\x01", End: "\x05", deleteKey: "\x04", Ctrl('w'): "\x1b\x7f",
	wordLeft: "\x1bb", wordRight: "\x1bf", deleteWordRight: "\x1bd", deleteWordLeft: "\x1b\x7f",
}

// handle reports whether the key ends the entry.
func (e *editor) handle(key event) (done bool) {
	if key.Key == Redraw {
		return false
	}
	if e.notes = nil; e.searching && e.search(key) {
		return false
	}
	switch key.Key {
	case Enter:
		if !e.unfinished(string(e.text)) {
			return true
		}
		e.newLine(!key.burst)
	case altEnter:
		e.newLine(true)
	case paste:
		whole := e.cursor == len(e.text) && strings.HasSuffix(key.text, "\n")
		if e.insert(key.text); whole && !e.unfinished(string(e.text)) {
			e.text = e.text[:len(e.text)-1]
			return true
		}
	case Tab:
		if key.burst {
			e.insert("\t")
		} else {
			e.complete()
		}
	case Up, Ctrl('p'):
		e.moveVertically(-1)
	case Down, Ctrl('n'):
		e.moveVertically(1)
	case Ctrl('r'):
		e.startSearch()
	case Ctrl('l'):
		e.write("\x1b[H\x1b[2J")
		e.drawn = drawing{}
	case Ctrl('d'), deleteKey:
		if e.cursor == len(e.text) {
			// On an empty last line, Ctrl-D gives up on the open brackets, and the reader says what was missing.
			return key.Key == Ctrl('d') && strings.TrimSpace(e.line()) == ""
		}
		e.edit(deleteKey)
	case Ctrl('w'), deleteWordLeft:
		e.deleteWordLeft()
	case Home, End, Ctrl('a'), Ctrl('e'), Ctrl('k'), Ctrl('u'):
		e.editLine(key.Key)
	case Left, Right, wordLeft, wordRight, deleteWordRight, Backspace, Ctrl('b'), Ctrl('f'), Ctrl('t'), Ctrl('y'):
		e.edit(key.Key)
	default:
		if key.burst && isText(key.Key) { // Readline copies the whole buffer for each key.
			e.insert(string(key.Key))
		} else if isText(key.Key) {
			e.edit(key.Key)
		}
	}
	return false
}

func isText(key Key) bool { return key >= ' ' && !unicode.IsControl(rune(key)) }

func (e *editor) pressOn(b buffer, key Key) buffer {
	if bytes, ok := readlineKeys[key]; ok {
		return e.engine.press(b, bytes)
	}
	return e.engine.press(b, string(key))
}

func (e *editor) edit(key Key) { e.buffer = e.pressOn(e.buffer, key) }

// editLine applies a key to the cursor's line alone.
func (e *editor) editLine(key Key) {
	start, end := e.lineAt(e.cursor)
	line := e.pressOn(buffer{e.text[start:end], e.cursor - start}, key)
	e.buffer = buffer{slices.Concat(e.text[:start], line.text, e.text[end:]), start + line.cursor}
}

// deleteWordLeft spares the text after the cursor, which readline wipes along with the first word.
func (e *editor) deleteWordLeft() {
	start := e.pressOn(e.buffer, wordLeft).cursor
	e.engine.press(buffer{e.text[start:e.cursor], e.cursor - start}, string(rune(readline.CharCtrlU))) // for Ctrl-Y
	e.buffer = buffer{slices.Delete(e.text, start, e.cursor), start}
}

func (b *buffer) insert(text string) {
	runes := []rune(text)
	b.text, b.cursor = slices.Insert(b.text, b.cursor, runes...), b.cursor+len(runes)
}

func (b *buffer) lineAt(position int) (start, end int) {
	for start = position; start > 0 && b.text[start-1] != '\n'; {
		start--
	}
	for end = position; end < len(b.text) && b.text[end] != '\n'; {
		end++
	}
	return start, end
}

func (b *buffer) line() string {
	start, end := b.lineAt(b.cursor)
	return string(b.text[start:end])
}

func (b *buffer) beforeCursor() string { return string(b.text[:b.cursor]) }

func (e *editor) newLine(indent bool) {
	if e.insert("\n"); indent {
		e.insert(indentation(e.beforeCursor()))
	}
}

// moveVertically goes to another line of the entry or, past its edge, to another entry.
func (e *editor) moveVertically(by int) {
	start, end := e.lineAt(e.cursor)
	target := end + 1
	if by < 0 {
		target = start - 1
	}
	if target < 0 || target > len(e.text) || e.isUntouched() {
		e.recallEntry(e.at + by)
		return
	}
	column := e.cursor - start
	start, end = e.lineAt(target)
	e.cursor = min(start+column, end)
}

func (e *editor) complete() {
	if strings.TrimSpace(e.line()) == "" && len(e.text) > 0 || e.Complete == nil {
		e.insert("  ")
		return
	}
	partial, words := e.Complete(e.beforeCursor())
	if len(words) == 0 {
		return
	}
	common := []rune(words[0])
	for _, word := range words {
		for !strings.HasPrefix(word, string(common)) {
			common = common[:len(common)-1]
		}
	}
	e.insert(strings.TrimPrefix(string(common), partial))
	if len(words) > 1 {
		e.notes = words
	}
}
