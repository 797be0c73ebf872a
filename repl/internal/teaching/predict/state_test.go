package predict

import (
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/diagnosis"
)

// unavoidable lists the other beliefs about state that a pattern's own subject brings in.
func unavoidable(p pattern) []string {
	switch {
	case strings.Contains(p.text, "N"): // Recursion needs an outer name, and a frame for each call.
		return []string{"isolated-fun", "flat-env"}
	case p.aim.Name == "deep-closure", p.aim.Name == "nested-def": // Both are about the outer names of a function, which are defined or set.
		return []string{"isolated-fun", "def-or-set", "flat-env"}
	}
	return nil
}

func TestAStatePatternSinglesOutItsBelief(t *testing.T) {
	patterns := map[*semantics.Belief]int{}
	for _, p := range Mixed(lang.SMoL).patterns {
		patterns[p.aim]++
		for seed := range *seeds {
			q, found := newRound(Mixed(lang.SMoL), lang.SMoL, seed).bestOf(p, p.aim, nil)
			if !found {
				t.Errorf("%s gets %s right", p.aim, p.text)
				continue
			}
			tempting, _ := q.predictionOf(p.aim)
			for _, other := range q.wrong {
				isRival := other.Belief.NeedsState && other.Belief != p.aim
				if isRival && (other.Output.IsLike(tempting.Output) || !slices.Contains(unavoidable(p), other.Belief.Name)) {
					t.Errorf("%s: %s gives %s, and %s gives %s", q.Text(), p.aim, tempting.Output, other.Belief, other.Output)
				}
			}
			rows := diagnosis.PartingOf(q.rules, q.items(), tempting).Lines(narrow)
			if text := narrow.Render(rows...); !strings.HasPrefix(text, "They part at step") {
				t.Errorf("%s: %s", q.Text(), text)
			}
		}
	}
	for _, b := range semantics.Beliefs() {
		if b.NeedsState && patterns[b] < 4 {
			t.Errorf("%s has %d patterns", b, patterns[b])
		}
	}
}

func TestABeliefAboutStateIsFollowedUp(t *testing.T) {
	for _, a := range Mixed(lang.SMoL).patterns[0].rules().Alternatives() {
		if !a.Belief.NeedsState {
			continue
		}
		topic, _ := TopicNamed(a.Belief.Name)
		for seed := range *seeds {
			r := New(topic, lang.WAE, seed)
			for miss := range mostMisses - 1 {
				asked := r.Question()
				v := r.Answer(a.Output(asked.Items).Summary())
				if next := r.Question(); v.Mark != Wrong || v.Beliefs[0].Belief != a.Belief || !next.Again || next.pattern.aim != a.Belief || next.pattern == asked.pattern {
					t.Fatalf("%s, miss %d: %s is followed by %s", a.Belief, miss+1, asked.Text(), next.Text())
				}
			}
			if r.Score().Beliefs[0].IsPutRight() {
				t.Errorf("%s is put right by wrong answers", a.Belief)
			}
			r.Answer(r.Question().right.Summary())
			if !r.Score().Beliefs[0].IsPutRight() {
				t.Errorf("%s is not put right by a right answer", a.Belief)
			}
		}
	}
}

func TestAStudentsOwnProgram(t *testing.T) {
	rules := semantics.Under(t.Context(), lang.Config{})
	on := func(text string) (*Round, bool) { return NewOn(rules, lang.Full, []*lang.Term{parsed(t, text)}, 1) }
	r, _ := on("{with {x 5} {+ x {with {x 3} x}}}")
	if v := r.Answer("10"); v.Beliefs[0].Belief != semantics.Take2 || !r.Question().Again {
		t.Errorf("10 is traced to %v", v.Beliefs)
	}
	if v := r.Answer(typed(r.Question(), r.Question().right)); v.Mark != Right || !r.Finished() {
		t.Error("a right answer does not end the round")
	}
	r, _ = on("{+ 1 {* 2 3}}")
	if hint := narrow.Render(r.Hint(narrow)...); !strings.Contains(hint, "{+ 1 6}") || r.Answer("9").Mark != Wrong || !r.Finished() {
		t.Error("with no belief to test:", hint)
	}
	if _, ok := on("{rec {f {fun {n} {call f {+ n 1}}}} {call f 0}}"); ok {
		t.Error("an endless program is asked about")
	}
}
