package machine

import "github.com/wae/wae/lang/internal/primitive"

func (c *compiler) identifier(e Expr, p place) {
	v := c.lookUp(e)
	switch {
	case c.Model == Dynamic:
		c.lookDynamically(e, p)
	case v == nil:
		c.global(e, p)
	case c.Model == Static:
		c.look(c.access(opLook, e, v), p)
	case v.group != nil:
		c.unfold(v, p)
	case !c.Delays:
		c.deliver(c.fetch(v, p.to), p)
	default:
		c.force(c.fetch(v, p.to), p)
	}
}

func (c *compiler) force(slot int32, p place) {
	if c.shares() {
		c.emit(instruction{op: opForceShared, to: p.to, a: slot, b: p.depth})
		c.emit(instruction{op: opKeep, to: p.to})
	} else {
		c.emit(instruction{op: opForce, to: p.to, a: slot, b: p.depth, tail: p.tail})
	}
	c.unbind(p)
	c.deliver(p.to, p)
}

func (c *compiler) enter(p place) {
	c.emit(instruction{op: opEnter, to: p.to, b: p.depth, tail: p.tail})
	c.unbind(p)
}

// global compiles a name that nothing binds.
func (c *compiler) global(e Expr, p place) {
	name := e.Name()
	if c.function != c.main { // The program itself is never substituted.
		c.movable[name] = true
	}
	switch defined := c.defined(name); {
	case defined != nil && defined.function.callable:
		c.constant(Value{object: defined}, 1, p)
	case defined != nil:
		c.constant(Value{object: defined}, 1, place{to: p.to, depth: p.depth})
		c.enter(p)
	case c.isStored(name):
		c.look(c.accessCell(opLookCell, e), p)
	case e.Form() != Predefined:
		c.stuck(e, p)
	case name == "true" || name == "false":
		c.constant(fromBool(name == "true"), 1, p)
	case name == "empty" || name == "null":
		c.constant(empty, 1, p)
	default:
		i := instruction{op: opConstant, to: p.to, constant: c.primitive(e)}
		if c.Model != Substitution { // The rules go down to the name to see that nothing hides it, though that is no step.
			i.depth = p.depth
		}
		c.emit(i)
		c.deliver(p.to, p)
	}
}

func (c *compiler) stuck(e Expr, p place) {
	c.emit(instruction{op: opStuck, depth: p.depth, site: &site{redex: e}})
}

// defined returns the code of a name's definition, or nil.
func (c *compiler) defined(name string) *object {
	defined, known := c.globals[name]
	if known {
		return defined
	}
	if source := c.Definition(name); source != nil {
		defined = &object{function: &function{source: source, callable: source.Form() == Fun}}
		c.queue = append(c.queue, queued{function: defined.function})
	}
	if defined != nil && c.Store != nil { // It was written at another level, whose rules differ in small ways.
		c.giveUp()
	}
	c.globals[name] = defined
	return defined
}

func (c *compiler) isStored(name string) bool { return c.Store != nil && c.Store.Global(name) != nil }

// namesPrimitive reports whether an unbound e means a predefined function.
func (c *compiler) namesPrimitive(e Expr) bool {
	if e.Form() != Predefined {
		return false
	}
	name := e.Name()
	return c.Definition(name) == nil && !c.isStored(name) && (primitive.Named(name) != 0 || builtinNamed(name) != 0)
}

// primitive returns the predefined function that e names.
func (c *compiler) primitive(e Expr) Value {
	name := e.Name()
	return c.intern(Primitive, name, func() *object {
		f := &function{source: e, callable: true, parameters: -1, primitive: primitive.Named(name), builtin: builtinNamed(name)}
		if f.primitive == 0 && (f.builtin == 0 || c.Store == nil) {
			c.giveUp()
		}
		c.movable[name] = true
		return &object{function: f}
	})
}
