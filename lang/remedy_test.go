package lang_test

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
)

func faultAt(t *testing.T, level lang.Level, text string) *lang.Error {
	t.Helper()
	d, _, err := lang.Read(lang.NewSource("", text))
	if err == nil && strings.HasPrefix(d.Head(), "def") {
		_, _, err = lang.ParseDefinition(d, level)
	} else if err == nil {
		_, err = lang.Parse(d, level)
	}
	fault, ok := err.(*lang.Error)
	if !ok {
		t.Fatalf("%s is read at the level %s", text, level)
	}
	return fault
}

func TestEachAudienceHasItsOwnWords(t *testing.T) {
	level := faultAt(t, lang.WAE, "{fun {x} x}")
	limit := lang.Config{MaxSteps: 1}.Eval(t.Context(), parse(t, "{+ 1 {+ 2 3}}")).Err
	for audience, want := range map[lang.Audience][3]string{
		lang.Anywhere:      {"type :lang flang", "1 step (--max-steps)", "raise --max-steps (0 for no limit)"},
		lang.InShell:       {"use --lang flang (in a script, :lang flang)", "1 step (--max-steps)", "raise --max-steps (0 for no limit)"},
		lang.AtPrompt:      {"type :lang flang", "1 step", "raise :max-steps (0 for no limit)"},
		lang.OnPage:        {"set Level to flang", "1 step", "in a terminal, which can raise the limit"},
		lang.OnCompactPage: {"put :lang flang before the program", "1 step", "in a terminal, which can raise the limit"},
	} {
		for i, got := range []string{level.For(audience).Hint, limit.For(audience).Message, limit.For(audience).Hint} {
			if !strings.HasSuffix(got, want[i]) {
				t.Errorf("audience %d: %q does not end in %q", audience, got, want[i])
			}
		}
	}
	level.Hint = "mine"
	if got := level.For(lang.OnPage).Hint; got != "mine" {
		t.Errorf("an assigned hint became %q", got)
	}
}

func TestOnlyALevelThatReadsTheProgramIsOffered(t *testing.T) {
	for text, want := range map[string]string{
		"{fun {x} x}": "flang", "{fun {x} {< x 1}}": "full", "{fun {x y} x}": "plai", "{fun {x} {fun}}": "", "{f 1}": "plai",
		"{define {f x} x}": "plai", "{define {f x} {fun}}": "", "{deffun {f x} x}": "plai", "{deffun}": "",
	} {
		hint := faultAt(t, lang.WAE, text).Hint
		if _, got, _ := strings.Cut(hint, "type :lang "); got != want {
			t.Errorf("%s: want the level %q in %q", text, want, hint)
		}
	}
}
