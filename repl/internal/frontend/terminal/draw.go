package terminal

import (
	"fmt"
	"strings"

	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A drawing is what the editor last put on the screen, from its first row to the cursor.
type drawing struct {
	above    []int // the widths of the rows above the cursor
	column   int
	atRowEnd bool
}

// rowsAbove returns how far the cursor now is below the first row. If the window has narrowed, some terminals have wrapped the rows.
func (d drawing) rowsAbove(width int, rewraps func() bool) int {
	rowsAfterFirst := func(used int) int { return max(used-1, 0) / width }
	added := d.column / width
	if d.atRowEnd { // After a row that is just full, the cursor may stay on it.
		added = rowsAfterFirst(d.column)
	}
	for _, used := range d.above {
		added += rowsAfterFirst(used)
	}
	if added > 0 && rewraps() {
		return len(d.above) + added
	}
	return len(d.above)
}

// eraseFromRow clears the cursor's row and all below. It starts in the second column,
// because tmux takes a clearing from the top left corner as a cue to put the screen in the scrollback.
const eraseFromRow = "\r\x1b[C\x1b[J\r\x1b[K"

func move(count int, direction byte) string {
	if count == 0 {
		return ""
	}
	return fmt.Sprintf("\x1b[%d%c", count, direction)
}

// lines returns the entry in colour, each line after its prompt, and the part of the cursor's line before it.
func (e *editor) lines(cursor int) (lines []trace.Line, cursorLine int, beforeCursor trace.Line) {
	text := string(e.text)
	styles := highlight(text, cursor, e.Keywords)
	line := e.Text
	for start, end := 0, 0; ; start = end {
		if start == cursor {
			cursorLine, beforeCursor = len(lines), line[:len(line):len(line)]
		}
		switch {
		case start == len(text):
			return append(lines, line), cursorLine, beforeCursor
		case text[start] == '\n':
			lines, line, end = append(lines, line), e.Continuation(), start+1
			continue
		}
		for end = start + 1; end < len(text) && end != cursor && text[end] != '\n' && styles[end] == styles[start]; {
			end++
		}
		line = append(line, trace.Line{}.Add(text[start:end], styles[start])...)
	}
}

// note returns the rows under the entry: a search, completions, or the brackets still open.
func (e *editor) note(width int) []trace.Line {
	const mostRows, mostClosers = 6, 20
	var text string
	switch closers := missingClosers(string(e.text)); {
	case e.searching && e.notFound:
		text = "search (no earlier match): " + string(e.query)
	case e.searching:
		text = "search: " + string(e.query)
	case e.notes != nil:
		text = strings.Join(e.notes, " ")
	case closers != "" && strings.Contains(string(e.text), "\n"):
		if len(closers) > mostClosers {
			closers = closers[:mostClosers] + "…"
		}
		text = closers + " would close it; Ctrl-C drops it"
	default:
		return nil
	}
	var rows []trace.Line
	for _, line := range (trace.Printer{Width: width}).Wrap(nil, text, trace.Style{Hue: trace.Grey}) {
		rows = append(rows, styled.Fold(line, width)...)
	}
	if len(rows) > mostRows {
		rows = append(rows[:mostRows-1], trace.Line{}.Add("…", trace.Style{Hue: trace.Grey}))
	}
	return rows
}

// draw breaks the rows itself, short of the last column, because terminals
// differ on where that column leaves the cursor.
func (e *editor) draw() {
	width, height := e.Size()
	room := max(width-1, 2)
	lines, cursorLine, beforeCursor := e.lines(len(e.beforeCursor()))
	var rows []trace.Line
	var row, column int
	for i, line := range lines {
		if i == cursorLine {
			folded := styled.Fold(beforeCursor, room)
			row, column = len(rows)+len(folded)-1, folded[len(folded)-1].Width()
			if column == room && line.Width() > beforeCursor.Width() {
				row, column = row+1, 0
			}
		}
		rows = append(rows, styled.Fold(line, room)...)
	}
	rows = append(rows, e.note(room)...)
	// Rows that scrolled off the top could not be erased, so show no more than fit.
	first := max(min(row-height/2, len(rows)-height), 0)
	rows, row = rows[first:min(first+height, len(rows))], row-first

	text := strings.TrimSuffix(e.printer.Render(rows...), "\n")
	e.write(e.erasure(width) + text + move(len(rows)-1-row, 'A') + "\r" + move(column, 'C'))
	e.drawn = drawing{column: column, atRowEnd: column >= rows[row].Width()}
	for _, above := range rows[:row] {
		e.drawn.above = append(e.drawn.above, above.Width())
	}
}

func (e *editor) erasure(width int) string {
	e.mu.Lock()
	if e.onFreshRow {
		e.drawn, e.onFreshRow = drawing{}, false
	}
	e.mu.Unlock()
	return move(e.drawn.rowsAbove(width, e.rewraps), 'A') + eraseFromRow
}

// commit leaves the whole entry on the screen, wrapped by the terminal so that it can be copied.
func (e *editor) commit(suffix string) {
	width, _ := e.Size()
	lines, _, _ := e.lines(-1)
	lines[len(lines)-1] = lines[len(lines)-1].Add(suffix, trace.Style{Hue: trace.Grey})
	e.write(e.erasure(width) + e.printer.Render(lines...))
}
