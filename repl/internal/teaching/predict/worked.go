package predict

import (
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// contrast works the whole program through twice: by a belief, and then rightly.
func (q Question) contrast(p trace.Printer, wrong semantics.Prediction) []trace.Line {
	truth, belief := semantics.Comparable(q.rules, wrong.Rules)
	how := "step by step"
	if !truth.Substitutes() {
		how = "with environments"
	}
	return slices.Concat(
		p.Wrap(nil, fmt.Sprintf("Here it is worked in full, %s. First by that belief:", how), styled.Bold), q.traceLines(p, belief),
		p.Wrap(nil, "And now by the right rules:", styled.Bold), q.traceLines(p, truth),
		p.Wrap(nil, fmt.Sprintf("We will leave this point for now; :help %s has more.", wrong.Belief), styled.Normal))
}

// stepsBeforeResult counts the steps that a hint may show: all but the one that settles the last item.
func (q Question) stepsBeforeResult() (steps int) {
	var end lang.Outcome
	for course := range q.rules.Courses(q.items()) {
		end = course.End()
		steps += end.Steps
	}
	if end.Err == nil {
		steps--
	}
	return steps
}

// stepLines shows at most so many steps, each under its item.
func (q Question) stepLines(p trace.Printer, rules semantics.Rules, most int) (lines []trace.Line) {
	items := q.items()
	for course := range rules.Courses(items) {
		lines = append(lines, p.Term(styled.Spaces(len("[subst]= ")), items[0])...)
		items = items[1:]
		for _, step := range course.Steps(most) {
			lines = append(lines, p.Step(step.Step, course.Config)...)
			most--
		}
		if most == 0 {
			break
		}
	}
	return lines
}

// traceLines shows a whole run, or the start of a long one.
func (q Question) traceLines(p trace.Printer, rules semantics.Rules) []trace.Line {
	const most = 30
	end := rules.Output(q.items())
	if q.Items != nil {
		return append(q.stepLines(p, rules, 2*most), p.Wrap(styled.Plain("In all it prints "), end.Summary(), styled.Normal)...)
	}
	lines := q.stepLines(p, rules, most)
	if end.Err != nil || end.Steps > most {
		lines = append(lines, p.Wrap(styled.Plain("       = "), end.Summary(), styled.Normal)...)
	}
	return lines
}
