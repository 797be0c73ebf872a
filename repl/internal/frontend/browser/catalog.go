package browser

import (
	"github.com/wae/wae/examples"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/exercise"
	"github.com/wae/wae/repl/internal/teaching/predict"
)

// A catalog fills the page's menus.
type catalog struct {
	Examples         []example `json:"examples"`
	Beliefs          []*belief `json:"beliefs"`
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
		c.Examples = append(c.Examples, example{e.Title, e.Text})
	}
	for _, b := range semantics.Beliefs() {
		c.Beliefs = append(c.Beliefs, beliefOf(b))
	}
	return c
}

// A belief is a [semantics.Belief].
type belief struct {
	Name       string `json:"name"`
	Claim      string `json:"claim"` // completes "the belief that"
	Truth      string `json:"truth"`
	NeedsState bool   `json:"needsState"`
}

// beliefOf returns nil for nil.
func beliefOf(b *semantics.Belief) *belief {
	if b == nil {
		return nil
	}
	return &belief{b.Name, b.Claim, b.Truth, b.NeedsState}
}
