package diagnosis

import (
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// Survey lists each belief that changes the result of a program, with what it gives and where it parts.
// The program has one item, unless the rules have a store.
func Survey(p trace.Printer, rules semantics.Rules, program []*lang.Term) []trace.Line {
	p.Fold, p.Folder = false, nil
	isPrinted := rules.Store != nil
	if isPrinted {
		rules = rules.Within(semantics.SureSteps)
	}
	right := rules.Output(program)
	if !right.IsKnown() {
		return p.Wrap(nil, stopped, styled.Normal)
	}
	var entries []trace.Line
	var unfinished []string
	for _, wrong := range rules.Predictions(program...) {
		if isPrinted && !wrong.Output.IsKnown() {
			unfinished = append(unfinished, wrong.Belief.Name)
		} else {
			entries = slices.Concat(entries, heading(p, wrong), PartingLines(p, rules, program, wrong))
		}
	}
	if unfinished != nil {
		names := english.WordSeries(slices.Compact(unfinished), "and")
		entries = slices.Concat(entries, []trace.Line{nil}, p.Wrap(nil, "Under "+names+" the run was stopped before its end.", styled.Normal))
	}
	text := "By the right rules it " + gives(right)
	if isPrinted && right.Err != nil {
		text += " (" + right.Err.Message + ")"
	}
	if entries == nil {
		text += ". None of the beliefs that wae knows changes that"
	}
	return append(p.Wrap(nil, text+".", styled.Normal), entries...)
}

const stopped = "The run was stopped before its end, so its result is not known."

func gives(o semantics.Output) string {
	switch {
	case o.Store != nil:
		return "prints " + o.Summary()
	case o.Err != nil && o.Err.Kind == lang.ErrLoop:
		return o.Summary()
	}
	return "gives " + o.Summary()
}

func heading(p trace.Printer, a semantics.Prediction) []trace.Line {
	claim := fmt.Sprintf("This is the belief that %s.", a.Belief.Claim)
	if a.Belief == semantics.WrongMode {
		claim += fmt.Sprintf(" Here it follows %s evaluation.", a.Mode)
	}
	name := styled.Text(a.Belief.Name+" ", trace.Style{Hue: trace.Orange, Bold: true})
	return slices.Concat([]trace.Line{nil}, p.Wrap(name, gives(a.Output), styled.Bold), p.Wrap(nil, claim, styled.Grey))
}
