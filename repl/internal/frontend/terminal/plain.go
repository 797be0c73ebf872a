package terminal

import (
	"context"
	"io"
	"os"
	"os/signal"
	"strings"

	"github.com/wae/wae/repl/internal/shell/console"
)

// Plain reads entries where the terminal cannot be drawn on: it writes no
// escape sequence, and leaves editing to the terminal's driver.
type Plain struct {
	in   *Keyboard
	out  io.Writer
	held string
}

// NewPlain returns a Plain that writes its prompts to out.
func NewPlain(in *Keyboard, out io.Writer) *Plain { return &Plain{in: in, out: out} }

// Interruptible returns a context that Ctrl-C cancels.
func (p *Plain) Interruptible(parent context.Context) (context.Context, context.CancelFunc) {
	return signal.NotifyContext(parent, os.Interrupt)
}

// ReadEntry reads lines until they are a whole entry. The error is io.EOF, or that of the context.
func (p *Plain) ReadEntry(ctx context.Context, prompt console.Prompt) (string, error) {
	var lines []string
	for text := prompt.Text; lines == nil || prompt.Continues(strings.Join(lines, "\n")); text = prompt.Continuation() {
		io.WriteString(p.out, text.String())
		line, err := p.readLine(ctx)
		if err != nil {
			io.WriteString(p.out, "\n")
			if err != io.EOF || lines == nil {
				return "", err
			}
			break
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n"), nil
}

func (p *Plain) readLine(ctx context.Context) (line string, err error) {
	for !strings.Contains(p.held, "\n") {
		select {
		case <-ctx.Done():
			p.held = ""
			return "", ctx.Err()
		case chunk, open := <-p.in.chunks:
			if !open {
				return "", io.EOF
			}
			p.held += string(chunk)
		}
	}
	line, p.held, _ = strings.Cut(p.held, "\n")
	// On Windows a line ends in CRLF, and Ctrl-Z alone on one ends the input.
	line = strings.TrimSuffix(line, "\r")
	if line == ctrlZ {
		return "", io.EOF
	}
	return strings.ReplaceAll(line, ctrlZ, ""), nil
}

// Close does nothing, since nothing was changed.
func (p *Plain) Close() {}
