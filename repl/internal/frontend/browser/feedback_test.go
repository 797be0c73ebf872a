package browser

import (
	"strings"
	"testing"

	"github.com/wae/wae/repl/internal/teaching/exercise"
)

func culpritsOf(said text) string {
	var all []string
	for _, r := range said.Runs {
		if r.Class == "culprit" {
			all = append(all, cut(said.Text, r.stretch))
		}
	}
	return strings.Join(all, " | ")
}

func TestFeedbackIsProseWithItsCulprit(t *testing.T) {
	fault := *readText(t, "; 𝑥\n{+ 1\n {with x 2}}", settings{}).Fault
	quiz := ask[transcript](t, &Engine{}, request{Ask: "quiz", subject: about("{with {x 5} {+ x {with {x 3} x}}}", settings{}), Moves: []move{"{+ 5 {with {x 3} 5}}"}})
	wrong := quiz.Replies[1].Text
	same(t, "culprit", culpritsOf(wrong), "5")
	contains(t, fault.Text, "line 3")
	contains(t, culpritsOf(fault), "x")
	for start, said := range map[string]text{"error: ": fault, "wrong (take2): ": wrong} {
		same(t, said.Text, strings.HasPrefix(cut(said.Text, said.Prose[0]), start), true)
		same(t, said.Text, strings.Contains(said.Text, "^"), false)
	}
}

func TestASeedSetsTheProblemThatThePromptDoes(t *testing.T) {
	topic, _ := exercise.TopicNamed("laziness")
	const seed = 1<<63 + 1
	got := ask[problem](t, &Engine{}, request{Ask: "problem", Name: "Laziness", Seed: "9223372036854775809", subject: about("", settings{Mode: "need"})})
	p, _ := about(got.Text, got.Settings).runnable()
	same(t, "program", p.term.String(), topic.Problems(exercise.Medium, seed, 1)[0].Program.String())
	same(t, "mode", got.Settings.Mode, "need")
	for _, question := range []string{"problem", "predict"} {
		contains(t, string(new(Engine).Answer(t.Context(), []byte(`{"ask":"`+question+`","seed":"-1"}`))), "a seed is a whole number")
		contains(t, string(new(Engine).Answer(t.Context(), []byte(`{"ask":"`+question+`","name":"x"}`))), "the topics are")
	}
}

func TestWhereTheGlossarysExamplesLead(t *testing.T) {
	for try, want := range map[string]suggestion{
		":scope {+ x 1}":    {Program: ":scope {+ x 1}"},
		"{+ 1 2} --> 3":     {Program: "{+ 1 2} --> 3"},
		":help take-2":      {Entry: "take2"},
		":rules":            {View: "rules"},
		":predict closures": {View: "predict", Topic: "closures"},
	} {
		want.Text = try
		got, works := suggest("", try)
		same(t, try, got, want)
		same(t, try, works, true)
	}
	for _, try := range []string{":lang", ":lang plai", ":help load"} {
		_, works := suggest("", try)
		same(t, try, works, false)
	}
}
