package stepper

import (
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A window shows some of the rows of a term that is too tall for the screen.
type window struct {
	height   int  // as it was last drawn
	first    int  // the row at its top
	scrolled bool // by the student; otherwise it follows the redex
}

func (w *window) scroll(rows int) { w.first, w.scrolled = w.first+rows, true }

// page is how far a page key scrolls: the rows between the two counts of hidden ones.
func (w *window) page() int { return max(w.height-2, 1) }

// view returns at most height rows.
func (w *window) view(rows []trace.Line, height int) []trace.Line {
	w.height = height
	if !w.scrolled {
		w.first = slices.IndexFunc(rows, func(row trace.Line) bool { return slices.ContainsFunc(row, isRedex) }) - height/3
	}
	w.first = max(min(w.first, len(rows)-height), 0)
	if len(rows) <= height {
		return rows
	}
	shown := slices.Clone(rows[w.first : w.first+height])
	if height <= 2 {
		return shown
	}
	hidden := func(count int, where string) trace.Line {
		return styled.Text("… "+english.Plural(count, "line", "")+" "+where, styled.Grey)
	}
	if w.first > 0 {
		shown[0] = hidden(w.first+1, "above")
	}
	if below := len(rows) - w.first - height; below > 0 {
		shown[height-1] = hidden(below+1, "below")
	}
	return shown
}
