package advice

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"github.com/wae/wae/lang/internal/reader"
)

// OnName guesses what was meant by a name that nothing binds, given those that are known there, the nearest first.
func OnName(name string, known []string, isCalled bool) string {
	if prefix := prefixOrder(name); prefix != "" {
		return "without spaces this is one name; the operator comes first: " + prefix
	}
	for _, boolean := range []string{"True", "False"} {
		if strings.EqualFold(name, boolean) {
			return "did you mean " + boolean + "?"
		}
	}
	if isCalled && IsForeign(name) {
		return OnForeign(name)
	}
	for _, other := range known {
		if !IsNear(name, other) {
			continue
		}
		if len(name)+len(other) > utf8.RuneCountInString(name+other) {
			return fmt.Sprintf("did you mean %s? They are spelt %+q and %+q", other, name, other)
		}
		return "did you mean " + other + "?"
	}
	if IsForeign(name) {
		return OnForeign(name)
	}
	if len(name) > 20 {
		name = "x"
	}
	if isCalled {
		return fmt.Sprintf("nothing binds it here; make it a function with {define %s {fun {x} …}}", name)
	}
	return fmt.Sprintf("nothing binds it here; name a value with {with {%s 5} …} or {define %[1]s 5}", name)
}

// IsNear reports whether one word is a likely slip for the other.
func IsNear(a, b string) bool {
	const longest = 40
	if max(len(a), len(b)) > longest {
		return false
	}
	isCyrillic := func(word string) bool {
		return strings.ContainsFunc(word, func(r rune) bool { return unicode.Is(unicode.Cyrillic, r) })
	}
	letters := func(word string) []rune { return slices.Sorted(slices.Values([]rune(word))) }
	distance := levenshtein.ComputeDistance(strings.ToLower(a), strings.ToLower(b))
	switch {
	case max(len(letters(a)), len(letters(b))) == 1:
		// One letter is no slip for another, unless it is the same shape from another keyboard layout.
		return distance == 0 || isCyrillic(a) != isCyrillic(b)
	case distance == 2:
		return len(b) > 5 || slices.Equal(letters(a), letters(b))
	}
	return distance < 2
}

// isSlipFor is IsNear for a word of the language. Many good names are one letter from a short one, as mix is from max.
func isSlipFor(name, keyword string) bool {
	letters := func(word string) []rune {
		return slices.Compact(slices.Sorted(slices.Values([]rune(strings.ToLower(word)))))
	}
	isShort := len(keyword) <= 3
	return len(name) > 2 && len(keyword) > 1 && IsNear(name, keyword) && (!isShort || slices.Equal(letters(name), letters(keyword)))
}

// prefixOrder rewrites a word such as 1+2 or x*y, or returns "". A hyphen
// between letters is left alone, since names have them.
func prefixOrder(word string) string {
	const operators = "+-*/<>="
	i := strings.IndexAny(word, operators)
	if i <= 0 || i == len(word)-1 || strings.ContainsAny(word[i+1:], operators) {
		return ""
	}
	left, right := word[:i], word[i+1:]
	if IsForeign(word) || word[i] == '-' && reader.Classify(left) != reader.Number && reader.Classify(right) != reader.Number {
		return ""
	}
	return fmt.Sprintf("{%c %s %s}", word[i], reader.Clip(left), reader.Clip(right))
}
