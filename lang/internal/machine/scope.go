package machine

// A variable is a slot of a function's frame, or a member: under substitution of the
// group of a rec, inside its named expressions, and under static scope of an environment.
type variable struct {
	binder Expr
	owner  *unit
	slot   int32

	group       *variable
	member      int32
	rec         Expr
	environment *environment
}

// A unit is a function that is being compiled.
type unit struct {
	*function
	outer    *unit
	keeps    *environment // that of its closure
	captured map[*variable]int32
	named    map[*variable]bool // those in free
}

func (c *compiler) declare(v *variable) {
	c.scope[v.binder.Name()] = append(c.scope[v.binder.Name()], v)
}

// forget ends the scopes of binders.
func (c *compiler) forget(binders []Expr) {
	for _, binder := range binders {
		variables := c.scope[binder.Name()]
		c.scope[binder.Name()] = variables[:len(variables)-1]
	}
}

func (c *compiler) lookUp(e Expr) *variable {
	if form := e.Form(); form != Name && form != Predefined {
		return nil
	}
	if variables := c.scope[e.Name()]; len(variables) > 0 {
		return variables[len(variables)-1]
	}
	for around := c.loadedAround; around != nil; around = around.parent {
		c.fuel--
		if v := around.loaded[e.Name()]; v != nil {
			return v
		}
	}
	return nil
}

// locate says where u finds v, or the group of which v is a member.
func (c *compiler) locate(u *unit, v *variable) capture {
	holder := v
	if v.group != nil {
		holder = v.group
	}
	if holder.owner == u {
		return capture{slot: holder.slot}
	}
	if !u.named[v] {
		const captureCost = 8
		c.fuel -= captureCost
		if u.named == nil {
			u.named, u.captured = map[*variable]bool{}, map[*variable]int32{}
		}
		from := c.locate(u.outer, v)
		if _, ok := u.captured[holder]; !ok {
			u.captured[holder] = int32(len(u.captures))
			u.captures = append(u.captures, from)
		}
		u.named[v], u.free = true, append(u.free, freeVariable{v, u.captured[holder]})
	}
	return capture{u.captured[holder], true}
}

// fetch returns the slot that holds v, which is spare if v has to be loaded.
func (c *compiler) fetch(v *variable, spare int32) int32 {
	from := c.locate(c.unit, v)
	if !from.captured {
		return from.slot
	}
	c.emit(instruction{op: opCaptured, to: spare, a: from.slot})
	return spare
}
