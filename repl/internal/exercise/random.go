package exercise

import (
	"math/rand/v2"
	"slices"

	"github.com/wae/wae/lang"
)

// Random returns a new problem on any topic that suits the mode and the level.
func Random(mode lang.Mode, level lang.Level) *lang.Term {
	topics := slices.DeleteFunc(slices.Clone(Topics), func(t Topic) bool {
		return (t.Mode == lang.Eager) != (mode == lang.Eager) || t.Level < level
	})
	return topics[rand.IntN(len(topics))].Problems(rand.Uint64(), 1)[0]
}
