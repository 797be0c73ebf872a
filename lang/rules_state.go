package lang

// contractState applies the rule for t in a run that has a store. These are the rules that the level SMoL
// adds or changes; its predefined functions are in functions.go. V is a value, and σ the store.
//
//	(defvar x V)              → #<void>               with σ[x] := V
//	(set! x V)                → #<void>               with σ[x] := V, for the x that is in scope
//	(begin V E…)              → (begin E…)            and (begin V E) → E
//	(cond [#f B] more…)       → (cond more…)          and (cond [V B] more…) → B
//	(when #f B)               → #<void>               and (when V B) → B; unless is the other way round
//	(letrec ([x A]…) B)       → (begin (defvar x A)… B) @E,   where E = [x := ?, …]
func (r *Run) contractState(t *Term, env *Environment) (rewrite, *Error) {
	parts, substitutes := t.children(), r.config.Model == ModelSubst
	switch t.kind {
	case Define:
		return r.define(t, env)

	case Set:
		return rewrite{rule: RuleSet, result: newVoid(t.Span()), computed: true}, r.assign(parts[0], parts[1], env)

	case Begin:
		if len(parts) <= 2 {
			return rewrite{rule: RuleBegin, result: t.body()}, nil
		}
		return rewrite{rule: RuleBegin, result: t.withParts(parts[1:])}, nil

	case Cond:
		switch {
		case len(parts) > 0 && !parts[0].peek().isFalse():
			return rewrite{rule: RuleCond, result: parts[1]}, nil
		case len(parts) > 2:
			return rewrite{rule: RuleCond, result: t.withParts(parts[2:])}, nil
		}
		return rewrite{rule: RuleCond, result: newVoid(t.Span()), computed: true}, nil

	case When, Unless:
		if parts[0].peek().isFalse() == (t.kind == When) {
			return rewrite{rule: RuleWhen, result: newVoid(t.Span()), computed: true}, nil
		}
		return rewrite{rule: RuleWhen, result: parts[1]}, nil

	case Call:
		if f := parts[0].peek().function(); f != nil {
			return r.applyFunction(f, t)
		}

	case Rec:
		if !substitutes {
			return r.enterLetrec(t, env), nil
		}

	case Id: // Without environments, only E0 can hold a name.
		if s := r.global(t.Name(), nil); substitutes && s != nil {
			value, err := r.read(t, nil, s)
			return rewrite{rule: RuleDef, result: value}, err
		}
	}
	if substitutes {
		return r.contract(t)
	}
	return r.contractIn(t, env)
}

// reduceWithStore is contractState, with what comes before and after any rule.
func (r *Run) reduceWithStore(t *Term, env *Environment) (rewrite, *Error) {
	t, err := r.believedOperands(t, env)
	if err != nil {
		return rewrite{}, err
	}
	step, err := r.contractState(t, env)
	switch {
	case err != nil && r.config.Store != nil:
		return step, withRoundBrackets(err)
	case err != nil:
		return step, err
	case step.result.kind == InEnv && t.kind != Id:
		return r.enterBody(t, step)
	}
	step.result = step.result.alone()
	return step, nil
}

// enterBody declares the names of the body that the redex t has entered. They share the frame of its parameters.
func (r *Run) enterBody(t *Term, step rewrite) (rewrite, *Error) {
	body, frame := step.result.parts[0], step.result.env
	if body.kind == Block {
		if err := r.declareLocals(frame, body.definedNames()); err != nil {
			return step, err
		}
		body = body.asSequence()
	}
	r.believedFrame(t, body, frame)
	step.result = body.alone().In(frame)
	return step, nil
}

// alone returns a body as it stands outside its form: (begin E…), or (let () …) if it needs a frame for its definitions.
func (t *Term) alone() *Term {
	switch {
	case t.kind == Block:
		const let = 1
		return newForm(With, round|listed|let, []*Term{t}, t.Span())
	case t.kind == Begin && t.spelling&bracketBits == bare:
		return newForm(Begin, round, t.children(), t.Span())
	}
	return t
}

// asSequence returns a Block, or a letrec, as a begin of its definitions and expressions.
func (t *Term) asSequence() *Term {
	var items []*Term
	for n := range t.binderCount() {
		name, item := t.binder(n), t.Part(2*n+1)
		if name.kind == Id {
			item = newDefine(name, item, Span{name.source, int(name.start), max(int(name.end), int(item.end))})
		}
		items = append(items, item)
	}
	return newForm(Begin, round, append(items, t.body().alone()), t.Span())
}

// newDefine takes its keyword from the spelling of name.
func newDefine(name, value *Term, at Span) *Term {
	return newForm(Define, round|name.spelling&keywordBits, []*Term{name, value}, at)
}

func (t *Term) definedNames() (names []*Term) {
	for n := range t.binderCount() {
		if name := t.binder(n); name.kind == Id {
			names = append(names, name)
		}
	}
	return names
}

// define gives a declared name its value or, unless the mode is eager, its expression.
func (r *Run) define(t *Term, env *Environment) (rewrite, *Error) {
	step := rewrite{rule: RuleInit, result: newVoid(t.Span()), computed: true}
	name, value := t.parts[0], t.parts[1]
	if value.kind == Fun {
		value, step.made = r.close(value, env)
	}
	return step, r.initialise(name, r.delayed(value, env), env)
}

// close returns the value of a fun in env. Only a belief makes it keep copies, in an environment of their own.
func (r *Run) close(fun *Term, env *Environment) (value *Term, copies *Environment) {
	if fun.spelling&headless != 0 {
		fun = newForm(Fun, fun.spelling&^headless, fun.children(), fun.Span())
	}
	if r.config.Model != ModelEnv {
		return fun, nil
	}
	copies = r.believedCopies(fun, env)
	if copies != nil {
		env = copies
	}
	return fun.Keeping(env), copies
}

// enterLetrec makes the environment before anything is evaluated. Functions take no step to get their values.
func (r *Run) enterLetrec(t *Term, env *Environment) rewrite {
	made := r.extend(env, nil, env)
	r.declareLocals(made, t.definedNames()) // Parse has seen that they differ.
	if !t.namesOnlyFunctions() {
		return enter(RuleRec, t.asSequence(), made)
	}
	for n := range t.binderCount() {
		closure, _ := r.close(t.Part(2*n+1), made)
		r.initialise(t.binder(n), closure, made)
	}
	return enter(RuleRec, t.body().alone(), made)
}
