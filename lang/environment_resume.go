package lang

// InPlaceOf is like [Term.In], for a run that goes on in copies of another's
// environments. Text does not show which bindings wait for the value of old,
// an [InEnv] of that run; their copies will now get the value of t.
//
// Deprecated: It serves only the tutor in package repl, and exposes how a run
// keeps its waiting bindings. Start a run part-way with [Term.In].
func (t *Term) InPlaceOf(old *Term, e *Environment, copyOf func(*Environment) *Environment) *Term {
	where := &rare{env: e}
	for u := old.update; u != nil; u = u.next {
		if holder, s, _ := copyOf(u.holder).search(u.slot.name); s != nil {
			where.update = &update{holder, s, where.update}
		}
	}
	return newEnclosure(InEnv, t, where)
}
