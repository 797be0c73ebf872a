package lang

import "context"

// The machine takes the steps that nobody will see. It keeps values in slots
// instead of substituting them, and counts the steps that the rules would take.
// It answers only with a number, a boolean or a spent budget. At anything else
// (an error, a loop, a function to print, deep recursion) it gives up and the
// rewriter does the run, so that the rules stay the only definition of those.
type machine struct {
	budget
	shares bool // a delayed argument is evaluated once
	stack  []value
	err    *Error // why it stopped; nil if it gave up
}

const (
	machineDepth = 100_000
	machineSlots = 1 << 22
)

func runMachine(ctx context.Context, c Config, program *Term) (Outcome, bool) {
	if c.Subst != Safe && c.Subst != Naive {
		return Outcome{}, false
	}
	main := compile(program, c.Mode, c.Definitions)
	if main == nil {
		return Outcome{}, false
	}
	m := machine{budget: newBudget(ctx, c, program.Span()), shares: c.Mode == Need, stack: make([]value, main.slots)}
	result := m.eval(main.body, nil, 0, main.slots, 0)
	outcome := Outcome{Steps: m.steps, Arithmetic: m.arithmetic}
	switch n, isNumber := result.toNumber(); {
	case m.steps > m.maxSteps:
		// Under a low limit the rewriter is quick, and may see a loop that the machine had no time to.
		return Outcome{Err: m.outOfSteps(), Steps: m.maxSteps}, m.maxSteps > machineDepth
	case isNumber:
		outcome.Value = newNum(n, program.Span())
	case result.object == trueTag || result.object == falseTag:
		outcome.Value = newBool(result.object == trueTag, program.Span())
	default:
		outcome.Err = m.err
	}
	return outcome, outcome.Value != nil || m.err != nil
}

// eval runs c in the frame that starts at base; the stack is free from top on.
func (m *machine) eval(c *code, self *object, base, top, depth int) value {
	stop := value{object: stopTag}
	if depth > machineDepth {
		return stop
	}
	free := top // Tail calls reuse this place for their frames.
	var earlier call
	for calls := uint(1); ; {
		var next call
		switch c.op {
		case opConstant:
			return c.constant
		case opLocal:
			return m.stack[base+c.slot]
		case opCaptured:
			return self.captured[c.slot]
		case opClosure:
			return value{object: m.close(c.function, self, base)}

		case opOperator:
			a, ok := m.simple(c.a, self, base)
			if !ok {
				if a = m.eval(c.a, self, base, top, depth+1); a.object == stopTag {
					return stop
				}
			}
			b, ok := m.simple(c.b, self, base)
			if !ok {
				b = m.eval(c.b, self, base, top, depth+1)
			}
			return m.operate(c.operator, a, b)

		case opNot, opIf:
			a := m.eval(c.a, self, base, top, depth+1)
			if a.object == stopTag {
				return stop
			}
			m.steps++
			switch {
			case c.op == opNot:
				return fromBool(a.object == falseTag)
			case a.object == falseTag:
				c = c.c
			default:
				c = c.b
			}
			continue

		case opWith, opUnfold:
			a := m.eval(c.a, self, base, top, depth+1)
			if c.op == opUnfold && a.object != stopTag {
				f := a.object.function
				if m.steps++; !m.enter(top, f.slots, a) {
					return stop
				}
				a = m.eval(f.body, a.object, top, top+f.slots, depth+1)
			}
			if a.object == stopTag {
				return stop
			}
			if m.steps += c.steps; c.b == nil {
				return a
			}
			m.stack[base+c.slot], c = a, c.b
			continue

		case opDefined:
			if next.function = c.function; c.function.body == nil {
				return stop
			}
			m.steps++

		case opUnfoldLazily:
			a := m.eval(c.a, self, base, top, depth+1)
			next = call{a.object.function, a.object, a}
			m.steps += c.steps

		case opForce:
			a, _ := m.simple(c.a, self, base)
			switch {
			case a.object == nil || a.object.function == nil || !a.object.function.delayed:
				return a
			case m.shares:
				return m.force(a.object, top, depth)
			}
			next = call{function: a.object.function, closure: a.object}

		case opCall:
			f, ok := m.simple(c.a, self, base)
			if !ok {
				f = m.eval(c.a, self, base, top, depth+1)
			}
			if f.object == nil || f.object.function == nil {
				return stop
			}
			a, ok := m.simple(c.b, self, base)
			if !ok {
				if a = m.eval(c.b, self, base, top, depth+1); a.object == stopTag {
					return stop
				}
			}
			next = call{f.object.function, f.object, a}
			m.steps++
		}

		// A cycle is a chain of tail calls, in which Brent's algorithm finds a repeat.
		// Objects are dear to compare, and a cycle shows in every sixteenth call too.
		if next.function == earlier.function && next.argument.n == earlier.argument.n &&
			(calls%16 == 0 || next.closure == earlier.closure && next.argument == earlier.argument) && next.repeats(earlier) {
			return stop
		}
		if calls&(calls-1) == 0 {
			earlier = next
		}
		calls++
		if !m.enter(free, next.function.slots, next.argument) {
			return stop
		}
		c, self, base, top = next.function.body, next.closure, free, free+next.function.slots
	}
}

// force returns the value of a shared argument, and keeps it for the other copies.
func (m *machine) force(shared *object, top, depth int) value {
	if f := shared.function; f != evaluated {
		result := value{object: stopTag}
		if m.enter(top, f.slots, value{}) {
			result = m.eval(f.body, shared, top, top+f.slots, depth+1)
		}
		clear(shared.captured)
		shared.function, shared.captured = evaluated, append(shared.captured[:0], result)
	}
	return shared.captured[0]
}

// simple returns the value of a constant or a variable, without the cost of a call to eval.
func (m *machine) simple(c *code, self *object, base int) (value, bool) {
	switch c.op {
	case opLocal:
		return m.stack[base+c.slot], true
	case opCaptured:
		return self.captured[c.slot], true
	}
	return c.constant, c.op == opConstant
}

// enter makes a frame. Every long run passes here often, so it also minds the budget.
func (m *machine) enter(base, slots int, argument value) bool {
	if (m.steps >= m.nextCheck || base+slots > len(m.stack)) && !m.pause(base+slots) {
		return false
	}
	m.stack[base] = argument
	return true
}

func (m *machine) pause(slots int) (goOn bool) {
	if m.steps > m.maxSteps || slots > machineSlots {
		return false
	}
	if slots > len(m.stack) {
		m.stack = append(m.stack, make([]value, slots)...)
	}
	if m.steps >= m.nextCheck {
		m.err = m.check()
	}
	return m.err == nil
}

// close makes a closure of f. A recursion makes the same one over and over, so the last is reused.
func (m *machine) close(f *function, self *object, base int) *object {
	reusable := f.last != nil && !(f.delayed && m.shares)
	for i := 0; reusable && i < len(f.captures); i++ {
		v, _ := m.simple(f.captures[i], self, base)
		reusable = v == f.last.captured[i]
	}
	if !reusable {
		f.last = &object{function: f, captured: make([]value, len(f.captures))}
		for i, capture := range f.captures {
			f.last.captured[i], _ = m.simple(capture, self, base)
		}
		m.charge(len(f.captures))
	}
	return f.last
}

func (m *machine) operate(operator Kind, a, b value) value {
	const safe = 1 << 62 // Sums and differences below this cannot overflow.
	if a.object == nil && b.object == nil && uint64(a.n+safe/2)|uint64(b.n+safe/2) < safe {
		m.steps++
		switch operator {
		case Add:
			m.arithmetic++
			return value{n: a.n + b.n}
		case Sub:
			m.arithmetic++
			return value{n: a.n - b.n}
		case Less:
			return fromBool(a.n < b.n)
		case Equal:
			return fromBool(a.n == b.n)
		}
		m.steps--
	}
	return m.operateOnNumbers(operator, a, b)
}

func (m *machine) operateOnNumbers(operator Kind, a, b value) value {
	x, xOK := a.toNumber()
	y, yOK := b.toNumber()
	if !xOK || !yOK || operator == Div && y.IsExactZero() {
		return value{object: stopTag}
	}
	if operator > Div {
		m.steps++
		return fromBool(holds(operator, x, y))
	}
	n := compute(operator, x, y)
	if m.chargeArithmetic(operator, x, y, n); n.TooLarge() || m.steps >= m.nextCheck && !m.pause(0) {
		return value{object: stopTag}
	}
	m.steps++
	m.arithmetic++
	return fromNumber(n)
}
