package handin

import (
	"bytes"
	"context"
	"errors"
	"os/exec"
	"strings"
	"time"

	"github.com/wae/wae/repl/internal/reading/document"
)

func readPDF(ctx context.Context, data []byte) (document.Text, error) {
	const patience = 20 * time.Second
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	text, complaints, err := poppler(ctx, data, "pdftotext", "-layout", "-enc", "UTF-8", "-eol", "unix")
	switch {
	case errors.Is(err, exec.ErrNotFound), errors.Is(err, exec.ErrDot):
		return document.OfUnreadPDF(), nil
	case ctx.Err() != nil:
		return document.Text{}, errors.New("pdftotext did not finish with it in 20 seconds")
	case errors.Is(err, document.ErrTooLarge):
		return document.Text{}, err
	case err != nil:
		return document.Text{}, errors.New("it is damaged, or has a password")
	}
	return document.ReadPDF(data, document.Conversion{Text: text, IsDamaged: strings.Contains(complaints, "Syntax Error"),
		Drawing: func() (string, bool) {
			svg, _, err := poppler(ctx, data, "pdftocairo", "-svg")
			return svg, err == nil
		}}), nil
}

// poppler runs one of its programs on a PDF, through pipes.
func poppler(ctx context.Context, pdf []byte, program string, flags ...string) (output, complaints string, err error) {
	var out, errOut capped
	command := exec.CommandContext(ctx, program, append(flags, "-", "-")...)
	command.Stdin, command.Stdout, command.Stderr = bytes.NewReader(pdf), &out, &errOut
	err = command.Run()
	if out.isFull {
		err = document.ErrTooLarge
	}
	return out.text.String(), errOut.text.String(), err
}

// A capped writer fails once it has been given as much as a file may hold.
type capped struct {
	text   strings.Builder
	isFull bool
}

func (c *capped) Write(data []byte) (int, error) {
	if c.text.Len()+len(data) >= document.MaxSize {
		c.isFull = true
		return 0, document.ErrTooLarge
	}
	return c.text.Write(data)
}
