package terminal

import (
	"io"
	"os"
	"sync"

	"golang.org/x/term"

	"github.com/wae/wae/repl/internal/shell/console"
)

func isTerminal(file *os.File) bool { return file != nil && term.IsTerminal(int(file.Fd())) }

func takesEscapes(terminal *os.File) bool {
	return enableEscapes(terminal) && os.Getenv("TERM") != "dumb"
}

// Inspect says of a terminal how to get its width, and whether colour is welcome. For any other writer, columns is nil.
func Inspect(w io.Writer) (columns func() int, color bool) {
	file, _ := w.(*os.File)
	if !isTerminal(file) {
		return nil, false
	}
	color = takesEscapes(file) && os.Getenv("NO_COLOR") == ""
	return func() int {
		width, _ := sizeOf(file)
		return width
	}, color
}

// Opener returns a function that opens the best console that in and out
// allow, or gives nil if in is no terminal. Where out cannot be drawn on, prompts go to plainOut.
func Opener(in io.Reader, out, plainOut io.Writer, color bool) func() console.Console {
	inFile, _ := in.(*os.File)
	outFile, _ := out.(*os.File)
	keyboard := sync.OnceValue(func() *Keyboard { return NewKeyboard(inFile) })
	return func() console.Console {
		if !isTerminal(inFile) {
			return nil
		}
		if isTerminal(outFile) && takesEscapes(outFile) {
			full, err := Open(keyboard(), outFile, color)
			if err == nil {
				return full
			}
		}
		return NewPlain(keyboard(), plainOut)
	}
}
