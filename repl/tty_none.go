//go:build !unix && !windows

package repl

import (
	"io"

	"github.com/wae/wae/repl/internal/shell/console"
)

// Where there is no tty, as in a browser, all input and output are pipes.

func inspectOutput(io.Writer) (columns func() int, color bool) { return nil, false }

func consoleOpener(io.Reader, io.Writer, io.Writer, bool) func() console.Console {
	return func() console.Console { return nil }
}
