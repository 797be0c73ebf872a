package diagnosis

import (
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// Findings are what the beliefs make of a program.
type Findings struct {
	Right      semantics.Output
	Verdict    string                 // a sentence on that
	Wrong      []semantics.Prediction // the likeliest first
	Unfinished string                 // a sentence on the runs that were stopped, if any
	HasEarlier bool                   // earlier programs have defined something, by the right rules

	rules   semantics.Rules
	program []*lang.Term
}

const stopped = "The run was stopped before its end, so its result is not known."

// Find tries each belief on a program, which has one item unless the rules have a store.
// It puts aside a wrong definition of substitution, and the model.
func Find(rules semantics.Rules, program []*lang.Term) Findings {
	rules.Subst, rules.Model = lang.Safe, lang.ModelSubst
	isPrinted := rules.Store != nil
	if isPrinted {
		rules = rules.Within(semantics.SureSteps)
	}
	f := Findings{Right: rules.Output(program), rules: rules, program: program}
	f.HasEarlier = isPrinted && len(rules.Store.Bindings(nil)) > 0
	if !f.Right.IsKnown() {
		f.Verdict = stopped
		return f
	}
	var unfinished []string
	for _, wrong := range rules.Predictions(program...) {
		if isPrinted && !wrong.Output.IsKnown() {
			unfinished = append(unfinished, wrong.Belief.Name)
		} else {
			f.Wrong = append(f.Wrong, wrong)
		}
	}
	f.Verdict = "By the right rules it " + gives(f.Right) + WhyItFails(f.Right) + "."
	if unfinished != nil {
		f.Unfinished = "Under " + english.WordSeries(slices.Compact(unfinished), "and") + " the run was stopped before its end."
	} else if f.Wrong == nil {
		f.Verdict += " None of the beliefs that wae knows changes that."
	}
	return f
}

// WhyItFails returns, in brackets, the message that the summary of a printed output leaves out, or else "".
func WhyItFails(o semantics.Output) string {
	if o.Store == nil || o.Err == nil {
		return ""
	}
	return " (" + o.Err.Message + ")"
}

// Parting finds where one of the beliefs leaves the truth.
func (f Findings) Parting(wrong semantics.Prediction) Parting {
	return PartingOf(f.rules, f.program, wrong)
}
