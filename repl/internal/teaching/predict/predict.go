// Package predict is the state of a round of :predict, which asks for the outcomes
// of small programs and traces a wrong answer to the belief that gives it.
// It reads no input, so that any front end can drive it.
package predict

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/diagnosis"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// Length is how many questions a round has, besides those that follow a miss.
const Length = 5

// mostMisses is after how many a point is explained in another way, and left.
const mostMisses = 3

// A Round asks its questions in turn. After a wrong answer it stays with the belief, until one is right or [mostMisses] are wrong.
type Round struct {
	random   *rand.Rand
	patterns []pattern // of the topic
	spare    []pattern // of every topic, for the questions that follow a miss
	question Question
	planned  int // how many of Length have been asked
	hints    int // on the present question
	misses   int // in a row, since the last planned question was asked
	finished bool
	score    Score

	asked   map[string]bool // programs
	used    map[pattern]int
	tested  map[*semantics.Belief]int
	endings map[guess.Ending]int
	refuted map[*semantics.Belief]bool // a right answer has gone against it, since it was last seen
}

// New starts a round on a topic that suits the level. The same seed and answers give the same questions.
func New(topic Topic, level lang.Level, seed uint64) *Round {
	r := newRound(topic, level, seed)
	r.moveOn()
	return r
}

func newRound(topic Topic, level lang.Level, seed uint64) *Round {
	mixed := Mixed(lang.Full)
	if topic.HasState() {
		mixed = Mixed(lang.SMoL)
	}
	return &Round{random: rand.New(rand.NewPCG(seed, 0)), patterns: topic.patternsAt(level), spare: mixed.patternsAt(level),
		asked: map[string]bool{}, used: map[pattern]int{}, tested: map[*semantics.Belief]int{}, endings: map[guess.Ending]int{}, refuted: map[*semantics.Belief]bool{}}
}

const otherWords = " You can also type hint, skip or quit."

// Opening says what the round asks, and how to answer.
func (r *Round) Opening() string {
	switch q := r.question; {
	case q.isOwn && q.Items != nil:
		return "Give all that your program prints, in order, as in 1 #(2) error." + otherWords
	case q.isOwn:
		return "Say what your program gives: a value, function or error." + otherWords
	case q.Items != nil:
		return fmt.Sprintf("Give all that each of %d programs of the level smol prints, in order, as in 1 #(2) error.", Length) + otherWords
	}
	return fmt.Sprintf("Say what each of %d programs gives: a number, function or error.", Length) + otherWords
}

// Finished reports whether the last question is settled. Answer, Hint and Skip are for before that.
func (r *Round) Finished() bool { return r.finished }

// Question returns the question that waits for an answer.
func (r *Round) Question() Question { return r.question }

// Answer judges an answer and, unless it is Unclear, goes on to another question.
func (r *Round) Answer(text string) Verdict {
	q := r.question
	g, advice := q.read(text)
	if advice != "" {
		return Verdict{Mark: Unclear, Question: q, Advice: advice}
	}
	v := Verdict{Mark: Right, Question: q, Given: g.text}
	r.score.Asked++
	if g.fits(q.right) {
		r.credit(g)
		r.moveOn()
		return v
	}
	v.Mark, v.Beliefs = Wrong, r.beliefsBehind(g)
	r.misses++
	misses, belief := r.misses, q.Tests
	suspects := joined(q.suspects, q.suspectsBehind(g))
	switch {
	case v.Beliefs == nil && q.isOwn:
		r.moveOn()
		return v
	case v.Beliefs == nil: // A slip is followed by the same point.
		tempting, _ := q.predictionOf(belief)
		suspects = joined(suspects, []suspect{q.suspectOf(tempting.Alternative)})
	default:
		belief = v.Beliefs[0].Belief
		r.refuted[belief] = false
		misses = max(misses, r.score.noteMiss(v.Beliefs, suspects))
	}
	v.inFull = misses >= mostMisses
	if v.inFull || !r.followUp(belief, suspects) {
		r.moveOn()
	}
	return v
}

// An answer is what the student says that the program gives.
type answer struct {
	text string // as it was understood
	fits func(semantics.Output) bool
}

// read returns the answer in a text, or else advice on how to write one.
func (q Question) read(text string) (a answer, advice string) {
	if q.Items != nil {
		given, advice := diagnosis.Read(q.Items, q.right, text)
		if advice != "" {
			return a, advice + otherWords
		}
		return answer{given.String(), func(o semantics.Output) bool { return o.IsKnown() && given.Fits(o) }}, ""
	}
	g, advice := guess.Read(text)
	switch {
	case advice == guess.HowToAnswer:
		return a, advice + otherWords
	case advice == "" && g.Ending == guess.InFunction && g.Value == nil && q.needsText():
		return a, "It is a function, but which? Write it out as substitution leaves it: {fun {…} …}."
	}
	return answer{g.String(), func(o semantics.Output) bool { return g.Fits(o.Outcome) }}, advice
}

func (r *Round) credit(g answer) {
	q := r.question
	r.score.Right++
	for _, p := range q.wrong {
		r.refuted[p.Belief] = r.refuted[p.Belief] || !g.fits(p.Output)
	}
	r.score.clear(func(s suspect) bool { return !g.fits(q.outputFor(s)) })
}

// beliefsBehind puts first the belief that is being tested, and last those that the student's other answers go against.
func (r *Round) beliefsBehind(g answer) []semantics.Prediction {
	found := diagnosis.Causes(r.question.wrong, g.fits)
	rank := func(p semantics.Prediction) int {
		switch {
		case p.Belief == r.question.Tests:
			return 0
		case r.refuted[p.Belief]:
			return 2
		}
		return 1
	}
	slices.SortStableFunc(found, func(a, b semantics.Prediction) int { return cmp.Compare(rank(a), rank(b)) })
	return found
}

// Hint gives the rule that matters, and after that one more step each time, short of the outcome.
func (r *Round) Hint(p trace.Printer) []trace.Line {
	r.score.Hints++
	r.hints++
	q := r.question
	hint := func(text string) []trace.Line { return p.Wrap(styled.Text("hint: ", styled.Blue), text, styled.Normal) }
	shown := r.hints
	if q.Tests != nil {
		shown--
	}
	if shown == 0 {
		return hint(q.Tests.Truth)
	}
	steps := q.stepsBeforeResult()
	if steps <= 0 {
		return hint("The very first step decides it. Type skip to see it.")
	}
	return append(hint("It starts like this."), q.stepLines(p, q.rules, min(shown, steps))...)
}

// Skip gives up on the present question and its belief.
func (r *Round) Skip() Verdict {
	v := Verdict{Mark: Skipped, Question: r.question}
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
