package predict

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// LongestOwn is the most steps that a student's own program may take. Each belief has to run it too.
const LongestOwn = 20_000

// NewOn starts a round whose one planned question is the student's own program, which has one item unless the
// rules have a store. It reports false if the run is stopped before its end, so that no answer could be judged.
func NewOn(rules semantics.Rules, level lang.Level, program []*lang.Term, seed uint64) (*Round, bool) {
	q := newQuestion(rules.Within(LongestOwn), program)
	if !q.right.IsKnown() {
		return nil, false
	}
	q.isOwn, q.wrong = true, q.rules.WrongPredictions(program...)
	if q.wrong != nil {
		q.Tests = q.wrong[0].Belief
	}
	r := newRound(Mixed(level), level, seed)
	r.planned = Length
	r.ask(q)
	return r, true
}
