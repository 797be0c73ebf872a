package script

import (
	"slices"
	"sync"
	"unicode"

	"github.com/wae/wae/lang"
)

// Keywords returns the words that can start a form of the level, or an item.
func Keywords(level lang.Level) []string {
	return append([]string{"define", "test"}, FormKeywords(level)...)
}

// FormKeywords returns the words that can start an expression of the level.
func FormKeywords(level lang.Level) []string {
	var keywords []string
	for _, kind := range level.Forms() {
		keywords = append(keywords, kind.Keyword())
	}
	return keywords
}

var allKeywords = sync.OnceValue(func() []string { return Keywords(lang.Full) })

func isKeyword(word string) bool { return slices.Contains(allKeywords(), word) }

func isOperator(word string) bool { return isKeyword(word) && !unicode.IsLetter(rune(word[0])) }
