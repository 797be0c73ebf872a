package browser

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/predict"
)

func TestPicks(t *testing.T) {
	for _, c := range []struct {
		text     string
		settings settings
		part     string
		right    bool
		want     string
	}{
		{square, settings{}, "{+ 4 2}", true, "[add] add 4 and 2"},
		{square, settings{Mode: "lazy"}, square, true, "[subst]"},
		{square, settings{}, square, false, "lazy"},
		{square, settings{}, "{* x x}", false, "body of a with"},
		{"{* {+ 1 2} {+ 3 4}}", settings{}, "{+ 3 4}", false, "{+ 1 2} comes first"},
		{"{* {+ 1 2} {+ 3 4}}", settings{Model: "env"}, "{+ 3 4}", false, "{+ 1 2} comes first"},
		{"{* {+ 1 2} 4}", settings{}, "{* {+ 1 2} 4}", false, "has to wait"},
		{"{call {fun {x} {+ x 2}} 1}", settings{}, "{+ x 2}", false, "inside a function"},
		{"{call {fun {x} x} 1}", settings{}, "{fun {x} x}", false, "a value already"},
		{"{call {fun {x} x} 1}", settings{Model: "env"}, "{fun {x} x}", true, "[close]"},
		{"{if {< 1 2} {+ y 1} 3}", settings{}, "{+ y 1}", false, "branch"},
		{"{call {fun {x} x} {+ y 1}}", settings{Mode: "lazy"}, "{+ y 1}", false, "not needed yet"},
		{"{with {x 1} {with {y 1} 2}}", settings{}, "{with {y 1} 2}", false, "body"}, // Either pick would give the same line.
		{"{+ 1 y}", settings{}, "y", true, "free identifier: y"},
	} {
		var e Engine
		s := about(c.text, c.settings)
		q := ask[picking](t, &e, request{Ask: "choices", subject: s})
		choice := slices.IndexFunc(q.Choices, func(at stretch) bool { return cut(q.Row.Term.Text, at) == c.part })
		j := ask[judgement](t, &e, request{Ask: "pick", subject: s, Choice: choice})
		same(t, c.part+" in "+c.text, j.Right, c.right)
		contains(t, j.Sentence, c.want)
		same(t, "runs that give the redex away", len(q.Row.Term.Runs), 0)
	}
}

func TestAQuizGivesTheSameWhetherItGoesOnOrStartsAgain(t *testing.T) {
	moves := []move{"{+ 5 {with {x 3} 5}}", "hint", "{+ 5 {with {x 3} x}}", "skip", "8", "9"}
	var e Engine
	var last transcript
	for n := range len(moves) + 1 {
		r := request{Ask: "quiz", subject: about("{with {x 5} {+ x {with {x 3} x}}}", settings{}), Moves: moves[:n]}
		last = ask[transcript](t, &e, r)
		same(t, "transcript", fmt.Sprint(last), fmt.Sprint(ask[transcript](t, &Engine{}, r)))
	}
	same(t, "tones", tonesOf(last), "[question wrong help right question right]")
	contains(t, last.Replies[1].Text.Text, "take2")
	contains(t, last.Score, "1 of 3 steps right at the first try, with 1 hint")
}

func TestEveryTopicGivesAProgram(t *testing.T) {
	for _, topic := range newCatalog().Topics {
		p := ask[problem](t, &Engine{}, request{Ask: "problem", Name: topic})
		same(t, p.Text, ask[picking](t, &Engine{}, request{Ask: "choices", subject: about(p.Text, p.Settings)}).IsValue, false)
	}
}

func TestARoundOfPredictions(t *testing.T) {
	const seed = 7
	topic, _ := predict.TopicNamed("closures")
	first := predict.New(topic, lang.Full, seed).Question()
	right := lang.Config{Mode: first.Mode}.Eval(t.Context(), first.Program)
	answer := "error"
	if right.Err == nil {
		answer = right.Value.String()
	}
	moves := []move{"who knows", "hint", move(answer), "123456"}
	r := request{Ask: "predict", Name: "closures", Seed: fmt.Sprint(seed), Moves: moves, subject: about("", settings{})}
	got := ask[transcript](t, &Engine{}, r)
	same(t, "tones", tonesOf(got), "[question help help right question wrong question]")
	same(t, "score before the end", got.Score, "")

	r.Moves = append(moves, slices.Repeat([]move{"skip"}, 20)...)
	contains(t, ask[transcript](t, &Engine{}, r).Score, "Score: 1 of")
}

func TestHelp(t *testing.T) {
	for _, question := range []string{"quiz", "predict"} {
		got := ask[transcript](t, &Engine{}, request{Ask: question, Moves: []move{":help Free variable?", ":help capture", ":help"}, subject: about(square, settings{})})
		same(t, "tones", tonesOf(got), "[question help help help]")
		contains(t, got.Replies[1].Text.Text, "no help")
		contains(t, fmt.Sprint(ask[[]entry](t, &Engine{}, request{Ask: "glossary"})), cut(got.Replies[2].Text.Text, got.Replies[2].Text.Prose[0]))
		same(t, "whether "+question+" lacks its own topic", strings.Contains(got.Replies[3].Text.Text, "no help"), false)
	}
}

func tonesOf(t transcript) string {
	var tones []tone
	for _, r := range t.Replies {
		tones = append(tones, r.Tone)
	}
	return fmt.Sprint(tones)
}

func TestAQuizWithEnvironments(t *testing.T) {
	moves := []move{"{+ x 1} @A", "where A = [x := 5]", "{+ 4 1} @A", "skip", "6"}
	got := ask[transcript](t, &Engine{}, request{Ask: "quiz", Moves: moves, subject: about("{with {x 5} {+ x 1}}", settings{Model: "env"})})
	same(t, "tones", tonesOf(got), "[question right right wrong question right]")
	contains(t, got.Score, "2 of 3")
}
