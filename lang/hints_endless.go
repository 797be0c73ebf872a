package lang

import "github.com/dustin/go-humanize"

// adviseOnEndless tries the other modes on a run that has looped or passed a limit, and says if one of them finishes.
func (r *Run) adviseOnEndless() {
	if r.config.Mode == Normal {
		r.adviseOnNormalForm()
		return
	}
	const enough = 200_000
	isRepeatingWork := r.config.Mode == Lazy && r.err.Kind == ErrLimit && r.steps >= r.maxSteps
	if r.config.Mode == Need || r.config.Mode == Lazy && !isRepeatingWork {
		return
	}
	other := r.config
	other.Mode, other.Progress, other.MaxSteps = Need, nil, min(r.maxSteps, enough)
	if isRepeatingWork { // Where repeated work is the cause, sharing saves far more than nine steps in ten.
		other.MaxSteps = max(other.MaxSteps, r.maxSteps/10)
	}
	trial := other.Start(r.ctx, r.program)
	outcome, ok := trial.runUnseen()
	for ; !ok && trial.steps < 2*earlySteps && !trial.ended(); outcome.Steps = trial.steps {
		trial.advance()
	}
	if outcome.Value == nil && (trial.err != nil || !trial.state.IsValue()) {
		return
	}
	advised := *r.err
	if isRepeatingWork {
		advised.Hint = "it does end, but lazy evaluates each copy of an argument anew: "
		advised.mention("", Need).Offer(" shares that work, and takes "+humanize.Comma(int64(outcome.Steps))+" steps; or ", LimitSteps)
	} else {
		advised.mention("; it does finish under ", Lazy).mention(" and ", Need).Offer(", which evaluate an argument only if it is used", nil)
	}
	r.err = &advised
}
