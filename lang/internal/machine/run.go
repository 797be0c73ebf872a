package machine

import (
	"slices"

	"github.com/wae/wae/lang/internal/number"
	"github.com/wae/wae/lang/internal/primitive"
)

const (
	pauseEvery = 1 << 14 // steps or units of work
	mostSlots  = 1 << 25
)

type machine struct {
	Job
	Result
	stack     []Value
	frames    []frame
	nextPause int // a count of steps
	watch     watch
	numbers   []number.Number // room for operands
}

// A frame is a function that waits for a call to return.
type frame struct {
	function         *function
	next, base, room int32
}

// run keeps the registers of the running function in local variables, which is why it is one function.
func (m *machine) run(f *function) {
	var (
		next, base = int32(0), int32(1)
		room       = int32(m.MaxDepth) // how many more forms may wait
		code       = f.code
	)
	if !m.makeRoom(int(base) + f.slots) {
		return
	}
	stack := m.stack
	for {
		i := &code[next]
		if next++; i.depth > room {
			m.Ending = TooDeep
			return
		}
		var (
			a, b   Value
			callee *function
			at     int32 // the slot of its closure
			depth  int32
		)
		switch i.op {
		case opStep:
			m.Steps += int(i.steps)
			continue
		case opConstant:
			stack[base+i.to] = i.constant
			m.Steps += int(i.steps)
			continue
		case opMove:
			stack[base+i.to] = stack[base+i.a]
			continue
		case opCaptured:
			stack[base+i.to] = stack[base-1].object.captured[i.a]
			continue
		case opClosure:
			stack[base+i.to] = Value{object: m.close(i.site.function, base)}
			continue
		case opGroup:
			stack[base+i.to] = Value{object: &object{function: i.site.function, captured: make([]Value, i.b)}}
			continue
		case opJoin:
			stack[base+i.to].object.captured[i.b] = stack[base+i.a]
			continue
		case opMember:
			stack[base+i.to] = stack[base+i.a].object.captured[i.b]
			m.Steps += int(i.steps)
			continue
		case opCopy:
			original := stack[base+i.a].object
			stack[base+i.to] = Value{object: &object{function: original.function, captured: slices.Clone(original.captured)}}
			continue

		case opAdd, opAddConstant:
			if a, b = i.operands(stack, base, opAdd); areSmall(a, b) {
				stack[base+i.to] = Value{n: a.n + b.n}
				m.Steps++
				m.Arithmetic++
				continue
			}
		case opSub, opSubConstant:
			if a, b = i.operands(stack, base, opSub); areSmall(a, b) {
				stack[base+i.to] = Value{n: a.n - b.n}
				m.Steps++
				m.Arithmetic++
				continue
			}
		case opLess, opLessConstant:
			if a, b = i.operands(stack, base, opLess); a.object == nil && b.object == nil {
				stack[base+i.to] = fromBool(a.n < b.n)
				m.Steps++
				continue
			}
		case opEqual, opEqualConstant:
			if a, b = i.operands(stack, base, opEqual); a.object == nil && b.object == nil {
				stack[base+i.to] = fromBool(a.n == b.n)
				m.Steps++
				continue
			}
		case opOperate:
			if !m.operate(i, base, i.site.primitive, stack[base+i.a:base+i.a+i.b], 0) {
				return
			}
			continue
		case opApply:
			if !m.operate(i, base, stack[base+i.a].object.function.primitive, stack[base+i.a:base+i.a+1+i.b], 1) {
				return
			}
			continue

		case opJump:
			next = i.b
			continue
		case opIfFalse, opIfTrue:
			if m.Steps++; (stack[base+i.a].object == falseTag) == (i.op == opIfFalse) {
				next = i.b
			}
			continue
		case opIfNotZero:
			n, ok := stack[base+i.a].Number()
			if !ok {
				m.stick(i, stack[base+i.a])
				return
			}
			if m.Steps++; !n.IsZero() {
				next = i.b
			}
			continue

		case opExpectCalls:
			if callee = stack[base+i.a].function(); callee == nil {
				m.stick(i, stack[base+i.a])
				return
			}
			continue
		case opCall:
			at, depth = base+i.to, i.depth
			switch callee = stack[at].function(); {
			case callee != nil && callee.parameters == i.b:
				m.Steps++
			case callee == nil || callee.primitive == 0:
				m.stick(i, stack[at])
				return
			case m.Delays:
				if i.site.function == nil {
					i.site.function = forcingCall(m.Job, i.site, i.b)
				}
				callee = i.site.function
			default:
				if !m.operate(i, base, callee.primitive, stack[at:at+1+i.b], 1) {
					return
				}
				continue
			}
		case opEnter:
			at, depth = base+i.to, i.b
			callee = stack[at].object.function
		case opForce, opForceShared:
			at, depth = base+i.to, i.b
			a = stack[base+i.a]
			if callee = a.function(); callee == evaluated {
				a, callee = a.object.captured[0], nil
			}
			switch stack[at] = a; {
			case callee == nil || !callee.delayed:
				next += int32(i.op - opForce)
				continue
			case i.op == opForceShared:
				at++
				stack[at] = a
			}
		case opKeep:
			shared := stack[base+i.to].object
			stack[base+i.to] = stack[base+i.to+1]
			clear(shared.captured)
			shared.function, shared.captured = evaluated, append(shared.captured[:0], stack[base+i.to])
			continue
		case opReturn:
			stack[base-1] = stack[base+i.a]
			waiting := len(m.frames) - 1
			if waiting < 0 {
				m.Ending, m.Values = Finished, []Value{stack[base-1]}
				return
			}
			k := &m.frames[waiting]
			f, code, next, base, room = k.function, k.function.code, k.next, k.base, k.room
			if m.frames = m.frames[:waiting]; waiting < m.watch.level {
				m.watch.returned()
			}
			continue
		case opStuck:
			m.stick(i)
			return
		}

		if callee == nil { // an operator that its quick case could not do
			if !m.operate(i, base, i.site.primitive, []Value{a, b}, 0) {
				return
			}
			continue
		}
		if i.tail {
			for n := range callee.parameters + 1 {
				stack[base-1+n] = stack[at+n]
			}
		} else {
			if len(m.frames) == cap(m.frames) {
				m.frames = grown(m.frames, len(m.frames)+1)[:len(m.frames)]
			}
			m.frames = append(m.frames, frame{f, next, base, room})
			base, room = at+1, room-depth
		}
		f, code, next = callee, callee.code, 0
		if m.Steps >= m.nextPause || int(base)+f.slots > len(stack) {
			if !m.pause() || !m.makeRoom(int(base)+f.slots) {
				return
			}
			stack = m.stack
		}
		if w := &m.watch; f == w.function || m.Steps >= w.due {
			if w.seesRepeat(f, stack[base-1:base+f.parameters], len(m.frames), m.Steps) {
				return
			}
		}
	}
}

func (i *instruction) operands(stack []Value, base int32, onSlots opcode) (a, b Value) {
	if i.op == onSlots {
		return stack[base+i.a], stack[base+i.b]
	}
	return stack[base+i.a], i.constant
}

// areSmall reports whether the sum and the difference of a and b are sure to be machine integers.
func areSmall(a, b Value) bool {
	const safe = 1 << 62
	return a.object == nil && b.object == nil && uint64(a.n+safe/2)|uint64(b.n+safe/2) < safe
}

func (m *machine) stick(i *instruction, parts ...Value) {
	m.Ending, m.Redex, m.Values = Stuck, i.site.redex, slices.Clone(parts)
}

// operate applies f to the parts of a redex from first on, and reports whether to go on.
func (m *machine) operate(i *instruction, base int32, f primitive.Function, parts []Value, first int) bool {
	result, ok := m.compute(f, parts[first:])
	if !ok {
		m.stick(i, parts...)
		return false
	}
	m.stack[base+i.to] = result
	if m.Steps++; f.IsArithmetic() {
		m.Arithmetic++
	}
	return m.pause()
}

func (m *machine) compute(f primitive.Function, operands []Value) (v Value, ok bool) {
	if !f.Takes(len(operands)) {
		return v, false
	}
	if f == primitive.Not {
		return fromBool(operands[0].object == falseTag), true
	}
	m.numbers = m.numbers[:0]
	for _, operand := range operands {
		n, ok := operand.Number()
		if m.numbers = append(m.numbers, n); !ok {
			return v, false
		}
	}
	result, err := f.Apply(m.numbers)
	if m.charge(result.Work); result.IsTruth {
		return fromBool(result.Truth), true
	}
	return fromNumber(result.Number), err == nil
}

func (m *machine) charge(work int) {
	const worthTelling = 64
	if m.nextPause -= work; work > worthTelling {
		m.Charge(work)
	}
}

// pause minds the budget if that is due, and reports whether to go on.
func (m *machine) pause() bool {
	if m.Steps < m.nextPause {
		return true
	}
	if m.nextPause = m.Steps + pauseEvery; m.Steps > m.MaxSteps || !m.Pause(m.Steps) {
		m.Ending = Stopped
	}
	return m.Ending != Stopped
}

func (m *machine) makeRoom(slots int) bool {
	if slots > len(m.stack) && slots <= mostSlots {
		m.stack = grown(m.stack, slots)
	}
	return slots <= mostSlots
}

// grown leaves little garbage by growing fast: memory that is never touched costs nothing.
func grown[T any](old []T, least int) []T {
	const first, large = 256, 1 << 22
	larger := make([]T, max(first, least, min(4*len(old), len(old)+large)))
	copy(larger, old)
	return larger
}

// close makes a closure of f. A recursion makes the same one over and over, so the last is reused.
func (m *machine) close(f *function, base int32) *object {
	slot := func(from capture) Value {
		if from.captured {
			return m.stack[base-1].object.captured[from.slot]
		}
		return m.stack[base+from.slot]
	}
	reusable := f.last != nil && !(f.delayed && m.Shares)
	for i := 0; reusable && i < len(f.captures); i++ {
		reusable = slot(f.captures[i]) == f.last.captured[i]
	}
	if !reusable {
		f.last = &object{function: f, captured: make([]Value, len(f.captures))}
		for i, from := range f.captures {
			f.last.captured[i] = slot(from)
		}
		m.charge(len(f.captures))
	}
	return f.last
}
