package terminal

import (
	"strings"
	"unicode/utf8"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

// A piece is what the word keys work on: a token, or a word of one that holds spaces, such as a comment.
type piece struct {
	start, end int // in runes
	isBracket  bool
}

// Moves pass over brackets. A cut takes one piece, and so a bracket only when that is next.
func isWord(p piece) bool { return !p.isBracket }
func anyPiece(piece) bool { return true }

func (b *buffer) pieces() (all []piece) {
	text := string(b.text)
	var offset, position int // the same place, in bytes and in runes
	advance := func(to int) int {
		offset, position = to, position+utf8.RuneCountInString(text[offset:to])
		return position
	}
	for token := range lang.Tokens(text) {
		advance(token.Start)
		for word := range strings.FieldsSeq(text[token.Start:token.End]) {
			start := advance(offset + strings.Index(text[offset:], word))
			all = append(all, piece{start, advance(offset + len(word)), lines.Nesting(token) != 0})
		}
	}
	return all
}

// pieceBefore returns the start of the last wanted piece that starts before the cursor, or of the text.
func (b *buffer) pieceBefore(wanted func(piece) bool) (start int) {
	for _, p := range b.pieces() {
		if p.start < b.cursor && wanted(p) {
			start = p.start
		}
	}
	return start
}

// pieceAfter returns the end of the first wanted piece that ends after the cursor, or of the text.
func (b *buffer) pieceAfter(wanted func(piece) bool) (end int) {
	for _, p := range b.pieces() {
		if p.end > b.cursor && wanted(p) {
			return p.end
		}
	}
	return len(b.text)
}
