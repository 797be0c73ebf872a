// Package tutor checks a student's reduction line by line, and finds the
// misunderstanding behind a wrong line by running the mistaken rule.
package tutor

import (
	"context"
	"fmt"

	"github.com/wae/wae/lang"
)

// A Mark is what a line earns.
type Mark uint8

// The marks.
const (
	OK      Mark = iota
	Skipped      // a later term of the right trace
	Wrong
)

func (m Mark) String() string { return [...]string{"ok", "skipped", "wrong"}[m] }

// A Verdict is the judgement of one line.
type Verdict struct {
	Line
	Mark      Mark
	Expected  Move
	Passed    int         // how many steps a skipped line left out
	At        lang.Span   // where a wrong line parts from the right term
	Diagnoses []Diagnosis // the simplest first
	Remark    string      // about a wrong line that no diagnosis fits

	taken int // how many of the steps ahead the line accounts for
}

// A Move is what comes next: a step, an error, or nothing, after a value.
type Move struct {
	Step *lang.Step
	Term *lang.Term // after the step, or the value
	Err  *lang.Error

	renamed []lang.Renaming // by an alpha step on the way
}

func (m Move) String() string {
	if m.Err != nil {
		return "error"
	}
	return m.Term.String()
}

// matches reports whether the student's term, or nil for "error", is what the move gives.
func (m Move) matches(t *lang.Term) bool {
	if t == nil || m.Step == nil {
		return t == nil && m.Err != nil && m.Err.Kind != lang.ErrLimit && m.Err.Kind != lang.ErrInterrupted
	}
	return lang.AlphaEqual(m.Term, t)
}

// A Checker follows one reduction.
type Checker struct {
	ctx    context.Context
	config lang.Config
	term   *lang.Term // the last line; nil after "error"
	run    *lang.Run  // from there, or under Need from earlier, since text does not show what is shared
	ahead  []lang.Step
}

// NewChecker starts at program.
func NewChecker(ctx context.Context, c lang.Config, program *lang.Term) *Checker {
	checker := &Checker{ctx: ctx, config: c}
	checker.restart(program)
	return checker
}

func (c *Checker) restart(t *lang.Term) {
	c.term, c.run, c.ahead = t, c.config.Start(c.ctx, t), nil
}

// Finished reports whether the last line was a value or "error".
func (c *Checker) Finished() bool { return c.term == nil || c.term.IsValue() }

func (c *Checker) peek(i int) (lang.Step, bool) {
	for len(c.ahead) <= i {
		step, ok := c.run.Next()
		if !ok {
			return step, false
		}
		c.ahead = append(c.ahead, step)
	}
	return c.ahead[i], true
}

// Next returns the right move, passing over an alpha step.
func (c *Checker) Next() Move {
	move, _ := c.next()
	return move
}

// moveFrom returns the first move from another term, or under other rules.
func (c *Checker) moveFrom(t *lang.Term, config lang.Config) Move {
	return NewChecker(c.ctx, config, t).Next()
}

func (c *Checker) next() (move Move, steps int) {
	for ; ; steps++ {
		step, ok := c.peek(steps)
		if !ok {
			outcome := c.run.Finish()
			move.Term, move.Err = outcome.Value, outcome.Err
			return move, steps
		}
		if step.Rule != lang.RuleAlpha {
			move.Step, move.Term = &step, step.After.Term()
			return move, steps + 1
		}
		move.renamed = step.Renamed
	}
}

// Judge marks a line without moving on.
func (c *Checker) Judge(line Line) Verdict {
	v := Verdict{Line: line, Mark: Wrong, At: line.Span}
	v.Expected, v.taken = c.next()
	label := line.Label.Text()
	isNext := v.Expected.matches(line.Term)
	isRenaming := c.term != nil && line.Term != nil && lang.AlphaEqual(c.term, line.Term) &&
		(v.Expected.renamed != nil || c.term.String() != line.Term.String())
	switch {
	case line.Unreadable != nil:
	case c.term == nil:
		v.Remark = "an error ends a reduction, so no line can follow it"
	case isRenaming && (label == lang.RuleAlpha.String() || !isNext):
		v.taken = 0
		v.checkLabel(lang.RuleAlpha)
	case isNext && line.Term == nil:
		v.Mark = OK
	case isNext:
		v.checkLabel(v.Expected.Step.Rule)
	case c.findLater(&v):
	default:
		c.diagnose(&v)
	}
	return v
}

func (v *Verdict) checkLabel(rule lang.Rule) {
	if label := v.Label.Text(); label != "" && label != rule.String() {
		v.At = v.Label
		v.Diagnoses = []Diagnosis{{WrongLabel, fmt.Sprintf("the term is right, but this step is [%s], not [%s]", rule, label)}}
		return
	}
	v.Mark = OK
}

// findLater looks for the line further along the right trace.
func (c *Checker) findLater(v *Verdict) bool {
	const lookahead = 5000
	var depth, passed int
	if v.Term != nil {
		depth = c.config.Start(c.ctx, v.Term).State().Depth()
	}
	for i := 0; i < lookahead; i++ {
		step, ok := c.peek(i)
		if !ok {
			break
		}
		if step.Rule == lang.RuleAlpha {
			continue
		}
		if v.Term != nil && step.After.Depth() == depth && lang.AlphaEqual(step.After.Term(), v.Term) {
			v.Mark, v.Passed, v.taken = Skipped, passed, i+1
			return true
		}
		passed++
	}
	if passed == 0 || v.Term != nil && !v.Term.IsValue() {
		return false
	}
	outcome := c.run.Finish()
	if v.Term == nil && (Move{Err: outcome.Err}).matches(nil) || v.Term != nil && outcome.Err == nil && lang.AlphaEqual(outcome.Value, v.Term) {
		v.Mark, v.Passed, v.taken = Skipped, passed+outcome.Steps-c.ahead[len(c.ahead)-1].Number, len(c.ahead)
		if v.Term != nil {
			v.Passed--
		}
		return true
	}
	return false
}

// Accept moves on to the student's line, right or wrong, so that one slip
// counts once. After a line that is no term, it moves on to the right one.
func (c *Checker) Accept(v Verdict) {
	switch {
	case c.term == nil:
	case v.Unreadable != nil:
		c.Reveal()
	case v.Term == nil:
		c.term = nil
	case v.Mark != Wrong && c.config.Mode == lang.Need:
		c.term, c.ahead = v.Term, c.ahead[v.taken:]
	default:
		c.restart(v.Term)
	}
}

// Reveal moves on to the right next term.
func (c *Checker) Reveal() {
	move, steps := c.next()
	c.term, c.ahead = move.Term, c.ahead[steps:]
}
