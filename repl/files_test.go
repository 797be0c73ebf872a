package repl

import (
	"os"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
)

func TestARefusedFileIsNotCalledLoaded(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("hw.rkt", []byte("#lang pl\n"), 0o600)
	if got := newConversation(t, Options{})("eager> :load hw.rkt"); !strings.Contains(got, "wae test hw.rkt") || strings.Contains(got, "loaded") {
		t.Errorf("got %s", got)
	}
}

func TestASavedFileMeansTheSameAtEveryLevel(t *testing.T) {
	t.Chdir(t.TempDir())
	run := func(level lang.Level, script string) (*Session, string) {
		var screen strings.Builder
		s := New(nil, &screen, &screen, Options{Level: level})
		s.Run(t.Context(), "script", script)
		s.Close()
		return s, screen.String()
	}
	const definitions = `
		:lang wae
		{define small {with {False 1} {+ False 1}}}
		:lang flang
		{define True {fun {x} {fun {y} x}}}
		{define church {call {call True 3} 0}}
		:lang full
		{define truth {if True 4 0}}
		{define named {with {sqrt {fun {x} 5}} {call sqrt 0}}}
		:lang plai
		{define {both a b} {+ a {add1 b}}}
		{define wide {let {[x 2]} {both x 3}}}
		:lang full
		{define last {rec {f 7} f}}
	`
	for _, saving := range lang.Levels() {
		run(lang.Full, definitions+":lang "+saving.String()+"\n:save! saved.wae")
		for _, loading := range lang.Levels() {
			s, got := run(loading, ":load saved.wae\nsmall\nchurch\ntruth\nnamed\nwide\nlast")
			if after := s.runner.Work.Level; got != "2\n3\n4\n5\n6\n7\n" || after != loading {
				t.Errorf("saved at %s and loaded at %s, the level is %s:\n%s", saving, loading, after, got)
			}
		}
	}
}

func TestTypedLoadsAndSavesLoseNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("q.wae", []byte("{define a 1} {define b 3}\n:quit\n{define b 4}\n"), 0o600)
	got := newConversation(t, Options{})("eager> {define a 2} {define b 3}\neager> :load q.wae\neager> {+ a b}\neager> :save ! q.wae\neager> :save r.wae {define c 1}")
	if left, _ := os.ReadDir("."); !strings.Contains(got, "loaded q.wae, which redefined a\neager> {+ a b}\n4\n") || !strings.Contains(got, ":save! FILE") || len(left) != 1 {
		t.Errorf("files %v after\n%s", left, got)
	}
}
