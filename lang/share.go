package lang

// A cell is the argument that all copies of a shared term stand for. It is the
// only thing that a run changes, once, and it notes when: so the state before
// that step still shows the original. While the argument is being evaluated,
// what it has become is in the context, above the shared term's frame.
type cell struct {
	original, value  *Term
	created, reduced int // numbers of steps
}

// argument returns what to substitute for t.
func (r *Run) argument(t *Term) *Term {
	// A value has no work to share, but a wrong definition would go on to substitute inside it.
	if r.config.Mode != Need || t.kind == shared || t.IsValue() && r.config.Subst == Safe {
		return t
	}
	s := newAtom(shared, int(t.width), t.Span())
	both := &struct {
		rare
		argument cell
	}{argument: cell{original: t, created: r.steps + 1}}
	s.flags, s.rare, both.cell = hasShared, &both.rare, &both.argument
	if t.IsValue() {
		s.cell.value = t
	}
	return s
}

func (c *cell) finish(value *Term, now, lastKept int) {
	c.value, c.reduced = value.peek(), now
	if c.created > lastKept {
		c.original = nil // No state shows it, and it would keep every earlier argument alive.
	}
}

func (c *cell) at(time int) *Term {
	if c.value != nil && (c.reduced <= time || c.original == nil) {
		return c.value
	}
	return c.original
}

func (c *cell) latest() *Term {
	if c.value != nil {
		return c.value
	}
	return c.original
}

// peek returns the term that t stands for now.
func (t *Term) peek() *Term {
	if t.kind == shared {
		return t.cell.latest()
	}
	return t
}

// isFreeNow is like t.HasFree, but looks into the shared terms as they are now.
func (r *Run) isFreeNow(t *Term, name string) bool {
	if !r.open.Has(name) {
		return false
	}
	found, visited := t.free.Has(name), 0
	if !found && t.flags&hasShared != 0 {
		t.walk(func(t *Term) bool {
			visited++
			found = found || t.kind == shared && t.peek().free.Has(name)
			return !found && t.flags&hasShared != 0
		})
	}
	r.charge(visited)
	return found
}

// An unsharer replaces shared terms by what they stood for at one time.
type unsharer struct {
	time int
	done map[*Term]*Term
}

// unshare keeps its own stack, since a chain of arguments can be millions long.
func (u unsharer) unshare(root *Term) *Term {
	if root.flags&hasShared == 0 {
		return root
	}
	stack := []*Term{root}
	ready := func(t *Term) *Term {
		if t.flags&hasShared == 0 {
			return t
		}
		if u.done[t] == nil {
			stack = append(stack, t)
		}
		return u.done[t]
	}
	for len(stack) > 0 {
		height := len(stack)
		t := stack[height-1]
		parts := t.copyParts(new(few))
		if t.kind == shared {
			parts = append(parts, t.cell.at(u.time))
		}
		for i, part := range parts {
			parts[i] = ready(part)
		}
		if len(stack) > height {
			continue
		}
		stack = stack[:height-1]
		if u.done[t] != nil {
			continue
		}
		if t.kind == shared {
			u.done[t] = parts[0]
		} else {
			u.done[t] = t.withParts(parts)
		}
	}
	return u.done[root]
}
