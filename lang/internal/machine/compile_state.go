package machine

// statement compiles a form of the level that has a Store.
func (c *compiler) statement(e Expr, p place) {
	switch form := e.Form(); {
	case c.Store == nil, (form == Set || form == Block) && c.Model == Substitution:
		c.giveUp()
	case form == Define && e == c.Program && c.isStored(e.Part(0).Name()):
		c.define(e.Part(0), e.Part(1), p)
		c.constant(void, 0, p)
	case form == Set:
		c.compile(e.Part(1), p.operand(0))
		c.assign(e, e.Part(0), p)
		c.constant(void, 0, p)
	case form == Begin:
		c.begin(e, p)
	case form == Block: // It stands alone, as (let () …).
		c.step(1, p)
		c.enterBody(nil, e, c.Model == Static, p)
	case form == Cond, form == When, form == Unless:
		c.clauses(e, p)
	default:
		c.giveUp()
	}
}

func (c *compiler) begin(e Expr, p place) {
	last := e.Len() - 1
	for i := range last {
		c.compile(e.Part(i), p.operand(0))
		c.step(1, p)
	}
	if last == 0 {
		c.step(1, p)
	}
	c.compile(e.Part(last), p)
}

// definitions compiles all but the last part of a Block or a rec, as the items of a begin at p. Its names have just been declared.
func (c *compiler) definitions(e Expr, p place) {
	for _, name := range binders(e, 2) {
		c.emit(instruction{op: opConstant, to: p.to, constant: unsetFor(name)})
		c.give(name, p.to, p)
	}
	for i := 0; i < e.Len()-1; i += 2 {
		if name := e.Part(i); name.Form() == Unsupported {
			c.compile(e.Part(i+1), p.operand(0))
		} else {
			c.define(name, e.Part(i+1), p.operand(0))
		}
		c.step(1, p)
	}
}

func (c *compiler) define(name, value Expr, p place) {
	if value.IsHeadless() {
		c.closure(value, p.to)
	} else {
		c.compile(value, p.operand(0))
	}
	c.assign(nil, name, p)
}

// assign gives a name the value in p's slot. set is nil for a definition.
func (c *compiler) assign(set, name Expr, p place) {
	var i instruction
	switch v := c.lookUp(name); {
	case c.Definition(name.Name()) != nil:
		c.giveUp()
	case v == nil || c.Model == Dynamic:
		i = c.accessCell(opSetCell, name)
		i.to, i.site.redex = p.to, set
	case v.environment == nil:
		i = instruction{op: opMove, steps: 1, to: v.slot, a: p.to}
	default:
		i = c.access(opSet, set, v)
		i.to = p.to
	}
	i.depth, i.defines = p.depth, set == nil
	c.emit(i)
}

// unfolding returns the code of a call of map, filter, foldl or foldr on so many operands, which are of the right sorts.
//
//	(map f (list V more…))     → (cons (f V) (map f (list more…)))
//	(filter f (list V more…))  → (if (f V) (cons V R) R)       where R is (filter f (list more…))
//	(foldl f A (list V more…)) → (foldl f (f V A) (list more…))
//	(foldr f A (list V more…)) → (f V (foldr f A (list more…)))
func unfolding(job Job, b builtin, call Expr, count int32) *function {
	c := compiler{Job: job, unit: &unit{function: &function{parameters: count, builtin: b}}}
	firstList, result := int32(1), place{to: count, tail: true}
	if b == foldLeft || b == foldRight {
		firstList++
	}
	move := func(from, to int32) { c.emit(instruction{op: opMove, to: to, a: from}) }
	newSite := func() *site { return &site{redex: call, unfolded: true} }
	again := func(p place) {
		c.emit(instruction{op: opConstant, to: p.to, constant: Value{object: &object{function: c.function}}})
		for n := range count {
			move(n, p.to+1+n)
		}
		c.enter(p)
	}
	consOnRest := func() { // The first item is in the slot after result's.
		again(result.operand(2))
		c.emit(instruction{op: opConstant, to: result.to, constant: Value{object: &object{function: &function{parameters: -1, builtin: cons}}}})
		c.apply(newSite(), 2, result)
	}

	toEmpty := c.emit(instruction{op: opIfEmpty, a: firstList})
	callee, lists := result.to+2, count-firstList
	move(0, callee)
	for n := range lists {
		c.emit(instruction{op: opSplit, to: callee + 1 + n, a: firstList + n})
	}
	switch b {
	case mapEach:
		c.apply(newSite(), lists, result.operand(2))
		move(callee, result.to+1)
		consOnRest()
	case filter:
		move(callee+1, result.to+1)
		c.apply(newSite(), lists, result.operand(2))
		c.emit(instruction{op: opIfFalse, a: callee, b: 0})
		consOnRest()
	case foldLeft:
		move(1, callee+1+lists)
		c.apply(newSite(), lists+1, result.operand(2))
		move(callee, 1)
		c.emit(instruction{op: opJump, b: 0})
	case foldRight:
		again(result.operand(int(3 + lists)))
		c.apply(newSite(), lists+1, result.after(2))
	}
	c.land(toEmpty)
	c.deliver(1, result) // The empty list, or what has been folded.
	return c.function
}
