package tutor

import (
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A Report is the judgement of a whole reduction. Its Doubts are those of reading and of marking.
type Report struct {
	worksheet.Reduction
	Question     string // its kind, if it is on a question that asks for no reduction
	Config       lang.Config
	Rules        Rules
	OK, Finished bool
	Missing      bool // it is a problem of a sheet, which the student has not written out
	Endless      bool // a line could only be judged by a run that passed a limit
	Verdicts     []Verdict

	next        Move              // of an unfinished reduction
	stepsLeft   int               // of an unfinished reduction, as far as they were counted
	lacksSigns  bool              // the term below it would have been a step
	lacksOutput bool              // it is a program of several forms, with no line
	ownDoubts   []worksheet.Doubt // about the forms of a program
}

// Check judges each line of r.
func Check(ctx context.Context, c lang.Config, rules Rules, r worksheet.Reduction) Report {
	if saysItIsMalformed(r) {
		return reportOnMalformed(c, rules, r)
	} else if r.Program.Unreadable != nil {
		report := Report{Reduction: r, Config: c, Rules: rules}
		report.AddDoubts(worksheet.Doubt{At: r.Program.Unreadable.Span, Reason: worksheet.Unreadable})
		return report
	}
	return CheckFrom(ctx, WithNames(c, r.Program.Where), rules, r.Program.Term, r)
}

// checkLines takes every line of r as a step.
func checkLines(ctx context.Context, c lang.Config, rules Rules, program *lang.Term, r worksheet.Reduction) Report {
	if len(r.Lines) == 1 && strings.HasPrefix(r.Lines[0].Reason.Text(), "?") {
		if _, ok := c.Start(ctx, program).Next(); ok {
			r.Lines = nil // After a program that can be reduced, ??? is a shrug.
		}
	}
	blank := Report{Reduction: r, Config: c, Rules: rules}
	if c.Store != nil {
		return blank.judged(NewChecker(ctx, c, rules, program))
	} else if c.Model != lang.ModelSubst {
		return blank.judgedWithEnvironments(ctx, program)
	} else if i := slices.IndexFunc(r.Lines, needsEnvironments); i >= 0 {
		blank.Program.Unreadable = otherModel(r.Lines[i])
		return blank
	}
	checker := NewChecker(ctx, c, rules, program)
	report := blank.judged(checker)
	if report.OK || !checker.style.(*substStyle).usedBoundName {
		return report
	}
	// A name left in place of its function is a shorthand or a failure to substitute: the later lines tell which.
	checker = NewChecker(ctx, c, rules, program)
	checker.style.(*substStyle).literal = true
	if literal := blank.judged(checker); literal.wrongLines() <= report.wrongLines() || !report.Finished && literal.wrongLines() == report.wrongLines()+1 && literal.endsWrong() {
		return literal
	}
	return report
}

// judgedWithEnvironments does not mark a reduction that is sound, but by substitution.
func (r Report) judgedWithEnvironments(ctx context.Context, program *lang.Term) Report {
	report := r.judged(NewChecker(ctx, r.Config, r.Rules, program))
	first := slices.IndexFunc(report.Verdicts, func(v Verdict) bool { return v.Mark == Wrong && v.Term != nil && !v.Term.IsValue() })
	if first < 0 || slices.ContainsFunc(r.Lines, func(line worksheet.Line) bool {
		return line.HasEnvironments() || line.Frames != nil || line.Placed != nil
	}) {
		return report
	}
	other := r.Config
	other.Model, other.Subst, other.MaxSteps = lang.ModelSubst, lang.Safe, semantics.SureSteps
	if checkLines(ctx, other, Rules{AnyOrder: r.Rules.AnyOrder}, program, r.Reduction).wrongLines() > 0 {
		return report
	}
	r.Program.Unreadable = &lang.Error{Kind: lang.ErrSyntax, Span: r.Lines[first].Span,
		Message: "this is written by substitution, but the model is " + r.Config.Model.String() + ", so it is not marked",
		Hint:    "with environments a name stays until it is looked up: write each term as T @E1 (see :help environment)"}
	return r
}

func (r Report) judged(c *Checker) Report {
	report := r
	for _, line := range c.style.arrange(r.Reduction) {
		v := c.Judge(line)
		report.Endless = report.Endless || c.course.IsEndless() || c.wasStopped
		c.Accept(v)
		report.Verdicts = append(report.Verdicts, v)
	}
	report.Finished = c.Finished()
	if !report.Finished {
		const mostOwed = 50 // No student would write out more.
		report.next = c.Next()
		report.stepsLeft, _ = c.course.Count(mostOwed)
		if c.whole != nil && len(c.whole.items) > 1 && !c.whole.hasSteps {
			report.next, report.lacksOutput = Move{}, true
		} else if c.isLost {
			report.next = Move{}
		}
		if r.Below != nil {
			v := c.Judge(*r.Below)
			report.lacksSigns = v.Mark != Wrong && !v.Restates || v.Diagnoses != nil
		}
	}
	report.OK = report.Finished && !slices.ContainsFunc(report.Verdicts, func(v Verdict) bool {
		return v.Mark == Wrong || v.Mark == Skipped && r.Rules.Strict
	})
	return report
}

func (r Report) wrongLines() (count int) {
	for _, v := range r.Verdicts {
		if v.Mark == Wrong {
			count++
		}
	}
	return count
}

// GivesOutput reports whether the work is what a program prints, and no steps.
func (r Report) GivesOutput() bool { return len(r.Verdicts) > 0 && r.Verdicts[0].isOutput }

func (r Report) endsWrong() bool { return r.Verdicts[len(r.Verdicts)-1].Mark == Wrong }

// Settings names the mode, the model and the definition of substitution that it was marked under, as far as they are not the default.
func (r Report) Settings() string {
	var names []string
	if r.Config.Mode != lang.Eager {
		names = append(names, r.Config.Mode.String())
	}
	if r.Config.Model != lang.ModelSubst {
		names = append(names, r.Config.Model.String())
	} else if r.Config.Subst != lang.Safe {
		names = append(names, r.Config.Subst.String())
	}
	return strings.Join(names, " ")
}

// Text explains all that is amiss; for a reduction that is right, nothing.
func (r Report) Text(p trace.Printer) []trace.Line {
	switch {
	case r.Program.Unreadable != nil:
		return append(p.Error(r.Program.Unreadable), nil)
	case r.OK:
		return nil
	}
	var lines []trace.Line
	last := r.Program
	for _, v := range r.Verdicts {
		last = v.Line
		switch {
		case v.Unreadable != nil && v.unsure != "": // Its doubt says it all.
		case v.Mark == Wrong:
			lines = slices.Concat(lines, v.Explain(p), v.Expected.Show(p, "right"), []trace.Line{nil})
		case v.Mark == Skipped && r.Rules.Strict:
			lines = slices.Concat(lines, p.Point(v.Span, "skipped", trace.Orange, v.Sentence()), v.Expected.Show(p, "next"), []trace.Line{nil})
		}
	}
	if !r.Finished && r.Question != "" {
		lines = append(p.Point(last.Span, "unfinished", trace.Orange, "this question has no answer; write it after ="), nil)
	} else if r.lacksOutput {
		lines = append(p.Point(last.Span, "unfinished", trace.Orange, "this program has no answer; write all that it prints after ="), nil)
	} else if !r.Finished && last.Unreadable == nil {
		lines = slices.Concat(lines, p.Point(last.Span, "unfinished", trace.Orange, `the reduction stops here, before a value or "error"`), r.next.Show(p, "next"))
		if r.lacksSigns {
			lines = append(lines, p.Wrap(styled.Title("hint"), "if the line below is the next step, add = before it; a term with no sign starts a new reduction", styled.Normal)...)
		}
		lines = append(lines, nil)
	}
	if settings := r.Settings(); settings != "" && lines != nil {
		lines = slices.Concat(lines[:len(lines)-1], p.Wrap(styled.Title("note"), "marked under "+settings, styled.Grey), []trace.Line{nil})
	}
	return lines
}
