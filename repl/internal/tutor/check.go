// Package tutor checks a student's reduction line by line, and finds the
// misunderstanding behind a wrong line by running the mistaken rule.
package tutor

import (
	"cmp"
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/written"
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
	written.Line
	Mark      Mark
	Expected  Move
	Passed    int         // how many steps a skipped line left out
	Restates  bool        // it is the line before in other words
	At        lang.Span   // where a wrong line goes wrong
	Diagnoses []Diagnosis // the simplest first
	Together  bool        // the diagnoses are not alternatives: it takes them all to give the line
	Remark    string      // about a wrong line that no diagnosis fits

	rule     lang.Rule   // of the step that it takes
	failure  *lang.Error // that a line "error" rightly claims
	onCourse bool        // its term is one of the right trace,
	taken    int         // so many steps on
}

// A Checker follows one reduction.
type Checker struct {
	ctx     context.Context
	config  lang.Config
	rules   Rules
	program *lang.Term
	course  *course
	earlier int          // how many steps led to the start of the course
	last    written.Line // its Term is nil after "error"

	names         glossary
	noted         int  // how many steps of the course noteFunctions has seen
	literal       bool // a name that a step has substituted away stands for nothing
	usedBoundName bool // some line has had such a name free
}

// NewChecker starts at program.
func NewChecker(ctx context.Context, c lang.Config, rules Rules, program *lang.Term) *Checker {
	return &Checker{ctx: ctx, config: c, rules: rules, program: program, course: newCourse(ctx, c, program), last: written.Line{Term: program},
		names: glossary{c.Definitions, map[string]*lang.Term{}, map[string][]*lang.Term{}}}
}

// Finished reports whether the last line was a value, a function's name or "error".
func (c *Checker) Finished() bool {
	switch t := c.last.Term; {
	case t == nil:
		return true
	case t.Kind() != lang.Id:
		return t.IsValue()
	}
	move, steps := c.course.nextRequired()
	return move.Step == nil && move.Err == nil && (steps == 0 || move.Term.Kind() == lang.Fun && c.last.Span.Source != nil)
}

// Next returns the right move, passing over an alpha step.
func (c *Checker) Next() Move {
	move, _ := c.course.next()
	return move
}

// same reports whether a line has the given term.
func (c *Checker) same(right *lang.Term, line written.Line) bool {
	if line.Term == nil {
		return false
	}
	_, differ := c.names.compare(right, line.Term, line.Pending)
	return !differ
}

// gives reports whether a line is what a move gives: its term, or its error.
func (c *Checker) gives(m Move, line written.Line) bool {
	if line.Term == nil {
		return isFailure(m.Err)
	}
	return m.Step != nil && c.same(m.Term, line)
}

// Judge marks a line without moving on.
func (c *Checker) Judge(line written.Line) Verdict {
	v := Verdict{Line: line, Mark: Wrong, At: line.Span, Expected: c.Next()}
	c.Learn(line.Where)
	c.noteFunctions()
	for name := range c.names.bound {
		c.usedBoundName = c.usedBoundName || line.Term != nil && line.Term.HasFree(name)
	}
	switch {
	case line.Unreadable != nil:
	case c.last.Term == nil && line.Term == nil:
		v.Mark, v.Restates = OK, true
	case c.last.Term == nil:
		v.Remark = "an error ends a reduction, so no line can follow it"
	case line.Term == nil && c.findFailure(&v):
	case line.Term != nil && (c.findNext(&v) || c.findPartway(&v) || c.findInAnyOrder(&v) || c.findLater(&v)):
	default:
		c.diagnose(&v)
	}
	return v
}

// Accept moves on to the student's line, right or wrong, so that one slip
// counts once. After a line that is no term, it moves on to the right one.
func (c *Checker) Accept(v Verdict) {
	switch {
	case c.last.Term == nil:
		return
	case v.Unreadable != nil:
		c.Reveal()
		return
	case v.Term == nil:
	case !v.onCourse:
		c.restart(v.Term)
	default:
		c.course.advance(v.taken)
		c.adoptSpelling(v.Term)
	}
	if v.Restates && v.Label.Rule == "" {
		v.Label = c.last.Label
	}
	c.last = v.Line
}

func (c *Checker) restart(t *lang.Term) {
	config := c.ownConfig()
	if c.course.isEndless() {
		config.MaxSteps = cmp.Or(config.MaxSteps, SureSteps)
	}
	c.names.definitions = config.Definitions
	c.course, c.noted = newCourse(c.ctx, config, t), 0
}

// adoptSpelling takes over the student's names for binders, unless the run knows more than the text shows.
func (c *Checker) adoptSpelling(t *lang.Term) {
	right := c.course.term
	if c.config.Mode != lang.Need && right.Fits(lang.MaxPrinted) && right.String() != t.String() && lang.AlphaEqual(right, t) && !hasRec(t) && !c.course.unfolding {
		c.earlier += c.course.behind
		c.course, c.noted = newCourse(c.ctx, c.course.config, t), 0
	}
}

func hasRec(t *lang.Term) bool { return t.Kind() == lang.Rec || slices.ContainsFunc(parts(t), hasRec) }

func parts(t *lang.Term) []*lang.Term {
	all := make([]*lang.Term, t.Len())
	for i := range all {
		all[i] = t.Part(i)
	}
	return all
}

// Reveal moves on to the right next term.
func (c *Checker) Reveal() {
	move, steps := c.course.next()
	c.course.advance(steps)
	c.last = written.Line{Term: move.Term}
}

// Steps returns how many steps of the program's own run lie behind, if no wrong line has been accepted.
func (c *Checker) Steps() int { return c.earlier + c.course.behind }
