package machine

import (
	"github.com/wae/wae/lang/internal/primitive"
	"github.com/wae/wae/lang/internal/reader"
)

type compiler struct {
	Job
	*unit
	scope   map[string][]*variable // every binder's name stays a key
	globals map[string]*object     // nil for a name that nothing defines
	queue   []*function            // definitions still to be compiled
	nesting int
	fuel    int // below zero, the program is left to the rules
}

// A place is where an expression stands in its function.
type place struct {
	to    int32 // the slot for its value; those after it are free
	depth int32 // how many forms wait for it
	tail  bool  // its value is the function's
}

// operand returns the place of a part that p's form waits for, after so many others.
func (p place) operand(others int) place { return place{to: p.to + int32(others), depth: p.depth + 1} }

// after returns the place of a body, after so many slots of bindings.
func (p place) after(slots int) place { return place{p.to + int32(slots), p.depth, p.tail} }

// compile returns nil for a program that is too large, or in which some binder
// has the name of a free identifier: then a step might capture or rename.
func compile(job Job) *function {
	c := compiler{Job: job, scope: map[string][]*variable{}, globals: map[string]*object{}, fuel: reader.MaxSource / 2}
	main := &function{source: job.Program}
	c.compileBody(main)
	for i := 0; i < len(c.queue); i++ {
		if f := c.queue[i]; f.callable {
			c.compileFun(f)
		} else {
			c.compileBody(f)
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

func (c *compiler) compileBody(f *function) {
	c.unit = &unit{function: f, outer: c.unit}
	c.compile(f.source, place{tail: true})
	c.unit = c.outer
}

func (c *compiler) compileFun(f *function) {
	c.unit = &unit{function: f, outer: c.unit}
	count := f.source.Len() - 1
	f.parameters, f.slots = int32(count), count
	for i := range count {
		c.declare(&variable{binder: f.source.Part(i), owner: c.unit, slot: int32(i)})
	}
	c.compile(f.source.Part(count), place{to: f.parameters, tail: true})
	c.forget(f.source, count, 1)
	if f.source.Part(count).Form() == Fun && c.fuel >= 0 {
		f.gives = f.code[0].site.function
	}
	c.unit = c.outer
}

func (c *compiler) emit(i instruction) (at int) {
	c.code = append(c.code, i)
	c.slots = max(c.slots, int(i.to)+2) // A shared argument is forced from the slot after its own.
	return len(c.code) - 1
}

// land makes a jump go to the next instruction.
func (c *compiler) land(jump int) { c.code[jump].b = int32(len(c.code)) }

// deliver puts the value in a slot where p wants it.
func (c *compiler) deliver(slot int32, p place) {
	if p.tail {
		c.emit(instruction{op: opReturn, a: slot})
	} else if slot != p.to {
		c.emit(instruction{op: opMove, to: p.to, a: slot})
	}
}

func (c *compiler) step(steps uint8, p place) {
	c.emit(instruction{op: opStep, steps: steps, depth: p.depth})
}

// value compiles e, and returns the slot that then holds its value.
func (c *compiler) value(e Expr, p place) int32 {
	if v := c.lookUp(e); v != nil && v.group == nil && !c.Delays {
		return c.fetch(v, p.to)
	}
	c.compile(e, p)
	return p.to
}

func (c *compiler) compile(e Expr, p place) {
	c.fuel--
	if c.fuel < 0 || c.nesting > reader.MaxNesting {
		c.fuel = -1
		return
	}
	c.nesting++
	switch form := e.Form(); form {
	case Number:
		c.constant(fromNumber(e.Number()), 0, p)
	case True, False:
		c.constant(fromBool(form == True), 0, p)
	case Name, Predefined:
		c.identifier(e, p)
	case Fun:
		c.closure(e, p.to)
		c.deliver(p.to, p)
	case Operator:
		c.operator(e, p)
	case If, If0:
		c.conditional(e, p)
	case And, Or:
		c.junction(e, p)
	case With, WithStar:
		c.with(e, p)
	case Rec:
		c.rec(e, p)
	case Call:
		c.call(e, p)
	default:
		c.fuel = -1
	}
	c.nesting--
}

func (c *compiler) constant(v Value, steps uint8, p place) {
	c.emit(instruction{op: opConstant, to: p.to, constant: v, steps: steps, depth: p.depth * int32(steps)})
	c.deliver(p.to, p)
}

// closure compiles a fun, or any other expression as one that is delayed.
func (c *compiler) closure(e Expr, to int32) {
	f := &function{source: e, callable: e.Form() == Fun}
	f.delayed = !f.callable
	if f.delayed {
		c.compileBody(f)
	} else {
		c.compileFun(f)
	}
	c.emit(instruction{op: opClosure, to: to, site: &site{function: f}})
}

// argument compiles what is substituted: its value if the mode is eager or it is one, and else itself, delayed.
func (c *compiler) argument(e Expr, p place) {
	v := c.lookUp(e)
	switch form := e.Form(); {
	case !c.Delays, form == Number, form == True, form == False, v == nil && c.primitiveNamed(e) != 0:
		c.compile(e, p)
	case v != nil && v.group == nil:
		c.deliver(c.fetch(v, p.to), p)
	default:
		c.closure(e, p.to)
	}
}

// primitiveNamed returns what an unbound e means, if it is a predefined function.
func (c *compiler) primitiveNamed(e Expr) primitive.Function {
	if e.Form() != Predefined || c.Definition(e.Name()) != nil {
		return 0
	}
	return primitive.Named(e.Name())
}

func (c *compiler) identifier(e Expr, p place) {
	v := c.lookUp(e)
	switch {
	case v == nil:
		c.global(e, p)
	case v.group != nil:
		c.unfold(v, p)
	case !c.Delays:
		c.deliver(c.fetch(v, p.to), p)
	default:
		c.force(c.fetch(v, p.to), p)
	}
}

func (c *compiler) force(slot int32, p place) {
	if c.Shares {
		c.emit(instruction{op: opForceShared, to: p.to, a: slot, b: p.depth})
		c.emit(instruction{op: opKeep, to: p.to})
	} else {
		c.emit(instruction{op: opForce, to: p.to, a: slot, b: p.depth, tail: p.tail})
	}
	c.deliver(p.to, p)
}

func (c *compiler) global(e Expr, p place) {
	name := e.Name()
	defined, known := c.globals[name]
	if !known {
		if source := c.Definition(name); source != nil {
			defined = &object{function: &function{source: source, callable: source.Form() == Fun}}
			c.queue = append(c.queue, defined.function)
		}
		c.globals[name] = defined
	}
	switch f := c.primitiveNamed(e); {
	case f != 0:
		c.constant(Value{object: &object{function: &function{source: e, callable: true, parameters: -1, primitive: f}}}, 0, p)
	case defined == nil && e.Form() == Predefined:
		c.constant(fromBool(name == "true"), 1, p)
	case defined == nil:
		c.emit(instruction{op: opStuck, depth: p.depth, site: &site{redex: e}})
	case defined.function.callable:
		c.constant(Value{object: defined}, 1, p)
	default:
		c.constant(Value{object: defined}, 1, place{to: p.to, depth: p.depth})
		c.enter(p)
	}
}

func (c *compiler) enter(p place) {
	c.emit(instruction{op: opEnter, to: p.to, b: p.depth, tail: p.tail})
}

var quickOperators = [...]opcode{primitive.Add: opAdd, primitive.Sub: opSub, primitive.Less: opLess, primitive.Equal: opEqual, primitive.Max: 0}

func (c *compiler) operator(e Expr, p place) {
	f := primitive.Named(e.Name())
	i := instruction{op: quickOperators[f], steps: 1, depth: p.depth, to: p.to, site: &site{redex: e, primitive: f}}
	switch {
	case i.op == 0 || e.Len() != 2:
		for n := range e.Len() {
			c.compile(e.Part(n), p.operand(n))
		}
		i.op, i.a, i.b = opOperate, p.to, int32(e.Len())
	case e.Part(1).Form() == Number:
		i.a = c.value(e.Part(0), p.operand(0))
		i.op, i.constant = i.op+opAddConstant-opAdd, fromNumber(e.Part(1).Number())
	default:
		second := p.operand(0)
		i.a = c.value(e.Part(0), second)
		if i.a == p.to {
			second = p.operand(1)
		}
		i.b = c.value(e.Part(1), second)
	}
	c.emit(i)
	c.deliver(p.to, p)
}

func (c *compiler) conditional(e Expr, p place) {
	test := instruction{op: opIfFalse, steps: 1, depth: p.depth, a: c.value(e.Part(0), p.operand(0))}
	if e.Form() == If0 {
		test.op, test.site = opIfNotZero, &site{redex: e}
	}
	if last := len(c.code) - 1; test.op == opIfFalse && e.Part(0).Form() == Operator && last >= 0 {
		c.code[last].decides = true
	}
	toElse := c.emit(test)
	c.compile(e.Part(1), p)
	toEnd := c.emit(instruction{op: opJump})
	c.land(toElse)
	c.compile(e.Part(2), p)
	c.land(toEnd)
}

func (c *compiler) junction(e Expr, p place) {
	last := e.Len() - 1
	switch last {
	case -1:
		c.constant(fromBool(e.Form() == And), 1, p)
		return
	case 0:
		c.step(1, p)
	}
	test := instruction{op: opIfFalse, steps: 1, depth: p.depth, a: p.to}
	if e.Form() == Or {
		test.op = opIfTrue
	}
	var exits []int
	for i := range last {
		c.compile(e.Part(i), p.operand(0))
		exits = append(exits, c.emit(test))
	}
	c.compile(e.Part(last), p)
	for _, exit := range exits {
		c.land(exit)
	}
	c.deliver(p.to, p)
}

func (c *compiler) call(e Expr, p place) {
	at := &site{redex: e}
	c.compile(e.Part(0), p.operand(0))
	if !c.Delays && !c.isSurelyFunction(e.Part(0)) && !c.hasOnlyValuesAfter(e) {
		c.emit(instruction{op: opExpectCalls, a: p.to, depth: p.depth, site: at})
	}
	for i := 1; i < e.Len(); i++ {
		c.argument(e.Part(i), p.operand(i))
	}
	c.emit(instruction{op: opCall, steps: 1, tail: p.tail, depth: p.depth, to: p.to, b: int32(e.Len() - 1), site: at})
	c.deliver(p.to, p)
}

func (c *compiler) isSurelyFunction(e Expr) bool {
	if v := c.lookUp(e); v != nil {
		return v.group != nil && v.rec.Part(2*int(v.member)+1).Form() == Fun
	}
	return e.Form() == Fun || e.Form() == Name && c.globals[e.Name()] != nil && c.globals[e.Name()].function.callable
}

// hasOnlyValuesAfter reports whether the arguments of an eager call take no step, so that its function can be checked after them.
func (c *compiler) hasOnlyValuesAfter(call Expr) bool {
	for i := 1; i < call.Len(); i++ {
		e := call.Part(i)
		if v := c.lookUp(e); e.Form() != Number && e.Form() != Fun && (v == nil || v.group != nil) {
			return false
		}
	}
	return true
}

// forcingCall returns the code of a call of a primitive whose arguments are delayed.
func forcingCall(job Job, at *site, count int32) *function {
	c := compiler{Job: job, unit: &unit{function: &function{parameters: count}}}
	c.emit(instruction{op: opMove, to: count, a: -1})
	for i := range count {
		c.force(i, place{to: count + 1 + i, depth: 1})
	}
	c.emit(instruction{op: opApply, steps: 1, to: count, a: count, b: count, site: at})
	c.deliver(count, place{tail: true})
	return c.function
}
