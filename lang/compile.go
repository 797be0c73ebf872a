package lang

// An opcode is what a piece of compiled code does.
type opcode uint8

const (
	opConstant opcode = iota
	opLocal           // a slot of the frame
	opCaptured        // a slot of the closure
	opClosure
	opOperator
	opNot
	opIf
	opWith
	opCall
	opUnfold // {rec {f E} f}, where a is the closure of E over f
	opDefined
	opForce        // the value of a slot that may hold a delayed argument
	opUnfoldLazily // the E of {rec {f E} f}, where a is as for opUnfold
)

// code is a term whose identifiers have been resolved to slots.
type code struct {
	op       opcode
	operator Kind
	slot     int
	steps    int // that the rules take for an opWith or an opUnfoldLazily
	a, b, c  *code
	constant value
	function *function
}

// A function is the body of a fun, a rec's named expression, a delayed
// argument, a definition or the program. Slot 0 of its frame is the parameter.
type function struct {
	body     *code
	slots    int
	captures []*code // where its closure's slots come from
	delayed  bool
	last     *object // its latest closure, for reuse

	outer    *function
	captured map[*variable]int
}

type variable struct {
	owner   *function
	slot    int
	unfolds bool // it stands for {rec {f E} f}
}

type compiler struct {
	mode        Mode
	definitions map[string]*Term
	scope       map[string][]*variable // every binder's name stays a key
	globals     map[string]*function
	queue       []string
	fuel        int // below zero, the program is left to the rewriter
}

// compile returns nil for a program that is too large, or in which some binder
// has the name of a free identifier: then a step might capture or rename.
func compile(program *Term, mode Mode, definitions map[string]*Term) *function {
	c := compiler{mode: mode, definitions: definitions, scope: map[string][]*variable{}, globals: map[string]*function{}, fuel: MaxSource / 2}
	main := &function{slots: 1}
	main.body = c.compile(program, main, 1, 0)
	for i := 0; i < len(c.queue); i++ {
		if t, f := definitions[c.queue[i]], c.globals[c.queue[i]]; t != nil {
			f.body = c.compile(t, f, 1, 0)
		}
	}
	for name := range c.globals {
		if _, isBound := c.scope[name]; isBound {
			return nil
		}
	}
	if c.fuel < 0 {
		return nil
	}
	return main
}

// compile translates t as a part of f, in which used slots are taken.
func (c *compiler) compile(t *Term, f *function, used, depth int) *code {
	if c.fuel--; c.fuel < 0 || depth > maxNesting || t.flags&malformed != 0 || t.kind > Call {
		c.fuel = -1
		return nil
	}
	part := func(i int) *code { return c.compile(t.parts[i], f, used, depth+1) }
	switch t.kind {
	case Num:
		return &code{op: opConstant, constant: fromNumber(t.number)}
	case Bool:
		return &code{op: opConstant, constant: fromBool(!t.isFalse())}
	case Id:
		return c.identifier(t.Name(), f)
	case Fun:
		return c.closure(t, f, false, depth)
	case Call:
		return &code{op: opCall, a: part(0), b: c.argument(t.parts[1], f, used, depth+1)}
	case Not:
		return &code{op: opNot, a: part(0)}
	case If:
		return &code{op: opIf, a: part(0), b: part(1), c: part(2)}
	case With, Rec:
		binding := &code{op: opWith, slot: used, steps: 1}
		switch {
		case t.kind == With:
			binding.a = c.argument(t.parts[1], f, used, depth+1)
		case c.mode == Eager:
			binding.op, binding.a = opUnfold, c.closure(t, f, true, depth)
		default:
			binding.steps++
			binding.a = delay(f, func(inner *function) *code { return &code{op: opUnfoldLazily, a: c.closure(t, inner, true, depth)} })
		}
		f.slots = max(f.slots, used+1)
		binding.b = c.under(t.bound(), &variable{owner: f, slot: used}, t.parts[2], depth)
		return binding
	}
	return &code{op: opOperator, operator: t.kind, a: part(0), b: part(1)}
}

// argument compiles what is substituted: its value if the mode is eager or it is one, and else itself, delayed.
func (c *compiler) argument(t *Term, f *function, used, depth int) *code {
	if c.mode == Eager || t.IsValue() {
		return c.compile(t, f, used, depth)
	}
	if v := c.lookUp(t.Name()); v != nil && !v.unfolds {
		return c.access(v, f)
	}
	return delay(f, func(inner *function) *code { return c.compile(t, inner, 1, depth) })
}

func delay(outer *function, body func(*function) *code) *code {
	f := &function{slots: 1, delayed: true, outer: outer, captured: map[*variable]int{}}
	f.body = body(f)
	return &code{op: opClosure, function: f}
}

// under compiles t in the scope of v.
func (c *compiler) under(name string, v *variable, t *Term, depth int) *code {
	outer := c.scope[name]
	c.scope[name] = append(outer, v)
	compiled := c.compile(t, v.owner, v.slot+1, depth+1)
	c.scope[name] = outer
	return compiled
}

// closure compiles part 1 of t as a function of t's binder.
func (c *compiler) closure(t *Term, outer *function, unfolds bool, depth int) *code {
	f := &function{slots: 1, outer: outer, captured: map[*variable]int{}}
	f.body = c.under(t.bound(), &variable{owner: f, unfolds: unfolds}, t.parts[1], depth)
	return &code{op: opClosure, function: f}
}

func (c *compiler) lookUp(name string) *variable {
	if variables := c.scope[name]; len(variables) > 0 {
		return variables[len(variables)-1]
	}
	return nil
}

func (c *compiler) identifier(name string, f *function) *code {
	switch v := c.lookUp(name); {
	case v == nil:
	case v.unfolds && c.mode == Eager:
		return &code{op: opUnfold, a: c.access(v, f), steps: 1}
	case v.unfolds:
		return &code{op: opUnfoldLazily, a: c.access(v, f), steps: 2}
	case c.mode == Eager:
		return c.access(v, f)
	default:
		return &code{op: opForce, a: c.access(v, f)}
	}
	if c.globals[name] == nil {
		c.globals[name] = &function{slots: 1}
		c.queue = append(c.queue, name)
	}
	return &code{op: opDefined, function: c.globals[name]}
}

func (c *compiler) access(v *variable, f *function) *code {
	if v.owner == f {
		return &code{op: opLocal, slot: v.slot}
	}
	slot, ok := f.captured[v]
	if !ok {
		const captureCost = 8
		c.fuel -= captureCost
		slot = len(f.captures)
		f.captured[v] = slot
		f.captures = append(f.captures, c.access(v, f.outer))
	}
	return &code{op: opCaptured, slot: slot}
}
