package tutor

import (
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// The reasons for doubt that only a program of the level smol gives.
const (
	neverReached worksheet.Reason = "this was not marked, since the program stops before its last form"
	afterSlip    worksheet.Reason = "this is not on the right trace, but it may follow from the slip above"
	inOtherOrder worksheet.Reason = "this takes another order, which may or may not be allowed where there is state"
	inComments   worksheet.Reason = "if the comments in this program give its answer, put that under it, after ="
	onlyLastForm worksheet.Reason = "this form got no mark: the steps below are those of the last form alone"
)

// A program is the forms that stand together at the level smol. Steps are those of the last.
type program struct {
	items []*lang.Term
	rules semantics.Rules // before the first

	isCutShort   bool       // the last is never reached
	firstPrinter *lang.Term // the first of the others to print something
	anyOrder     bool       // the teacher allows it
	hasSteps     bool       // some line has taken one
	isAnswered   bool       // the latest line gave what it prints
}

// NewProgramChecker starts at the last item of a program of the level smol, once the others have run.
// The first line may give all that the program prints instead.
func NewProgramChecker(ctx context.Context, c lang.Config, rules Rules, items []*lang.Term) *Checker {
	p := &program{items: items, rules: semantics.Under(ctx, c), isCutShort: true, anyOrder: rules.AnyOrder}
	last := items[len(items)-1]
	right, start := p.rules, semantics.Moment{Term: last, Store: c.Store}
	var before *semantics.Course
	reached := 0
	for course := range p.rules.Within(semantics.SureSteps).Courses(items) {
		if before != nil && p.firstPrinter == nil && before.End().Value.Kind() != lang.Void {
			p.firstPrinter = items[reached-1]
		}
		reached++
		if reached == len(items) {
			right, start, p.isCutShort = course.Rules, course.Now(), false
			break
		}
		before = course
	}
	right.MaxSteps, right.Store, start.Names, rules.AnyOrder = c.MaxSteps, start.Store, map[string]*lang.Environment{"E0": nil}, false
	return &Checker{follower: newFollower(right, rules, start), whole: p}
}

// Config returns the configuration that lines are judged in, whose model may not be the one that was asked for.
func (c *Checker) Config() lang.Config { return c.right.Config }

// Finished reports whether the last line was a value, a function's name, "error" or all that the program prints.
func (c *Checker) Finished() bool {
	if p := c.whole; p != nil && (p.isAnswered || !p.hasSteps && len(p.items) > 1) {
		return p.isAnswered
	}
	return c.follower.Finished()
}

// judgeInProgram takes a line for a step or for the output, whichever it is more like.
func (c *Checker) judgeInProgram(line worksheet.Line) Verdict {
	p, answer := c.whole, outputIn(line)
	if answer == "" {
		return c.judgeWithStore(line)
	}
	isFirst := !p.hasSteps && line.Label.Rule == ""
	if isFirst && !isLikeStep(line) {
		output := c.judgeOutput(line, answer, p.rules, p.items)
		if output.Mark != Wrong || line.Term == nil || p.firstPrinter != nil {
			return output
		} else if step := c.judgeWithStore(line); step.Mark != Wrong {
			return step
		}
		return output
	}
	step := c.judgeWithStore(line)
	if step.Mark != Wrong || step.onCourse || step.failure != nil {
		return step
	}
	output := c.judgeOutput(line, answer, p.rules, p.items)
	if output.Mark == Wrong && p.firstPrinter != nil && !isFirst {
		if own := c.judgeOutput(line, answer, c.right, p.items[len(p.items)-1:]); own.Mark != Wrong || output.Diagnoses == nil {
			output = own
		}
	}
	if output.Mark != Wrong || output.unsure == otherNotation || step.Diagnoses == nil && output.Diagnoses != nil || line.Unreadable != nil && output.Unreadable == nil && !c.isLost {
		return output
	}
	return step
}

// judgeWithStore is judge, and also checks what the line says of the store.
func (c *Checker) judgeWithStore(line worksheet.Line) Verdict {
	if c.whole.isCutShort && line.Unreadable == nil {
		return Verdict{Line: line}.unjudged(neverReached)
	}
	v := c.style.reread(c.judge(line))
	switch {
	case v.Unreadable != nil:
	case v.Mark != Wrong || v.onCourse:
		c.checkStore(&v)
	case v.failure != nil && v.Diagnoses == nil && v.match == nil: // A student has many words for these errors.
		v.unsure = vagueError
	case c.isLost:
		return v.unjudged(afterSlip)
	case c.whole.anyOrder && len(v.Diagnoses) > 0 && v.Diagnoses[0].Mistake == WrongOrder:
		return v.unjudged(inOtherOrder)
	case v.match != nil && v.match.termFits() && v.match.isTrueOneStepOn():
		return v.unjudged(earlyWhere)
	}
	return v
}

// unjudged returns the verdict on a line that is neither right nor wrong for sure.
func (v Verdict) unjudged(why worksheet.Reason) Verdict {
	v.Unreadable = &lang.Error{Kind: lang.ErrSyntax, Span: v.Span, Message: string(why)}
	return Verdict{Line: v.Line, Mark: Wrong, At: v.Span, unsure: why, isOutput: v.isOutput}
}

// acceptInProgram keeps to the right trace after a slip, unless the text of the line is all that there is to go on from.
func (c *Checker) acceptInProgram(v Verdict) {
	p := c.whole
	p.isAnswered = v.isOutput || p.isAnswered && v.Restates
	p.hasSteps = p.hasSteps || !v.isOutput && !v.Restates
	switch {
	case v.isOutput, v.IsAside && v.Mark == Wrong:
	case v.Unreadable != nil:
		c.isLost = true
	case v.Mark != Wrong || v.onCourse:
		c.addresses, c.isLost = v.addresses, c.isLost && v.Restates
		if !v.onCourse { // It is the end, which may be far off.
			c.last, p.isAnswered = v.Line, true
			return
		}
		c.accept(v)
	case v.Term != nil && c.right.Substitutes() && !hasAddress(v.Term) && !hasAddress(c.course.Now().Term) && v.Cells == nil:
		c.accept(v)
	default:
		c.last, c.strayed, c.isLost = v.Line, true, true
	}
}

// CheckProgram is CheckFrom for a program of the level smol.
func CheckProgram(ctx context.Context, c lang.Config, rules Rules, items []*lang.Term, r worksheet.Reduction) Report {
	return checkWith(ctx, c, r, func(r worksheet.Reduction) Report {
		judgedUnder := func(model lang.Model) Report {
			c := c
			c.Model = model
			checker := NewProgramChecker(ctx, c, rules, items)
			report := Report{Reduction: r, Config: c, Rules: rules}.judged(checker)
			report.ownDoubts = checker.doubtsOfProgram(r)
			return report
		}
		report := judgedUnder(c.Model)
		hasEnvironments := slices.ContainsFunc(r.Lines, needsEnvironments)
		switch {
		case report.OK || len(r.Lines) == 0 || report.GivesOutput():
		case c.Model == lang.ModelSubst: // Some other form, which is not written here, may have needed environments.
			if other := judgedUnder(lang.ModelEnv); other.OK || hasEnvironments {
				other.Config = c
				return other
			}
		case !hasEnvironments && judgedUnder(lang.ModelSubst).OK:
			report.ownDoubts = append(report.ownDoubts, worksheet.Doubt{At: r.Lines[0].Span, Reason: otherwise})
		}
		return report
	})
}

// doubtsOfProgram finds the forms that may have been meant as something else.
func (c *Checker) doubtsOfProgram(r worksheet.Reduction) []worksheet.Doubt {
	p, last := c.whole, c.whole.items[len(c.whole.items)-1]
	switch {
	case r.Program.Forms == nil || len(p.items) == 1:
	case p.hasSteps && p.firstPrinter != nil && !p.firstPrinter.IsValue():
		return []worksheet.Doubt{{At: r.Program.Span, Reason: onlyLastForm}}
	case len(r.Lines) == 0 && !isLikeStep(worksheet.Line{Term: last}):
		return []worksheet.Doubt{{At: r.Program.Forms[len(r.Program.Forms)-1].Span, Reason: worksheet.MayAnswer}}
	case len(r.Lines) == 0 && strings.Contains(r.Program.Span.Text(), ";"):
		return []worksheet.Doubt{{At: r.Program.Span, Reason: inComments}}
	}
	return nil
}
