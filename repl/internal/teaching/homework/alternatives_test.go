package homework

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/racket"
	"github.com/wae/wae/repl/internal/semantics"
)

func TestWhatAFailureWouldPassUnder(t *testing.T) {
	const scope = "{with {x 1} {with {f {fun {y} x}} {with {x 2} {call f 0}}}}"
	for _, c := range []struct {
		settings       lang.Config
		test, commands string
		belief         *semantics.Belief
	}{
		{lang.Config{}, "{test {with {x {/ 1 0}} 7} => 7}", ":lazy :need", nil},
		{lang.Config{}, "{test " + scope + " => 2}", ":dynamic :subst skip-named", nil},
		{lang.Config{Model: lang.ModelDynamic}, "{test " + scope + " => 1}", ":env", nil},
		{lang.Config{Subst: lang.Take2}, "{test {with {x 1} {with {x 2} x}} => 2}",
			":dynamic :subst take3 :subst skip-named :subst skip-rebound :subst naive :subst safe", nil},
		{lang.Config{}, `{test {call {with {x 1} {fun {y} x}} 0} =error> "free identifier"}`, ":dynamic :subst take3", semantics.DeadEnvironment},
	} {
		d, _, _ := racket.Read(lang.NewSource("", c.test))
		r := RunForm(t.Context(), d, c.settings, lang.Full)
		namesBelief := c.belief != nil && strings.Contains(r.note, c.belief.Claim)
		if strings.Join(r.PassesUnder, " ") != c.commands || namesBelief != (c.belief != nil) {
			t.Errorf("%s: %q, %q", c.test, r.PassesUnder, r.note)
		}
	}
}
