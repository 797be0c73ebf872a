package terminal

import (
	"strings"
	"unicode/utf8"

	"github.com/wae/wae/repl/internal/shell/console"
)

// recall is the editor's place in the history.
type recall struct {
	at   int            // len(History) for the entry being written
	left map[int]string // each entry that has been shown, with its edits

	searching, notFound bool
	query               []rune
	searchedFrom        int
}

func (e *editor) recallEntry(at int) {
	if at < 0 || at > len(e.History) {
		return
	}
	if e.left == nil {
		e.left = map[int]string{}
	}
	e.left[e.at] = string(e.text)
	text, wasShown := e.left[at]
	e.at = at
	if !wasShown && at < len(e.History) {
		text = e.History[at]
	}
	e.buffer = buffer{[]rune(text), utf8.RuneCountInString(text)}
}

// isUntouched reports whether an entry is as it was recalled, so that Up goes on past all its lines.
func (e *editor) isUntouched() bool {
	return e.at < len(e.History) && e.cursor == len(e.text) && string(e.text) == e.History[e.at]
}

func (e *editor) startSearch() {
	e.searching, e.notFound, e.query, e.searchedFrom = true, false, nil, e.at
}

// search reports whether it used the key. Any other ends the search, and edits what was found.
func (e *editor) search(key event) bool {
	from := e.at
	if len(e.query) == 0 {
		from = len(e.History)
	}
	switch {
	case key.Key == console.Ctrl('r'):
		from--
	case key.Key == console.Backspace:
		e.query, from = e.query[:max(len(e.query)-1, 0)], len(e.History)
	case key.Key == paste:
		e.query = append(e.query, []rune(key.text)...)
	case isText(key.Key):
		e.query = append(e.query, rune(key.Key))
	default:
		e.searching = false
		if key.Key == console.Ctrl('g') {
			e.recallEntry(e.searchedFrom)
		}
		return false
	}
	for at := min(from, len(e.History)-1); at >= 0; at-- {
		if i := strings.Index(e.History[at], string(e.query)); i >= 0 {
			e.recallEntry(at)
			e.cursor, e.notFound = min(utf8.RuneCountInString(e.History[at][:i]), len(e.text)), false
			return true
		}
	}
	e.notFound = true
	return true
}
