package racket

import (
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/lazy"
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

var escapes = map[byte]string{'a': "\a", 'b': "\b", 't': "\t", 'n': "\n", 'v': "\v", 'f': "\f", 'r': "\r", 'e': "\x1b",
	'"': `"`, '\'': "'", '\\': `\`, '\n': ""}

// An escape is a pair of surrogates, a code in hexadecimal or octal, or one character.
var escape = lazy.Regexp(`(?s)\\(u[dD][89abAB][[:xdigit:]]{2}\\u[dD][c-fC-F][[:xdigit:]]{2}|x[[:xdigit:]]{1,2}|u[[:xdigit:]]{1,4}|U[[:xdigit:]]{1,8}|[0-7]{1,3}|.)`)

// unescape keeps an escape that Racket lacks, such as \?, as it is: a pattern gives it a meaning.
func unescape(text string) string {
	return escape().ReplaceAllStringFunc(text, func(written string) string {
		if meaning, ok := escapes[written[1]]; ok {
			return meaning
		}
		if len(written) == len(`\ud83d\ude00`) {
			high, _ := strconv.ParseInt(written[2:6], 16, 32)
			low, _ := strconv.ParseInt(written[8:], 16, 32)
			return string(utf16.DecodeRune(rune(high), rune(low)))
		}
		digits, base := written[1:], 8
		if strings.ContainsRune("xuU", rune(written[1])) {
			digits, base = written[2:], 16
		}
		if code, err := strconv.ParseInt(digits, base, 32); err == nil {
			return string(rune(code))
		}
		return written
	})
}
