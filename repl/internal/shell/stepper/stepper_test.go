package stepper

import (
	"context"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/console"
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
	return Run(t.Context(), screen, trace.Printer{Fold: true}, Item{lang.Config{Mode: mode}, program}), screen.shown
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

const factorial = "{rec {fact {fun {n} {if {= n 0} 1 {* n {call fact {- n 1}}}}}} {call fact 2}}" // rec (subst) call eq if (rec subst) sub call

func TestStepsThatOnlyUnfoldAreNeitherShownNorCountedUntilFIsPressed(t *testing.T) {
	for keys, want := range map[string]int{" ": 1, "   ": 3, "5 b": 4, "f ": 1, "f6 f": 4, "4 f": 5, " s": 5, " o": 14, "4 o": 5, "Gg": 0, "cG": 5, "c3 c": 6, "4 c": 2} {
		if got, _ := press(t, lang.Eager, factorial, keys); got != want {
			t.Errorf("%q leads to step %d, want %d", keys, got, want)
		}
	}
}

func TestEmptyRowsShowTheStepsBefore(t *testing.T) {
	_, lines := press(t, lang.Eager, "{* {+ 1 2} {+ 3 4}}", "  ")
	const want = "start    {* {+ 1 2} {+ 3 4}}\n[add]  = {* 3 {+ 3 4}}\n[add]  = {* 3 7}\n         ^^^^^^^\n"
	if screen := (trace.Printer{}).Render(lines...); !strings.Contains(screen, want) {
		t.Errorf("got\n%s", screen)
	}
}

func TestEveryRowCanBeScrolledTo(t *testing.T) {
	tall := "0"
	for i := range 20 {
		tall = fmt.Sprintf("{+ %s {* 1000000000000 %d}}", tall, 5000+i)
	}
	for _, key := range []console.Key{console.Down, console.PageDown} {
		program, _ := lang.ParseString(tall)
		var seen strings.Builder
		for presses := range 50 {
			screen := &fakeScreen{keys: slices.Repeat([]rune{rune(key)}, presses)}
			screen.keys = append([]rune{'9', '9', rune(console.PageUp)}, screen.keys...)
			if at := Run(t.Context(), screen, trace.Printer{}, Item{Term: program}); at != 0 {
				t.Fatalf("scrolling took %d steps", at)
			}
			seen.WriteString(trace.Printer{}.Render(screen.shown...))
		}
		for i := range 20 {
			if !strings.Contains(seen.String(), fmt.Sprint(5000+i)) {
				t.Errorf("key %d never shows operand %d", key, i)
			}
		}
	}
}

func TestTheKeysCrossFromOneItemToTheNext(t *testing.T) {
	var items []Item
	for _, text := range []string{"{+ 1 2}", "{* 2 {+ 1 1}}"} {
		term, err := lang.ParseString(text)
		if err != nil {
			t.Fatal(err)
		}
		items = append(items, Item{Term: term})
	}
	for keys, want := range map[string]string{
		"n": "step 1 of part 1 of 2", "nn": "step 0 of part 2 of 2", "nnb": "step 1 of part 1 of 2",
		"G": "step 2 of part 2 of 2", "Gn": "step 2 of part 2 of 2", "Gg": "step 0 of part 1 of 2",
	} {
		screen := &fakeScreen{keys: []rune(keys)}
		Run(t.Context(), screen, trace.Printer{}, items...)
		if got := screen.shown[0].String(); !strings.HasPrefix(got, want) {
			t.Errorf("after %q the title is %q, want %q", keys, got, want)
		}
	}
}
