package runner

import (
	"context"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A reduction is the last expression, which steps may go on from.
type reduction struct {
	items   []*lang.Term // several only at the level smol
	config  lang.Config
	status  report.Status // before the program ran
	steps   []worksheet.Line
	pending *lang.Term // the with of the substitution whose result the program is, if it is one
	slipped bool       // the last of them was wrong

	checker *tutor.Checker  // after those steps
	ctx     context.Context // of the checker
}

// StartReductionUnder lets the steps after the present item go on from a program.
func (r *Runner) StartReductionUnder(c lang.Config, items ...*lang.Term) {
	r.started = &reduction{items: items, config: c, status: r.Out.Status}
}

func (open *reduction) newChecker(ctx context.Context) *tutor.Checker {
	if len(open.items) > 1 {
		return tutor.NewProgramChecker(ctx, open.config, tutor.Rules{}, open.items)
	}
	return tutor.NewChecker(ctx, open.config, tutor.Rules{}, open.items[0])
}

// StartAfterSubstitution is StartReductionUnder for the result of body[value/name].
func (r *Runner) StartAfterSubstitution(result, body, value, name *lang.Term) {
	r.StartReductionUnder(r.Work.Config(), result)
	with, _ := lang.ParseString("{with {x 0} 0}")
	r.started.pending = with.WithPart(0, name).WithPart(1, value).WithPart(2, body)
}

// asSubstitution explains a wrong first line as what it claims to be: the result of the substitution, not a step from there.
func (open *reduction) asSubstitution(ctx context.Context, v tutor.Verdict) tutor.Verdict {
	if open.pending == nil || len(open.steps) > 0 || v.Mark != tutor.Wrong || v.Unreadable != nil {
		return v
	}
	config := open.config
	config.Mode, config.Model = lang.Lazy, lang.ModelSubst // The value goes in as it is.
	if claim := tutor.NewChecker(ctx, config, tutor.Rules{}, open.pending).Judge(v.Line); claim.Mark == tutor.Wrong {
		return claim
	}
	return v
}

// KeepReduction lets steps go on after the present item, which has nothing to do with them.
func (r *Runner) KeepReduction() { r.started = r.open }

// checkSteps judges steps as the next lines of the last expression's reduction.
func (r *Runner) checkSteps(ctx context.Context, s script.Steps) {
	open := r.open
	r.started = open
	if open == nil {
		r.Out.ReadError(s.Text.Text(), report.Fault(s.Text, "this step has no program before it", "type the program first, and then each step after its sign"))
		return
	}
	if open.checker == nil && r.Out.Status == report.Failed {
		r.Out.Status = open.status // A program that fails is no fault in its reduction.
	}
	// A checker lives no longer than its context, which is that of one entry, so the earlier steps are gone through again.
	if open.checker == nil || open.ctx != ctx {
		open.checker, open.ctx = open.newChecker(ctx), ctx
		for _, line := range open.steps {
			open.checker.Accept(open.checker.Judge(line))
		}
	}
	steps := worksheet.ReadAnswer(s.Text, r.Work.Level)
	if steps == nil {
		r.Out.Error(report.Fault(s.Text, "there is no term after this sign", `write the whole of the next term, or "error"`))
	}
	for _, line := range steps {
		v := open.checker.Judge(line).AsTyped()
		if r.Out.Interrupted(ctx) {
			return
		}
		v.FollowsSlip = open.slipped
		shown := open.asSubstitution(ctx, v)
		if v.Unreadable == nil { // One that cannot be read can be typed again.
			open.checker.Accept(v)
			open.steps, open.slipped = append(open.steps, line), v.Mark == tutor.Wrong
		}
		r.writeVerdict(shown)
	}
	if name := open.nameBefore(s.Text); name != "" && open.slipped && r.Out.Format() != trace.JSON {
		r.Out.PrintText("Here = starts an answer. To change the variable, write (set! "+name+" …).", styled.Grey)
	}
}

// nameBefore returns the program if it is a name on the line of the answer, as in x = 5, and else "".
func (open *reduction) nameBefore(answer lang.Span) string {
	if open.config.Store == nil || len(open.items) != 1 || open.items[0].Kind() != lang.Id {
		return ""
	}
	line := open.items[0].Span()
	line.End = answer.End
	if line.Source != answer.Source || strings.Contains(strings.TrimSpace(line.Text()), "\n") {
		return ""
	}
	return open.items[0].Name()
}

func (r *Runner) writeVerdict(v tutor.Verdict) {
	if v.Mark == tutor.Wrong {
		r.Out.Raise(report.Failed)
	}
	switch p := r.Out.Printer(); {
	case r.Out.Format() == trace.JSON:
		r.Out.JSON().Encode(v.Record())
	case v.Unreadable != nil:
		r.Out.Error(v.Unreadable)
	case v.Mark == tutor.Wrong:
		r.Out.Print(append(v.Explain(p), v.Expected.Show(p, "answer")...)...)
	default:
		r.Out.Print(v.Praise(p)...)
	}
}
