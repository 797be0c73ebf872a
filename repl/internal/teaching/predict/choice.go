package predict

import (
	"cmp"
	"slices"

	"github.com/wae/wae/repl/internal/semantics"
)

// moveOn asks the next of the planned questions, or ends the round.
// It chooses among a few patterns, for one that is fresh in its shape, its belief and its kind of answer.
func (r *Round) moveOn() {
	const candidates = 3
	r.misses = 0
	r.finished = r.planned == Length
	if r.finished {
		return
	}
	r.planned++
	patterns := r.cheapestFirst(r.patterns, func(p pattern) int { return r.used[p] })
	staleness := func(q Question) int { return r.tested[q.Tests] + r.endings[ending(q.right)] }
	var best Question
	for _, p := range patterns[:min(candidates, len(patterns))] {
		if r.used[p] > r.used[patterns[0]] {
			break
		}
		q, ok := r.bestOf(p, p.aim, nil)
		if ok && (best.Tests == nil || staleness(q) < staleness(best)) {
			best = q
		}
	}
	r.ask(best)
}

// followUp asks about a new program that the belief and all the suspects get wrong, and reports false if it finds none.
// It runs the patterns to see, so a belief needs none of its own.
func (r *Round) followUp(b *semantics.Belief, suspects []suspect) bool {
	const lastResort = 100
	cost := func(p pattern) int {
		cost := 3 * r.used[p] // The same program with other numbers could be answered by rote.
		if p.aim != b {
			cost++
		}
		if p.hasState() && (p.aim != b || p == r.question.pattern) { // Only its own single the belief out, and the last was just explained.
			cost += lastResort
		}
		if !slices.Contains(r.patterns, p) {
			cost++
		}
		return cost
	}
	for _, p := range r.cheapestFirst(r.spare, cost) {
		if q, ok := r.bestOf(p, b, suspects); ok {
			q.Again = true
			r.ask(q)
			return true
		}
	}
	return false
}

// cheapestFirst sorts a copy of the patterns, and breaks ties by chance.
func (r *Round) cheapestFirst(patterns []pattern, cost func(pattern) int) []pattern {
	patterns = slices.Clone(patterns)
	r.random.Shuffle(len(patterns), func(i, j int) { patterns[i], patterns[j] = patterns[j], patterns[i] })
	slices.SortStableFunc(patterns, func(a, b pattern) int { return cmp.Compare(cost(a), cost(b)) })
	return patterns
}

// bestOf tries some programs of a pattern. Of the new ones that the belief and the
// suspects get wrong, it returns the one of most merit.
func (r *Round) bestOf(p pattern, b *semantics.Belief, suspects []suspect) (best Question, found bool) {
	const tries, patience = 6, 200
	// A planned question has to be found. A follow-up can try another pattern.
	for n := 0; n < tries || !found && suspects == nil && n < patience; n++ {
		q := newQuestion(p.rules(), p.program(r.random))
		q.pattern, q.Tests, q.suspects = p, b, suspects
		if !q.catches(suspects) {
			break // Other numbers would seldom do better.
		}
		if r.asked[q.Text()] {
			continue
		}
		q.wrong = q.rules.WrongPredictions(q.items()...)
		if _, isTested := q.predictionOf(b); isTested && q.merit() > best.merit() {
			best, found = q, true
		}
	}
	return best, found
}

func (r *Round) ask(q Question) {
	q.Number = r.question.Number + 1
	r.question, r.hints = q, 0
	r.asked[q.Text()] = true
	r.used[q.pattern]++
	r.tested[q.Tests]++
	r.endings[ending(q.right)]++
}
