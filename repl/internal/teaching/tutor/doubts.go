package tutor

import (
	"cmp"
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// The reasons for doubt that marking gives.
const (
	wrongIfStep  worksheet.Reason = "if this is meant as a step, it is wrong; but it may be something else"
	falseAside   worksheet.Reason = "this side calculation does not hold"
	unconfirmed  worksheet.Reason = "this could not be confirmed within the limits"
	rounded      worksheet.Reason = "this is not exactly the right number, but it may be rounded"
	strangeLabel worksheet.Reason = "the term is right, and this label may be another word for its rule"
	vagueError   worksheet.Reason = "it does fail, and these words may mean the right kind of error"
	mayGoOn      worksheet.Reason = "the reduction is unfinished, unless these words finish it"
	otherwise    worksheet.Reason = "this was not marked, since it is written in another model"
)

// CheckFrom judges the lines of r as a reduction of the given program.
// A line that may be only a remark is left out if the others do better without it.
func CheckFrom(ctx context.Context, c lang.Config, rules Rules, program *lang.Term, r worksheet.Reduction) Report {
	return checkWith(ctx, c, r, func(r worksheet.Reduction) Report { return checkLines(ctx, c, rules, program, r) })
}

// checkWith takes the way to judge every line of a reduction as a step.
func checkWith(ctx context.Context, c lang.Config, r worksheet.Reduction, check func(worksheet.Reduction) Report) Report {
	report := check(r)
	doubts := report.doubtsOfLines()
	sure := r
	sure.Lines = slices.DeleteFunc(slices.Clone(r.Lines), func(line worksheet.Line) bool { return line.Certainty == worksheet.Possible })
	if !report.OK && len(sure.Lines) < len(r.Lines) {
		without, remarks := check(sure), report.doubtsOfRemarks()
		if without.OK || without.wrongLines() < report.wrongLines()-len(remarks) {
			report, doubts = without, append(remarks, without.doubtsOfLines()...)
		}
	}
	if !report.Finished && r.Sequel.Source != nil {
		doubts = append(doubts, worksheet.Doubt{At: r.Sequel, Reason: mayGoOn})
	}
	if report.lacksSigns {
		doubts = append(doubts, worksheet.Doubt{At: r.Below.Span, Reason: worksheet.Unsigned})
	}
	for _, aside := range r.Asides {
		if !holds(ctx, c, aside) {
			doubts = append(doubts, worksheet.Doubt{At: aside.Program.Span, Reason: falseAside})
		}
	}
	report.Doubts = nil
	report.AddDoubts(slices.Concat(doubts, report.ownDoubts, r.Doubts)...)
	return report
}

// AddDoubts keeps the doubts in the order of the text, and one is enough for a row.
func (r *Report) AddDoubts(more ...worksheet.Doubt) {
	row := func(d worksheet.Doubt) int {
		line, _ := d.At.Position()
		return line
	}
	r.Doubts = slices.Concat(r.Doubts, more)
	slices.SortStableFunc(r.Doubts, func(a, b worksheet.Doubt) int { return row(a) - row(b) })
	r.Doubts = slices.CompactFunc(r.Doubts, func(a, b worksheet.Doubt) bool { return row(a) == row(b) })
}

// AsTyped returns the verdict for someone who can be asked: what may be only a remark is not held against them.
func (v Verdict) AsTyped() Verdict {
	if v.isRemark() {
		v.Unreadable = &lang.Error{Kind: lang.ErrSyntax, Span: v.Span, Message: "this may be a step or a remark, so it is not marked",
			Hint: "put = before a step, and ; before a remark"}
	}
	return v
}

// isRemark reports whether the line may be no step at all, and would be wrong as one.
func (v Verdict) isRemark() bool { return v.Mark == Wrong && v.Certainty == worksheet.Possible }

func (r Report) doubtsOfRemarks() (doubts []worksheet.Doubt) {
	for _, v := range r.Verdicts {
		if v.isRemark() {
			doubts = append(doubts, worksheet.Doubt{At: v.Span, Reason: wrongIfStep})
		}
	}
	return doubts
}

// doubtsOfLines finds the wrong lines that a person might not call wrong.
func (r Report) doubtsOfLines() (doubts []worksheet.Doubt) {
	if fault := r.Program.Unreadable; fault != nil {
		return []worksheet.Doubt{{At: fault.Span, Reason: otherwise}}
	}
	for _, v := range r.Verdicts {
		if reason := v.doubt(); v.Mark == Wrong && reason != "" {
			doubts = append(doubts, worksheet.Doubt{At: cmp.Or(v.At, v.Span), Reason: reason})
		}
	}
	return doubts
}

// doubt returns the reason to be unsure that a wrong line is wrong, or "".
func (v Verdict) doubt() worksheet.Reason {
	isMislabelled := len(v.Diagnoses) > 0 && v.Diagnoses[0].Mistake == WrongLabel && v.Label.Rule != ""
	switch {
	case v.Unreadable != nil:
		return cmp.Or(v.unsure, worksheet.Unreadable)
	case v.Certainty != worksheet.Certain:
		return wrongIfStep
	case isMislabelled && (!v.Label.IsKnown() || v.Label.Rule == lang.RuleSub.String() && isSubstitution(v.rule)):
		return strangeLabel
	}
	return v.unsure
}

// holds reports whether each line of a side calculation follows from the one before.
func holds(ctx context.Context, c lang.Config, aside worksheet.Reduction) bool {
	if aside.Program.Term == nil || aside.Program.HasEnvironments() {
		return false
	}
	c.MaxSteps = cmp.Or(c.MaxSteps, semantics.SureSteps)
	report := checkLines(ctx, c, Rules{AnyOrder: true}, aside.Program.Term, aside)
	return report.Program.Unreadable == nil && report.wrongLines() == 0
}

// doubtOfSlip returns why a line that was not found in the right run may be right all the same, or "".
func (f *follower) doubtOfSlip(v Verdict) worksheet.Reason {
	isFinal := v.Term == nil || v.IsValue()
	switch {
	case isFinal && f.course.IsEndless(), !isFinal && v.Diagnoses == nil && f.course.Step(semantics.Near) != nil:
		return unconfirmed
	case isFinal && isRounded(f.course.End().Value, v.Term):
		return rounded
	}
	return ""
}
