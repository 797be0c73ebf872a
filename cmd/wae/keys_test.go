//go:build unix

package main

import (
	"strings"
	"testing"
)

func TestCtrlOStartsALine(t *testing.T) {
	w := openREPL(t)
	w.send("1\x0f2")
	w.waitForEnd("eager> 1\n   ... 2")
	w.answer("\r", "1\n2")
}

func TestAltArrowsMoveTheStepper(t *testing.T) {
	w := openREPL(t)
	w.send(":step {+ {* 2 3} 1}\r")
	w.waitFor("next: [mul]")
	w.answer("\x1b"+right+"\x1b"+right+"\x1bOdq", "left the stepper at step 1")
}

// tmux moves the screen to the scrollback when it is cleared from its top left corner.
func TestKeysAfterCtrlLDoNotClearFromTheCorner(t *testing.T) {
	w := openREPL(t)
	w.send("\x0c12")
	w.waitUntil("only the entry", func() bool { return w.text() == "eager> 12" })
	w.send("\x7f")
	w.waitUntil("a shorter entry", func() bool { return w.text() == "eager> 1" })
	if _, after, _ := strings.Cut(w.output(), "\x1b[2J"); strings.Contains(after, "\r\x1b[J") {
		t.Errorf("got %q", after)
	}
}

func TestNarrowingATerminalThatDoesNotRewrap(t *testing.T) {
	w := openREPL(t)
	w.answer("{* 111 5}\r", "555")
	w.send("{+ 1" + strings.Repeat(" ", 60) + "2}")
	w.waitForEnd("2}")
	w.resize(30, 24)
	w.waitForEnd("2}")
	w.answer("\r", "3")
	if text := w.text(); !strings.Contains(text, "eager> {* 111 5}\n555\neager> {+ 1\n") || strings.Count(text, "{+ 1") != 1 {
		t.Errorf("got\n%s", text)
	}
}
