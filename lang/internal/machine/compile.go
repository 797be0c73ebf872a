package machine

import (
	"github.com/wae/wae/lang/internal/primitive"
	"github.com/wae/wae/lang/internal/reader"
)

type compiler struct {
	Job
	*unit
	loader
	scope   map[string][]*variable // every binder's name stays a key
	globals map[string]*object     // nil for a name that nothing defines
	movable map[string]bool        // the free names that a substitution might carry under a binder
	main    *function
	queue   []queued
	nesting int
	fuel    int // below zero, the program is left to the rules

	environment *environment  // the innermost that is kept
	kept        map[Expr]bool // what mayKeep has found
	forces      bool          // a variable may hold a delayed expression
}

// A queued function is that of a definition or of the Store, and has still to be compiled.
type queued struct {
	*function
	keeps *environment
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

// compile returns nil for a program that is too large, or in which a step might capture or rename.
func compile(job Job) (main *function, links []link) {
	c := newCompiler(job, job.Delays)
	c.program()
	if c.forces != job.Delays { // A rec delays even in an eager run, and some names were compiled before that was known.
		c = newCompiler(job, true)
		c.program()
	}
	for name, isMovable := range c.movable {
		if _, isBound := c.scope[name]; isBound && isMovable && job.Model == Substitution {
			c.giveUp()
		}
	}
	if c.fuel < 0 {
		return nil, nil
	}
	return c.main, c.links
}

func newCompiler(job Job, forces bool) *compiler {
	// A term from the middle of a run may be vast as a tree. If few steps are allowed, the rules take them sooner.
	const leastFuel, fuelPerStep, mostFuel = 100_000, 8, reader.MaxSource / 2
	fuel := max(leastFuel, fuelPerStep*min(job.MaxSteps, mostFuel/fuelPerStep))
	return &compiler{Job: job, loader: newLoader(), main: &function{source: job.Program}, forces: forces, fuel: fuel,
		scope: map[string][]*variable{}, globals: map[string]*object{}, movable: map[string]bool{}, kept: map[Expr]bool{}}
}

func (c *compiler) giveUp() { c.fuel = -1 }

// spend pays for one more part of a term, and reports whether to go on.
func (c *compiler) spend() bool {
	c.fuel--
	if c.nesting > reader.MaxNesting {
		c.giveUp()
	}
	return c.fuel >= 0
}

func (c *compiler) program() {
	c.movable["cons"] = c.Store != nil // It is free in any pair that is no list.
	c.compileFunction(c.main)
	c.fill()
	for i := 0; i < len(c.queue) && c.fuel >= 0; i++ {
		next := c.queue[i]
		c.environment, c.loadedAround = next.keeps, next.keeps
		c.compileFunction(next.function)
		c.fill()
	}
}

func (c *compiler) compileFunction(f *function) {
	c.unit = &unit{function: f, outer: c.unit, keeps: c.environment}
	defer func() { c.unit = c.outer }()
	if !f.callable {
		c.compile(f.source, place{tail: true})
		return
	}
	count := f.source.Len() - 1
	f.parameters, f.slots = int32(count), count
	if c.Model != Substitution {
		body := f.source.Part(count)
		c.enterBody(binders(f.source, 1), body, c.mayKeep(body), place{tail: true})
		return
	}
	for i := range count {
		c.declare(&variable{binder: f.source.Part(i), owner: c.unit, slot: int32(i)})
	}
	c.compile(f.source.Part(count), place{to: f.parameters, tail: true})
	c.forget(binders(f.source, 1))
	if f.source.Part(count).Form() == Fun && c.fuel >= 0 {
		f.gives = f.code[0].site.function
	}
}

func (c *compiler) emit(i instruction) (at int) {
	c.code = append(c.code, i)
	c.slots = max(c.slots, int(i.to)+2) // A shared argument is forced from the slot after its own.
	return len(c.code) - 1
}

// land makes the jumps go to the next instruction.
func (c *compiler) land(jumps ...int) {
	for _, jump := range jumps {
		c.code[jump].b = int32(len(c.code))
	}
}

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
	if v := c.lookUp(e); v != nil && v.group == nil && !c.Delays && c.Model == Substitution {
		return c.fetch(v, p.to)
	}
	c.compile(e, p)
	return p.to
}

func (c *compiler) compile(e Expr, p place) {
	if !c.spend() {
		return
	}
	c.nesting++
	switch form := e.Form(); form {
	case Name, Predefined:
		c.identifier(e, p)
	case Fun:
		if c.Model == Static {
			c.step(1, p)
		}
		c.closure(e, p.to)
		c.deliver(p.to, p)
	case Operator:
		c.operator(e, p)
	case If, If0:
		c.clauses(e, p)
	case And, Or:
		c.junction(e, p)
	case With, WithStar:
		if c.Model == Substitution {
			c.with(e, p)
		} else {
			c.withEnvironment(e, p)
		}
	case Rec:
		if c.Model == Substitution {
			c.rec(e, p)
		} else {
			c.recEnvironment(e, p)
		}
	case Call:
		c.call(e, p)
	case Define, Set, Begin, Cond, When, Unless, Block:
		c.statement(e, p)
	default:
		c.constant(c.load(e), 0, p)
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
	f.unique = f.delayed && c.shares() || c.Store != nil && c.Model == Substitution
	if c.environment != nil {
		f.captures = []capture{c.environment.in(c.unit)}
	}
	c.compileFunction(f)
	c.emit(instruction{op: opClosure, to: to, site: &site{function: f}})
}

func isAtom(form Form) bool {
	return form == Number || form == True || form == False || form == Primitive
}

// shares reports whether a delayed expression is replaced by its value, as it is in every mode but lazy.
func (c *compiler) shares() bool { return c.Shares || !c.Delays && c.Model != Substitution }

// argument compiles what a name is bound to: its value if the mode is eager or it is one, and else itself, delayed.
func (c *compiler) argument(e Expr, p place) {
	v := c.lookUp(e)
	switch form := e.Form(); {
	case !c.Delays, isAtom(form):
		c.compile(e, p)
	case c.Model != Substitution:
		c.closure(e, p.to)
	case v == nil && c.namesPrimitive(e):
		c.compile(e, p)
	case v != nil && v.group == nil:
		c.deliver(c.fetch(v, p.to), p)
	default:
		c.closure(e, p.to)
	}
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

// test compiles a part of e and a jump on its value, which has still to land.
func (c *compiler) test(op opcode, e Expr, part int, p place) (jump int) {
	i := instruction{op: op, depth: p.depth, a: c.value(e.Part(part), p.operand(0)), site: &site{redex: e}}
	if last := len(c.code) - 1; op == opIfFalse && e.Part(part).Form() == Operator && last >= 0 {
		c.code[last].decides = true
	}
	return c.emit(i)
}

// clauses compiles tests, each with its body. If none is chosen, the value is that of the part that is left over, or else void.
func (c *compiler) clauses(e Expr, p place) {
	op := opIfFalse
	switch {
	case e.Form() == If0:
		op = opIfNotZero
	case e.Form() == Unless:
		op = opIfTrue
	case e.Len() == 0:
		c.step(1, p)
	}
	var exits []int
	for i := 0; i+1 < e.Len(); i += 2 {
		toNext := c.test(op, e, i, p)
		c.compile(e.Part(i+1), p)
		exits = append(exits, c.emit(instruction{op: opJump}))
		c.land(toNext)
	}
	if e.Len()%2 == 1 {
		c.compile(e.Part(e.Len()-1), p)
	} else {
		c.constant(void, 0, p)
	}
	c.land(exits...)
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
	c.land(exits...)
	c.deliver(p.to, p)
}

func (c *compiler) call(e Expr, p place) {
	at := &site{redex: e}
	c.compile(e.Part(0), p.operand(0))
	isChecked := c.Model == Substitution && (c.isSurelyFunction(e.Part(0)) || c.hasOnlyValuesAfter(e)) ||
		c.Model != Dynamic && c.lookUp(e.Part(0)) == nil && c.namesPrimitive(e.Part(0))
	if !c.Delays && !isChecked {
		c.emit(instruction{op: opExpectCalls, a: p.to, depth: p.depth, site: at})
	}
	for i := 1; i < e.Len(); i++ {
		c.argument(e.Part(i), p.operand(i))
	}
	c.apply(at, int32(e.Len()-1), p)
}

// apply calls the function in p's slot, on so many after it.
func (c *compiler) apply(at *site, count int32, p place) {
	c.emit(instruction{op: opCall, tail: p.tail, depth: p.depth, to: p.to, b: count, site: at})
	c.unbind(p)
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
		operand := place{to: count + 1 + i, depth: 1}
		if job.Model == Static && at.redex.Part(int(i)+1).Form() == Fun { // As an operand, it takes a step to close.
			c.step(1, operand)
		}
		c.force(i, operand)
	}
	c.emit(instruction{op: opApply, steps: 1, to: count, a: count, b: count, site: at})
	c.deliver(count, place{tail: true})
	return c.function
}
