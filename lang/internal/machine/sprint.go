package machine

// sprint does the common instructions in their common cases. It returns the first that it cannot do, or nil after a call
// that afterCall must see. It calls no function that is not inlined, so that its variables can stay in registers.
func (m *machine) sprint() *instruction {
	stack, code, next, base := m.stack, m.function.code, m.next, m.base
	for {
		i := &code[next]
		next++
		op, at, depth := i.op, base+i.to, i.b // of a call: the slot of its closure, and how many forms wait for it
		if i.depth > m.room {
			op = opStuck
		}
		switch op {
		case opStep:
			m.Steps += int(i.steps)
			continue
		case opConstant:
			stack[at] = i.constant
			m.Steps += int(i.steps)
			continue
		case opMove:
			stack[at] = stack[base+i.a]
			m.Steps += int(i.steps)
			continue
		case opJoin:
			stack[at].object.captured[i.b] = stack[base+i.a]
			continue
		case opCaptured:
			stack[at] = stack[base-1].object.captured[i.a]
			continue
		case opMember:
			stack[at] = stack[base+i.a].object.captured[i.b]
			m.Steps += int(i.steps)
			continue
		case opClosure:
			if f := i.site.function; f.last != nil && f.closesAsBefore(stack, base) {
				stack[at] = Value{object: f.last}
				continue
			}

		case opCount:
			if m.Steps <= m.MaxSteps {
				m.Environments++
			}
			continue
		case opLook:
			if v := i.holder(stack, base).captured[i.b]; !v.is(Unset) {
				stack[at] = v
				m.Steps++
				continue
			}
		case opSet:
			if to, v := &i.holder(stack, base).captured[i.b], stack[at]; to.object == nil && v.object == nil {
				m.write(to, v)
				m.Steps++
				continue
			}
		case opLookCell:
			if v := i.site.cell.value; !v.is(Unset) {
				stack[at] = v
				m.Steps++
				continue
			}
		case opBind:
			if len(m.hidden) < cap(m.hidden) {
				m.bind(i.site.cell, stack[base+i.a], m.level(i.depth))
				continue
			}
		case opUnbind:
			m.unbind(m.level(i.b))
			continue

		case opAdd:
			if a, b := stack[base+i.a], stack[base+i.b]; areSmall(a, b) {
				stack[at] = m.sum(a.n + b.n)
				continue
			}
		case opSub:
			if a, b := stack[base+i.a], stack[base+i.b]; areSmall(a, b) {
				stack[at] = m.sum(a.n - b.n)
				continue
			}
		case opAddConstant:
			if a := stack[base+i.a]; areSmall(a, i.constant) {
				stack[at] = m.sum(a.n + i.constant.n)
				continue
			}
		case opSubConstant:
			if a := stack[base+i.a]; areSmall(a, i.constant) {
				stack[at] = m.sum(a.n - i.constant.n)
				continue
			}
		case opLess, opEqual, opLessConstant, opEqualConstant:
			a, b := stack[base+i.a], i.constant
			if op <= opEqual {
				b = stack[base+i.b]
			}
			if a.object != nil || b.object != nil {
				break
			}
			holds := a.n == b.n
			if op == opLess || op == opLessConstant {
				holds = a.n < b.n
			}
			m.Steps++
			if !i.decides {
				stack[at] = fromBool(holds)
				continue
			}
			m.Steps++ // of the if that this comparison decides
			if holds {
				next++
			} else {
				next = code[next].b
			}
			continue

		case opJump:
			next = i.b
			continue
		case opIfFalse, opIfTrue:
			m.Steps++
			if (stack[base+i.a].object == falseTag) == (op == opIfFalse) {
				next = i.b
			}
			continue
		case opIfNotZero:
			if a := stack[base+i.a]; a.object == nil {
				m.Steps++
				if a.n != 0 {
					next = i.b
				}
				continue
			}

		case opIfBound:
			if i.site.cell.level != 0 {
				next = i.b
			}
			continue
		case opIfEmpty:
			m.Steps++
			if stack[base+i.a] == empty {
				next = i.b
			}
			continue
		case opSplit:
			halves := stack[base+i.a].object.captured
			stack[at], stack[base+i.a] = halves[0], halves[1]
			continue

		case opExpectCalls:
			if stack[base+i.a].function() != nil {
				continue
			}
		case opCall:
			if callee := stack[at].function(); callee != nil && callee.parameters == i.b {
				m.Steps++
				if f := callee.gives; f != nil && f.last != nil && f.closesAsBefore(stack, at+1) { // It needs no frame.
					stack[at] = Value{object: f.last}
					continue
				}
				depth = i.depth
				goto call
			}
		case opEnter:
			goto call
		case opForce, opForceShared:
			a := stack[base+i.a]
			switch f := a.function(); {
			case f == evaluated:
				a = a.object.captured[0]
				m.Steps += int(i.steps)
			case f != nil && f.delayed:
				stack[at] = a
				if op == opForceShared {
					at++
					stack[at] = a
				}
				goto call
			}
			stack[at], next = a, next+int32(op-opForce)
			continue
		case opReturn:
			if waiting := len(m.frames) - 1; waiting >= 0 {
				stack[base-1] = stack[base+i.a]
				k := &m.frames[waiting]
				m.function, m.room, code, next, base = k.function, k.room, k.function.code, k.next, k.base
				m.frames = m.frames[:waiting]
				if waiting < m.watch.level {
					m.watch.returned()
				}
				continue
			}
		}
		m.next, m.base = next, base
		return i

	call:
		f := stack[at].object.function
		if i.tail {
			for n := range f.parameters + 1 {
				stack[base-1+n] = stack[at+n]
			}
		} else {
			waiting := len(m.frames)
			m.frames = m.frames[:waiting+1]
			m.frames[waiting] = frame{m.function, next, base, m.room}
			base, m.room = at+1, m.room-depth
		}
		m.function, code, next = f, f.code, 0
		if m.Steps >= m.nextPause || int(base)+f.slots > len(stack) || len(m.frames) == cap(m.frames) ||
			m.watch.wantsToSee(f, stack[base-1+f.parameters], m.Steps) {
			m.next, m.base = next, base
			return nil
		}
	}
}

// sum counts the step that computed n.
func (m *machine) sum(n int64) Value {
	m.Steps++
	m.Arithmetic++
	return Value{n: n}
}

// areSmall reports whether the sum and the difference of a and b are sure to be machine integers.
func areSmall(a, b Value) bool {
	const safe = 1 << 62
	return a.object == nil && b.object == nil && uint64(a.n+safe/2)|uint64(b.n+safe/2) < safe
}

// closesAsBefore reports whether f's latest closure will do again, as it does throughout a recursion.
func (f *function) closesAsBefore(stack []Value, base int32) bool {
	for i, from := range f.captures {
		if from.in(stack, base) != f.last.captured[i] {
			return false
		}
	}
	return true
}

func (c capture) in(stack []Value, base int32) Value {
	if c.captured {
		return stack[base-1].object.captured[c.slot]
	}
	return stack[base+c.slot]
}
