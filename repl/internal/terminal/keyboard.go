package terminal

import "os"

// A Keyboard is a terminal's input. A read cannot be called off, so one
// Keyboard serves every time that the terminal is opened, and no key is lost between them.
type Keyboard struct {
	fd     int
	chunks <-chan []byte
}

// NewKeyboard starts to read in.
func NewKeyboard(in *os.File) *Keyboard {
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
	return &Keyboard{int(in.Fd()), chunks}
}
