package tutor

import (
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/diagnosis"
)

const (
	secondAnswer  worksheet.Reason = "this may go on from the answer above; give all that is printed after one ="
	otherNotation worksheet.Reason = "these may be the right values, in another notation than the one in which they print"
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
	right := rules.Output(items)
	given, advice := diagnosis.Read(items, right, answer)
	v := Verdict{Line: line, Mark: Wrong, At: line.Span, isOutput: true, failure: right.Err}
	v.Unreadable = nil
	switch {
	case !right.IsKnown():
		c.wasStopped = true
		return v.unjudged(unconfirmed)
	case advice != "":
		v.Unreadable = &lang.Error{Kind: lang.ErrSyntax, Span: line.Span, Message: "this is neither a term nor what a program prints", Hint: advice}
		return v
	}
	v.Expected = Move{printed: right.Summary()}
	switch {
	case !given.Fits(right):
		c.blameBeliefs(&v, given, rules, items)
		c.explainOutput(&v, given, right)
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

// blameBeliefs names those under which the items print what was given.
func (c *Checker) blameBeliefs(v *Verdict, given guess.Output, rules semantics.Rules, items []*lang.Term) {
	causes := diagnosis.Causes(rules.WrongPredictions(items...), given.Fits)
	isLazy := func(cause semantics.Prediction) bool { return cause.Belief == semantics.Describe(lang.BeliefLazy) }
	// Another mode adds nothing to lazy, and any steps so far have shown the right one.
	if c.whole.hasSteps || slices.ContainsFunc(causes, isLazy) {
		causes = slices.DeleteFunc(causes, func(cause semantics.Prediction) bool { return cause.Belief == semantics.WrongMode })
	}
	for _, cause := range causes {
		v.Diagnoses = append(v.Diagnoses, Believing(cause.Belief, explainBelief(cause.Belief)))
	}
	if len(causes) > 0 {
		v.parting = new(diagnosis.PartingOf(rules, items, causes[0]))
	}
}

// explainOutput tells of a wrong answer that no belief gives, and doubts one that may be meant otherwise.
func (c *Checker) explainOutput(v *Verdict, given guess.Output, right semantics.Output) {
	values := right.Values
	switch {
	case v.Diagnoses != nil:
	case len(values) > 1 && given.Fits(semantics.Output{Outcome: right.Outcome, Values: values[len(values)-1:]}):
		v.Remark = "this is only the end of what the program prints; each expression prints its value"
		if len(slices.Compact(slices.Clone(values))) == 1 {
			v.unsure = unsignedSteps
		}
	default:
		v.Remark = "this is not what the program prints, and no common belief gives it"
	}
	if c.whole.isAnswered {
		v.unsure = secondAnswer
	} else if v.Printed.Source != nil && slices.Equal(outline(v.Printed.Text()), outline(right.String())) {
		v.unsure = otherNotation
	} else if len(values) == 1 && v.Term != nil && !strings.HasPrefix(values[0], "(") {
		if exact, _ := lang.ParseString(values[0]); isRounded(exact, v.Term) {
			v.unsure = rounded
		}
	}
}

// outline returns the words, numbers and nesting of an output, which [1, 2] and #(1 2) have in common.
func outline(output string) []string {
	nested := strings.NewReplacer("(", " ( ", "[", " ( ", "{", " ( ", "<", " ( ", ")", " ) ", "]", " ) ", "}", " ) ", ">", " ) ").Replace(output)
	return strings.FieldsFunc(nested, func(c rune) bool { return unicode.IsSpace(c) || strings.ContainsRune(`#"',/|`, c) })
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
