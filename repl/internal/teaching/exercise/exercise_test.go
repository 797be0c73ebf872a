package exercise_test

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/exercise"
	"github.com/wae/wae/repl/internal/text/words"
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
		if mistakes[topic.Name] == nil {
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

func TestNoAnswerOrPatternDominates(t *testing.T) {
	const count = 12
	atoms := regexp.MustCompile(`\b\w\b|[-+*/]`)
	for _, topic := range exercise.Topics {
		for _, d := range []exercise.Difficulty{exercise.Easy, exercise.Medium, exercise.Hard} {
			answers, shapes := map[string]int{}, map[string]int{}
			for _, p := range topic.Problems(d, 1, count) {
				answer := "error"
				if outcome := p.Config().Eval(t.Context(), p.Program); outcome.Err == nil {
					answer = outcome.Value.String()
				}
				answers[answer]++
				shapes[atoms.ReplaceAllString(p.Program.String(), "_")]++
			}
			if slices.Max(slices.Collect(maps.Values(answers))) > count/3 || slices.Max(slices.Collect(maps.Values(shapes))) > count/3 {
				t.Errorf("%s, %s: answers %v, shapes %v", topic.Name, d, answers, shapes)
			}
		}
	}
}

func TestSomeProblemsOnFunctionsEndInOne(t *testing.T) {
	topic, _ := exercise.TopicNamed("functions")
	if !slices.ContainsFunc(topic.Problems(exercise.Easy, 1, 5), func(p exercise.Problem) bool {
		return lang.Config{}.Eval(t.Context(), p.Program).Value.Kind() == lang.Fun
	}) {
		t.Error("none does")
	}
}

func TestProblemsOnClosuresGoOtherwiseUnderDynamicScope(t *testing.T) {
	topic, _ := exercise.TopicNamed("closures")
	returnsFunction := regexp.MustCompile(`\{fun \{\w\} \{fun `)
	for d := exercise.Classic; d <= exercise.Hard; d++ {
		problems := topic.Problems(d, 1, 30)
		for _, p := range problems {
			right, wrong := p.Config().Eval(t.Context(), p.Program), lang.Config{Model: lang.ModelDynamic}.Eval(t.Context(), p.Program)
			if p.Model != lang.ModelEnv || words.Outcome(right) == words.Outcome(wrong) {
				t.Errorf("%s: %s gives %s either way", p.Model, p.Program, words.Outcome(right))
			}
		}
		if !returnsFunction.MatchString(fmt.Sprint(problems[:5])) {
			t.Errorf("%s: no function returns a function in %v", d, problems[:5])
		}
	}
}

// Few drafts are easy problems on capture, so most of these are variants.
func TestALongSheetHasNoProblemTwiceAndStartsWithAShortOne(t *testing.T) {
	topic, _ := exercise.TopicNamed("capture")
	problems, seen := topic.Problems(exercise.Easy, 1, 300), map[string]bool{}
	for _, p := range problems {
		seen[p.Program.String()] = true
	}
	if len(seen) != 300 || fmt.Sprint(problems[:20]) != fmt.Sprint(topic.Problems(exercise.Easy, 1, 20)) {
		t.Errorf("%d distinct problems, starting %v", len(seen), problems[:20])
	}
}

// Teachers make their answer keys again from a seed.
func TestASeedKeepsItsSheet(t *testing.T) {
	for d, want := range map[exercise.Difficulty]string{
		exercise.Classic: "{+ {with {x 3} {with {x {+ x 8}} {+ x x}}} 2}",
		exercise.Medium:  "{with {b {* {with {a 3} {+ {with {a 5} a} a}} 7}} {with {a 9} b}}",
	} {
		if got := exercise.Topics[0].Problems(d, 1, 1)[0].Program.String(); got != want {
			t.Errorf("%s: %s", d, got)
		}
	}
}
