package runner_test

import (
	"context"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/command"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/text/styled"
)

func newRunner(stdin string) (*runner.Runner, *strings.Builder) {
	screen, work := &strings.Builder{}, workspace.New(workspace.Settings{})
	out := report.New(report.Device{Writer: screen}, report.Device{Writer: screen}, report.Options{}, &work.Settings)
	noteTest := func(context.Context, *input.Script, script.Test) { out.Print(styled.Plain("a test")) }
	return &runner.Runner{Work: work, In: input.New(strings.NewReader(stdin), nil, out), Out: out, Command: command.Perform, Test: noteTest}, screen
}

func TestThePurposeDecidesWhatIsRun(t *testing.T) {
	for why, want := range map[runner.Purpose]string{runner.Running: "3\na test\n(Num 1)\n", runner.Testing: "a test\n", runner.Checking: ""} {
		r, screen := newRunner("{define one 1} :lazy\n{+ one 2} {test 1 => 1} :ast 1")
		r.EachFile(t.Context(), why, []string{"-"}, func(sc *input.Script) {
			if r.Run(t.Context(), sc); r.Work.Mode != lang.Lazy || len(r.Work.Definitions.All()) != 1 {
				t.Errorf("purpose %d: a setting or a definition was not obeyed", why)
			}
		})
		if r.Out.Close(); screen.String() != want || r.Work.Mode != lang.Eager || r.Purpose() != runner.Running {
			t.Errorf("purpose %d: %q, and afterwards %s", why, screen, r.Work.Mode)
		}
	}
}

func TestQuitNeedsNoColon(t *testing.T) {
	for text, quits := range map[string]bool{"quit": true, "Exit ; bye": true, "(exit)": true, "quit()": true, ":lang plai\n(exit)": true,
		"{define quit 1} quit": false, "{with {quit 1} quit}": false, "quit smoking": false, "help quit": false} {
		r, _ := newRunner("")
		r.Run(t.Context(), &input.Script{Rest: lang.NewSource("", text)})
		if r.Quit != quits {
			t.Errorf("%s: quits: %v", text, r.Quit)
		}
	}
}

func TestEchoedCommentsWrapAtWords(t *testing.T) {
	r, _ := newRunner("")
	var screen strings.Builder
	r.Out = report.New(report.Device{Writer: &screen}, report.Device{Writer: &screen}, report.Options{Width: 16}, &r.Work.Settings)
	r.Run(t.Context(), &input.Script{Rest: lang.NewSource("", "; a\n; b\n\n; one two three four\n; five\n1"), Echo: true})
	r.Out.Close()
	if want := "; a\n; b\n\n; one two three\n; four five\n> 1\n1\n"; screen.String() != want {
		t.Errorf("got %q, want %q", &screen, want)
	}
}

func TestDefinitionsAreReviewedAtTheEnd(t *testing.T) {
	for text, want := range map[string]string{
		"{define a b} {define b 1}":         "",
		"{define a 1} {define a 2}":         "a is defined twice",
		"{define a 1} :reset\n{define a 2}": "",
		"{define a b}":                      "a uses b, which nothing defines yet",
		"{define a {+ a 1}}":                "a can only loop",
	} {
		r, screen := newRunner("")
		r.Run(t.Context(), &input.Script{Rest: lang.NewSource("", text)})
		if r.Out.Close() != report.OK || !strings.Contains(screen.String(), want) || want == "" && screen.Len() > 0 {
			t.Errorf("%s: %s", text, screen)
		}
	}
}
