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
	frame     // the running function
	stack     []Value
	frames    []frame // those that wait for it; there is always room for one more
	nextPause int     // a count of steps
	watch     watch
	hidden    []hidden        // under dynamic scope; the latest last
	numbers   []number.Number // room for operands
}

// A frame is a function and how far it has got.
type frame struct {
	function   *function
	next, base int32
	room       int32 // how many more forms may wait
}

func (m *machine) run(main *function) {
	m.frame = frame{function: main, base: 1, room: int32(m.MaxDepth)}
	for goOn := m.afterCall(); goOn; {
		if i := m.sprint(); i == nil {
			goOn = m.afterCall()
		} else {
			goOn = m.execute(i)
		}
	}
}

// afterCall minds the budget, the stacks and the watch, and reports whether to go on.
func (m *machine) afterCall() bool {
	if len(m.frames) == cap(m.frames) {
		m.frames = grown(m.frames, 0)[:len(m.frames)]
	}
	return m.pause() && m.makeRoom(int(m.base)+m.function.slots) &&
		!m.watch.seesRepeat(m.function, m.stack[m.base-1:m.base+m.function.parameters], len(m.frames), m.Steps)
}

// execute does an instruction that sprint has left, and reports whether to go on.
func (m *machine) execute(i *instruction) bool {
	if i.depth > m.room {
		m.Ending = TooDeep
		return false
	}
	slots := m.stack[m.base:]
	switch i.op {
	case opClosure:
		slots[i.to] = Value{object: m.close(i.site.function)}
	case opExtend:
		made := newDatum(i.site.datum, 1+int(i.b))
		made.captured[0] = slots[i.to]
		slots[i.to] = Value{int64(m.Environments), made}
		m.charge(int(i.b))
	case opLook, opLookCell, opSet, opSetCell:
		return m.access(i)
	case opBind:
		m.hidden = grown(m.hidden, 0)[:len(m.hidden)]
		m.next--
	case opGroup:
		slots[i.to] = Value{object: &object{function: i.site.function, captured: make([]Value, i.b)}}
	case opCopy:
		original := slots[i.a].object
		slots[i.to] = Value{object: &object{function: original.function, captured: slices.Clone(original.captured)}}
	case opKeep:
		shared := slots[i.to].object
		slots[i.to] = slots[i.to+1]
		if shared.function != evaluated { // Under dynamic scope, it may have been needed on the way to its own value.
			clear(shared.captured)
			shared.function, shared.captured = evaluated, append(shared.captured[:0], slots[i.to])
		}

	case opAdd, opSub, opLess, opEqual:
		return m.operate(i, i.site.primitive, []Value{slots[i.a], slots[i.b]}, 0)
	case opAddConstant, opSubConstant, opLessConstant, opEqualConstant:
		return m.operate(i, i.site.primitive, []Value{slots[i.a], i.constant}, 0)
	case opOperate:
		return m.operate(i, i.site.primitive, slots[i.a:i.a+i.b], 0)
	case opApply:
		return m.operate(i, slots[i.a].object.function.primitive, slots[i.a:i.a+1+i.b], 1)
	case opIfNotZero:
		n, ok := slots[i.a].Number()
		if !ok {
			return m.stick(i, slots[i.a])
		}
		m.Steps++
		if !n.IsZero() {
			m.next = i.b
		}

	case opExpectCalls:
		return m.stick(i, slots[i.a])
	case opCall:
		return m.callPrimitive(i, slots[i.to:i.to+1+i.b])
	case opReturn:
		m.Ending, m.Values = Finished, []Value{slots[i.a]}
		return false
	case opStuck:
		return m.stick(i)
	}
	return true
}

func (m *machine) callPrimitive(i *instruction, parts []Value) bool {
	callee := parts[0].function()
	switch {
	case callee != nil && callee.builtin != 0:
		return m.callBuiltin(i, callee, parts)
	case i.site.unfolded && callee.primitive == 0:
		return m.stick(i, parts...)
	case callee == nil || callee.primitive == 0:
		return m.stick(i, parts[0])
	case !m.Delays:
		return m.operate(i, callee.primitive, parts, 1)
	case i.site.function == nil:
		i.site.function = forcingCall(m.Job, i.site, i.b)
	}
	return m.enterSite(i)
}

// enterSite does the call i by the code that its site holds.
func (m *machine) enterSite(i *instruction) bool {
	m.frames = append(m.frames, m.frame)
	m.frame = frame{i.site.function, 0, m.base + i.to + 1, m.room - i.depth}
	return m.afterCall()
}

func (m *machine) stick(i *instruction, parts ...Value) (goOn bool) {
	m.Ending, m.Redex, m.Values, m.Unfolded = Stuck, i.site.redex, slices.Clone(parts), i.site.unfolded
	return false
}

// operate applies f to the parts of a redex from first on, and reports whether to go on.
func (m *machine) operate(i *instruction, f primitive.Function, parts []Value, first int) bool {
	result, ok := m.compute(f, parts[first:])
	if !ok {
		return m.stick(i, parts...)
	}
	m.stack[m.base+i.to] = result
	m.Steps++
	if f.IsArithmetic() {
		m.Arithmetic++
	}
	return m.pause()
}

func (m *machine) compute(f primitive.Function, operands []Value) (v Value, ok bool) {
	isChain := m.Store != nil && f.IsComparison() && len(operands) > 0
	if !isChain && !f.Takes(len(operands)) {
		return v, false
	}
	if f == primitive.Not {
		return fromBool(operands[0].object == falseTag), true
	}
	m.numbers = m.numbers[:0]
	for _, operand := range operands {
		n, ok := operand.Number()
		m.numbers = append(m.numbers, n)
		if !ok {
			return v, false
		}
	}
	result, err := f.Apply(m.numbers)
	m.charge(result.Work)
	if result.IsTruth {
		return fromBool(result.Truth), true
	}
	return fromNumber(result.Number), err == nil
}

func (m *machine) charge(work int) {
	const worthTelling = 64
	m.nextPause -= work
	if work > worthTelling {
		m.Charge(work)
	}
}

// pause minds the budget if that is due, and reports whether to go on.
func (m *machine) pause() bool {
	if m.Steps < m.nextPause {
		return true
	}
	m.nextPause = m.Steps + pauseEvery
	if m.Steps > m.MaxSteps || !m.Pause(m.Steps) {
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

func (m *machine) close(f *function) *object {
	closure := newObject(f, len(f.captures))
	for i, from := range f.captures {
		closure.captured[i] = from.in(m.stack, m.base)
	}
	m.charge(len(f.captures))
	if !f.unique {
		f.last = closure
	}
	return closure
}
