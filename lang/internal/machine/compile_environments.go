package machine

import "math"

// Under static scope, an environment is made only if something may keep it. Any other is only
// counted, and its variables are slots of the frame. Under dynamic scope, each name has one cell.

// An environment is the shape of those that one form makes. Their first member is the parent.
type environment struct {
	parent *environment
	level  int   // how many ancestors it has, but for E0
	owner  *unit // nil if it is the Store's
	slot   int32
	loaded map[string]*variable // if it is the Store's
}

func (e *environment) extended() *environment {
	if e == nil {
		return &environment{}
	}
	return &environment{parent: e, level: e.level + 1}
}

// in says where u finds e, its innermost environment.
func (e *environment) in(u *unit) capture {
	if e.owner == u {
		return capture{slot: e.slot}
	}
	return capture{captured: true}
}

// mayKeep reports whether something in e may keep an environment, or needs one to hold a name that has no value yet.
func (c *compiler) mayKeep(e Expr) bool {
	form := e.Form()
	switch {
	case c.Model != Static, form < Operator, form >= String:
		return c.Model == Static && c.Delays
	case c.Delays, form == Fun, form == Rec, form == Block, !c.spend():
		return true
	}
	keeps, known := c.kept[e]
	c.nesting++
	for i := 0; !known && !keeps && i < e.Len(); i++ {
		keeps = c.mayKeep(e.Part(i))
	}
	c.nesting--
	if form == With || form == WithStar {
		c.kept[e] = keeps
	}
	return keeps
}

// binders returns those of e, which are stride apart.
func binders(e Expr, stride int) (names []Expr) {
	for i := 0; i < e.Len()-1; i += stride {
		if name := e.Part(i); name.Form() != Unsupported {
			names = append(names, name)
		}
	}
	return names
}

// extend makes an environment in p's slot, and starts the scopes of its names. The function that it returns ends them.
func (c *compiler) extend(names []Expr, isKept bool, p place) (leave func()) {
	outer := c.environment
	c.emit(instruction{op: opCount})
	var made *environment
	if isKept {
		switch {
		case outer == nil:
			c.emit(instruction{op: opConstant, to: p.to})
		case outer.owner == c.unit:
			c.emit(instruction{op: opMove, to: p.to, a: outer.slot})
		default:
			c.emit(instruction{op: opCaptured, to: p.to})
		}
		c.emit(instruction{op: opExtend, to: p.to, b: int32(len(names)), site: &site{datum: &Datum{Form: Environment, Binders: names}}})
		made = outer.extended()
		made.owner, made.slot, c.environment = c.unit, p.to, made
	}
	declared := map[string]bool{}
	for n, name := range names {
		if declared[name.Name()] { // The rules word that error.
			c.giveUp()
		}
		declared[name.Name()] = true
		c.declare(&variable{binder: name, environment: made, member: int32(1 + n)})
	}
	return func() {
		c.forget(names)
		c.environment = outer
	}
}

// give puts the value in a slot into the variable of a name that extend has just declared.
func (c *compiler) give(name Expr, slot int32, p place) {
	switch v := c.lookUp(name); {
	case v == nil:
		c.giveUp()
	case c.Model == Dynamic:
		c.emit(instruction{op: opBind, a: slot, depth: p.depth, site: &site{cell: c.cell(name.Name())}})
	case v.environment != nil:
		c.emit(instruction{op: opJoin, to: v.environment.slot, a: slot, b: v.member})
	default:
		v.slot = slot
	}
}

// unbind ends the dynamic bindings that were made on the way to p's value. In tail position, some caller does that.
func (c *compiler) unbind(p place) {
	if c.Model == Dynamic && !p.tail {
		c.emit(instruction{op: opUnbind, b: p.depth})
	}
}

// enterBody compiles a body in a new environment, which has its definitions and the given names. Their values are in the slots from p's on.
func (c *compiler) enterBody(given []Expr, body Expr, isKept bool, p place) {
	names := given
	if body.Form() == Block {
		names = append(names, binders(body, 2)...)
	}
	leave := c.extend(names, isKept, p.after(len(given)))
	inside := p.after(len(given))
	for n, name := range given {
		c.give(name, p.to+int32(n), p)
	}
	if isKept { // It has the values now, so their slots are free.
		c.deliver(inside.to, place{to: p.to})
		c.environment.slot, inside = p.to, p.after(1)
	}
	if body.Form() == Block {
		c.definitions(body, inside)
		body = body.Part(body.Len() - 1)
	}
	c.finish(body, inside, p)
	leave()
}

// finish compiles the last part of a binding form that stands at p.
func (c *compiler) finish(body Expr, inside, p place) {
	c.compile(body, inside)
	if !p.tail {
		c.unbind(p)
		c.deliver(inside.to, p)
	}
}

func (c *compiler) withEnvironment(e Expr, p place) {
	names, body, isKept := binders(e, 2), e.Part(e.Len()-1), c.mayKeep(e)
	inside, first := p, 0
	for ; e.Form() == WithStar && first < len(names)-1; first++ { // It makes an environment for each name; the last is like a with's.
		c.argument(e.Part(2*first+1), inside.operand(0))
		c.step(1, p)
		leave := c.extend(names[first:first+1], isKept, inside.after(1))
		defer leave()
		c.give(names[first], inside.to, p)
		inside = inside.after(2)
	}
	for n := first; n < len(names); n++ {
		c.argument(e.Part(2*n+1), inside.operand(n-first))
	}
	c.step(1, p)
	if e.Form() == WithStar && len(names) == 0 {
		c.compile(body, p)
		return
	}
	c.enterBody(names[first:], body, isKept, inside)
	if !p.tail {
		c.deliver(inside.to, p)
	}
}

func (c *compiler) recEnvironment(e Expr, p place) {
	names := binders(e, 2)
	c.step(1, p)
	leave := c.extend(names, c.Model == Static, p)
	inside := p.after(1)
	if c.Store != nil && !namesOnly(e, Fun) {
		c.definitions(e, inside)
	} else {
		c.delayEach(e, inside)
	}
	c.finish(e.Part(e.Len()-1), inside, p)
	leave()
}

// delayEach binds the names of a rec to their expressions. An eager run then evaluates those that are no values.
func (c *compiler) delayEach(rec Expr, p place) {
	count := rec.Len() / 2
	var delayed []int32
	for n := range count {
		named, slot := rec.Part(2*n+1), p.operand(n)
		if isAtom(named.Form()) {
			c.compile(named, slot)
		} else {
			c.closure(named, slot.to)
		}
		c.give(rec.Part(2*n), slot.to, p)
		if !isAtom(named.Form()) && named.Form() != Fun && !c.Delays {
			delayed = append(delayed, slot.to)
		}
	}
	for _, slot := range delayed {
		at := len(c.code)
		c.force(slot, p.operand(count))
		c.code[at].steps = 1 // It takes a step to show a value that an earlier expression has needed.
	}
	if delayed != nil {
		c.forces = true
		c.step(1, p)
	}
}

// access returns an opLook or an opSet of v for a redex, or the opMove that reads v if it is a slot of the frame.
func (c *compiler) access(op opcode, redex Expr, v *variable) instruction {
	if v.environment == nil {
		return instruction{op: opMove, steps: 1, a: v.slot}
	}
	i := instruction{op: op, a: v.environment.slot, b: v.member, site: &site{redex: redex}}
	if v.environment.owner != c.unit { // The closure leads to its environment as that does to its parent.
		hops := 1 + c.keeps.level - v.environment.level
		if hops > math.MaxUint16/16 { // The rules remember a long search.
			c.giveUp()
		}
		i.a, i.hops = -1, uint16(hops)
	}
	return i
}

func (c *compiler) accessCell(op opcode, name Expr) instruction {
	return instruction{op: op, site: &site{redex: name, cell: c.cell(name.Name())}}
}

// look compiles the step of a name, which i reads.
func (c *compiler) look(i instruction, p place) {
	i.to, i.depth = p.to, p.depth
	c.emit(i)
	if c.forces {
		c.force(p.to, p)
	} else {
		c.deliver(p.to, p)
	}
}

func (c *compiler) lookDynamically(e Expr, p place) {
	look := c.accessCell(opLookCell, e)
	if c.defined(e.Name()) == nil && (e.Form() != Predefined || c.isStored(e.Name())) {
		c.look(look, p)
		return
	}
	toBound := c.emit(instruction{op: opIfBound, site: look.site})
	c.global(e, p)
	toEnd := c.emit(instruction{op: opJump})
	c.land(toBound)
	c.look(look, p)
	c.land(toEnd)
}
