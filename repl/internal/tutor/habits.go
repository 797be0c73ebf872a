package tutor

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Habits counts how often each mistake was the first diagnosis.
type Habits map[Mistake]int

// Note counts the verdict's mistake, if it has one.
func (h Habits) Note(v Verdict) {
	if len(v.Diagnoses) > 0 {
		h[v.Diagnoses[0].Mistake]++
	}
}

func (h Habits) commonestFirst() []Mistake {
	made := slices.Sorted(maps.Keys(h))
	slices.SortStableFunc(made, func(a, b Mistake) int { return h[b] - h[a] })
	return made
}

// String names the mistakes, for a teacher.
func (h Habits) String() string {
	var names []string
	for _, m := range h.commonestFirst() {
		if names = append(names, m.String()); h[m] > 1 {
			names[len(names)-1] += fmt.Sprintf(" (%d times)", h[m])
		}
	}
	return strings.Join(names, ", ")
}

// Recurring describes each mistake that was made more than once, for a student.
func (h Habits) Recurring() (descriptions []string) {
	for _, m := range h.commonestFirst() {
		if h[m] > 1 {
			descriptions = append(descriptions, fmt.Sprintf("%s (%s, %d times)", mistakes[m].gloss, m, h[m]))
		}
	}
	return descriptions
}
