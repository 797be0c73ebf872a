// Package predict is the state of a round of :predict, which asks for the outcomes
// of small programs and traces a wrong answer to the belief that gives it.
// It reads no input, so that any front end can drive it.
package predict

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// Length is how many questions a round has, besides those that follow a miss.
const Length = 5

// A Round asks its questions in turn, and after a wrong answer stays with the belief until one is right.
type Round struct {
	random   *rand.Rand
	patterns []pattern // of the topic
	spare    []pattern // of every topic, for a belief that this one does not test
	question Question
	planned  int // how many of Length have been asked
	hints    int // on the present question
	finished bool
	score    Score

	asked   map[string]bool // programs
	used    map[pattern]int
	tested  map[Belief]int
	endings map[ending]int
	refuted map[Belief]bool // a right answer has gone against it, since it was last seen
}

// New starts a round on a topic that suits the level. The same seed and answers give the same questions.
func New(topic Topic, level lang.Level, seed uint64) *Round {
	mixed, _ := TopicNamed("")
	r := &Round{random: rand.New(rand.NewPCG(seed, 0)), patterns: topic.patternsAt(level), spare: mixed.patternsAt(level),
		asked: map[string]bool{}, used: map[pattern]int{}, tested: map[Belief]int{}, endings: map[ending]int{}, refuted: map[Belief]bool{}}
	r.moveOn()
	return r
}

// Finished reports whether the last question is settled. Answer, Hint and Skip are for before that.
func (r *Round) Finished() bool { return r.finished }

// Question returns the question that waits for an answer.
func (r *Round) Question() Question { return r.question }

// Answer judges an answer and, unless it is Unclear, goes on to another question.
func (r *Round) Answer(text string) Verdict {
	q := r.question
	g, advice := readGuess(text)
	if advice == "" && g == (guess{ending: inFunction}) && q.needsText() {
		advice = "It is a function, but which? Write it out as substitution leaves it: {fun {…} …}."
	}
	if advice != "" {
		return Verdict{Mark: Unclear, Question: q, Advice: advice}
	}
	v := Verdict{Mark: Right, Question: q, Given: g.String(), Outcome: q.right}
	r.score.Asked++
	if g.fits(q.right) {
		r.credit(g)
		r.moveOn()
		return v
	}
	v.Mark, v.Beliefs = Wrong, r.beliefsBehind(g)
	if v.Beliefs == nil {
		r.askAgain(q.Tests)
		return v
	}
	belief := v.Beliefs[0]
	r.refuted[belief] = false
	r.score.note(belief, false)
	r.askAgain(belief)
	return v
}

func (r *Round) credit(g guess) {
	r.score.Right++
	for _, p := range r.question.wrong {
		r.refuted[p.belief] = r.refuted[p.belief] || !g.fits(p.outcome)
	}
	if r.score.has(r.question.Tests) {
		r.score.note(r.question.Tests, true)
	}
}

// beliefsBehind puts first the belief that is being tested, and last those that the student's other answers go against.
func (r *Round) beliefsBehind(g guess) (found []Belief) {
	for _, p := range r.question.wrong {
		if g.fits(p.outcome) {
			found = append(found, p.belief)
		}
	}
	rank := func(b Belief) int {
		switch {
		case b == r.question.Tests:
			return 0
		case r.refuted[b]:
			return 2
		}
		return 1
	}
	slices.SortStableFunc(found, func(a, b Belief) int { return cmp.Compare(rank(a), rank(b)) })
	return found
}

// Hint gives the rule that matters, and after that one more step each time, short of the outcome.
func (r *Round) Hint(p trace.Printer) []trace.Line {
	r.score.Hints++
	if r.hints++; r.hints == 1 {
		return p.Wrap(styled.Text("hint: ", styled.Blue), r.question.Tests.Truth(), styled.Normal)
	}
	steps := r.question.steps(rules(r.question.Mode))
	if len(steps) > 0 && r.question.right.Err == nil {
		steps = steps[:len(steps)-1]
	}
	if len(steps) == 0 {
		return p.Wrap(styled.Text("hint: ", styled.Blue), "The very first step decides it. Type skip to see it.", styled.Normal)
	}
	return append(p.Wrap(styled.Text("hint: ", styled.Blue), "It starts like this.", styled.Normal), r.question.stepLines(p, steps[:min(r.hints-1, len(steps))])...)
}

// Skip gives up on the present question and its belief.
func (r *Round) Skip() Verdict {
	v := Verdict{Mark: Skipped, Question: r.question, Outcome: r.question.right}
	r.score.Asked++
	r.score.Skipped++
	r.moveOn()
	return v
}

// Score returns how it has gone so far.
func (r *Round) Score() Score {
	score := r.score
	score.Finished, score.Beliefs = r.finished, slices.Clone(score.Beliefs)
	return score
}

func (r *Round) moveOn() {
	if r.finished = r.planned == Length; !r.finished {
		r.planned++
		r.ask(r.patterns, false)
	}
}

func (r *Round) askAgain(b Belief) {
	testing := func(patterns []pattern) []pattern {
		return slices.DeleteFunc(slices.Clone(patterns), func(p pattern) bool { return p.tests != b })
	}
	patterns := testing(r.patterns)
	if len(patterns) < 2 { // The same program with other numbers could be answered by rote.
		patterns = testing(r.spare)
	}
	r.ask(patterns, true)
}

// ask chooses among a few patterns, for one that is fresh in its shape, its belief and its kind of answer.
func (r *Round) ask(patterns []pattern, again bool) {
	const candidates = 3
	patterns = slices.Clone(patterns)
	r.random.Shuffle(len(patterns), func(i, j int) { patterns[i], patterns[j] = patterns[j], patterns[i] })
	slices.SortStableFunc(patterns, func(a, b pattern) int { return cmp.Compare(r.used[a], r.used[b]) })
	var chosen pattern
	var best Question
	staleness := func(q Question) int { return r.tested[q.Tests] + r.endings[endingOf(q.right)] }
	for i, p := range patterns[:min(candidates, len(patterns))] {
		if r.used[p] > r.used[patterns[0]] {
			break
		}
		if q := p.question(r.random, r.asked); i == 0 || staleness(q) < staleness(best) {
			chosen, best = p, q
		}
	}
	best.Number, best.Again = r.question.Number+1, again
	r.question, r.hints, r.asked[best.Program.String()] = best, 0, true
	r.used[chosen]++
	r.tested[best.Tests]++
	r.endings[endingOf(best.right)]++
}
