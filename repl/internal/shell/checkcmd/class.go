package checkcmd

import (
	"context"
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/repl/internal/teaching/tutor"
)

func (m *marker) writeClass(_ context.Context, class []tally) {
	if len(class) > 1 && !m.isJSON() {
		m.note(describeClass(class, m.sheet != nil)...)
	}
}

// describeClass sums up several files. With a sheet, their reductions are the same problems in the same order.
func describeClass(class []tally, hasSheet bool) []string {
	var all tutor.Summary
	var perfect, unread, doubted int
	var rightByProblem []int
	habits := tutor.Habits{}
	for _, r := range class {
		all.Right += r.Right
		all.Reductions += r.Reductions
		all.Questions += r.Questions
		habits.Add(r.Habits)
		if r.doubts > 0 && !r.isRefused {
			doubted++
		}
		if r.isRefused {
			unread++
		} else if r.Right == r.Reductions && r.Right > 0 {
			perfect++
		}
		for i, ok := range r.right {
			if i == len(rightByProblem) {
				rightByProblem = append(rightByProblem, 0)
			}
			if ok {
				rightByProblem[i]++
			}
		}
	}
	totals := fmt.Sprintf("%d files: %s; %d with full marks", len(class), all.Score(), perfect)
	if unread > 0 {
		totals += fmt.Sprintf("; %d could not be read", unread)
	}
	if doubted > 0 {
		totals += fmt.Sprintf("; %d with doubts", doubted)
	}
	sentences := []string{totals}
	if len(habits) > 0 {
		sentences = append(sentences, "commonest mistakes: "+habits.String())
	}
	if hasSheet && all.Right < all.Reductions {
		hardest := slices.Index(rightByProblem, slices.Min(rightByProblem))
		sentences = append(sentences, fmt.Sprintf("hardest problem: %d, right in %s", hardest+1, english.Plural(rightByProblem[hardest], "file", "")))
	}
	return sentences
}
