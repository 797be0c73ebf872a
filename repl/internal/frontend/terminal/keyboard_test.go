package terminal

import (
	"io"
	"os"
	"testing"

	"github.com/wae/wae/repl/internal/shell/console"
)

// goConsole reads as Go does from a console of Windows: an empty piece is a Ctrl-Z.
type goConsole []string

func (c *goConsole) Read(b []byte) (int, error) {
	if len(*c) == 0 {
		return 0, os.ErrClosed
	}
	piece := (*c)[0]
	if *c = (*c)[1:]; piece == "" {
		return 0, io.EOF
	}
	return copy(b, piece), nil
}

func TestCtrlZOnWindowsIsAKey(t *testing.T) {
	var got string
	for chunk := range readChunks(windowsConsole{&goConsole{"{+ 1", "", " 2}"}}) {
		got += string(chunk)
	}
	if got != "{+ 1"+ctrlZ+" 2}" {
		t.Errorf("got %q", got)
	}
}

func TestPlainLinesOnWindows(t *testing.T) {
	p := NewPlain(&Keyboard{chunks: readChunks(windowsConsole{&goConsole{"1", "", "2\r\n", "", "\r\n", "3\r\n"}})}, io.Discard)
	for _, want := range []struct {
		entry string
		err   error
	}{{"12", nil}, {"", io.EOF}, {"3", nil}} {
		if entry, err := p.ReadEntry(t.Context(), console.Prompt{}); entry != want.entry || err != want.err {
			t.Errorf("got %q, %v; want %v", entry, err, want)
		}
	}
}
