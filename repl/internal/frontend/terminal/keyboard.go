package terminal

import (
	"io"
	"os"
	"runtime"
)

// A Keyboard is a terminal's input. A read cannot be called off, so one
// Keyboard serves every time that the terminal is opened, and no key is lost between them.
type Keyboard struct {
	fd     int
	chunks <-chan []byte
}

// NewKeyboard starts to read in.
func NewKeyboard(in *os.File) *Keyboard {
	var keys io.Reader = in
	if runtime.GOOS == "windows" {
		keys = windowsConsole{in}
	}
	return &Keyboard{int(in.Fd()), readChunks(keys)}
}

func readChunks(in io.Reader) <-chan []byte {
	chunks := make(chan []byte)
	go func() {
		defer close(chunks)
		for {
			chunk := make([]byte, 4096)
			n, err := in.Read(chunk)
			if err != nil {
				return
			}
			chunks <- chunk[:n]
		}
	}()
	return chunks
}

const ctrlZ = "\x1a"

// A windowsConsole gives back the Ctrl-Z that Go turns into an end of input. A console that has really gone gives another error.
type windowsConsole struct{ io.Reader }

func (c windowsConsole) Read(b []byte) (int, error) {
	n, err := c.Reader.Read(b)
	if n == 0 && err == io.EOF {
		return copy(b, ctrlZ), nil
	}
	return n, err
}
