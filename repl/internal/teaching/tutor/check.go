// Package tutor checks a student's reduction line by line, and finds the
// misunderstanding behind a wrong line by running the mistaken rule.
//
// One [Checker] serves every model. The files named subst_ and env_ hold only what depends
// on how lines are written: when a line shows a moment, and how to speak of a difference.
package tutor

import (
	"cmp"
	"context"
	"maps"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// Rules say what a teacher asks of a reduction.
type Rules struct {
	Strict   bool // a skipped step is a failure
	AnyOrder bool // any redex may come next, outside a function or an untaken branch
	Labels   bool // each step needs its label
}

// A Checker follows one reduction.
type Checker struct {
	*follower
	// unslipped follows as if a slip in the environments had not been made, for as long as the student's lines allow.
	unslipped *follower
	whole     *program // nil below the level smol
}

// A follower keeps to the student's lines, right or wrong.
type follower struct {
	rules   Rules
	right   semantics.Rules
	style   style
	program *lang.Term
	origin  *lang.Term // the program, or the last wrong line

	course    *semantics.Course // from the last line on
	earlier   int               // how many steps led to the start of the course
	last      worksheet.Line    // its Term is nil after "error"
	hasLooped bool              // the lines have gone past the place where the run was found to loop
	strayed   bool              // the last line was wrong

	stated map[string]*lang.Term // by "where" lines

	// At the level smol:
	addresses  addressBook
	isLost     bool // the course has not followed the student past a slip
	wasStopped bool // a run of the whole program passed a limit
}

// A style is a way to write reductions: by substitution, or with environments.
type style interface {
	// arrange takes in what a whole reduction says ahead of its steps, and returns the lines to judge.
	arrange(worksheet.Reduction) []worksheet.Line
	// admit takes in what a line says besides its step, and may find it unreadable.
	admit(*Verdict)
	// compare sets a line beside a moment that is so many steps on.
	compare(m semantics.Moment, taken int, line worksheet.Line) likeness
	// checkWhere reports whether a line's "where" lines are true of a moment, and explains them if they are not.
	checkWhere(v *Verdict, m semantics.Moment, taken int) bool
	// findRestated looks for the line among what only this style can say between two steps.
	findRestated(*Verdict) bool
	// restatement returns the labels of a line that takes no step.
	restatement(v *Verdict, isRepeat bool) labelling
	// synonyms returns the label that counts as the line's, and all that are right for its step.
	synonyms(*Verdict, labelling) (worksheet.Label, []lang.Rule)
	// reread returns the verdict on another way to read the line, if that is better.
	reread(Verdict) Verdict
	// moveOn takes over what a judged line has said, and restarts the course if the line is not on it.
	moveOn(Verdict)
	// word returns a move in the student's names.
	word(semantics.Move) Move

	diagnostician
}

// A likeness is the result of setting a line beside a moment.
type likeness struct {
	same  bool
	exact bool   // it is the likelier reading, where a line is like several moments
	match *match // the details, under environments

	addresses addressBook // with those that the line is the first to name
}

// NewChecker starts at program.
func NewChecker(ctx context.Context, c lang.Config, rules Rules, program *lang.Term) *Checker {
	if c.Store != nil {
		return NewProgramChecker(ctx, c, rules, []*lang.Term{program})
	}
	return &Checker{follower: newFollower(semantics.Under(ctx, c), rules, semantics.Start(program))}
}

func newFollower(right semantics.Rules, rules Rules, start semantics.Moment) *follower {
	program := start.Term
	f := &follower{rules: rules, right: right, program: program, origin: program, course: right.From(start),
		last: worksheet.Line{Term: program}, stated: map[string]*lang.Term{}}
	if right.Substitutes() {
		f.style = newSubstStyle(f)
	} else {
		f.style = newEnvStyle(f)
	}
	return f
}

// Judge marks a line without moving on.
func (c *Checker) Judge(line worksheet.Line) Verdict {
	if c.whole != nil {
		return c.judgeInProgram(line)
	}
	v := c.style.reread(c.judge(line))
	if c.unslipped == nil {
		return v
	}
	switch other := c.unslipped.judge(v.Line); {
	case other.Mark < v.Mark:
		v, v.returns = other, true
	case v.Mark == Wrong:
	case other.Mark == v.Mark:
		v.unslipped = &other
	case other.match != nil && other.match.textFits(): // The line only repeats the slip.
		other.Mark, other.onCourse, other.taken = OK, true, other.match.taken
		v.unslipped = &other
	}
	return v
}

func (f *follower) judge(line worksheet.Line) Verdict {
	v := Verdict{Line: line, Mark: Wrong, At: line.Span, Expected: f.Next()}
	f.Learn(line.Where)
	f.style.admit(&v)
	switch {
	case v.Unreadable != nil:
	case v.IsAside:
		v.Expected = Move{}
		if f.style.checkWhere(&v, f.course.Now(), 0) {
			v.Mark, v.Restates, v.onCourse = OK, true, true
		}
	case f.last.Term == nil && v.Term == nil:
		v.Mark, v.Restates = OK, true
	case f.last.Term == nil:
		v.Remark = "an error ends a reduction, so no line can follow it"
	case !f.find(&v):
		f.diagnose(&v)
		v.unsure = f.doubtOfSlip(v)
	}
	return v
}

// Accept moves on to the student's line, right or wrong, so that one slip
// counts once. After a line that is no term, it moves on to the right one.
func (c *Checker) Accept(v Verdict) {
	if c.whole != nil {
		c.acceptInProgram(v)
		return
	}
	other := c.unslipped
	c.unslipped = nil
	switch {
	case v.returns:
		c.follower = other
	case v.unslipped != nil:
		other.accept(*v.unslipped)
		c.unslipped = other
	case v.Mark == Wrong && !v.onCourse && v.match != nil && !v.match.fits() && v.match.textFits():
		c.unslipped = v.match.overlooked()
	}
	c.accept(v)
}

func (f *follower) accept(v Verdict) {
	switch {
	case f.last.Term == nil, v.IsAside && v.Unreadable != nil:
		return
	case v.Unreadable != nil:
		f.takeNext()
		return
	case v.onCourse:
		f.course.Advance(v.taken)
	case f.course.IsEndless(): // It has been waited for once.
		f.right.MaxSteps = cmp.Or(f.right.MaxSteps, semantics.SureSteps)
	}
	if v.Term != nil || v.IsAside {
		f.style.moveOn(v)
	}
	if v.IsAside {
		return
	}
	if v.Restates && v.Label.Rule == "" {
		v.Label = f.last.Label
	}
	f.last, f.strayed = v.Line, v.Mark == Wrong && !v.onCourse
}

// restart goes on from a moment that the course does not have.
func (f *follower) restart(rules semantics.Rules, m semantics.Moment) {
	f.earlier += f.course.Behind()
	f.course = rules.From(m)
}

// Next returns the right move, passing over an alpha step.
func (f *follower) Next() Move { return f.style.word(f.course.Next()) }

// Reveal moves on to the right next term, whose environments then have the names that Next gave them.
func (c *Checker) Reveal() {
	c.unslipped = nil
	shown := c.takeNext()
	c.course.Name(shown.names)
	if c.whole != nil {
		c.addresses, c.whole.hasSteps = shown.addresses, true
	}
}

func (f *follower) takeNext() Move {
	next := f.course.Next()
	shown := f.style.word(next)
	f.course.Advance(next.Taken)
	f.last, f.strayed = worksheet.Line{Term: shown.Term}, false
	return shown
}

// Finished reports whether the last line was a value, a function's name or "error".
func (f *follower) Finished() bool {
	last := f.last.Term
	if last == nil || f.strayed && f.last.IsValue() {
		return true
	}
	next := f.course.NextRequired()
	if next.Step != nil || next.Err != nil {
		return false
	}
	namesFunction := last.Kind() == lang.Id && next.To.Term.Kind() == lang.Fun && f.last.Span.Source != nil
	return next.Taken == 0 || f.last.IsValue() || namesFunction
}

// Steps returns how many steps of the program's own run lie behind, if no wrong line has been accepted.
func (f *follower) Steps() int { return f.earlier + f.course.Behind() }

// Learn takes names for later lines to use.
func (f *follower) Learn(names []worksheet.Name) { maps.Copy(f.stated, termsOf(names)) }
