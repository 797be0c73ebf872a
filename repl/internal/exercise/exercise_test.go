package exercise_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/exercise"
)

func TestProblemsCatchTheirMistakes(t *testing.T) {
	mistakes := map[string][]lang.Config{
		"shadowing": {{Subst: lang.Take2}},
		"scope":     {{Subst: lang.Take3}, {Subst: lang.SkipNamed}},
		"capture":   {{Mode: lang.Lazy, Subst: lang.Naive}},
		"laziness":  {{Mode: lang.Eager}},
		"functions": {{Subst: lang.Take2}, {Subst: lang.Take3}},
	}
	for _, topic := range exercise.Topics {
		if topic.IsMixed() {
			continue
		}
		seen := map[string]bool{}
		for _, problem := range topic.Problems(exercise.Classic, 1, 15) {
			program := problem.Program
			want := lang.Config{Mode: topic.Mode}.Eval(t.Context(), program)
			caught := slices.ContainsFunc(mistakes[topic.Name], func(c lang.Config) bool {
				got := c.Eval(t.Context(), program)
				return got.Steps != want.Steps || (got.Err == nil) != (want.Err == nil) || got.Err == nil && !lang.AlphaEqual(got.Value, want.Value)
			})
			if seen[program.String()] = true; !caught || want.Steps < 3 || want.Steps > 8 {
				t.Errorf("%s: %s: mistake caught %v, %d steps", topic.Name, program, caught, want.Steps)
			}
		}
		if len(seen) != 15 {
			t.Errorf("%s: %d distinct problems", topic.Name, len(seen))
		}
	}
}

func TestTheSeedDecidesTheProblems(t *testing.T) {
	for _, topic := range exercise.Topics {
		problems := func(seed uint64) string { return fmt.Sprint(topic.Problems(exercise.Medium, seed, 5)) }
		if first := problems(1); first != problems(1) || first == problems(2) {
			t.Errorf("%s: the seed does not decide the problems", topic.Name)
		}
	}
}

func TestARandomProblemKeepsToTheLevel(t *testing.T) {
	for _, mode := range lang.Modes() {
		for range 5 {
			program := exercise.Random(mode, lang.WAE)
			if _, err := lang.ParseOne(lang.NewSource("", program.String()), lang.WAE); err != nil {
				t.Errorf("%s: %s: %v", mode, program, err)
			}
		}
	}
}
