package machine

// A cell holds the value of a name: the Store's, or under dynamic scope that of its latest binding.
type cell struct {
	value Value
	level int32 // at which it was bound, or 0
}

// A hidden value is what a cell had before it was bound.
type hidden struct {
	cell *cell
	was  cell
}

// level is lower the more forms wait, but never 0. A dynamic binding lasts until a form that waits for it gets its value.
func (m *machine) level(depth int32) int32 { return m.room - depth + 1 }

// bind needs room in m.hidden. A binding of the same level would end together with this one, so a loop hides nothing.
func (m *machine) bind(c *cell, v Value, level int32) {
	if c.level != level {
		n := len(m.hidden)
		m.hidden = m.hidden[:n+1]
		m.hidden[n] = hidden{c, *c}
	}
	*c = cell{v, level}
}

// unbind ends the bindings of a level and those below it.
func (m *machine) unbind(level int32) {
	for n := len(m.hidden) - 1; n >= 0 && m.hidden[n].cell.level <= level; n-- {
		*m.hidden[n].cell = m.hidden[n].was
		m.hidden = m.hidden[:n]
	}
}

// holder returns the environment of an opLook or an opSet.
func (i *instruction) holder(stack []Value, base int32) *object {
	o := stack[base+i.a].object
	for range i.hops {
		o = o.captured[0].object
	}
	return o
}

// access writes a variable, or is stuck on one that has no value. It reports whether to go on.
func (m *machine) access(i *instruction) bool {
	var at *Value
	var isStored bool
	if c := i.site.cell; c != nil {
		at, isStored = &c.value, c.level == 0
	} else {
		holder := i.holder(m.stack, m.base)
		at, isStored = &holder.captured[i.b], holder.datum.Frame != nil
	}
	if at.is(Unset) && !i.defines {
		m.Unset = at.object.datum.Source
		return m.stick(i)
	}
	m.assign(at, m.stack[m.base+i.to], isStored)
	m.Steps++
	return true
}

// assign is write, for a location that may be the Store's.
func (m *machine) assign(at *Value, v Value, isStored bool) {
	m.write(at, v)
	m.Escaped = m.Escaped || isStored && m.Steps < m.MaxSteps && v.hasParts()
}

// write is the effect of the next step. The machine may run a little past its limit, and then changes nothing.
func (m *machine) write(at *Value, v Value) {
	if m.Steps >= m.MaxSteps {
		return
	}
	if *at != v {
		m.watch.changed()
	}
	*at = v
}
