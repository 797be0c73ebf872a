package lang

// sameIn reports whether two environments are alike to a term: under ModelEnv on its free names, and under
// ModelDynamic on every name, since a function that it calls may use any. The later one, b, then extends a.
func (l *loopFinder) sameIn(t *Term, a, b *Environment, left, right *moment) bool {
	if a == b {
		return true
	}
	if l.model == ModelEnv {
		for name := range t.free.All() {
			if !l.sameBinding(name, a, b, left, right) {
				return false
			}
		}
		return true
	}
	for e := b; e != a; e = e.parent {
		l.fuel--
		if e == nil || l.fuel <= 0 {
			return false
		}
		for i := range e.slots {
			if !l.sameBinding(e.slots[i].name, a, b, left, right) {
				return false
			}
		}
	}
	return true
}

func (l *loopFinder) sameBinding(name string, a, b *Environment, left, right *moment) bool {
	x, y := l.meaning(name, a, left), l.meaning(name, b, right)
	return l.fuel > 0 && (x == y || x != nil && y != nil && l.sameTerm(x, y, left, right))
}

// meaning returns what env holds for name; nil if that is E0's affair. It passes over promises of bare
// names only at a call: from one lookup to the next, getting along such a chain is progress.
func (l *loopFinder) meaning(name string, env *Environment, at *moment) (t *Term) {
	for l.fuel > 0 {
		_, s, distance := env.search(name)
		l.fuel -= 1 + distance
		if s == nil {
			break
		}
		t = s.at(at.time)
		if s.variable != nil {
			t = at.store.value(&s.location)
		}
		if !l.atCall || t.kind != Promise || t.parts[0].kind != Id {
			break
		}
		name, env = t.parts[0].Name(), t.env
	}
	return t
}
