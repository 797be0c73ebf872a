package tutor

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"
)

// A Summary sums up reports. The zero Summary has none.
type Summary struct {
	Reductions, Right, Unfinished, Missing int
	WrongLines, Unreadable, Skipped        int
	Questions                              int // how many of the Reductions are other kinds of problem
	Habits                                 Habits
	Settings                               map[string]int // how many were marked under each, but for the default
}

// Add counts a report.
func (s *Summary) Add(r Report) {
	s.Reductions++
	if r.Question != "" {
		s.Questions++
	}
	if s.Habits == nil {
		s.Habits, s.Settings = Habits{}, map[string]int{}
	}
	switch {
	case r.OK:
		s.Right++
	case r.Missing:
		s.Missing++
	case r.Program.Unreadable != nil:
		s.Unreadable++
	case !r.Finished:
		s.Unfinished++
	}
	if settings := r.Settings(); settings != "" {
		s.Settings[settings]++
	}
	for _, v := range r.Verdicts {
		s.Habits.Note(v)
		if v.Unreadable != nil {
			s.Unreadable++
		} else if v.Mark == Wrong {
			s.WrongLines++
		}
		s.Skipped += v.Passed
	}
}

// Score says how many are right: "2 of 3 reductions right".
func (s Summary) Score() string {
	noun := "reduction"
	if s.Questions > 0 {
		noun = "problem"
	}
	return fmt.Sprintf("%d of %s right", s.Right, english.Plural(s.Reductions, noun, ""))
}

func (s Summary) String() string {
	clauses := []string{s.Score()}
	add := func(count int, clause string) {
		if count > 0 {
			clauses = append(clauses, clause)
		}
	}
	add(s.WrongLines, strings.TrimSuffix(english.Plural(s.WrongLines, "wrong line", "")+": "+s.Habits.String(), ": "))
	add(s.Unreadable, english.Plural(s.Unreadable, "line", "")+" not read")
	add(s.Unfinished, fmt.Sprintf("%d unfinished", s.Unfinished))
	add(s.Missing, fmt.Sprintf("%d missing", s.Missing))
	add(s.Skipped, english.Plural(s.Skipped, "step", "")+" skipped")
	return strings.Join(clauses, "; ")
}

// MarkedUnder names the settings that are not the default, and how many reductions each was for, unless that is all.
func (s Summary) MarkedUnder() string {
	var names []string
	for _, name := range slices.Sorted(maps.Keys(s.Settings)) {
		if s.Settings[name] < s.Reductions {
			name += fmt.Sprintf(" (%d of %d)", s.Settings[name], s.Reductions)
		}
		names = append(names, name)
	}
	return english.WordSeries(names, "and")
}
