// Package lines cuts source text at the ends of its lines, which matter to
// commands and to written reductions though not to the language.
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
