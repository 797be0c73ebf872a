package diagnosis

import (
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// Survey lists each belief that changes the result of a program, with what it gives and where it parts.
// The program has one item, unless the rules have a store.
func Survey(p trace.Printer, rules semantics.Rules, program []*lang.Term) []trace.Line {
	p.Fold, p.Folder = false, nil
	if rules.Store == nil {
		return surveyOutcomes(p, rules, program[0])
	}
	rules = rules.Within(semantics.SureSteps)
	right := rules.Output(program)
	if !right.IsKnown() {
		return p.Wrap(nil, stopped, styled.Normal)
	}
	var entries []trace.Line
	var unfinished []string
	for _, other := range rules.OtherOutputs(program) {
		if other.Output.IsKnown() {
			parting := Cause{other, rules, program}.Parting()
			entries = slices.Concat(entries, heading(p, other.Alternative, "prints "+Printed(other.Output)), parting.Lines(p))
		} else {
			unfinished = append(unfinished, other.Belief.Name)
		}
	}
	result := "prints " + Printed(right)
	if right.Err != nil {
		result += " (" + right.Err.Message + ")"
	}
	lines := summary(p, result, entries, unfinished == nil)
	if unfinished != nil {
		names := english.WordSeries(slices.Compact(unfinished), "and")
		lines = slices.Concat(lines, []trace.Line{nil}, p.Wrap(nil, "Under "+names+" the run was stopped before its end.", styled.Normal))
	}
	return lines
}

const stopped = "The run was stopped before its end, so its result is not known."

func surveyOutcomes(p trace.Printer, rules semantics.Rules, program *lang.Term) []trace.Line {
	right := rules.Outcome(program)
	if right.Err != nil && !semantics.IsFailure(right.Err) {
		return p.Wrap(nil, stopped, styled.Normal)
	}
	var entries []trace.Line
	for _, wrong := range rules.WrongPredictions(program) {
		entries = slices.Concat(entries, heading(p, wrong.Alternative, gives(wrong.Outcome)), OutcomeParting(p, rules, program, wrong))
	}
	return summary(p, gives(right), entries, true)
}

func gives(o lang.Outcome) string {
	if o.Err != nil && o.Err.Kind == lang.ErrLoop {
		return words.Outcome(o)
	}
	return "gives " + words.Outcome(o)
}

func summary(p trace.Printer, result string, entries []trace.Line, isSure bool) []trace.Line {
	text := "By the right rules it " + result + "."
	if entries == nil && isSure {
		text += " None of the beliefs that wae knows changes that."
	}
	return append(p.Wrap(nil, text, styled.Normal), entries...)
}

func heading(p trace.Printer, a semantics.Alternative, result string) []trace.Line {
	claim := fmt.Sprintf("This is the belief that %s.", a.Belief.Claim)
	if a.Belief == semantics.WrongMode {
		claim += fmt.Sprintf(" Here it follows %s evaluation.", a.Mode)
	}
	name := styled.Text(a.Belief.Name+" ", trace.Style{Hue: trace.Orange, Bold: true})
	return slices.Concat([]trace.Line{nil}, p.Wrap(name, result, styled.Bold), p.Wrap(nil, claim, styled.Grey))
}
