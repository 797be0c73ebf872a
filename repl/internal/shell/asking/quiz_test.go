package asking

import (
	"fmt"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

func TestWhatACallAsksFor(t *testing.T) {
	for text, want := range map[string]string{
		":quiz {+ 1 2}":           "an expression",
		":quiz named":             "an expression", // The name is defined.
		":quiz named {with 1 2}":  ":quiz named {with 1 2}",
		":quiz free {+ x 1}":      ":quiz free {+ x 1}",
		":quiz laziness 7":        "need subst",
		":quiz closures":          "eager env",
		":quiz mystery 123456789": "mystery 123456789",
		":quiz mystery":           "mystery 42",
		":quiz mystery x":         "only a seed may follow mystery",
		":quiz scopes capture":    "the kind scopes has no problems on capture",
		":quiz shadows":           "there is no topic shadows",
	} {
		work := workspace.New(workspace.Settings{Mode: lang.Need})
		definition, _, _ := script.Read(lang.NewSource("", "{define named 1}"), vocabulary.Signature)
		vocabulary.Obey(work, definition)
		item, after, _ := script.Read(lang.NewSource("", text+"\nnext"), vocabulary.Signature)
		quiz, rest, fault := ReadQuiz(t.Context(), work, item.(script.Call), after, 1_000_042)
		got := "an expression"
		switch quiz := quiz.(type) {
		case Problem:
			got = fmt.Sprint(quiz.Mode, quiz.Model)
		case Question:
			got = quiz.String()
		case Mystery:
			got = fmt.Sprint("mystery ", quiz.Seed)
		}
		if fault != nil {
			got = fault.Message
		}
		if got != want || strings.TrimSpace(rest.Text()) != "next" {
			t.Errorf("%s: got %q, and left %q", text, got, rest.Text())
		}
	}
}
