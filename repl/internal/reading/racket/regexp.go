package racket

import (
	"regexp"
	"strings"
)

// Regexp returns the pattern of a literal such as #rx"a+", if it is one that IsPortable accepts.
func (d Datum) Regexp() (pattern string, ok bool) {
	prefix, text, _ := strings.Cut(d.Word(), `"`)
	pattern = unescape(strings.TrimSuffix(text, `"`))
	return pattern, (prefix == "#rx" || prefix == "#px") && IsPortable(pattern, prefix == "#px")
}

// IsPortable reports whether Racket takes a regular expression, and means by it what Go does.
// In a #rx, \s is the letter s and {2} is three characters.
func IsPortable(pattern string, isPx bool) bool {
	alike, unlike := `\\[[:punct:] ]|\[\^?[^][\\]+\]|\(\?i?:`, `[[\\]|\(\?|\{[\d,]+\}`
	if isPx {
		alike += `|\\[dswbDSWB]|\{\d+(,\d*)?\}|\[\^?([^][\\]|\\[dsw]|\[:(alpha|digit|alnum|space):\])+\]`
		unlike = `[][{}\\]|\(\?`
	}
	rest := regexp.MustCompile(alike).ReplaceAllString(pattern, "_")
	_, err := regexp.Compile(pattern)
	return err == nil && !regexp.MustCompile(unlike).MatchString(rest)
}
