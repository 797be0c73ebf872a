package predict

import (
	"flag"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

var seeds = flag.Uint64("seeds", 1, "how many rounds each simulated student plays on each topic")

// A student answers a question, given how many wrong answers are behind them.
type student func(q Question, misses int) semantics.Output

// believers returns a student who never learns for each alternative to the rules of any mode.
func believers() map[string]student {
	all := map[string]student{}
	for _, mode := range lang.Modes() {
		for _, a := range (pattern{aim: semantics.Take2, mode: mode}).rules().Alternatives() {
			name, keepsMode := a.Belief.Name, a.Mode != mode
			if keepsMode {
				name += ", always " + a.Mode.String()
			}
			all[name] = func(q Question, _ int) semantics.Output {
				rules := a.Rules
				if !keepsMode {
					rules.Mode = q.Mode
				}
				if believed := rules.Output(q.items()); !believed.IsLike(q.right) {
					return believed
				}
				return q.right // as substitution writes it, and not as a closure
			}
		}
	}
	return all
}

// play returns the verdicts of a whole round, which must end, and never ask the same twice.
func play(t *testing.T, r *Round, s student) (verdicts []Verdict, misses int) {
	t.Helper()
	seen := map[string]bool{}
	for !r.Finished() {
		q := r.Question()
		v := r.Answer(typed(q, s(q, misses)))
		if v.Mark == Unclear || q.Number > Length*mostMisses || seen[q.Text()] {
			t.Fatalf("question %d, %s, is %s", q.Number, q.Program, v.Mark)
		}
		if v.Mark == Wrong {
			misses++
		}
		verdicts, seen[q.Text()] = append(verdicts, v), true
	}
	return verdicts, misses
}

// eachRound tries each believer on each topic, and wants each to be caught somewhere.
func eachRound(t *testing.T, try func(t *testing.T, r *Round, believer student) (misses int)) {
	all := believers()
	for _, name := range slices.Sorted(maps.Keys(all)) {
		t.Run(name, func(t *testing.T) {
			misses := 0
			for i, topic := range append(nameTopics(), Mixed(lang.Full)) {
				level := lang.Full
				if i == 0 {
					level = lang.WAE
				}
				for seed := range *seeds {
					misses += try(t, New(topic, level, seed), all[name])
				}
			}
			if misses == 0 {
				t.Error("no question catches it")
			}
		})
	}
}

func TestWhoNeverLearnsIsNeverPutRight(t *testing.T) {
	eachRound(t, func(t *testing.T, r *Round, believer student) int {
		verdicts, misses := play(t, r, believer)
		for _, v := range verdicts {
			if v.Question.Again && v.Mark != Wrong {
				t.Errorf("%s follows a miss, but does not catch the belief", v.Question.Program)
			}
		}
		if text := narrow.Render(r.Score().Lines(narrow)...); strings.Contains(text, "Put right") {
			t.Error(text)
		}
		return misses
	})
}

func TestWhoLearnsIsPutRight(t *testing.T) {
	rounds := 0
	eachRound(t, func(t *testing.T, r *Round, believer student) int {
		rounds++
		lessons := 1 + rounds%(mostMisses-1)
		_, misses := play(t, r, func(q Question, misses int) semantics.Output {
			if misses < lessons {
				return believer(q, misses)
			}
			return q.right
		})
		text := narrow.Render(r.Score().Lines(narrow)...)
		if strings.Contains(text, "Put right") != (misses > 0) || strings.Contains(text, "look at again") {
			t.Errorf("after %d misses: %s", misses, text)
		}
		return misses
	})
}

func TestTheThirdMissIsExplainedAnotherWay(t *testing.T) {
	slip := func(Question, int) semantics.Output {
		return semantics.Output{Outcome: lang.Outcome{Value: parsed(t, "123456")}}
	}
	closures, _ := TopicNamed("closures")
	for want, s := range map[string]student{"And now by the right rules": believers()["dynamic-scope"], "another way": slip} {
		verdicts, _ := play(t, New(closures, lang.Full, 5), s)
		for i, v := range verdicts[:mostMisses] {
			text, isLast := narrow.Render(v.Lines(narrow)...), i == mostMisses-1
			if strings.Contains(text, want) != isLast || strings.Contains(text, "where E1") != isLast || verdicts[i+1].Question.Again == isLast {
				t.Errorf("miss %d: %s", i+1, text)
			}
		}
	}
}

func TestABeliefThatWasLeftIsNotFollowedUpAgain(t *testing.T) {
	laziness, _ := TopicNamed("laziness")
	verdicts, misses := play(t, New(laziness, lang.Full, 4), believers()["wrong-mode, always eager"])
	followUps := slices.DeleteFunc(verdicts, func(v Verdict) bool { return !v.Question.Again || v.Question.Tests != semantics.WrongMode })
	if misses <= mostMisses || len(followUps) != mostMisses-1 {
		t.Errorf("%d misses, and %d questions that follow one", misses, len(followUps))
	}
}

func TestTheScoreCountsHintsAndSkips(t *testing.T) {
	mixed, _ := TopicNamed("")
	r := New(mixed, lang.Full, 1)
	r.Answer(typed(r.Question(), r.Question().right))
	r.Hint(narrow)
	for !r.Finished() {
		r.Skip()
	}
	if got := r.Score().String(); got != "Score: 1 of 5 predictions right, with 1 hint; 4 skipped." {
		t.Error(got)
	}
}
