package trace

import (
	"encoding/binary"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"
)

// A Piece is text in one style.
type Piece struct {
	Text  string
	Style Style
}

// A Line is one row of output. A nil Line is an empty row.
type Line []Piece

// Add returns l followed by text. Characters that a terminal would obey or
// hide are written out, so the text may come from anywhere.
func (l Line) Add(text string, style Style) Line {
	return append(l[:len(l):len(l)], Piece{harmless(text), style})
}

// String returns the text of l without its styles.
func (l Line) String() string {
	var text strings.Builder
	size := 0
	for _, piece := range l {
		size += len(piece.Text)
	}
	text.Grow(size)
	for _, piece := range l {
		text.WriteString(piece.Text)
	}
	return text.String()
}

// Width returns how many columns l fills.
func (l Line) Width() int {
	width := 0
	for _, piece := range l {
		width += columns(piece.Text)
	}
	return width
}

// Fold cuts l into rows of at most width columns.
//
// Deprecated: It serves only package repl. Give a [Printer] a Width, and it breaks terms where they read best.
func (l Line) Fold(width int) []Line {
	rows, used := []Line{nil}, 0
	for _, piece := range l {
		start := 0
		for i, r := range piece.Text {
			size := runewidth.RuneWidth(r)
			if used+size > width && used > 0 {
				rows[len(rows)-1] = append(rows[len(rows)-1], Piece{piece.Text[start:i], piece.Style})
				rows, start, used = append(rows, nil), i, 0
			}
			used += size
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], Piece{piece.Text[start:], piece.Style})
	}
	return rows
}

// joined returns a copy of l with one piece for each stretch of one style.
func (l Line) joined() Line {
	var joined Line
	text, from, to := l.String(), 0, 0
	for i, piece := range l {
		to += len(piece.Text)
		if i+1 == len(l) || l[i+1].Style != piece.Style {
			joined, from = append(joined, Piece{text[from:to], piece.Style}), to
		}
	}
	return joined
}

func styled(text string, style Style) Line { return Line{}.Add(text, style) }

func spaces(n int) Line { return Line{{Text: blanks(n)}} }

func blanks(n int) string { return strings.Repeat(" ", max(n, 0)) }

func columns(text string) int {
	if isPrintableASCII(text) {
		return len(text)
	}
	return runewidth.StringWidth(text)
}

func isPrintableASCII(text string) bool {
	// Eight bytes at a time, since all output passes here. A byte's top bit shows that it is below ' ' or above '~'.
	const ones = 0x0101010101010101
	for ; len(text) >= 8; text = text[8:] {
		if word := binary.LittleEndian.Uint64([]byte(text[:8])); ((word-' '*ones)|(word+ones)|word)&(0x80*ones) != 0 {
			return false
		}
	}
	for i := range len(text) {
		if text[i] < ' ' || text[i] > '~' {
			return false
		}
	}
	return true
}

// isUnsafe reports whether a terminal would obey or hide r.
func isUnsafe(r rune) bool { return unicode.In(r, unicode.Cc, unicode.Cf, unicode.Zl, unicode.Zp) }

func harmless(text string) string {
	if isPrintableASCII(text) {
		return text
	}
	var safe strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		switch {
		case r == '\t' || r == '\n':
			safe.WriteByte(' ')
		case r == utf8.RuneError && size == 1:
			fmt.Fprintf(&safe, "<%02X>", text[0])
		case isUnsafe(r):
			fmt.Fprintf(&safe, "<%U>", r)
		default:
			safe.WriteRune(r)
		}
		text = text[size:]
	}
	return safe.String()
}
