package quiz

import (
	"fmt"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/words"
)

// A Score counts the steps that are behind the student.
type Score struct {
	Asked, Hints int
	Right        int // at the first try
	LeftOut      int // by answers from further on
	Finished     bool
	Habits       tutor.Habits
}

func (s Score) String() string {
	return words.Score(fmt.Sprintf("%d of %s right at the first try", s.Right, english.Plural(s.Asked, "step", "")), s.Hints, s.LeftOut, "left out", s.Finished)
}

// Remarks has a sentence on each mistake that recurred.
func (s Score) Remarks() (sentences []string) {
	for _, mistake := range s.Habits.Recurring() {
		sentences = append(sentences, "A mistake that recurred: "+mistake+".")
	}
	return sentences
}
