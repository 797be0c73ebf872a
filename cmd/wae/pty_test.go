//go:build unix

package main

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
	"golang.org/x/term"
)

// patience bounds a wait only so that a failure ends; nothing here measures speed.
const patience = 40 * time.Second

// A window is a process on a real pty, whose output goes through a terminal emulator.
type window struct {
	*testing.T
	process  *exec.Cmd
	pty, tty *os.File
	cooked   *term.State

	mu     sync.Mutex
	screen *vt.Emulator
	raw    []byte
}

func open(t *testing.T, home string, env []string, args ...string) *window {
	master, tty, err := pty.Open()
	if err != nil {
		t.Skip("there is no pty:", err)
	}
	w := &window{T: t, pty: master, tty: tty, screen: vt.NewEmulator(80, 24), process: exec.Command(args[0], args[1:]...)}
	w.resize(80, 24)
	w.cooked, _ = term.GetState(int(tty.Fd()))
	w.process.Dir = home
	w.process.Env = append([]string{"TERM=xterm-256color", "HOME=" + home, "PATH=" + os.Getenv("PATH"), "PS1=shell$ ",
		"GORACE=halt_on_error=1", "WAE_HISTORY=" + filepath.Join(home, "history")}, env...)
	// Built for coverage, wae warns on the screen as it exits, unless it is told where its counts go.
	w.process.Env = append(w.process.Env, "GOCOVERDIR="+os.Getenv("GOCOVERDIR"))
	w.process.Stdin, w.process.Stdout, w.process.Stderr = tty, tty, tty
	w.process.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	if err := w.process.Start(); err != nil {
		t.Fatal(err)
	}
	go io.Copy(io.Discard, w.screen)
	go io.Copy(w, master)
	t.Cleanup(func() {
		w.process.Process.Kill()
		w.process.Wait()
		tty.Close()
		master.Close()
	})
	return w
}

// openREPL starts wae in a new home, and waits for its prompt.
func openREPL(t *testing.T, flags ...string) *window {
	t.Parallel()
	w := open(t, t.TempDir(), nil, append([]string{"wae"}, flags...)...)
	w.waitForPrompt()
	return w
}

func (w *window) Write(b []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.raw = append(w.raw, b...)
	return w.screen.Write(b)
}

func (w *window) resize(width, height int) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.screen.Resize(width, height)
	pty.Setsize(w.pty, &pty.Winsize{Cols: uint16(width), Rows: uint16(height)})
}

func (w *window) send(text string) { io.WriteString(w.pty, text) }

// text returns the screen without the blanks at the ends of its rows.
func (w *window) text() string {
	w.mu.Lock()
	defer w.mu.Unlock()
	var rows []string
	for row := range strings.Lines(w.screen.String()) {
		rows = append(rows, strings.TrimRight(row, " \r\n"))
	}
	return strings.TrimRight(strings.Join(rows, "\n"), "\n")
}

func (w *window) output() string {
	w.mu.Lock()
	defer w.mu.Unlock()
	return string(w.raw)
}

func (w *window) waitUntil(what string, holds func() bool) {
	w.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			w.Fatalf("never saw %s on the screen:\n%s", what, w.text())
		}
	}
}

func (w *window) waitFor(text string) {
	w.Helper()
	w.waitUntil(text, func() bool { return strings.Contains(w.text(), text) })
}

func (w *window) waitForEnd(text string) {
	w.Helper()
	w.waitUntil(text+" at the end", func() bool { return strings.HasSuffix(w.text(), text) })
}

func (w *window) waitForPrompt() { w.Helper(); w.waitForEnd("eager>") }

// answer types keys, and waits for a line of output and the next prompt.
func (w *window) answer(keys, output string) {
	w.Helper()
	w.send(keys)
	w.waitForEnd("\n" + output + "\neager>")
}

func (w *window) isCooked() bool {
	now, _ := term.GetState(int(w.tty.Fd()))
	return reflect.DeepEqual(now, w.cooked)
}

func (w *window) exits(status int) {
	w.Helper()
	defer time.AfterFunc(patience, func() { w.process.Process.Kill() }).Stop()
	w.process.Wait()
	if got := w.process.ProcessState.ExitCode(); got != status || !w.isCooked() {
		w.Errorf("exit status %d, want %d; terminal restored: %v\n%s", got, status, w.isCooked(), w.text())
	}
}
