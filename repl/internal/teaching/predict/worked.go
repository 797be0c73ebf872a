package predict

import (
	"fmt"
	"iter"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/diagnosis"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

func (q Question) parting(p trace.Printer, wrong Prediction) []trace.Line {
	if q.Items == nil {
		return diagnosis.OutcomeParting(p, q.rules, q.Program, semantics.Prediction{Alternative: wrong.Alternative, Outcome: wrong.result.outcome})
	}
	return diagnosis.NewCause(q.rules, q.Items, semantics.WrongOutput{Alternative: wrong.Alternative, Output: *wrong.result.output}).Parting().Lines(p)
}

// contrast works the whole program through twice: by a belief, and then rightly.
func (q Question) contrast(p trace.Printer, wrong Prediction) []trace.Line {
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

func (q Question) courses(rules semantics.Rules) iter.Seq[*semantics.Course] {
	if q.Items == nil {
		return slices.Values([]*semantics.Course{rules.From(semantics.Start(q.Program))})
	}
	return rules.Courses(q.Items)
}

// stepsBeforeResult counts the steps that a hint may show: all but the one that settles the last item.
func (q Question) stepsBeforeResult() (steps int) {
	var end lang.Outcome
	for course := range q.courses(q.rules) {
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
	for course := range q.courses(rules) {
		lines = append(lines, p.Term(styled.Spaces(len("[subst]= ")), items[0])...)
		items = items[1:]
		for i := 0; most > 0 && course.Step(i) != nil; i++ {
			lines = append(lines, p.Step(course.Step(i).Step, course.Config)...)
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
	end := q.resultUnder(rules)
	if q.Items != nil {
		return append(q.stepLines(p, rules, 2*most), p.Wrap(styled.Plain("In all it prints "), end.String(), styled.Normal)...)
	}
	lines := q.stepLines(p, rules, most)
	if end.outcome.Err != nil || end.outcome.Steps > most {
		lines = append(lines, p.Wrap(styled.Plain("       = "), end.String(), styled.Normal)...)
	}
	return lines
}
