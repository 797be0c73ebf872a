package lang

import (
	"runtime/debug"

	"github.com/wae/wae/lang/internal/machine"
)

// suitsMachine reports whether the machine knows the rules of this run.
func (r *Run) suitsMachine() bool {
	switch c := r.config; {
	case c.Mode == Normal, c.Belief != NoBelief, r.store != nil && c.Mode != Eager:
		return false
	default:
		return c.Model != ModelSubst || c.Subst == Safe || c.Subst == Naive
	}
}

// finishUnseen ends the run by the machine, unless that gives up.
func (r *Run) finishUnseen() {
	const brief = 4096 // steps or units of work
	// The machine copies all of the store that a program can reach, which does not pay for a brief run.
	for r.store != nil && !r.ended() && r.nextCheck-r.steps > checkEvery-brief {
		r.advance()
	}
	// The machine does not rewrite, so it may finish what was too much work to show.
	if r.ended() && r.workLeft >= 0 {
		return
	}
	r.workLeft = max(r.workLeft, 0)
	outcome, ok := r.runUnseen()
	if !ok || outcome.Err != nil && outcome.Err.Kind == ErrLimit && r.loopsWithin(outcome.Steps) {
		return
	}
	r.value, r.err, r.steps, r.arithmetic = outcome.Value, outcome.Err, max(outcome.Steps, r.steps), outcome.Arithmetic
	r.store, r.escaped = outcome.Store, true // Its unused numbers have been freed already.
}

// loopsWithin reports whether the rules find a loop early in the run. They recognise more loops than the machine does.
// With a store, they have taken those steps already.
func (r *Run) loopsWithin(steps int) bool {
	for r.store == nil && !r.ended() && r.steps <= min(steps, 2*earlySteps) {
		r.advance()
	}
	return r.err != nil && r.err.Kind == ErrLoop
}

// runUnseen does the whole run on the machine, and reports false if that gives up.
func (r *Run) runUnseen() (Outcome, bool) {
	if !r.suitsMachine() {
		return Outcome{}, false
	}
	const long = 1_000_000 // steps, beside which it costs little to ask the rules
	b := newBudget(r.ctx, r.config, r.program.Span())
	var stopped *Error
	job := r.job()
	job.MaxSteps, job.Charge = b.maxSteps, b.charge
	job.Pause = func(steps int) bool {
		b.steps = steps
		stopped = b.check()
		return stopped == nil && (job.Model == machine.Substitution || steps < long || !r.loopsWithin(steps))
	}
	result := machine.Run(job)
	if result.Huge { // Or the collector would pace itself by stacks that are gone, while the next run makes its own.
		debug.FreeOSMemory()
	}
	outcome := Outcome{Steps: result.Steps, Arithmetic: result.Arithmetic}
	switch result.Ending {
	case machine.GaveUp:
		return outcome, false
	case machine.OutOfSteps:
		outcome.Err = b.outOfSteps()
	case machine.TooDeep:
		outcome.Err = b.tooDeep()
	case machine.Stopped:
		outcome.Err = stopped
	}
	whole, ok := r.readBack(result, outcome)
	if ok || outcome.Err == nil {
		return whole, ok
	}
	result.Writes, result.Escaped = nil, false
	outcome.Err.Message += "; what this run had assigned was too large to keep"
	return r.readBack(result, outcome)
}

func (r *Run) job() machine.Job {
	c := r.config
	job := machine.Job{Program: (*expr)(r.program), Definition: c.definitionForMachine,
		Model:  [...]machine.Model{ModelSubst: machine.Substitution, ModelEnv: machine.Static, ModelDynamic: machine.Dynamic}[c.Model],
		Delays: c.Mode != Eager, Shares: c.Mode == Need,
		MaxDepth: maxPending, MaxAppended: maxAppended, MaxString: maxString, MaxCompared: mostCompared}
	if r.store != nil {
		job.Store = firstStore{r}
	}
	return job
}

func (c Config) definitionForMachine(name string) machine.Expr {
	if t := c.Definitions[name]; t != nil {
		return (*expr)(t)
	}
	return nil
}
