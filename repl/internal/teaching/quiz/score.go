package quiz

import (
	"fmt"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/repl/internal/teaching/tutor"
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
	text := fmt.Sprintf("Score: %d of %s right at the first try", s.Right, english.Plural(s.Asked, "step", ""))
	if s.Hints > 0 {
		text += ", with " + english.Plural(s.Hints, "hint", "")
	}
	if s.LeftOut > 0 {
		text += fmt.Sprintf("; %d left out", s.LeftOut)
	}
	if !s.Finished {
		text += "; left unfinished"
	}
	return text + "."
}
