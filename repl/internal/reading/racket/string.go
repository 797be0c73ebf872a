package racket

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/wae/wae/lang"
)

// Contents returns what a String holds. Unless it has escapes, that is a span
// of the file itself, so that an error inside it points into the file.
func (d Datum) Contents() lang.Span {
	text := d.Span.Text()
	if text[0] != '"' {
		start := strings.IndexByte(text, '\n') + 1
		return d.Span.Slice(start, max(strings.LastIndexByte(text, '\n'), start))
	}
	inside := d.Span.Slice(1, len(text)-1)
	if !strings.Contains(text, `\`) {
		return inside
	}
	return lang.NewSource("string", unescape(inside.Text()))
}

// Regexp returns the pattern of a literal such as #rx"a+".
func (d Datum) Regexp() (pattern string, ok bool) {
	prefix, text, found := strings.Cut(d.Word(), `"`)
	if !found || prefix != "#rx" && prefix != "#px" {
		return "", false
	}
	return unescape(strings.TrimSuffix(text, `"`)), true
}

var escapes = map[byte]string{'a': "\a", 'b': "\b", 't': "\t", 'n': "\n", 'v': "\v", 'f': "\f", 'r': "\r", 'e': "\x1b",
	'"': `"`, '\'': "'", '\\': `\`, '\n': ""}

var hexDigits = map[byte]int{'x': 2, 'u': 4, 'U': 8}

// unescape keeps an escape that Racket lacks, such as \?, as it is: a pattern gives it a meaning.
func unescape(text string) string {
	var plain strings.Builder
	for {
		before, after, found := strings.Cut(text, `\`)
		if plain.WriteString(before); !found || after == "" {
			return plain.String()
		}
		if meaning, ok := escapes[after[0]]; ok {
			plain.WriteString(meaning)
			text = after[1:]
			continue
		}
		digits, base, most := after, 8, 3
		if n := hexDigits[after[0]]; n > 0 {
			digits, base, most = after[1:], 16, n
		}
		code, rest, ok := leadingNumber(digits, base, most)
		if !ok {
			code, rest = '\\', after
		}
		if digits, escaped := strings.CutPrefix(rest, `\u`); escaped && utf16.IsSurrogate(code) {
			low, afterPair, _ := leadingNumber(digits, 16, 4)
			if joined := utf16.DecodeRune(code, low); joined != unicode.ReplacementChar {
				code, rest = joined, afterPair
			}
		}
		plain.WriteRune(code)
		text = rest
	}
}

func leadingNumber(text string, base, mostDigits int) (code rune, rest string, ok bool) {
	for n := min(mostDigits, len(text)); n > 0; n-- {
		if value, err := strconv.ParseUint(text[:n], base, 31); err == nil {
			return rune(value), text[n:], true
		}
	}
	return 0, text, false
}
