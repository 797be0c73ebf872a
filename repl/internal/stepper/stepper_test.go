package stepper

import (
	"context"
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/console"
	"github.com/wae/wae/trace"
)

type fakeScreen struct {
	keys  []rune
	shown []trace.Line
}

func (*fakeScreen) FullScreen(use func())     { use() }
func (*fakeScreen) Size() (int, int)          { return 60, 14 }
func (s *fakeScreen) Draw(lines []trace.Line) { s.shown = lines }

func (*fakeScreen) Interruptible(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithCancel(ctx)
}

func (s *fakeScreen) ReadKey(context.Context) (console.Key, error) {
	if len(s.keys) == 0 {
		return 0, io.EOF
	}
	key := console.Key(s.keys[0])
	s.keys = s.keys[1:]
	return key, nil
}

func press(t *testing.T, mode lang.Mode, text, keys string) (int, []trace.Line) {
	program, err := lang.ParseString(text)
	if err != nil {
		t.Fatal(err)
	}
	screen := &fakeScreen{keys: []rune(keys)}
	return Run(t.Context(), screen, trace.Printer{Fold: true}, lang.Config{Mode: mode}, program), screen.shown
}

func TestKeys(t *testing.T) {
	const program = "{+ {call {fun {x} {* x {+ x 1}}} 3} {with {y {- 5 1}} {with {z y} z}}}" // call add mul sub subst subst add
	for keys, want := range map[string]int{"": 0, "b": 0, "  ": 2, "3 b": 2, "G": 7, "G ": 7, "Gg": 0, "G2b": 5, "99 ": 7, "o": 3, " o": 2, "2o": 4, "s": 4, "2s": 5, "3s": 7, " q ": 1} {
		if got, _ := press(t, lang.Eager, program, keys); got != want {
			t.Errorf("%q leads to step %d, want %d", keys, got, want)
		}
	}
}

func TestGoingBackShowsWhatGoingForwardDid(t *testing.T) {
	const endless = "{rec {f {fun {n} {if {< n 0} n {call f {+ n 1}}}}} {call f 0}}"
	for _, mode := range []lang.Mode{lang.Eager, lang.Need} {
		_, forward := press(t, mode, endless, "20 ")
		for _, keys := range []string{"30 10b", "20020 20000b"} { // The second goes past the steps that are kept.
			if _, back := press(t, mode, endless, keys); !reflect.DeepEqual(forward, back) {
				t.Errorf("%s, %q:\n%v\nwant\n%v", mode, keys, back, forward)
			}
		}
	}
}

func TestTheRedexStaysInView(t *testing.T) {
	tall := "{* 6 7}"
	for range 40 {
		tall = "{call {fun {argument} {+ argument 1000000}} {+ " + tall + " {- 2000000 1000000}}}"
	}
	_, lines := press(t, lang.Eager, tall, "")
	if screen := (trace.Printer{}).Render(lines...); len(lines) > 14 || !strings.Contains(screen, "{* 6 7}") || !strings.Contains(screen, "^^^^^^^") || !strings.Contains(screen, "lines above") {
		t.Errorf("got\n%s", screen)
	}
}
