package question

import (
	"slices"

	"github.com/wae/wae/lang"
)

// Illegible returns what may keep an answer from being marked, or nil. It says the same of a right answer and a wrong one.
func (q Question) Illegible(answer lang.Span) *lang.Error {
	if blank().MatchString(answer.Text()) {
		return nil
	}
	hasWorking := false
	switch q.Kind {
	case Substitute:
		chain, _ := readChain(answer)
		hasWorking = len(chain) > 1
	case Modes, Scopes:
		claims, _ := readClaims(answer, "")
		hasWorking = slices.ContainsFunc(claims, func(c claim) bool { return hasSteps(c.text) })
		q = Made(q.ctx, q.Kind, q.Kind.Example()) // Its runs are short, and tell nothing of this program's.
	}
	if hasWorking {
		return faultAt(trimmed(answer), "this has working, which the question does not ask for", "give only the answer")
	}
	return q.task.judge(answer, "").doubt
}
