package script

import (
	"slices"
	"sync"
	"unicode"

	"github.com/wae/wae/lang"
)

// Keywords returns the words that can start a form of the level, or an item.
func Keywords(level lang.Level) []string {
	keywords := append([]string{"define", "test"}, FormKeywords(level)...)
	if level == lang.PLAI {
		keywords = append(keywords, "deffun")
	}
	if level == lang.SMoL {
		keywords = append(keywords, "else", "quote")
	}
	return keywords
}

// FormKeywords returns the words that can start an expression of the level.
func FormKeywords(level lang.Level) []string {
	var keywords []string
	for _, kind := range level.Forms() {
		keywords = append(keywords, level.Keywords(kind)...)
	}
	return keywords
}

// IsKeywordAt reports whether the word starts a form at the level.
func IsKeywordAt(level lang.Level, word string) bool {
	return slices.Contains(keywordsByLevel()[level], word)
}

var keywordsByLevel = sync.OnceValue(func() map[lang.Level][]string {
	keywords := map[lang.Level][]string{}
	for _, level := range lang.Levels() {
		keywords[level] = FormKeywords(level)
	}
	return keywords
})

func isKeyword(word string) bool {
	return word == "define" || word == "test" || IsKeywordAt(lang.Full, word)
}

func isOperator(word string) bool { return isKeyword(word) && !unicode.IsLetter(rune(word[0])) }
