package lang

import "context"

// A Judgement is one line of a big-step derivation: eval(Term) = Value, or
// under environments eval(Term, Environment) = Value. The terms are excerpts.
type Judgement struct {
	Depth int // its premises follow it, one deeper
	Term  *Term
	Value *Term // nil if an error came first

	Environment *Environment
	Steps       int    // how many had been taken before it
	Store       *Store // at that time, if the run has one
}

// A Derivation is the big-step tree of a program, as far as it got.
type Derivation struct {
	Judgements []Judgement // each before its premises
	Omitted    int         // how many more there are; of a run that passed a limit, at least
	Outcome    Outcome
}

// Derive evaluates program by the big-step rules, and keeps the first most
// judgements; 0 keeps all.
func (c Config) Derive(ctx context.Context, program *Term, most int) Derivation {
	// Big steps cannot see a term come back, so the small ones say where to stop.
	d := deriver{Run: c.Start(ctx, program), most: most}
	d.Outcome = c.Eval(ctx, program)
	d.stopAt = d.Outcome.Steps
	if most > 0 && d.Outcome.Err != nil && d.Outcome.Err.Kind == ErrLimit {
		const stepsPerJudgement = 200 // Later steps would hardly settle any judgement that is kept.
		d.stopAt = min(d.stopAt, min(most, d.stopAt)*stepsPerJudgement)
	}
	d.eval(d.hide(program), nil, 0, 0)
	if d.err != nil && (d.Outcome.Err == nil || d.err.Kind == ErrInterrupted) {
		d.Outcome = Outcome{Err: d.err, Steps: d.steps}
	}
	return d.Derivation
}

type deriver struct {
	*Run
	Derivation
	most, stopAt int
}

// eval returns the value of t, or nil. A rule's last premise gives the value
// of its conclusion, so it is taken in the same loop, without recursion.
func (d *deriver) eval(t *Term, env *Environment, depth, pending int) *Term {
	var lines []int
	var waiting []*Term // the shared terms and the InEnvs that t is inside
	for ; ; depth++ {
		for t.kind == InEnv {
			if t.update != nil {
				waiting = append(waiting, t)
			}
			t, env = t.parts[0], t.env
		}
		t = d.settle(t, env)
		if d.most > 0 && len(d.Judgements) == d.most {
			d.Omitted++
		} else {
			lines, d.lastKept = append(lines, len(d.Judgements)), d.steps
			d.Judgements = append(d.Judgements, Judgement{Depth: depth, Term: t.Excerpt(MaxPrinted), Environment: env, Steps: d.steps, Store: d.store})
			if d.store != nil {
				d.seen = d.store.locations
			}
		}
		if d.isValue(t) {
			break
		}
		if t.kind == shared {
			waiting, t = append(waiting, t), t.cell.original
		}
		t = d.evalOperands(t, env, depth, pending)
		if t == nil {
			return nil
		}
		if value := t.construct(); value != nil {
			t = value
			break
		}
		step, ok := d.apply(t, env)
		if !ok {
			return nil
		}
		t = step.result
		if step.computed {
			break
		}
	}
	for _, outer := range waiting {
		d.receive(outer, 0, t, env)
	}
	for _, line := range lines {
		d.Judgements[line].Value = t.Excerpt(MaxPrinted)
	}
	return t
}

func (d *deriver) evalOperands(t *Term, env *Environment, depth, pending int) *Term {
	if pending > maxPending || t.flags&malformed != 0 {
		return nil
	}
	for i := 0; i < t.Len(); i++ {
		if !d.needs(t, i) || d.store != nil && d.shares(t, i, env) {
			continue
		}
		if t.stage() == recEntered && !d.isValue(t.Part(i)) && env.slots[i/2].value != nil {
			break
		}
		value := d.eval(t.Part(i), env, depth+1, pending+1)
		if value == nil {
			return nil
		}
		kind := t.kind
		t = d.receive(t, i, value, env)
		if t.kind != kind { // The function has become the form's operator.
			i--
		}
		d.chargeRebuilding(t)
		if d.workLeft < 0 {
			d.err = d.check()
			return nil
		}
	}
	return t
}

// apply contracts t, after renaming if it must.
func (d *deriver) apply(t *Term, env *Environment) (step rewrite, ok bool) {
	for step = (rewrite{rule: RuleAlpha, result: t}); step.rule == RuleAlpha; d.steps++ {
		if d.steps >= d.nextCheck {
			d.err = d.check()
		}
		if d.err != nil || d.steps == d.stopAt {
			return step, false
		}
		step, d.err = d.reduce(step.result, env)
	}
	return step, d.err == nil && step.result.flags&malformed == 0
}
