package reader

import (
	"strings"
	"unicode/utf8"
)

// racketAtom measures what starts text as Racket would, since #; may stand before any of Racket's
// data. A prefix, such as a quote, #hash or #rx, belongs to the datum after it.
func racketAtom(text string) (length int, isPrefix bool) {
	for _, prefix := range [...]string{",@", "#,@", "'", "`", ",", "#'", "#`", "#,", "#&"} {
		if strings.HasPrefix(text, prefix) {
			return len(prefix), true
		}
	}
	for length < len(text) {
		r, size := utf8.DecodeRuneInString(text[length:])
		if isDelimiter(r) {
			_, isBoolean := HashBoolean(text[:length])
			return length, text[0] == '#' && !isBoolean && !strings.HasPrefix(text, `#\`) && strings.ContainsRune(openers+`"`, r)
		}
		length += size
		switch r {
		case '\\':
			_, size = utf8.DecodeRuneInString(text[length:])
			length += size
		case '|':
			length += strings.IndexByte(text[length:], '|') + 1
		}
	}
	return length, false
}
