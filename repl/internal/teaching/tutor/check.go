// Package tutor checks a student's reduction line by line, and finds the
// misunderstanding behind a wrong line by running the mistaken rule.
package tutor

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
)

// Rules say what a teacher asks of a reduction.
type Rules struct {
	Strict   bool // a skipped step is a failure
	AnyOrder bool // any redex may come next, outside a function or an untaken branch
	Labels   bool // each step needs its label
}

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
	worksheet.Line
	Mark      Mark
	Expected  Move
	Passed    int         // how many steps a skipped line left out
	Restates  bool        // it is the line before in other words
	At        lang.Span   // where a wrong line goes wrong
	Diagnoses []Diagnosis // the simplest first
	Together  bool        // the diagnoses are not alternatives: it takes them all to give the line
	Remark    string      // about a wrong line that no diagnosis fits, or a right one that gives the wrong reason for an error

	// FollowsSlip makes Praise say that it is right only as a step from the wrong line before it.
	FollowsSlip bool

	rule     lang.Rule   // of the step that it takes
	failure  *lang.Error // that a line "error" rightly claims
	onCourse bool        // its term is one of the right trace,
	taken    int         // so many steps on

	// Under environments:
	match     *match   // the scene that it was set beside
	unslipped *Verdict // its verdict if a wrong "where" line is overlooked, when that is as good
	returns   bool     // it is right only if that line is overlooked
}

// A Checker follows one reduction.
type Checker struct{ follower }

// A follower is a Checker for the models of one kind.
type follower interface {
	// Judge marks a line without moving on.
	Judge(worksheet.Line) Verdict
	// Accept moves on to the student's line, right or wrong, so that one slip
	// counts once. After a line that is no term, it moves on to the right one.
	Accept(Verdict)
	// Next returns the right move, passing over an alpha step.
	Next() Move
	// Reveal moves on to the right next term.
	Reveal()
	// Finished reports whether the last line was a value, a function's name or "error".
	Finished() bool
	// Steps returns how many steps of the program's own run lie behind, if no wrong line has been accepted.
	Steps() int
	// Learn takes names for later lines to use.
	Learn([]worksheet.Name)

	// arrange takes in what a whole reduction says ahead of its steps, and returns the lines to judge.
	arrange(worksheet.Reduction) []worksheet.Line
	// isEndless reports whether the outcome has been sought in vain.
	isEndless() bool
}

// NewChecker starts at program.
func NewChecker(ctx context.Context, c lang.Config, rules Rules, program *lang.Term) *Checker {
	if c.Model != lang.ModelSubst {
		return &Checker{newEnvChecker(ctx, c, rules, program)}
	}
	return &Checker{newSubstChecker(ctx, c, rules, program)}
}
