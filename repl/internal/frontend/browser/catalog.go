package browser

import (
	"slices"
	"strings"

	"github.com/wae/wae/examples"
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/teaching/exercise"
	"github.com/wae/wae/repl/internal/teaching/predict"
)

// A catalog fills the page's menus.
type catalog struct {
	Examples         []example `json:"examples"`
	Topics           []string  `json:"topics"` // of problems
	PredictionTopics []string  `json:"predictionTopics"`
}

type example struct {
	Title string `json:"title"`
	Text  string `json:"text"`
}

func newCatalog() catalog {
	c := catalog{Topics: exercise.TopicNames(), PredictionTopics: predict.TopicNames()}
	for _, e := range examples.All() {
		if !needsTerminal(e.Text) {
			c.Examples = append(c.Examples, example{e.Title, e.Text})
		}
	}
	return c
}

// needsTerminal reports whether an example uses a command or a level that the page lacks.
func needsTerminal(text string) bool {
	for c := range vocabulary.Commands() {
		if !isOnPage(c) && strings.Contains(text, "\n:"+c.Name+" ") {
			return true
		}
	}
	return slices.ContainsFunc(read(subject{Text: text}).programs, func(p program) bool { return p.level == lang.SMoL })
}
