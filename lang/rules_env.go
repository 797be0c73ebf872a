package lang

import "slices"

// contractIn applies the rule for t in env, under a model that does not substitute. The equations of [ModelEnv] are
//
//	eval(x, env)                 = lookup(x, env)
//	eval({with {x E1} E2}, env)  = eval(E2, extend(x, eval(E1, env), env))
//	eval({fun {x} E}, env)       = <{fun {x} E}, env>
//	eval({call E1 E2}, env1)     = eval(Ef, extend(x, eval(E2, env1), env2))   where E1 gives <{fun {x} Ef}, env2>
//	eval({rec {f E1} E2}, env)   = eval(E2, env2)                              where env2 = extend(f, eval(E1, env2), env)
//
// Under [ModelDynamic] a fun is its own value, so there is no env2, and a call extends env1.
// Under lazy and need, extend takes the promise <E, env> in place of eval(E, env).
func (r *Run) contractIn(t *Term, env *Environment) (rewrite, *Error) {
	parts := t.children()
	switch t.kind {
	case Id: // x → what the environment holds for it
		return r.look(t, env)

	case Fun: // {fun {x} B} → <{fun {x} B}, env>
		closure, copies := r.close(t, env)
		return rewrite{rule: RuleClose, result: closure, made: copies, computed: true}, nil

	case With: // {with {x A} B} → B @E, where E = [x := A] in env
		return enter(RuleBind, t.body(), r.extend(env, t.bindings(t.binderCount(), nil), env)), nil

	case WithStar: // likewise, for the first binding alone
		rest := t.body()
		if t.binderCount() == 0 {
			return rewrite{rule: RuleBind, result: rest}, nil
		} else if t.binderCount() > 1 {
			rest = t.withParts(parts[2:])
		}
		return enter(RuleBind, rest, r.extend(env, t.bindings(1, nil), env)), nil

	case Call: // {call <{fun {x} B}, env2> A} → B @E, where E = [x := A] in env2
		f, parent := parts[0], env
		if f.kind == Closure {
			f, parent = f.parts[0], f.env
		} else if f.kind != Fun {
			break // A predefined function, or an error: as under substitution.
		}
		if err := r.checkCall(t, f); err != nil {
			return rewrite{}, err
		}
		return enter(RuleCall, f.body(), r.extend(parent, f.bindings(f.binderCount(), parts[1:]), env)), nil

	case Rec: // {rec {f A} B} → B @E, where E = [f := <A, E>] in env
		if t.stage() == recEntered {
			return r.leaveRec(t, env), nil
		}
		return r.enterRec(t, env), nil
	}
	return r.contract(t)
}

// enter returns the step to body @made.
func enter(rule Rule, body *Term, made *Environment) rewrite {
	return rewrite{rule: rule, result: body.In(made), made: made}
}

// extend makes an environment that binds the arguments. from is the one in which they were written.
func (r *Run) extend(parent *Environment, arguments []replacement, from *Environment) *Environment {
	if r.believes(BeliefFlatEnv) {
		for _, a := range arguments {
			r.initialise(a.name, r.delayed(a.value, from), nil)
		}
		return nil
	}
	count := &r.environments
	if r.store != nil { // It goes on counting from earlier runs.
		count = &r.edit().environments
	}
	*count++
	made := &Environment{number: *count, parent: parent, isIsolated: parent != nil && parent.isIsolated}
	r.fill(made, arguments, from)
	return made
}

// fill binds the arguments in e. from is the one in which they were written.
func (r *Run) fill(e *Environment, arguments []replacement, from *Environment) {
	e.slots = make([]slot, len(arguments))
	for i, a := range arguments {
		e.slots[i] = r.newSlot(a.name, r.delayed(a.value, from))
		e.slots[i].created = r.steps + 1
	}
}

// look is the rule for a name. It gives the value, or else the delayed expression in its own
// environment. Unless the mode is lazy, the slot then waits for that expression's value.
func (r *Run) look(id *Term, env *Environment) (rewrite, *Error) {
	holder, s := r.find(id, env)
	step := rewrite{rule: RuleLook, found: holder}
	if holder != nil && holder.hasReturned && r.believes(BeliefDeadEnvironment) {
		return step, r.lostName(id)
	} else if s != nil {
		var err *Error
		step.result, err = r.read(id, holder, s)
		if err != nil {
			return step, err
		}
	} else { // E0 holds a definition as a promise that is never replaced.
		defined, err := r.contract(id)
		if err != nil {
			return step, err
		}
		step.result = r.delayed(defined.result, nil)
	}
	step.computed = r.isValue(step.result)
	if step.computed {
		return step, nil
	}
	where := rare{env: env}
	if step.result.kind == Promise {
		where.env, step.result = step.result.env, step.result.parts[0]
	}
	if s != nil && r.config.Mode != Lazy {
		where.update = &update{holder: holder, slot: s}
	}
	if where.env != env || where.update != nil {
		step.result = newEnclosure(InEnv, step.result, &where)
	}
	return step, nil
}

// enterRec makes the environment before anything is evaluated. If the mode is eager
// and a named expression is no value, the rec stays, and they are evaluated in their places.
func (r *Run) enterRec(t *Term, env *Environment) rewrite {
	made := r.extend(env, nil, env)
	r.fill(made, t.bindings(t.binderCount(), nil), made)
	if r.config.Mode != Eager || !slices.ContainsFunc(made.slots, func(s slot) bool { return !r.isValue(s.original) }) {
		return enter(RuleRec, t.body(), made)
	}
	parts := t.copyParts(new(few))
	for n, s := range made.slots {
		if r.isValue(s.original) {
			parts[2*n+1] = s.original
		}
	}
	entered := newForm(Rec, t.spelling, parts, t.Span())
	entered.setStage(recEntered)
	return enter(RuleRec, entered, made)
}

// leaveRec goes on to the body, or first shows the value of a named expression that an earlier one has needed.
func (r *Run) leaveRec(t *Term, env *Environment) rewrite {
	for n := range t.binderCount() {
		if !r.isValue(t.Part(2*n + 1)) {
			return rewrite{rule: RuleLook, found: env, result: t.WithPart(2*n+1, env.slots[n].latest())}
		}
	}
	return rewrite{rule: RuleBind, result: t.body()}
}

// fulfil gives a value to the slots that wait for it.
func (r *Run) fulfil(u *update, value *Term) {
	for ; u != nil; u = u.next {
		if u.slot.variable != nil {
			r.keepValue(u, value)
		} else if u.slot.value == nil {
			u.slot.finish(value, r.steps, r.lastKept)
			r.lastUpdate = r.steps
			if r.steps <= r.lastKept {
				r.updated = append(r.updated, u.holder)
			}
		}
	}
}
