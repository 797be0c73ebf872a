package tutor

import (
	"fmt"

	"github.com/dustin/go-humanize/english"
)

// A Summary sums up reports. The zero Summary has none.
type Summary struct {
	Reductions, Right, WrongLines, Skipped, Unfinished int
	Habits                                             Habits
}

// Add counts a report.
func (s *Summary) Add(r Report) {
	if s.Reductions++; s.Habits == nil {
		s.Habits = Habits{}
	}
	switch {
	case r.OK:
		s.Right++
	case r.Program.Unreadable != nil:
		s.WrongLines++
	case !r.Finished:
		s.Unfinished++
	}
	for _, v := range r.Verdicts {
		if s.Habits.Note(v); v.Mark == Wrong {
			s.WrongLines++
		}
		s.Skipped += v.Passed
	}
}

func (s Summary) String() string {
	text := fmt.Sprintf("%d of %s right", s.Right, english.Plural(s.Reductions, "reduction", ""))
	if s.WrongLines > 0 {
		text += "; " + english.Plural(s.WrongLines, "wrong line", "")
	}
	if len(s.Habits) > 0 {
		text += ": " + s.Habits.String()
	}
	if s.Unfinished > 0 {
		text += fmt.Sprintf("; %d unfinished", s.Unfinished)
	}
	if s.Skipped > 0 {
		text += "; " + english.Plural(s.Skipped, "step", "") + " skipped"
	}
	return text
}
