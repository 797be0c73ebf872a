package checkcmd

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/repl/internal/teaching/gradebook"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

func (m *marker) writeHeader() {
	cells := []string{"file", "right", "total", "wrong_lines", "unfinished", "missing", "not_read", "mistakes", "settings"}
	for i := range m.sheet.Len() {
		cells = append(cells, fmt.Sprint("problem_", i+1))
	}
	m.out.PrintCSV(append(cells, "review"))
}

// writeRow leaves the marks of a file that could not be read empty, since they are not zero.
func (m *marker) writeRow(_ context.Context, r marking) {
	cells := []string{r.name(), "", "", "", "", "", "all", "", ""}
	if !r.isRefused {
		for _, err := range r.Unread {
			m.out.Error(err)
		}
		m.sumUp(r)
		cells = cells[:1]
		for _, count := range []int{r.Right, r.Reductions, r.WrongLines, r.Unfinished, r.Missing, r.Unreadable} {
			cells = append(cells, strconv.Itoa(count))
		}
		cells = append(cells, r.mistakes(), r.MarkedUnder())
	}
	problems := make([]string, m.sheet.Len())
	for i, ok := range r.right[:min(len(r.right), len(problems))] {
		problems[i] = "0"
		if ok {
			problems[i] = "1"
		}
	}
	cells = append(cells, problems...)
	m.out.PrintCSV(gradebook.Inert(append(cells, strconv.Itoa(r.doubts))))
}

// mistakes names steps that were skipped too, where that cost a mark.
func (r marking) mistakes() string {
	habits := r.Habits.String()
	if !slices.ContainsFunc(r.reports, func(report tutor.Report) bool { return skippedSteps(report) > 0 }) {
		return habits
	}
	return strings.TrimPrefix(habits+", "+english.Plural(r.Skipped, "step", "")+" skipped", ", ")
}
