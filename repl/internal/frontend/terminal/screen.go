package terminal

import (
	"context"
	"strings"

	"github.com/wae/wae/repl/internal/shell/console"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// FullScreen runs use on a blank screen, and then brings back what was there.
func (t *Terminal) FullScreen(use func()) {
	set := func(on bool, sequence string) {
		t.mu.Lock()
		defer t.mu.Unlock()
		t.fullScreen = on
		t.write(sequence)
	}
	set(true, fullScreenOn)
	defer set(false, fullScreenOff)
	use()
}

// Draw replaces the screen by as much of the lines as fits.
func (t *Terminal) Draw(lines []trace.Line) {
	width, height := t.Size()
	var rows []string
	for _, line := range lines[:min(len(lines), height)] {
		rows = append(rows, "\x1b[K"+strings.TrimSuffix(t.printer.Render(styled.Fold(line, width)[0]), "\n"))
	}
	text := "\x1b[H" + strings.Join(rows, "\r\n")
	if len(rows) < height {
		text += "\r\n\x1b[J"
	}
	t.write(text)
}

// ReadKey waits for a key. The error is io.EOF, or that of the context.
func (t *Terminal) ReadKey(ctx context.Context) (console.Key, error) {
	e, _, err := t.next(ctx)
	switch e.Key { // A screen has no words to move by.
	case wordLeft:
		return console.Left, err
	case wordRight:
		return console.Right, err
	}
	return e.Key, err
}
