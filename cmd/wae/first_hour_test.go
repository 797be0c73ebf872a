//go:build unix

package main

import (
	"strings"
	"testing"
)

const more = "q stops"

func TestAnExampleWaitsAtEachScreen(t *testing.T) {
	w := openREPL(t)
	for _, leave := range []string{"q", ctrlC} {
		w.send("\x0c:example eager-lazy\r")
		w.waitFor(more)
		if !strings.HasPrefix(w.text(), "eager> :example eager-lazy\n; ") {
			t.Errorf("the opening has gone:\n%s", w.text())
		}
		w.send(leave)
		w.waitForEnd(":example next runs sharing.\neager>")
	}
	w.send("\x0c:example eager-lazy\r")
	w.waitFor(more)
	w.answer("{* 101 7}\r", "707")
	w.send("quit\r")
	w.exits(0)
}

func TestDefinitionsOutliveCtrlD(t *testing.T) {
	home := t.TempDir()
	w := open(t, home, nil, "wae")
	w.waitForPrompt()
	w.send(":lang plai\r{define {triple x} {* 3 x}}\r")
	w.waitFor("defined triple")
	w.send(ctrlD)
	w.waitFor("next time, :restore brings back your 1 definition")
	w.exits(0)

	w = open(t, home, nil, "wae")
	w.waitForPrompt()
	w.answer(":restore\r", "brought back 1 definition")
	w.answer("{call triple 14}\r", "42")
}
