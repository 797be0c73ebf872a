package browser

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/exercise"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A problem is a program to practise on.
type problem struct {
	Text     string   `json:"text"`
	Settings settings `json:"settings"`
}

// newProblem returns the problem that :quiz TOPIC SEED sets under the request's settings.
func newProblem(r request) (problem, error) {
	const columns = 40 // of the editor
	work, _ := r.Settings.start()
	topic, ok := exercise.TopicNamed(strings.ToLower(cmp.Or(r.Name, "mixed")))
	if !ok {
		return problem{}, unknownTopic(r.Name, exercise.TopicNames())
	} else if !work.Level.Includes(topic.Level) {
		return problem{}, fmt.Errorf("the level %s has too little for problems on %s", work.Level, topic.Name)
	}
	seed, err := r.seed()
	if err != nil {
		return problem{}, err
	}
	made, chosen := topic.Problems(exercise.Medium, seed, 1)[0], r.Settings
	if (made.Mode == lang.Eager) != (work.Mode == lang.Eager) {
		chosen.Mode = made.Mode.String()
	}
	if made.Model != lang.ModelSubst {
		chosen.Model = made.Model.String()
	}
	p := trace.Printer{Width: columns}
	return problem{p.Render(p.Term(nil, made.Program)...), chosen}, nil
}

func unknownTopic(name string, all []string) error {
	return fmt.Errorf("there is no topic %s; the topics are %s", words.Shorten(name, 40), strings.Join(all, ", "))
}

// seed returns the request's seed, or a random one if it has none.
func (r request) seed() (uint64, error) {
	if r.Seed == "" {
		return rand.Uint64(), nil
	}
	seed, err := strconv.ParseUint(r.Seed, 10, 64)
	if err != nil {
		return 0, fmt.Errorf("a seed is a whole number, such as 7, and %s is not one that fits", words.Shorten(r.Seed, 40))
	}
	return seed, nil
}
