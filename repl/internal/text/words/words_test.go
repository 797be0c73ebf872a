package words_test

import (
	"testing"

	"github.com/wae/wae/repl/internal/text/words"
)

func TestSuggest(t *testing.T) {
	for word, want := range map[string]string{"TRCE": "did you mean :trace?", "de": "did you mean :defs or :derive?", "x": "none", "banana": "none"} {
		if got := words.Suggest(word, []string{"trace", "defs", "derive"}, ":", "none"); got != want {
			t.Errorf("%s: %s", word, got)
		}
	}
}

func TestShortenCountsCharacters(t *testing.T) {
	if whole, cut := words.Shorten("größe", 5), words.Shorten("größe", 3); whole != "größe" || cut != "grö…" {
		t.Errorf("got %s and %s", whole, cut)
	}
}
