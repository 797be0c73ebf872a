package runner

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/input"
)

const mostWarnings = 3

// Evaluate runs a program, writes its trace or its values as the settings say, and lets an answer follow.
// Below the level smol a program is one expression.
func (r *Runner) Evaluate(ctx context.Context, sc *input.Script, items ...*lang.Term) {
	program := items[len(items)-1]
	r.Work.Last = program
	r.StartReductionUnder(r.Work.Config(), items...)
	if r.Work.Level == lang.SMoL {
		r.runItems(ctx, sc, items)
		return
	}
	r.warnOfUselessBinding(program)
	r.WarnOfIdleSubst()
	run, write := r.Work.Believed().Start(ctx, program), r.Out.Document().Result
	if r.Work.Trace {
		r.Introduce(run)
		write = r.Out.Document().Trace
	}
	err := write(run).Err
	if err != nil {
		r.Out.RunError(r.recallDropped(err))
		return
	}
	excuse := " (this run never needed it)"
	if r.Work.Belief != lang.NoBelief {
		excuse = " (under the belief " + r.Work.Belief.String() + ", this run did not fail on it)"
	} else if r.Work.Model == lang.ModelDynamic {
		excuse = " (dynamic scope may have found a caller's)"
	} else if r.Work.Model == lang.ModelSubst && r.Work.Subst != lang.Safe {
		excuse = " (" + r.Work.Subst.String() + " may have captured it)"
	}
	for _, unbound := range r.Work.Config().Unbound(program, mostWarnings) {
		unbound.Message += excuse
		r.Out.Warning(unbound)
	}
}

// WarnOfIdleSubst says, once, that a wrong definition of substitution does nothing in a model that never substitutes.
func (r *Runner) WarnOfIdleSubst() {
	if w := r.Work; w.Model != lang.ModelSubst && w.Subst != lang.Safe && w.Subst != r.idleSubst {
		r.idleSubst = w.Subst
		warning := &lang.Error{Message: w.Subst.String() + " has no effect here: the model " + w.Model.String() + " never substitutes"}
		r.Out.Warning(warning.Offer("to see it at work, ", lang.ModelSubst))
	}
}
