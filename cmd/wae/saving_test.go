//go:build unix

package main

import (
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

const endlessExport = ":export steps.txt " + endless

func (w *window) drafts() []string {
	drafts, _ := filepath.Glob(filepath.Join(w.process.Dir, ".wae-*"))
	return drafts
}

func TestNoWayOutLeavesADraft(t *testing.T) {
	for _, ending := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT} {
		for place, args := range map[string][]string{"prompt": nil, "script": {"-e", endlessExport}} {
			t.Run(place+" "+ending.String(), func(t *testing.T) {
				if args != nil && signal.Ignored(ending) {
					t.Skip("the signal is ignored, as under nohup, so a script would run for ever")
				}
				t.Parallel()
				w := open(t, t.TempDir(), nil, append([]string{"wae", "--max-steps", "0"}, args...)...)
				if args == nil {
					w.waitForPrompt()
					w.send(endlessExport + "\r")
				}
				w.waitUntil("a draft", func() bool { return w.drafts() != nil })
				if args == nil && ending == syscall.SIGQUIT {
					w.send("\x1c")
				} else {
					w.process.Process.Signal(ending)
				}
				err, _ := w.process.Wait().(*exec.ExitError)
				if _, missing := os.Stat(filepath.Join(w.process.Dir, "steps.txt")); err == nil || err.ExitCode() == 1 || missing == nil || w.drafts() != nil {
					t.Errorf("it ended with %v; the file: %v; drafts: %v", err, missing, w.drafts())
				}
			})
		}
	}
}

func TestNotesAreNotTakenForAHistory(t *testing.T) {
	t.Parallel()
	folder, notes := t.TempDir(), strings.Repeat("a note\n", 3000)
	os.WriteFile(filepath.Join(folder, "history"), []byte(notes), 0o600)
	w := open(t, folder, nil, "wae")
	w.waitForPrompt()
	w.answer("{* 111 5}\r", "555")
	w.answer(up+"\r", "555\neager> {* 111 5}\n555")
	if now, _ := os.ReadFile(filepath.Join(folder, "history")); string(now) != notes || strings.Count(w.text(), "warning") != 1 {
		t.Errorf("%d bytes are left of %d:\n%s", len(now), len(notes), w.text())
	}
}
