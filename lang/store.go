package lang

import (
	"cmp"
	"maps"
	"math"
	"slices"
)

// A Store is what the variables, vectors and boxes of the level [SMoL] hold at
// one moment, with the names that programs have defined in E0. It never changes,
// so any number of runs may start from it. The zero Store is empty.
type Store struct {
	globals map[string]*slot
	written *overwrite // the locations that no longer hold their own content

	locations, addresses, environments int // how many have been made
	changes                            int // how often anything that a program could notice has changed
}

// A location holds one value: that of a variable, or of one place in a vector or a box.
//
// A write goes into a new Store, so that earlier ones stay true. But if nobody
// has seen any Store that has the location, it is written in place, and no history is kept.
type location struct {
	id      int
	content *Term
}

// An overwrite is a node of a persistent tree, in which the bits of an id lead to its value.
type overwrite struct {
	id    int
	value *Term
	below [2]*overwrite
}

func (e *overwrite) with(id, bits int, value *Term) *overwrite {
	if e == nil {
		return &overwrite{id: id, value: value}
	}
	changed := *e
	if e.id == id {
		changed.value = value
	} else {
		changed.below[bits&1] = e.below[bits&1].with(id, bits>>1, value)
	}
	return &changed
}

// content returns what l holds, which may be an Alias.
func (s *Store) content(l *location) *Term {
	for e, bits := s.written, l.id; e != nil; e, bits = e.below[bits&1], bits>>1 {
		if e.id == l.id {
			return e.value
		}
	}
	return l.content
}

// value is like content, but follows an Alias.
func (s *Store) value(l *location) *Term {
	t := s.content(l)
	for t.kind == Alias {
		t = s.content(t.data.target.location)
	}
	return t
}

// Bindings returns e's own bindings; for E0, the names that programs have declared, the oldest first.
// A name that has no value yet holds [Unset].
func (s *Store) Bindings(e *Environment) []Binding {
	bindings := e.Bindings(math.MaxInt)
	for i := range bindings {
		if v := e.slots[i].variable; v != nil {
			bindings[i].Value = s.content(&v.location)
		}
	}
	if e == nil {
		for _, v := range slices.SortedFunc(maps.Values(s.globals), func(a, b *slot) int { return cmp.Compare(a.id, b.id) }) {
			bindings = append(bindings, Binding{v.name, s.content(&v.location)})
		}
	}
	return bindings
}

// Defined returns what E0 holds for a name, or nil if no program has declared it. s may be nil.
func (s *Store) Defined(name string) *Term {
	if s == nil || s.globals[name] == nil {
		return nil
	}
	return s.content(&s.globals[name].location)
}

// Contents returns what an [Address] holds, as the call that would make it: (mvec 1 2) or (box 5).
// It returns nil for an address that was only read from text.
func (s *Store) Contents(address *Term) *Term {
	if address.data.maker == nil {
		return nil
	}
	parts := []*Term{address.data.maker}
	for i := range address.data.places {
		parts = append(parts, s.content(&address.data.places[i]))
	}
	return newCall(address.Span(), parts...)
}

// inside returns the values that a list, a pair, a vector or a box holds directly: for a list, its first and its rest.
func (s *Store) inside(t *Term) []*Term {
	switch {
	case t.isPair():
		return t.parts[1:]
	case t.kind != Address:
		return nil
	}
	values := make([]*Term, len(t.data.places))
	for i := range values {
		values[i] = s.value(&t.data.places[i])
	}
	return values
}

// Store returns the store at this moment. It is nil if the run has none, as at the levels below [SMoL].
func (s State) Store() *Store { return s.store }

// Bindings returns e's own bindings at this moment, at any level.
func (s State) Bindings(e *Environment) []Binding {
	if s.store == nil {
		return e.Bindings(s.time)
	}
	return s.store.Bindings(e)
}

// A Change is what a step has made or written: a vector or a box, or else a variable.
type Change struct {
	Address *Term

	Environment *Environment
	Name        string
}

// A target is a location, and what to report when it is written.
type target struct {
	*location
	Change
}

// A memory is a run's hold on its store.
type memory struct {
	store *Store // nil at the levels that need none
	first *Store // as the run found it

	seen    int      // locations up to this id are in a Store that someone may hold
	watched bool     // the step that is being taken will be shown
	changed []Change // by that step
	escaped bool     // later runs may meet an address or an environment that this one made
}

// edit returns a new store, for the caller to change at once.
func (m *memory) edit() *Store {
	edited := *m.store
	m.store = &edited
	return m.store
}

func (m *memory) note(c Change) {
	if m.watched && !slices.Contains(m.changed, c) {
		m.changed = append(m.changed, c)
	}
}

// put replaces the content of a location.
func (m *memory) put(at target, content *Term) {
	if at.id > m.seen {
		at.content = content
	} else {
		m.edit().written = m.store.written.with(at.id, at.id, content)
	}
	isAtom := content.parts[0] == nil && content.kind != Address && content.kind != Alias
	m.escaped = m.escaped || at.id <= m.first.locations && !isAtom
	m.note(at.Change)
}

// replaceContent is put, for a write that a program could notice.
func (m *memory) replaceContent(at target, content *Term) {
	if !identical(m.store.content(at.location), content) {
		m.edit().changes++
	}
	m.put(at, content)
}

// resolve returns the location with which at is shared, or else at itself.
func (m *memory) resolve(at target) target {
	for t := m.store.content(at.location); t.kind == Alias; t = m.store.content(at.location) {
		at = t.data.target
	}
	return at
}

// left returns the store for the runs after this one. Numbers that they cannot meet are
// free again and, after an error, so are the names that never got a value.
func (m *memory) left(failed bool) *Store {
	s := *m.store
	if !m.escaped {
		s.addresses, s.environments = m.first.addresses, m.first.environments
	}
	if failed {
		s.globals = maps.Clone(s.globals)
		maps.DeleteFunc(s.globals, func(_ string, v *slot) bool { return s.content(&v.location).kind == Unset })
	}
	return &s
}
