package guess

import (
	"context"
	"testing"

	"github.com/wae/wae/lang"
)

func TestGuesses(t *testing.T) {
	for _, c := range []struct {
		program, text string
		fits, isLoose bool
	}{
		{"{/ 3 2}", "1.5", true, false},
		{"{/ 2 3}", "the answer is 0.667.", true, false},
		{"{/ 2 3}", "0.6", false, false},
		{"{fun {x} x}", "a closure", true, false},
		{"{fun {x} x}", "{fun {y} y}", true, false},
		{"{/ 1 0}", "Error: division by zero", true, false},
		{"{/ 1 0}", "error (x is a free identifier)", false, false},
		{"{/ 1 0}", "error or 7", true, true},
		{"{/ 1 0}", "it does not fail", true, true},
		{"x", "x is not bound", true, false},
		{"{call {fun {x} {call x x}} {fun {x} {call x x}}}", "loops forever", true, false},
	} {
		program, _ := lang.ParseString(c.program)
		g, advice := Read(c.text)
		if fits := g.Fits(lang.Config{}.Eval(context.Background(), program)); advice != "" || fits != c.fits || g.IsLoose != c.isLoose {
			t.Errorf("%q for %s: fits %v, loose %v, advice %q", c.text, c.program, fits, g.IsLoose, advice)
		}
	}
	for _, text := range []string{"", "no error", "{+ 1 2}", "seven"} {
		if g, advice := Read(text); advice == "" {
			t.Errorf("%q is read as %s", text, g)
		}
	}
}
