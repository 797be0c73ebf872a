package runner

import (
	"context"

	"github.com/wae/wae/lang"
)

const mostWarnings = 3

// Evaluate runs a program, and writes its trace or its value as the settings say.
func (r *Runner) Evaluate(ctx context.Context, program *lang.Term) {
	r.warnOfUselessBinding(program)
	write := r.Out.Document().Result
	if r.Work.Trace {
		write = r.Out.Document().Trace
	}
	if err := write(r.Work.Config().Start(ctx, program)).Err; err != nil {
		r.Out.RunError(err)
		return
	}
	excuse := " (this run never needed it)"
	if r.Work.Subst != lang.Safe {
		excuse = " (" + r.Work.Subst.String() + " may have captured it)"
	}
	for _, unbound := range r.Work.Config().Unbound(program, mostWarnings) {
		unbound.Message += excuse
		r.Out.Warning(unbound)
	}
}
