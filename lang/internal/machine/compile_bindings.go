package machine

import "slices"

func (c *compiler) with(e Expr, p place) {
	count := e.Len() / 2
	for n := range count {
		c.argument(e.Part(2*n+1), p.operand(n))
		if e.Form() == WithStar {
			c.step(1, p)
			c.bind(e, n, p.to+int32(n))
		}
	}
	if e.Form() == With || count == 0 {
		c.step(1, p)
		for n := range count {
			c.bind(e, n, p.to+int32(n))
		}
	}
	c.body(e, p, count)
}

// bind starts the scope of e's nth binder.
func (c *compiler) bind(e Expr, n int, slot int32) {
	c.declare(&variable{binder: e.Part(2 * n), owner: c.unit, slot: slot})
}

// body compiles the last part of e after so many slots, and ends the scopes of e's binders.
func (c *compiler) body(e Expr, p place, slots int) {
	c.finish(e.Part(e.Len()-1), p.after(slots), p)
	c.forget(binders(e, 2))
}

// rec makes a group of the named expressions, through which each reaches the others.
func (c *compiler) rec(e Expr, p place) {
	count := e.Len() / 2
	group := &variable{owner: c.unit, slot: p.to}
	c.emit(instruction{op: opGroup, to: p.to, b: int32(count), site: &site{function: &function{source: e}}})
	for n := range count {
		c.declare(&variable{binder: e.Part(2 * n), group: group, member: int32(n), rec: e})
	}
	for n := range count {
		c.closure(e.Part(2*n+1), p.to+1)
		c.emit(instruction{op: opJoin, to: p.to, a: p.to + 1, b: int32(n)})
	}
	if v := c.lookUp(e.Part(e.Len() - 1)); count > 1 && v != nil && v.group == group && (c.Delays || namesOnly(e, Fun, Name, Predefined)) {
		if !c.Delays && !namesOnly(e, Fun) { // Which rule applies depends on whether functions are substituted for the names.
			c.giveUp()
		}
		c.body(e, p, 1)
		return
	}
	c.forget(binders(e, 2))
	c.step(1, p)
	for n := range count {
		named := p.operand(1 + n)
		c.emit(instruction{op: opMember, to: named.to, a: p.to, b: int32(n)})
		switch {
		case e.Part(2*n+1).Form() == Fun:
		case !c.Delays:
			c.enter(named)
		case c.Shares:
			c.emit(instruction{op: opCopy, to: named.to, a: named.to})
		}
		c.bind(e, n, named.to)
	}
	c.step(1, p)
	c.body(e, p, 1+count)
}

// namesOnly reports whether each named expression of a rec has one of the forms.
func namesOnly(rec Expr, forms ...Form) bool {
	for i := 1; i < rec.Len(); i += 2 {
		if !slices.Contains(forms, rec.Part(i).Form()) {
			return false
		}
	}
	return true
}

// unfold compiles a name inside the named expressions of its rec, where it stands for {rec {f E} f}.
func (c *compiler) unfold(v *variable, p place) {
	isFunction, isAlone := v.rec.Part(2*int(v.member)+1).Form() == Fun, v.rec.Len() == 3
	member := instruction{op: opMember, steps: 1, depth: p.depth, to: p.to, a: c.fetch(v, p.to), b: v.member}
	if isAlone && (isFunction || c.Delays) { // The rec becomes a with, whose step comes at once.
		member.steps++
	}
	c.emit(member)
	switch {
	case isFunction:
		c.deliver(p.to, p)
	case isAlone && !c.Delays:
		c.enter(p.operand(0))
		c.step(1, p)
		c.deliver(p.to, p)
	default:
		c.enter(p)
	}
}
