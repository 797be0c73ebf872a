//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

const (
	up, down, right, left = "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D"
	home, end, del        = "\x1b[1~", "\x1b[4~", "\x1b[3~"
	ctrlC, ctrlD, ctrlZ   = "\x03", "\x04", "\x1a"
	endless               = "{rec {f {fun {n} {call f {+ n 1}}}} {call f 0}}"
)

func pasted(text string) string { return "\x1b[200~" + text + "\x1b[201~" }

func TestATraceInColourOverSeveralLines(t *testing.T) {
	w := openREPL(t)
	w.send(":trace\r{with {x {+ 4 2}}\r")
	w.waitFor("} would close it")
	w.send("{* x x}}\r")
	w.waitForEnd("eager trace> {with {x {+ 4 2}}\n         ...   {* x x}}\n{with {x {+ 4 2}} {* x x}}\n" +
		"[add]  = {with {x 6} {* x x}}\n[subst]= {* 6 6}\n[mul]  = 36\neager trace>")
	if !strings.Contains(w.output(), "38;5;166m[subst]") {
		t.Error("the label has no colour")
	}
	w.send(ctrlD)
	w.exits(0)
}

func TestEditing(t *testing.T) {
	w := openREPL(t)
	w.answer(del+"\x00\x14\x17* 101 "+home+"{"+end+"7}\r", "707")
	w.answer("oops 5}"+left+left+"\x17{+ 1 \r", "6") // Ctrl-W on the first word spares the rest.
	w.answer("{- 9 1}\x01\x0b{+ \x19 \x19}\r", "16") // Ctrl-K, and Ctrl-Y twice
	w.answer("{+ 1\r2}"+up+end+"\x7f40\r", "42")     // back to the first line
	w.answer("{define dozen 12}\r", "defined dozen")
	w.send("{+ 1 doz\t")
	w.waitForEnd("{+ 1 dozen")
	w.answer("}\r", "13")
	w.send(":de\t")
	w.waitForEnd("eager> :de\n:debruijn :defs :derive :desugar")
}

func TestTheMatchingBracketIsPickedOut(t *testing.T) {
	w := openREPL(t)
	w.send("{+ {* 1 2}")
	w.waitUntil("the inner bracket underlined", func() bool {
		w.mu.Lock()
		defer w.mu.Unlock()
		underlined := func(column int) bool { return w.screen.CellAt(len("eager> ")+column, 2).Style.Underline != 0 }
		return underlined(3) && underlined(9) && !underlined(0)
	})
}

func TestEditingAcrossAWrappedLine(t *testing.T) {
	w := openREPL(t)
	name := strings.Repeat("界", 30)
	w.send("{with {" + name + " 1} {+ " + name + " 1}}" + strings.Repeat(left, 39) + "00")
	w.waitFor(" 100}")
	w.waitUntil("the cursor after 100", func() bool {
		w.mu.Lock()
		defer w.mu.Unlock()
		return w.screen.CursorPosition().X == len("eager> {with { 100")+60 && w.screen.CursorPosition().Y == 2
	})
	w.answer("\r", "101")
	w.waitFor("wae: watch") // Nothing above was erased.
}

func TestPasting(t *testing.T) {
	const text = "{with {x\t1000}\r\n\t{+ x\t\t234}} ; }\r\n{* 111 5}\r\n"
	long := strings.Repeat("{+ 1 ", 2000) + "40000" + strings.Repeat("}", 2000)
	w := openREPL(t)
	w.answer(pasted(text), "1234\n555")
	w.answer(pasted(long)+"\r", "42000")
	w.answer(text, "1234\neager> {* 111 5}\n555")
	w.answer(long+"\r", "42000")
}

func TestHistory(t *testing.T) {
	w := openREPL(t)
	w.answer("{* 101 ; a comment\r9}\r", "909")
	w.answer("{+ 20 22}\r", "42")
	w.send(":quit\r")
	w.exits(0)
	if info, err := os.Stat(filepath.Join(w.process.Dir, "history")); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the history file: %v, %v", info, err)
	}
	w = open(t, w.process.Dir, nil, "wae")
	w.waitForPrompt()
	w.answer(up+up+up+up+down+up+"\r", "909")
	w.answer("\x1220\r", "42") // Ctrl-R
}

func TestAHistoryThatCannotBeWritten(t *testing.T) {
	t.Parallel()
	w := open(t, t.TempDir(), []string{"WAE_HISTORY=/dev/null/history"}, "wae")
	w.waitForPrompt()
	w.answer("1\r", "1")
	w.answer("2\r", "2")
	if warnings := strings.Count(w.text(), "warning"); warnings != 1 {
		t.Errorf("%d warnings", warnings)
	}
}

func TestCtrlC(t *testing.T) {
	w := openREPL(t, "--max-steps", "0", "--show", "0")
	w.answer("{define a 7}\r", "defined a")
	w.send("{+ 1\r")
	w.waitFor("would close it")
	w.send(ctrlC)
	w.waitForEnd("^C\neager>")

	w.send(endless + "\r")
	w.waitFor("steps so far")
	w.send(ctrlC)
	w.waitForPrompt()
	if text := w.text(); !strings.Contains(text, "\ninterrupted after ") || strings.Contains(text, "so far") {
		t.Errorf("got\n%s", text)
	}

	w.send(":trace " + endless + "\r")
	w.waitFor("[call]")
	w.send(ctrlC)
	w.waitForEnd(" steps\neager>")
	w.answer("a\r", "7")
}

func TestNoWayOutLeavesTheTerminalRaw(t *testing.T) {
	for name, c := range map[string]struct {
		keys   string
		signal syscall.Signal
	}{"SIGTERM": {"", syscall.SIGTERM}, "SIGHUP": {"", syscall.SIGHUP}, `Ctrl-\`: {"\x1c", syscall.SIGQUIT}} {
		t.Run(name, func(t *testing.T) {
			w := openREPL(t)
			w.send(":step {+ 1 2}\r")
			w.waitFor("next: [add]")
			if w.send(c.keys); c.keys == "" {
				w.process.Process.Signal(c.signal)
			}
			w.exits(128 + int(c.signal))
			w.waitFor("eager> :step") // The full screen has been left.
		})
	}
}

func TestCtrlZ(t *testing.T) {
	t.Run("without job control", func(t *testing.T) { openREPL(t).answer("{+ 1"+ctrlZ+" 2}\r", "3") })
	t.Run("under a shell", func(t *testing.T) {
		t.Parallel()
		w := open(t, t.TempDir(), nil, "sh", "-i")
		w.send("wae\n")
		w.waitForPrompt()
		w.send("{+ 1" + ctrlZ)
		w.waitForEnd("shell$")
		w.send("fg\n")
		w.waitForEnd("\neager> {+ 1")
		w.answer(" 2}\r", "3")
	})
}

func TestAnInterruptedScript(t *testing.T) {
	t.Parallel()
	w := open(t, t.TempDir(), nil, "wae", "--max-steps", "0", "-e", endless, "-e", "{* 111 5}")
	w.waitFor("steps so far")
	w.send(ctrlC)
	w.exits(130)
	w.waitForEnd(" steps")
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	output, _ := exec.Command("sh", "-c", "wae --trace --show 0 --max-steps 0 -e '"+endless+"' | head -n 1").CombinedOutput()
	if string(output) != endless+"\n" {
		t.Errorf("got %q", output)
	}
}

func TestTheStepper(t *testing.T) {
	w := openREPL(t, "--max-steps", "0")
	w.send(":step {with {x {+ 4 2}} {* x x}}\r" + right + right)
	w.waitFor("[subst]= {* 6 6}\n\nnext: [mul] multiply 6 by 6")
	w.send(left)
	w.waitFor("[add]  = {with {x 6} {* x x}}")
	w.resize(26, 12)
	w.waitFor("[add]  = {with {x 6}\n           {* x x}}")
	w.resize(80, 24)
	w.answer(end+"q", "left the stepper at step 3")

	w.send(":step " + endless + "\r" + end)
	w.waitFor("running; Ctrl-C stops")
	w.send(ctrlC)
	w.waitFor("interrupted")
	w.answer(home+"f7 q", "left the stepper at step 7")
}

func TestQuestions(t *testing.T) {
	w := openREPL(t)
	w.send(":quiz {+ {* 2 3} 1}\r{+ 6 1}\r")
	w.waitForEnd("right:  [mul]\nstep 2>")
	w.answer(ctrlD, "Score: 1 of 1 step right at the first try; left unfinished.")
	w.answer(":export a.md\r", "wrote 2 steps to a.md")
	w.answer(":export a.md\r\r", "kept a.md as it was")
	w.answer(":export a.md 1\ry\r", "wrote 0 steps to a.md")
}

func TestCtrlCStopsAQuizThatIsJudging(t *testing.T) {
	w := openREPL(t, "--max-steps", "0")
	w.send(":quiz " + endless + "\r5\r")
	w.waitFor("steps so far")
	w.answer(ctrlC, "step 1> 5\nScore: 0 of 0 steps right at the first try; left unfinished.")
}

func TestAScriptCanOpenTheStepperAndTheQuiz(t *testing.T) {
	t.Parallel()
	w := open(t, t.TempDir(), nil, "wae", "-e", ":step {+ 1 2}", "-e", ":quiz {+ 1 2}")
	w.waitFor("next: [add]")
	w.send("q")
	w.waitForEnd("step 1>")
	w.send(ctrlC)
	w.exits(0)
	w.waitFor("Score: 0 of 0")
}

func TestPlainTerminals(t *testing.T) {
	for variable, forbidden := range map[string]string{"TERM=dumb": "\x1b", "NO_COLOR=1": "38;5;"} {
		t.Run(variable, func(t *testing.T) {
			t.Parallel()
			w := open(t, t.TempDir(), []string{variable}, "wae")
			w.waitForPrompt()
			w.send(":trace {+ 1\n")
			w.waitFor("...")
			w.answer("2}\n", "[add]  = 3")
			w.send(ctrlD)
			if w.exits(0); strings.Contains(w.output(), forbidden) {
				t.Errorf("got %q", w.output())
			}
		})
	}
}
