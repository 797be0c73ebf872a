package reader

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Void is how the value void prints.
const Void = "#<void>"

// IsPrintedValue reports whether a word is one that only a trace prints: void, or an address such as #1.
func IsPrintedValue(word string) bool {
	return word == Void || len(word) > 1 && word[0] == '#' && strings.Trim(word[1:], "0123456789") == ""
}

// The characters that have an escape of one letter, and those letters.
const (
	escaped = "\a\b\t\n\v\f\r\x1b\"\\"
	letters = "abtnvfre\"\\"
)

// AppendString appends s in quotes, as Racket's write does.
func AppendString(text []byte, s string) []byte {
	text = append(text, '"')
	for _, r := range s {
		switch i := strings.IndexRune(escaped, r); {
		case i >= 0:
			text = append(text, '\\', letters[i])
		case unicode.IsGraphic(r):
			text = utf8.AppendRune(text, r)
		case r <= 0xFFFF:
			text = fmt.Appendf(text, `\u%04X`, r)
		default:
			text = fmt.Appendf(text, `\U%08X`, r)
		}
	}
	return append(text, '"')
}

// Unquote returns the text of a String token. It reports false if that has an escape which it does not know.
func Unquote(token string) (text string, ok bool) {
	var s strings.Builder
	for rest := token[1 : len(token)-1]; ; {
		plain, escape, found := strings.Cut(rest, `\`)
		s.WriteString(plain)
		if !found {
			return s.String(), true
		}
		r, length := unescape(escape)
		if length == 0 {
			return "", false
		}
		s.WriteRune(r)
		rest = escape[length:]
	}
}

// unescape reads what follows a backslash. The length is 0 if that is no escape.
func unescape(text string) (r rune, length int) {
	if i := strings.IndexByte(letters, text[0]); i >= 0 {
		return rune(escaped[i]), 1
	} else if text[0] == '\'' {
		return '\'', 1
	}
	digits := text[1:min(1+map[byte]int{'x': 2, 'u': 4, 'U': 8}[text[0]], len(text))]
	digits = digits[:len(digits)-len(strings.TrimLeft(digits, "0123456789abcdefABCDEF"))]
	code, err := strconv.ParseInt(digits, 16, 32)
	if err != nil || !utf8.ValidRune(rune(code)) {
		return 0, 0
	}
	return rune(code), 1 + len(digits)
}
