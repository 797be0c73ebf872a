package checkcmd

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// describeClass sums up several files. With a sheet, their reductions are the same problems in the same order.
func describeClass(class []result, hasSheet bool) []string {
	var right, total, perfect, unread int
	var rightByProblem []int
	habits := tutor.Habits{}
	for _, r := range class {
		right, total = right+r.Right, total+r.Reductions
		habits.Add(r.Habits)
		if r.isUnread {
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
	totals := fmt.Sprintf("%d files: %d of %s right; %d with full marks", len(class), right, english.Plural(total, "reduction", ""), perfect)
	if unread > 0 {
		totals += fmt.Sprintf("; %d could not be read", unread)
	}
	sentences := []string{totals}
	if len(habits) > 0 {
		sentences = append(sentences, "commonest mistakes: "+habits.String())
	}
	if hasSheet && right < total {
		hardest := slices.Index(rightByProblem, slices.Min(rightByProblem))
		sentences = append(sentences, fmt.Sprintf("hardest problem: %d, right in %s", hardest+1, english.Plural(rightByProblem[hardest], "file", "")))
	}
	return sentences
}

func (m *marker) writeHeader() {
	cells := []string{"file", "right", "total", "wrong_lines", "unfinished", "missing", "not_read", "mistakes", "settings"}
	for i := range m.sheet.Len() {
		cells = append(cells, fmt.Sprint("problem_", i+1))
	}
	m.writeCells(cells)
}

// writeRow leaves the marks of a file that could not be read empty, since they are not zero.
func (m *marker) writeRow(r result) {
	cells := []string{r.name, "", "", "", "", "", "all", "", ""}
	if !r.isUnread {
		cells = cells[:1]
		for _, count := range []int{r.Right, r.Reductions, r.WrongLines, r.Unfinished, r.Missing, r.Unreadable} {
			cells = append(cells, strconv.Itoa(count))
		}
		cells = append(cells, r.Habits.String(), r.MarkedUnder())
	}
	for i := range m.sheet.Len() {
		switch {
		case r.isUnread:
			cells = append(cells, "")
		case r.right[i]:
			cells = append(cells, "1")
		default:
			cells = append(cells, "0")
		}
	}
	m.writeCells(cells)
}

func (m *marker) writeCells(cells []string) {
	for i, cell := range cells {
		cells[i] = inert(cell)
	}
	m.out.Flush()
	w := csv.NewWriter(m.out.Unbuffered())
	err := w.Write(cells)
	w.Flush()
	err = cmp.Or(err, w.Error())
	if err != nil && m.out.Status < report.Misused {
		m.out.Error(report.Fault(lang.Span{}, "cannot write the output: "+err.Error(), ""))
		m.out.Raise(report.Misused)
	}
}

// inert returns a cell that a spreadsheet takes as text, even one that splits rows at semicolons.
func inert(cell string) string {
	var out strings.Builder
	isStart := true
	for _, r := range cell {
		if unicode.IsControl(r) {
			r = ' '
		}
		if isStart && strings.ContainsRune("=+-@＝＋－＠", r) {
			out.WriteByte('\'')
		}
		out.WriteRune(r)
		isStart = r == ';' || isStart && (unicode.IsSpace(r) || r == '"')
	}
	return out.String()
}
