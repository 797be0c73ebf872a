package tutor

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Habits counts how often each mistake was made: as the first diagnosis of a line, or as one of a pair.
type Habits map[Mistake]int

// Note counts the verdict's mistakes, if it has any.
func (h Habits) Note(v Verdict) {
	for i, d := range v.Diagnoses {
		if i == 0 || v.Together {
			h[d.Mistake]++
		}
	}
}

// Add counts those of another.
func (h Habits) Add(other Habits) {
	for m, count := range other {
		h[m] += count
	}
}

func (h Habits) commonestFirst() []Mistake {
	made := slices.SortedFunc(maps.Keys(h), Mistake.compare)
	slices.SortStableFunc(made, func(a, b Mistake) int { return h[b] - h[a] })
	return made
}

// String names the mistakes, for a teacher.
func (h Habits) String() string {
	var names []string
	for _, m := range h.commonestFirst() {
		names = append(names, m.String())
		if h[m] > 1 {
			names[len(names)-1] += fmt.Sprintf(" (%d times)", h[m])
		}
	}
	return strings.Join(names, ", ")
}

// Recurring describes each mistake that was made more than once, for a student.
func (h Habits) Recurring() (descriptions []string) {
	for _, m := range h.commonestFirst() {
		if h[m] > 1 {
			descriptions = append(descriptions, fmt.Sprintf("%s (%s, %d times)", m.habit, m, h[m]))
		}
	}
	return descriptions
}
