package terminal

import (
	"context"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/repl/internal/shell/console"
)

// An editor holds an entry while it is typed.
type editor struct {
	*Terminal
	console.Prompt
	buffer
	recall
	notes   []string // shown under the entry until the next key
	drawn   drawing
	justCut []rune // by the last key and the cuts straight before it
}

// ReadEntry lets the user edit an entry. The error is io.EOF, or that of the context.
func (t *Terminal) ReadEntry(ctx context.Context, p console.Prompt) (string, error) {
	e := editor{Terminal: t, Prompt: p, recall: recall{at: len(p.History)}}
	for busy := false; ; {
		if !busy {
			e.draw()
		}
		key, more, err := t.next(ctx)
		if err == nil && key.Key == console.Ctrl('d') && len(e.text) == 0 {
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

// handle reports whether the key ends the entry.
func (e *editor) handle(key event) (done bool) {
	if key.Key == console.Redraw {
		return false
	}
	e.notes = nil
	if e.searching && e.search(key) {
		return false
	}
	cutBefore := e.justCut
	e.justCut = nil
	lineStart, lineEnd := e.lineAt(e.cursor)
	switch key.Key {
	case console.Enter:
		if !e.Continues(string(e.text)) {
			return true
		}
		e.newLine(!key.burst)
	case altEnter, console.Ctrl('o'): // Windows Terminal keeps Alt-Enter for itself.
		e.newLine(true)
	case paste:
		whole := e.cursor == len(e.text) && strings.HasSuffix(key.text, "\n")
		e.insert(key.text)
		if whole && !e.Continues(string(e.text)) {
			e.text = e.text[:len(e.text)-1]
			return true
		}
	case console.Tab:
		if key.burst {
			e.insert("\t")
		} else {
			e.complete()
		}
	case console.Up, console.Ctrl('p'):
		e.moveVertically(-1)
	case console.Down, console.Ctrl('n'):
		e.moveVertically(1)
	case console.Ctrl('r'):
		e.startSearch()
	case console.Ctrl('l'):
		e.write("\x1b[H\x1b[2J")
		e.drawn = drawing{}
	case console.Ctrl('d'), deleteKey:
		if e.cursor == len(e.text) {
			// On an empty last line, Ctrl-D gives up on the open brackets, and the reader says what was missing.
			return key.Key == console.Ctrl('d') && strings.TrimSpace(e.line()) == ""
		}
		e.edit(console.Ctrl('d'))
	case console.Ctrl('w'), deleteWordLeft:
		e.cutTo(e.pieceBefore(anyPiece), cutBefore)
	case deleteWordRight:
		e.cutTo(e.pieceAfter(anyPiece), cutBefore)
	case console.Ctrl('u'):
		e.cutTo(lineStart, cutBefore)
	case console.Ctrl('k'):
		e.cutTo(lineEnd, cutBefore)
	case wordLeft:
		e.cursor = e.pieceBefore(isWord)
	case wordRight:
		e.cursor = e.pieceAfter(isWord)
	case console.Home, console.Ctrl('a'):
		e.cursor = lineStart
	case console.End, console.Ctrl('e'):
		e.cursor = lineEnd
	case console.Left:
		e.edit(console.Ctrl('b'))
	case console.Right:
		e.edit(console.Ctrl('f'))
	case console.Backspace, console.Ctrl('b'), console.Ctrl('f'), console.Ctrl('t'), console.Ctrl('y'):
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

func isText(key console.Key) bool { return key >= ' ' && !unicode.IsControl(rune(key)) }

// edit has readline apply a character, or a control key that it knows.
func (e *editor) edit(key console.Key) { e.buffer = e.engine.press(e.buffer, key) }

// cutTo removes the text between the cursor and a position. Ctrl-Y restores it, along with what was cut just before.
func (e *editor) cutTo(position int, cutBefore []rune) {
	start, end := min(position, e.cursor), max(position, e.cursor)
	if position < e.cursor {
		e.justCut = slices.Concat(e.text[start:end], cutBefore)
	} else {
		e.justCut = slices.Concat(cutBefore, e.text[start:end])
	}
	if start < end {
		e.engine.press(buffer{e.justCut, len(e.justCut)}, console.Ctrl('u')) // Readline keeps it for Ctrl-Y.
		e.buffer = buffer{slices.Delete(e.text, start, end), start}
	}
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
	e.insert("\n")
	if indent {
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
