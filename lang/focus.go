package lang

// refocus puts t in the hole of k and moves from there to the next redex. It
// never starts from the root, so a step does not cost a walk of the whole term.
func (r *Run) refocus(k *frame, t *Term) {
	if t.flags&malformed != 0 {
		r.err = badBinder(t)
	}
	for {
		switch t = r.settle(t, k.environment()); {
		case r.isValue(t):
			if k == nil {
				r.state = State{focus: t, time: r.steps, isValue: true}
				return
			}
			k, t = k.parent, r.receive(k.form, int(k.hole), t, k.env)
			r.loops.awaited.shallows = min(r.loops.awaited.shallows, k.depth())
		case t.kind == shared:
			k, t = k.push(t, 0), t.cell.original
		case t.kind == InEnv:
			k, t = k.giveWayTo(t)
			k, t = k.push(t, 0), t.parts[0]
		default:
			hole := r.nextOperand(t, k.environment())
			if hole >= 0 && k.depth() == maxPending {
				r.err, hole = r.tooDeep(), -1
			}
			if hole < 0 {
				r.state = State{context: k, focus: t, time: r.steps}
				return
			}
			k, t = k.push(t, hole), t.Part(hole)
		}
	}
}

// isValue is t.IsValue, but that under environments a name may be bound, and a fun may have to be closed.
func (r *Run) isValue(t *Term) bool {
	switch {
	case r.config.Model == ModelSubst:
	case t.kind == Id:
		return t.spelling&unfolded != 0
	case t.kind == Fun:
		return r.config.Model == ModelDynamic
	}
	return t.IsValue()
}

// settle makes a value of a predefined function's name that env does not hide. That takes no step, since nothing would be seen to change.
func (r *Run) settle(t *Term, env *Environment) *Term {
	if r.config.Model == ModelSubst || t.primitive() == 0 || t.spelling&unfolded != 0 {
		return t
	}
	if _, s := r.lookUp(t.Name(), env); s != nil {
		return t
	}
	settled := *t
	settled.spelling |= unfolded
	return &settled
}

// nextOperand returns the first part that t still waits for, or -1.
func (r *Run) nextOperand(t *Term, env *Environment) int {
	r.chargeRebuilding(t, 1)
	for i, part := range t.children() {
		if !r.isValue(part) && r.needs(t, i) {
			if r.isEnteredRec(t) && env.slots[i/2].value != nil {
				break
			}
			return i
		}
	}
	return -1
}

func (r *Run) isEnteredRec(t *Term) bool {
	return t.kind == Rec && t.spelling&unfolded != 0 && r.config.Model != ModelSubst
}

func (r *Run) needs(t *Term, part int) bool {
	return r.config.Mode.Needs(t, part) || part%2 == 1 && r.isEnteredRec(t)
}

// receive returns what a form in env becomes when the part that it waits for has its value.
func (r *Run) receive(form *Term, hole int, value *Term, env *Environment) *Term {
	switch {
	case form.kind == shared:
		form.cell.finish(value, r.steps, r.lastKept)
		return form
	case form.kind == InEnv:
		r.store(form.update, value)
		return value
	case r.isEnteredRec(form):
		r.store(&update{holder: env, slot: &env.slots[hole/2]}, value)
	}
	return form.WithPart(hole, value)
}

// giveWayTo lets T @E take the place of the one directly around it, so that a tail call leaves nothing behind.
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
