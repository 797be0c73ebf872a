package predict

import (
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/semantics"
)

// A suspect is a belief as one student may hold it, from question to question.
// Whoever evaluates everything eagerly is right on eager questions, so the mode that is kept to is part of it.
type suspect struct {
	belief    *semantics.Belief
	keepsMode bool
	mode      lang.Mode // if it keeps one
}

func (q Question) suspectOf(a semantics.Alternative) suspect {
	if a.Mode == q.Mode {
		return suspect{belief: a.Belief}
	}
	return suspect{belief: a.Belief, keepsMode: true, mode: a.Mode}
}

// suspectsBehind lists all that give an answer, even those that are not to blame for it: any may be the student's.
func (q Question) suspectsBehind(g answer) (found []suspect) {
	for _, a := range q.rules.Alternatives() {
		if s := q.suspectOf(a); g.fits(q.outputFor(s)) {
			found = append(found, s)
		}
	}
	return found
}

// outputFor returns what a suspect makes of the program: the right outcome, unless it would be another answer.
func (q Question) outputFor(s suspect) semantics.Output {
	for _, a := range q.rules.Alternatives() {
		if q.suspectOf(a) != s {
			continue
		}
		if believed := a.Output(q.items()); !believed.IsLike(q.right) {
			return believed
		}
	}
	return q.right
}

// catches reports whether each suspect would answer wrongly. The word error is enough for any error, so two never differ.
func (q Question) catches(suspects []suspect) bool {
	return !slices.ContainsFunc(suspects, func(s suspect) bool {
		believed := q.outputFor(s)
		return believed.IsLike(q.right) || q.Items == nil && ending(believed) == guess.InError && ending(q.right) == guess.InError
	})
}

// joined returns the suspects of both lists, each once.
func joined(some, more []suspect) []suspect {
	all := slices.Clone(some)
	for _, s := range more {
		if !slices.Contains(all, s) {
			all = append(all, s)
		}
	}
	return all
}
