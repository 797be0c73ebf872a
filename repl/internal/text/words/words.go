// Package words shortens text for a message, and finds what a misspelt word was meant to be.
package words

import (
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"
	"github.com/dustin/go-humanize/english"
)

// Shorten cuts s after most characters.
func Shorten(s string, most int) string {
	if runes := []rune(s); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return s
}

// Names returns the name of each choice.
func Names[T fmt.Stringer](choices []T) []string {
	var names []string
	for _, choice := range choices {
		names = append(names, choice.String())
	}
	return names
}

// Suggest returns a hint that names the nearest choices, or else the fallback.
func Suggest(word string, choices []string, prefix, fallback string) string {
	word = strings.ToLower(Shorten(word, 40))
	var best []string
	least := min(len(word)/2, 2)
	for _, choice := range choices {
		distance := levenshtein.ComputeDistance(word, choice)
		if len(word) > 1 && strings.HasPrefix(choice, word) {
			distance = min(distance, 1)
		}
		if distance < least {
			best, least = nil, distance
		}
		if distance == least {
			best = append(best, prefix+choice)
		}
	}
	if best == nil {
		return fallback
	}
	return "did you mean " + english.WordSeries(best, "or") + "?"
}

// Score sums up a round of questions: how many were right, the hints, and how many were passed over in some way.
func Score(right string, hints, passed int, how string, finished bool) string {
	text := "Score: " + right
	if hints > 0 {
		text += ", with " + english.Plural(hints, "hint", "")
	}
	if passed > 0 {
		text += fmt.Sprintf("; %d %s", passed, how)
	}
	if !finished {
		text += "; left unfinished"
	}
	return text + "."
}
