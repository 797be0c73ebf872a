package lang

// refocus puts t in the hole of k and moves from there to the next redex. It
// never starts from the root, so a step does not cost a walk of the whole term.
func (r *Run) refocus(k *frame, t *Term) {
	if t.flags&malformed != 0 {
		r.err = badBinder(t)
	}
	for done := 0; ; { // How many of t's parts need not be looked at again.
		t = r.settle(t, k.environment())
		switch {
		case r.isValue(t):
			if k == nil {
				r.state = State{focus: t, time: r.steps, store: r.store, isValue: true}
				return
			}
			t = r.receive(k.form, int(k.hole), t, k.env) // Go up, to the form that waits for t.
			k, done = k.parent, int(k.hole)
			r.loops.awaited.shallows = min(r.loops.awaited.shallows, k.depth())
		case t.kind == shared:
			k, t, done = k.push(t, 0), t.cell.original, 0
		case t.kind == InEnv:
			k, t = k.giveWayTo(t)
			k, t, done = k.push(t, 0), t.parts[0], 0
		default:
			hole := r.nextOperand(t, done, k.environment())
			if hole >= 0 && k.depth() == maxPending {
				r.err, hole = r.tooDeep(), -1
			}
			if hole < 0 && r.store != nil && r.err == nil {
				if value := t.construct(); value != nil {
					r.returnTo(k.depth())
					t = value
					continue
				}
			}
			if hole < 0 { // t is the redex.
				r.state = State{context: k, focus: t, time: r.steps, store: r.store}
				return
			}
			if r.believes(BeliefDefOrSet) {
				r.makeName(t, k.environment())
			}
			k, t, done = k.push(t, hole), t.Part(hole), 0 // Go down, into the operand.
		}
	}
}

// isValue reports whether t is a value in the run's model. With environments, a name
// is one only once it is settled, and a fun only under dynamic scope, where it needs no closure.
func (r *Run) isValue(t *Term) bool {
	switch {
	case r.config.Model == ModelSubst:
		return t.IsValue()
	case t.kind == Id:
		return t.stage() == nameSettled
	case t.kind == Fun:
		return r.config.Model == ModelDynamic
	}
	return t.IsValue()
}

// settle makes a value of a predefined function's name that env does not hide. That takes no step, since nothing would be seen to change.
func (r *Run) settle(t *Term, env *Environment) *Term {
	if r.config.Model == ModelSubst || !t.namesFunction() || t.stage() == nameSettled {
		return t
	}
	if _, s := r.find(t, env); s != nil {
		return t
	}
	settled := *t
	settled.setStage(nameSettled)
	return &settled
}

// nextOperand returns the first part, from the given one on, that t still waits for, or -1.
func (r *Run) nextOperand(t *Term, from int, env *Environment) int {
	r.chargeRebuilding(t)
	for i, parts := from, t.children(); i < len(parts); i++ {
		if !r.isValue(parts[i]) && r.needs(t, i) && (r.store == nil || !r.shares(t, i, env)) {
			if t.stage() == recEntered && env.slots[i/2].value != nil {
				break // An earlier expression has computed this one, and leaveRec will show that value.
			}
			return i
		}
	}
	return -1
}

// needs reports whether a part of t must be a value before the rule for t applies.
func (r *Run) needs(t *Term, part int) bool {
	return r.config.Mode.Needs(t, part) || part%2 == 1 && t.stage() == recEntered
}

// receive returns what a form in env becomes when the part that it waits for has its value.
func (r *Run) receive(form *Term, hole int, value *Term, env *Environment) *Term {
	if r.believes(BeliefFunNotVal) && r.err == nil {
		r.err = r.checkReceiver(form, hole, value)
	}
	switch {
	case form.kind == shared:
		form.cell.finish(value, r.steps, r.lastKept)
		return form
	case form.kind == InEnv:
		r.fulfil(form.update, value)
		return value
	case form.stage() == recEntered:
		r.fulfil(&update{holder: env, slot: &env.slots[hole/2]}, value)
	}
	return form.WithPart(hole, value)
}

// giveWayTo turns (T @E2) @E1 into T @E2, where t is the inner term and k the outer, so that a
// tail call leaves nothing behind. The slots that waited for the outer term now wait for t.
func (k *frame) giveWayTo(t *Term) (*frame, *Term) {
	if k == nil || k.form.kind != InEnv || t.kind != InEnv {
		return k, t
	}
	if waiting := k.form.update; waiting != nil {
		if t.update != nil {
			waiting = &update{t.update.holder, t.update.slot, waiting}
		}
		t = newEnclosure(InEnv, t.parts[0], &rare{env: t.env, update: waiting})
	}
	return k.parent, t
}
