package tutor

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/diagnosis"
)

const (
	secondAnswer  worksheet.Reason = "this may go on from the answer above; give all that is printed after one ="
	unsignedSteps worksheet.Reason = "each form prints this; if the later ones are steps, put = before them"
)

// outputIn returns the text of a line that may be what a program prints, or "".
func outputIn(line worksheet.Line) string {
	switch {
	case line.IsAside, line.Cells != nil, line.Frames != nil, line.HasEnvironments(), line.Term != nil && hasAddress(line.Term):
		return ""
	case line.Term == nil && line.Unreadable == nil:
		return "error"
	case line.Printed.Source == nil && line.IsValue():
		return line.Span.Text()
	}
	return line.Printed.Text()
}

// isLikeStep reports whether a line reads as a term with steps to take, as the list (1 2) does not.
func isLikeStep(line worksheet.Line) bool {
	head := line.Term
	for head != nil && head.Kind() == lang.Call {
		head = head.Part(0)
	}
	return head != nil && !line.IsValue() && (head.Len() > 0 || head.Kind() == lang.Id)
}

// judgeOutput marks an answer that gives all that some items print.
func (c *Checker) judgeOutput(line worksheet.Line, answer string, rules semantics.Rules, items []*lang.Term) Verdict {
	d := diagnosis.Of(rules, items, answer)
	v := Verdict{Line: line, Mark: Wrong, At: line.Span, isOutput: true, failure: d.Output.Err}
	v.Unreadable = nil
	switch {
	case !d.Output.IsKnown():
		c.wasStopped = true
		return v.unjudged(unconfirmed)
	case d.Doubt != "":
		v.Unreadable = &lang.Error{Kind: lang.ErrSyntax, Span: line.Span, Message: "this is neither a term nor what a program prints", Hint: d.Doubt}
		return v
	}
	v.Expected = Move{printed: diagnosis.Printed(d.Output)}
	switch {
	case !d.IsRight:
		c.explainOutput(&v, d)
	case v.failure != nil && !v.namesItsError():
		v.unsure = vagueError
	case len(c.whole.items) > 1 && !c.whole.hasSteps, c.whole.isCutShort:
		v.Mark = OK
	case v.failure != nil:
		c.rules.skip(&v, c.stepsToEnd())
	default:
		c.rules.skip(&v, max(c.stepsToEnd()-1, 0))
	}
	return v
}

func (c *Checker) explainOutput(v *Verdict, d diagnosis.Diagnosis) {
	isLazy := func(cause diagnosis.Cause) bool { return cause.Belief == semantics.Describe(lang.BeliefLazy) }
	// Another mode adds nothing to lazy, and any steps so far have shown the right one.
	if c.whole.hasSteps || slices.ContainsFunc(d.Causes, isLazy) {
		d.Causes = slices.DeleteFunc(d.Causes, func(cause diagnosis.Cause) bool { return cause.Belief == semantics.WrongMode })
	}
	for _, cause := range d.Causes {
		v.Diagnoses = append(v.Diagnoses, Diagnosis{mistakeOf(cause.Belief), explainBelief(cause.Belief)})
	}
	values := d.Output.Values
	switch {
	case len(d.Causes) > 0:
		parting := d.Causes[0].Parting()
		v.parting = &parting
	case len(values) > 1 && d.Given.Fits(semantics.Output{Values: values[len(values)-1:], Err: d.Output.Err}):
		v.Remark = "this is only the end of what the program prints; each expression prints its value"
		if len(slices.Compact(slices.Clone(values))) == 1 {
			v.unsure = unsignedSteps
		}
	default:
		v.Remark = "this is not what the program prints, and no common belief gives it"
	}
	if c.whole.isAnswered {
		v.unsure = secondAnswer
	} else if len(values) == 1 && v.Term != nil && !strings.HasPrefix(values[0], "(") {
		if right, _ := lang.ParseString(values[0]); isRounded(right, v.Term) {
			v.unsure = rounded
		}
	}
}

// saysItIsMalformed reports whether a program of the level smol has bad syntax, and its answer is just "error".
func saysItIsMalformed(r worksheet.Reduction) bool {
	fault := r.Program.Unreadable
	return r.Program.Forms != nil && fault != nil && fault.Kind == lang.ErrSyntax && len(r.Lines) == 1 && outputIn(r.Lines[0]) == "error"
}

// reportOnMalformed gives the mark for that: none of the program runs, so the error is all that it prints.
func reportOnMalformed(c lang.Config, rules Rules, r worksheet.Reduction) Report {
	v := Verdict{Line: r.Lines[0], Mark: OK, At: r.Lines[0].Span, isOutput: true, failure: r.Program.Unreadable}
	r.Program.Unreadable = nil
	report := Report{Reduction: r, Config: c, Rules: rules, OK: true, Finished: true, Verdicts: []Verdict{v}}
	if !v.namesItsError() {
		report.AddDoubts(worksheet.Doubt{At: v.Span, Reason: vagueError})
	}
	return report
}
