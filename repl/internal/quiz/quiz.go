// Package quiz is the state of a quiz on the steps of one reduction. It takes
// answers and gives verdicts, and reads no input, so that any front end can drive it.
package quiz

import (
	"context"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/tutor"
	"github.com/wae/wae/trace"
)

// A Quiz asks for each step until it is right or skipped.
type Quiz struct {
	ctx     context.Context
	config  lang.Config
	level   lang.Level
	checker *tutor.Checker
	history []string
	score   Score

	tries, hints int // on the present step
}

// New starts a quiz on program, whose answers are read at the level. Cancelling ctx stops it for good.
func New(ctx context.Context, c lang.Config, level lang.Level, program *lang.Term) *Quiz {
	return &Quiz{ctx: ctx, config: c, level: level, checker: tutor.NewChecker(ctx, c, program),
		history: []string{program.String()}, score: Score{Habits: tutor.Habits{}}}
}

// Finished reports whether the reduction has reached a value or an error. Answer, Hint and Skip are for before that.
func (q *Quiz) Finished() bool { return q.checker.Finished() }

// History lists the terms so far and the answers, which a student may want to edit.
func (q *Quiz) History() []string { return q.history }

// Answer judges a line, and moves on unless it is wrong. The error is that of
// the context: the verdict was then cut short, and means nothing.
func (q *Quiz) Answer(text lang.Span) (tutor.Verdict, error) {
	q.history = append(q.history, strings.TrimSpace(text.Text()))
	v := q.checker.Judge(tutor.ReadAnswer(text, q.level))
	switch {
	case q.ctx.Err() != nil:
		return v, q.ctx.Err()
	case v.Mark != tutor.Wrong:
		if q.tries == 0 {
			q.score.Right++
		}
		q.checker.Accept(v)
		q.closeStep()
	case v.Unreadable == nil: // A slip of the fingers costs nothing.
		q.score.Habits.Note(v)
		q.tries++
	}
	return v, nil
}

// Hint gives away a little more of the present step each time.
func (q *Quiz) Hint(p trace.Printer) []trace.Line {
	q.hints++
	q.score.Hints++
	return q.checker.Next().Hint(p, q.config, q.hints)
}

// Skip gives up on the present step, and returns it.
func (q *Quiz) Skip() tutor.Move {
	move := q.checker.Next()
	q.history = append(q.history, move.String())
	q.checker.Reveal()
	q.closeStep()
	return move
}

// Leave ends the quiz early. The present step counts only if it was tried.
func (q *Quiz) Leave() {
	if q.tries > 0 {
		q.closeStep()
	}
}

func (q *Quiz) closeStep() {
	q.score.Asked++
	q.tries, q.hints = 0, 0
}

// Score returns how it has gone so far.
func (q *Quiz) Score() Score {
	score := q.score
	score.Finished = q.Finished()
	return score
}
