package mystery

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

var plain trace.Printer

func say(g *Game, text string) string {
	return strings.TrimSpace(plain.Render(g.Answer(plain, lang.NewSource("answer", text))...))
}

func TestTheHintedProgramGivesTheBeliefAway(t *testing.T) {
	for level, suspects := range map[lang.Level]int{lang.WAE: 6, lang.Full: 8, lang.SMoL: 14} {
		hidden := map[string]bool{}
		for seed := uint64(0); len(hidden) < suspects; seed++ {
			if seed == 200 {
				t.Fatalf("at %s only %v are hidden", level, hidden)
			}
			g := New(t.Context(), level, seed)
			name := g.hidden.Belief.Name
			if hidden[name] {
				continue
			}
			hidden[name] = true
			g.Hint(plain)
			shown := say(g, g.Hint(plain)[1].String())
			if _, _, hasErred := g.evidenceAgainst(g.truth); !hasErred || strings.Contains(shown, name) {
				t.Errorf("%s shows %s", name, shown)
			}
			if reply := say(g, name); !strings.HasPrefix(reply, "right") || !g.Finished() {
				t.Error(name, reply)
			}
		}
	}
}

func TestAWrongGuessMeetsTheEvidence(t *testing.T) {
	g := New(t.Context(), lang.SMoL, 0)
	g.hidden = g.suspects[0]
	g.session = session{g.hidden.Rules}
	for _, c := range [][2]string{
		{"lazy", "lazy fits all that you have run"},
		{"(defvar a (mvec 1)) (defvar b a)", "nothing"},
		{"(vec-set! a 0 2) b", "#(1)"},
		{"Flat env", "(vec-set! a 0 2) b gave #(1). Under flat-env it would give #(2)."},
		{"flat-evn", "flat-env"},
		{"(if)", "if"},
		{"give up", "It was defs-copy-structs"},
	} {
		if reply := say(g, c[0]); !strings.Contains(reply, c[1]) {
			t.Errorf("%s: %s", c[0], reply)
		}
	}
	if want := "Not solved, after 2 programs, 2 wrong guesses and 0 hints."; !strings.HasPrefix(g.Score(), want) {
		t.Error(g.Score())
	}
}
