// Package quiz is the state of a quiz on the steps of one reduction. It takes
// answers and gives verdicts, and reads no input, so that any front end can drive it.
package quiz

import (
	"context"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/trace"
)

// A Quiz asks for each step until it is right or skipped.
type Quiz struct {
	ctx     context.Context
	config  lang.Config
	level   lang.Level
	program *lang.Term
	checker *tutor.Checker
	named   map[string]bool // the folded names that have been explained
	history []string
	score   Score

	tries, hints int // on the present step
}

// New starts a quiz on program, whose answers are read at the level. Cancelling ctx stops it for good.
func New(ctx context.Context, c lang.Config, level lang.Level, program *lang.Term) *Quiz {
	if level == lang.SMoL && c.Store == nil { // The program is one of a lower level's topics.
		level = lang.PLAI
	}
	checker := tutor.NewChecker(ctx, c, tutor.Rules{}, program)
	return &Quiz{ctx: ctx, config: checker.Config(), level: level, program: program, named: map[string]bool{}, checker: checker,
		history: []string{program.String()}, score: Score{Habits: tutor.Habits{}}}
}

// Config returns how the program is reduced, which may be in another model than was asked for.
func (q *Quiz) Config() lang.Config { return q.config }

// Finished reports whether the reduction has reached a value or an error. Answer, Hint and Skip are for before that.
func (q *Quiz) Finished() bool { return q.checker.Finished() }

// History lists the terms so far and the answers, which a student may want to edit.
func (q *Quiz) History() []string { return q.history }

// Answer judges each step of a text, and moves on until one is wrong. The
// error is that of the context, which cut a verdict short.
func (q *Quiz) Answer(text lang.Span) (verdicts []tutor.Verdict, err error) {
	q.history = append(q.history, strings.TrimSpace(text.Text()))
	answer := worksheet.ReadAnswer(text, q.level)
	if answer == nil {
		answer = []worksheet.Line{{Span: text, Unreadable: &lang.Error{Kind: lang.ErrSyntax, Span: text, Message: "this is no term, so it costs nothing",
			Hint: "ask for a hint if you are stuck, or skip to see the step"}}}
	}
	for _, line := range answer {
		v := q.checker.Judge(line)
		if q.ctx.Err() != nil {
			return verdicts, q.ctx.Err()
		}
		v = v.AsTyped()
		verdicts = append(verdicts, v)
		if v.Mark == tutor.Wrong {
			if v.Unreadable == nil { // A slip of the fingers costs nothing.
				q.score.Habits.Note(v)
				q.tries++
			}
			break
		}
		q.checker.Accept(v)
		if !v.Restates {
			q.credit(v)
		}
		if q.Finished() {
			break
		}
	}
	return verdicts, nil
}

// credit scores a right answer as one step: those that it leaves out were asked for too.
func (q *Quiz) credit(v tutor.Verdict) {
	if q.tries == 0 {
		q.score.Right++
	}
	q.score.Asked += v.Passed
	q.score.LeftOut += v.Passed
	q.closeStep()
}

// Hint gives away a little more of the present step each time.
func (q *Quiz) Hint(p trace.Printer) []trace.Line {
	q.hints++
	q.score.Hints++
	move, _ := q.nextShown(&p)
	return q.withNames(p, move.Hint(p, q.config, q.hints))
}

// Skip gives up on the present step, and shows it.
func (q *Quiz) Skip(p trace.Printer) []trace.Line {
	move, last := q.nextShown(&p)
	q.checker.Reveal()
	for q.checker.Steps() < last && !q.Finished() {
		q.checker.Reveal()
	}
	q.closeStep()
	entry := move.String()
	if move.Term != nil {
		entry = strings.TrimSpace(trace.Printer{Fold: p.Fold, Folder: p.Folder}.Term(nil, move.Term)[0].String())
	}
	q.history = append(q.history, entry)
	return q.withNames(p, move.Show(p, "answer"))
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
