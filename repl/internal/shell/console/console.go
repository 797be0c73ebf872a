// Package console says what the rest of the REPL may ask of the place where a
// person types. Package terminal provides it on a tty.
package console

import (
	"context"
	"strings"

	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A Console is where a person types.
type Console interface {
	// Interruptible returns a context that Ctrl-C cancels.
	Interruptible(context.Context) (context.Context, context.CancelFunc)
	// ReadEntry lets the person write an entry. The error is io.EOF, or that of the context.
	ReadEntry(context.Context, Prompt) (string, error)
	Close()
}

// A Screen is drawn on as a whole, and read one key at a time. Not every Console is one.
type Screen interface {
	// FullScreen runs use on a blank screen, and then brings back what was there.
	FullScreen(use func())
	Size() (width, height int)
	Draw([]trace.Line)
	ReadKey(context.Context) (Key, error)
	Interruptible(context.Context) (context.Context, context.CancelFunc)
}

// A Pager shows text that may be taller than the window. Not every Console is one.
type Pager interface {
	// Page returns when the person has seen it all, or wants no more.
	Page(ctx context.Context, text string)
}

// A Prompt says how to read one entry, which may have several lines.
type Prompt struct {
	Text       trace.Line
	Unfinished func(entry string) bool // whether Enter starts another line; may be nil
	// Complete returns the words that could replace the end of the text before the cursor; may be nil.
	Complete func(before string) (partial string, words []string)
	Keywords []string // to colour
	History  []string
}

// Continues reports whether the entry needs another line.
func (p Prompt) Continues(entry string) bool { return p.Unfinished != nil && p.Unfinished(entry) }

// Continuation returns the prompt of the later lines, as wide as the first.
func (p Prompt) Continuation() trace.Line {
	const dots = "... "
	return styled.Text(strings.Repeat(" ", max(p.Text.Width()-len(dots), 0))+dots, styled.Grey)
}
