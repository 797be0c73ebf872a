// Package lines has the small cuts of source text that the readers share. Most are at the ends
// of lines, which matter to commands and to written reductions though not to the language.
package lines

import (
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
)

// First returns the first line of text, without its newline.
func First(text lang.Span) lang.Span {
	line, _, _ := strings.Cut(text.Text(), "\n")
	return text.Slice(0, len(line))
}

// Rest returns what follows the first line of text.
func Rest(text lang.Span) lang.Span {
	text.Start = min(First(text).End+len("\n"), text.End)
	return text
}

// SkipBlanks returns text without the spaces at the start of its first line.
func SkipBlanks(text lang.Span) lang.Span {
	after := strings.TrimLeftFunc(text.Text(), func(r rune) bool { return r != '\n' && unicode.IsSpace(r) })
	return text.From(len(text.Text()) - len(after))
}

// Between returns the text that one span has before another, which is what is left of it.
func Between(from, to lang.Span) lang.Span { return from.Slice(0, max(to.Start-from.Start, 0)) }

// FirstToken returns the token that text starts with, after any spaces.
func FirstToken(text lang.Span) (_ lang.Datum, found bool) {
	for token := range lang.Tokens(text.Text()) {
		return lang.Datum{Kind: token.Kind, Span: text.Slice(token.Start, token.End)}, true
	}
	return lang.Datum{}, false
}

// Nesting returns how a token changes the count of open brackets.
func Nesting(token lang.Token) int {
	switch token.Kind {
	case lang.TokenOpen:
		return 1
	case lang.TokenClose:
		return -1
	}
	return 0
}
