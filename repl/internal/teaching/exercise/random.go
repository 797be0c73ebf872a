package exercise

import (
	"math/rand/v2"
	"slices"

	"github.com/wae/wae/lang"
)

// Random returns a new problem on any topic of substitution that suits the mode and the level.
func Random(mode lang.Mode, level lang.Level) *lang.Term {
	topics := slices.DeleteFunc(slices.Clone(Topics), func(t Topic) bool {
		return t.IsMixed() || t.Model != lang.ModelSubst || (t.Mode == lang.Eager) != (mode == lang.Eager) || !level.Includes(t.Level)
	})
	return topics[rand.IntN(len(topics))].Random().Program
}

// Random returns a new problem on the topic.
func (t Topic) Random() Problem { return t.Problems(Medium, rand.Uint64(), 1)[0] }
