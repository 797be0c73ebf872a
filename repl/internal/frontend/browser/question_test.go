package browser

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/repl"
)

// atThePrompt returns what the terminal says to a command and some moves, with single spaces.
func atThePrompt(t *testing.T, command string, moves []move) string {
	for _, m := range moves {
		command += "\n" + string(m)
	}
	var out strings.Builder
	session := repl.New(strings.NewReader(command+"\n"), &out, &out, repl.Options{})
	session.RunFile(t.Context(), "-")
	session.Close()
	return strings.Join(strings.Fields(out.String()), " ")
}

// agrees checks that the terminal says each question of a transcript, and its score.
func agrees(t *testing.T, got transcript, prompt string) {
	t.Helper()
	for _, r := range got.Replies {
		if r.Tone == toneQuestion && !strings.HasPrefix(r.Text.Text, "you: ") {
			contains(t, prompt, strings.Join(strings.Fields(r.Text.Text), " "))
		}
	}
	same(t, "whether it has ended", got.Score != "", true)
	contains(t, prompt, strings.Join(strings.Fields(got.Score), " "))
}

func TestASeededQuestionIsThePrompts(t *testing.T) {
	for name, moves := range map[string][]move{
		"modes": {"977", "hint", "skip", "skip"}, "scopes": {"skip", "977", "skip"}, "substitute": {"= 977", "skip"}, "free scope": {"none", "skip"},
		"debruijn": {"977", "skip"}, "named": {"977", "skip"}, "break": {"{+ 1 2}", "skip"}, "mystery": {"{+ 1 2}", "hint", "skip"},
	} {
		for _, seed := range []string{"1", "2"} {
			p := ask[problem](t, new(Engine), request{Ask: "problem", Name: name, Seed: seed})
			for _, text := range []string{p.Text, ":quiz " + name + " " + seed} {
				got := ask[transcript](t, new(Engine), request{Ask: "quiz", subject: about(text, p.Settings), Moves: moves})
				agrees(t, got, atThePrompt(t, ":quiz "+name+" "+seed, moves))
			}
		}
	}
}

func TestAQuestionInTheText(t *testing.T) {
	s := about("{define one 1}\n:quiz modes {with {x y} one} ; mine\n{+ 1 2}", settings{})
	r := ask[reading](t, new(Engine), request{Ask: "read", subject: s})
	same(t, "programs", len(r.Programs), 2)
	same(t, "the question", cut(s.Text, r.Programs[0].stretch), ":quiz modes {with {x y} one}")
	same(t, "remarks, which would give y away", len(r.Remarks), 0)

	got := ask[transcript](t, new(Engine), request{Ask: "quiz", subject: s, Moves: []move{"1", "{", "error"}})
	same(t, "tones", tonesOf(got), "[question wrong help right]")
	same(t, "what is awaited", got.Awaited, "lazy")
}

func TestATopicInTheTextSetsItsMode(t *testing.T) {
	r := ask[reading](t, new(Engine), request{Ask: "read", subject: about(":quiz laziness 7\n{+ 1 2}", settings{})})
	same(t, "modes", fmt.Sprint(len(r.Programs), r.Programs[0].Written.Mode, r.Programs[1].Written.Mode), "2lazy")
}

func TestAMysteryIsSolvedByItsName(t *testing.T) {
	s := about(":lang smol\n:quiz mystery 3", settings{})
	opening := ask[transcript](t, new(Engine), request{Ask: "quiz", subject: s}).Replies[0].Text.Text
	moves := []move{"(defvar x 1) x"}
	for name := range strings.SplitSeq(strings.TrimPrefix(opening, "It is one of: "), ", ") {
		moves = append(moves, move(name))
	}
	got := ask[transcript](t, new(Engine), request{Ask: "quiz", subject: s, Moves: moves})
	contains(t, got.Score, "Solved, after 1 program")
	same(t, "the last tone", got.Replies[len(got.Replies)-1].Tone, toneRight)
}

func TestOwnProgramIsAskedAboutAsAtThePrompt(t *testing.T) {
	moves := []move{"9", "skip"}
	got := ask[transcript](t, new(Engine), request{Ask: "predictOwn", subject: about(closure, settings{Model: "dynamic", Belief: "take2"}), Moves: moves})
	same(t, "tones", tonesOf(got), "[question wrong question help]")
	contains(t, got.Replies[1].Text.Text, "dynamic-scope")
	same(t, "whether it has a caret", strings.Contains(got.Replies[1].Text.Text, "^"), false)
	agrees(t, got, atThePrompt(t, ":predict "+closure, moves))

	for text, want := range map[string]string{"": "Type a program", "{+ 1": "unmatched", "{rec {f {fun {n} {call f {+ n 1}}}} {call f 0}}": "too long"} {
		got := ask[transcript](t, new(Engine), request{Ask: "predictOwn", subject: about(text, settings{})})
		same(t, "whether it is refused", got.IsRefused, true)
		contains(t, got.Replies[0].Text.Text, want)
	}
}

func TestPredictInTheTextAsksAboutItsProgram(t *testing.T) {
	for text, want := range map[string]string{":predict {* 6 7}": "{* 6 7}", "{define n 5}\n:predict n": "What does this give", ":lang smol\n:predict (defvar x 1) x": "(defvar x 1)"} {
		s := about(text, settings{})
		same(t, "the view", ask[reading](t, new(Engine), request{Ask: "read", subject: s}).Programs[0].View, "predict")
		contains(t, ask[transcript](t, new(Engine), request{Ask: "predictOwn", subject: s}).Replies[0].Text.Text, want)
	}
	for _, text := range []string{":predict", ":predict 7", ":predict closures 7"} {
		r := ask[reading](t, new(Engine), request{Ask: "read", subject: about(text, settings{})})
		same(t, "programs", len(r.Programs), 0)
		contains(t, r.Remarks[0].Message, "under Practice")
	}
}

func TestAWrongOutputIsTracedToItsBelief(t *testing.T) {
	const aliasing = "(defvar v (mvec 1))\n(defvar w v)\n(vec-set! w 0 5)\nv"
	got := ask[transcript](t, new(Engine), request{Ask: "predictOwn", subject: about(aliasing, settings{Lang: "smol"}), Moves: []move{"#(1)"}})
	same(t, "kind", got.Kind, "output")
	contains(t, got.Replies[1].Text.Text, "defs-copy-structs")
}

func TestEveryPredictionsProgramCanBeSteppedThrough(t *testing.T) {
	for _, topic := range newCatalog().PredictionTopics {
		moves := slices.Repeat([]move{"skip"}, 5)
		got := ask[transcript](t, new(Engine), request{Ask: "predict", Name: topic, Seed: "4", Moves: moves, subject: about("", settings{})})
		agrees(t, got, atThePrompt(t, ":predict "+topic+" 4", moves))
		for i := 1; i < len(got.Replies); i += 2 {
			p := got.Replies[i].Settled
			r := ask[reading](t, new(Engine), request{Ask: "read", subject: about(p.Text, p.Settings)})
			same(t, p.Text+": one sound program", len(r.Programs) == 1 && r.Fault == nil, true)
		}
	}
}
