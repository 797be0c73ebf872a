package terminal

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"
	"github.com/mattn/go-runewidth"

	"github.com/wae/wae/repl/internal/shell/console"
	"github.com/wae/wae/repl/internal/text/styled"
)

var _ console.Pager = (*Terminal)(nil)

// Page writes text a screen at a time. What it has written stays in the terminal's own scrollback.
func (t *Terminal) Page(ctx context.Context, text string) {
	ctx, stop := t.Interruptible(ctx)
	defer stop()
	lines := slices.Collect(strings.Lines(text))
	for count := t.pageOf(lines); count > 0; count = t.askForMore(ctx, lines) {
		t.write(strings.Join(lines[:count], ""))
		lines = lines[count:]
	}
}

func (t *Terminal) pageOf(lines []string) int {
	width, height := t.Size()
	return pageLength(lines, width, height-2) // One row is for the command, and one for the question.
}

// askForMore returns how many of the lines that are left the reader wants to see.
func (t *Terminal) askForMore(ctx context.Context, left []string) int {
	if len(left) == 0 {
		return 0
	}
	const eraseRow = "\r\x1b[K"
	defer t.write(eraseRow)
	question := styled.Text(fmt.Sprintf("-- Space or Enter shows more, q stops (%s left) --", english.Plural(len(left), "line", "")), styled.Blue)
	for {
		width, _ := t.Size()
		t.write(eraseRow + strings.TrimSuffix(t.printer.Render(styled.Fold(question, max(width-1, 1))[0]), "\n"))
		e, _, err := t.next(ctx)
		if err != nil {
			return 0
		}
		switch e.Key {
		case ' ', console.Enter, console.PageDown, console.Right:
			return t.pageOf(left)
		case console.Down:
			return 1
		case 'q', 'Q', console.Escape, console.Ctrl('d'):
			return 0
		case ':', '{', '(', '[', paste: // It starts the next entry.
			t.putBack(e)
			return 0
		}
	}
}

func (t *Terminal) putBack(e event) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.queue = slices.Insert(t.queue, 0, e)
}

// pageLength returns how many lines to show in so many rows: at least one.
// It ends the page at an empty line if that leaves it a third full.
func pageLength(lines []string, width, rows int) int {
	used, afterGap := 0, 0
	for i, line := range lines {
		used += max(1, (visibleWidth(line)+width-1)/width)
		switch {
		case used > rows && afterGap > 0:
			return afterGap
		case used > rows:
			return max(i, 1)
		case visibleWidth(line) == 0 && used > rows/3:
			afterGap = i + 1
		}
	}
	return len(lines)
}

// visibleWidth leaves out the sequences that set colours.
func visibleWidth(line string) (width int) {
	for line != "" {
		text, sequence, _ := strings.Cut(line, "\x1b[")
		width += runewidth.StringWidth(text)
		_, line, _ = strings.Cut(sequence, "m")
	}
	return width
}
