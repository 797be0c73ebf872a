package predict

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/diagnosis"
	"github.com/wae/wae/trace"
)

var narrow = trace.Printer{Width: 80}

func parsed(t *testing.T, text string) *lang.Term {
	t.Helper()
	program, err := lang.ParseString(text)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

// roundOn returns a round whose first question is the program.
func roundOn(t *testing.T, text string, mode lang.Mode, tests *semantics.Belief) *Round {
	mixed, _ := TopicNamed("")
	r := New(mixed, lang.Full, 1)
	r.question = newQuestion(pattern{aim: tests, mode: mode}.rules(), []*lang.Term{parsed(t, text)})
	r.question.Tests, r.question.wrong = tests, r.question.rules.WrongPredictions(r.question.Program)
	return r
}

// typed is the least that a student would type for an outcome.
func typed(q Question, r semantics.Output) string {
	o := r.Outcome
	switch {
	case r.Store != nil:
		return r.Summary()
	case o.Err != nil:
		return "error"
	case guess.EndingOf(o) == guess.InFunction && !q.needsText():
		return "function"
	}
	return semantics.Text(o.Value).String()
}

func TestEveryPatternCatchesItsBelief(t *testing.T) {
	mixed, _ := TopicNamed("mixed")
	for _, p := range mixed.patterns {
		for seed := range uint64(3) {
			r := New(mixed, lang.Full, seed)
			q, _ := r.bestOf(p, p.aim, nil)
			r.question = q
			tempting, _ := q.predictionOf(p.aim)
			v := r.Answer(typed(q, tempting.Output))
			text := narrow.Render(v.Lines(narrow)...)
			if v.Mark != Wrong || v.Beliefs[0].Belief != p.aim || r.Question().Tests != p.aim || !strings.Contains(text, "They part") {
				t.Fatalf("%s: %s", q.Program, text)
			}
			if lines := q.Lines(narrow); len(lines) != 2 {
				t.Errorf("%s does not fit a line", q.Program)
			}
			for _, other := range q.wrong {
				rows := diagnosis.PartingOf(q.rules, q.items(), other).Lines(trace.Printer{})
				truth, belief := rows[len(rows)-2].String(), rows[len(rows)-1].String()
				if truth[len("  belief  "):] == belief[len("  belief  "):] {
					t.Errorf("%s: %s parts at no difference: %s", q.Program, other.Belief, truth)
				}
			}
		}
	}
}

func TestAnswersAreTracedToBeliefs(t *testing.T) {
	const classic = "{with {x 3} {with {f {fun {y} {+ x y}}} {with {x 5} {call f 4}}}}"
	const adder = "{with {f {call {fun {x} {fun {y} {+ x y}}} 3}} {with {x 5} {call f 4}}}"
	for _, c := range []struct {
		program string
		mode    lang.Mode
		tests   *semantics.Belief
		answer  string
		want    string
		shows   string
	}{
		{classic, lang.Eager, semantics.DynamicScope, "9", "dynamic-scope skip-named", "belief  looks in [y := 4], then finds [x := 5]"},
		// The with of x has not returned, though a trace no longer shows its environment.
		{classic, lang.Eager, semantics.DynamicScope, "error", "take3 take1", "They part at step 1"},
		{classic, lang.Eager, semantics.DynamicScope, "bad syntax", "take1", "{with {3 5}"},
		{classic, lang.Eager, semantics.DynamicScope, "8", "", "None of the wrong rules that wae knows gives 8"},
		{adder, lang.Eager, semantics.DynamicScope, "error", "dead-environment take3", "[x := 3] is gone"},
		{"{with {x 5} {+ x {with {x 3} x}}}", lang.Eager, semantics.Take1, "10", "take2", "belief  {+ 5 {with {x 3} 5}}"},
		{"{with {y x} {with {x 2} {+ x y}}}", lang.Lazy, semantics.Capture, "4", "capture", "truth   {with {x1 2} {+ x1 x}}"},
		{"{with {x {/ 8 0}} 7}", lang.Eager, semantics.WrongMode, "7", "wrong-mode", "truth   error: division by zero"},
	} {
		r := roundOn(t, c.program, c.mode, c.tests)
		v := r.Answer(c.answer)
		var names []string
		for _, p := range v.Beliefs {
			names = append(names, p.Belief.Name)
		}
		if text := narrow.Render(v.Lines(narrow)...); v.Mark != Wrong || strings.Join(names, " ") != c.want || !strings.Contains(text, c.shows) {
			t.Errorf("%s = %s: %v\n%s", c.program, c.answer, names, text)
		}
		if next := r.Question(); !next.Again || next.Tests.Name != append(names, c.tests.Name)[0] {
			t.Errorf("%s = %s: then %s", c.program, c.answer, next.Tests)
		}
	}
}

func TestAnswersAreTakenAsStudentsTypeThem(t *testing.T) {
	for program, marks := range map[string]map[Mark][]string{
		"{+ 3 4}": {
			Right:   {"7", " = 7", "=7", "=> 7", "--> 7", "→ 7", "7.", "7.0", "7?", "[add] = 7", "14/2", "7 ; I think", "The answer is 7"},
			Wrong:   {"8", "-7", "7.001", "error", "function", "True", "+nan.0", "1e999", "it loops"},
			Unclear: {"", "=", "x", "seven", "{+ 3 4}", "{+ 3", "7 or 8", "no error", "1/0", "\x1b[2J"}},
		"{/ -2 3}": {Right: {"-2/3", "−4/6", "-2 / 3", "-0.67", "-.666", "-0.6666666666666666"}, Wrong: {"-0.7", "-0.68", "2/3", "-1"}},
		"{+ x 1}": {
			Right: {"error", "error!", "Error", "= ERROR", "an error", "error: free identifier: x", "x is unbound", "???", "error: no idea why"},
			Wrong: {"error: division by zero", "1"}},
		"{with {x 2} {fun {y} {+ x y}}}": {
			Right: {"function", "a function", "Closure", "#<procedure>", "{fun {z} {+ 2 z}}", "(fun (y) (+ 2 y))", "<{fun {y} {+ x y}}, E1>"},
			Wrong: {"{fun {y} {+ x y}}", "2", "error: not a function"}},
	} {
		for want, answers := range marks {
			for _, answer := range answers {
				r := roundOn(t, program, lang.Eager, semantics.Take2)
				if got := r.Answer(answer).Mark; got != want || (r.Score().Asked == 0) != (want == Unclear) {
					t.Errorf("%s: %q is %s, not %s", program, answer, got, want)
				}
			}
		}
	}
}

func TestAFunctionIsWrittenOutIfTheBeliefGivesOneToo(t *testing.T) {
	r := roundOn(t, "{with {y x} {fun {x} {+ x y}}}", lang.Lazy, semantics.Capture)
	if word, text := r.Answer("function").Mark, r.Answer("{fun {z} {+ z x}}").Mark; word != Unclear || text != Right {
		t.Errorf("the word is %s, and the text %s", word, text)
	}
}

func TestRoundsAreVariedSeededAndKeepToTheLevel(t *testing.T) {
	for _, topic := range append(nameTopics(), Mixed(lang.Full)) {
		for _, level := range []lang.Level{lang.WAE, lang.Full} {
			for seed := uint64(0); seed < 5 && topic.Suits(level); seed++ {
				r, twin, endings := New(topic, level, seed), New(topic, level, seed), map[guess.Ending]bool{}
				for !r.Finished() {
					q := r.Question()
					endings[ending(q.right)] = true
					if _, err := lang.ParseOne(q.Program.Span(), level); err != nil || q.Program.String() != twin.Question().Program.String() {
						t.Fatalf("%s at %s: %s: %v", topic.Name, level, q.Program, err)
					}
					r.Answer(typed(q, q.right))
					twin.Answer(typed(q, q.right))
				}
				if s := r.Score(); s.Right != Length || s.Asked != Length || len(endings) < 2 {
					t.Errorf("%s at %s, seed %d: %s, with the endings %v", topic.Name, level, seed, s, endings)
				}
			}
		}
	}
}

func TestHintsStopShortOfTheOutcome(t *testing.T) {
	r := roundOn(t, "{with {x 5} {* x {with {x 3} x}}}", lang.Eager, semantics.Take2)
	var text string
	for range 6 {
		text = narrow.Render(r.Hint(narrow)...)
	}
	if !strings.HasSuffix(text, "= {* 5 3}\n") {
		t.Error(text)
	}
}
