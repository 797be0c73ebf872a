package predict

import (
	"fmt"
	"slices"

	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// contrast works the whole program through twice: by a belief, and then rightly.
func (q Question) contrast(p trace.Printer, wrong semantics.Prediction) []trace.Line {
	truth, belief := semantics.Comparable(q.rules(), wrong.Rules)
	how := "step by step"
	if !truth.Substitutes() {
		how = "with environments"
	}
	return slices.Concat(
		p.Wrap(nil, fmt.Sprintf("Here it is worked in full, %s. First by that belief:", how), styled.Bold), q.traceLines(p, belief),
		p.Wrap(nil, "And now by the right rules:", styled.Bold), q.traceLines(p, truth),
		p.Wrap(nil, fmt.Sprintf("We will leave this point for now; :help %s has more.", wrong.Belief), styled.Normal))
}

// stepLines shows the program and at most so many of its steps.
func (q Question) stepLines(p trace.Printer, rules semantics.Rules, most int) []trace.Line {
	course := rules.From(semantics.Start(q.Program))
	lines := p.Term(styled.Spaces(len("[subst]= ")), q.Program)
	for i := 0; i < most && course.Step(i) != nil; i++ {
		lines = append(lines, p.Step(course.Step(i).Step, rules.Config)...)
	}
	return lines
}

// traceLines shows a whole run, or the start of one that has no end.
func (q Question) traceLines(p trace.Printer, rules semantics.Rules) []trace.Line {
	const most = 30
	lines, outcome := q.stepLines(p, rules, most), rules.Outcome(q.Program)
	if outcome.Err != nil || outcome.Steps > most {
		lines = append(lines, p.Wrap(styled.Plain("       = "), words.Outcome(outcome), styled.Normal)...)
	}
	return lines
}
