// Package terms holds what views, marking and exercises all ask of terms and outcomes.
package terms

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/words"
)

// At returns the part of t that a path from lang.Difference leads to.
func At(t *lang.Term, path []int) *lang.Term {
	for _, i := range path {
		t = t.Part(i)
	}
	return t
}

// Replace returns t with another term at the end of the path.
func Replace(t *lang.Term, path []int, by *lang.Term) *lang.Term {
	if len(path) == 0 {
		return by
	}
	return t.WithPart(path[0], Replace(t.Part(path[0]), path[1:], by))
}

// Abridge returns t in about most characters, even if it is a number.
func Abridge(t *lang.Term, most int) string { return words.Shorten(t.Excerpt(most).String(), most) }
