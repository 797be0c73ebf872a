package lang

import (
	"strconv"
	"unicode/utf8"
)

// A Model says how names get their values.
type Model uint8

// The models. A definition of substitution has no effect on the last two.
const (
	ModelSubst   Model = iota // by substitution
	ModelEnv                  // from environments; a function keeps the one in which it was made
	ModelDynamic              // from environments; a call extends the caller's
)

// Models lists the models.
func Models() []Model { return []Model{ModelSubst, ModelEnv, ModelDynamic} }

func (m Model) String() string { return [...]string{"subst", "env", "dynamic"}[m] }

// An Environment gives some names their values, and leaves the others to its
// parent. The nil Environment is E0, which holds the definitions and the
// predefined names; every method works on it.
type Environment struct {
	name   string // if it is not known by its number
	number int
	parent *Environment
	slots  []slot
	far    *holding // the results of long searches that started here

	// Only a belief sets these.
	hasReturned bool // its with or call has
	isIsolated  bool // the names that programs define cannot be seen from it
	isCopy      bool // it holds a closure's copies of variables
}

// A slot holds a value, or a delayed expression that may later be replaced by its value.
type slot struct {
	name string
	cell
	*variable // nil unless the run has a store, which then has its content
}

type holding struct {
	name   string
	holder *Environment
	next   *holding
}

// A Binding is a name with what an environment holds for it: a value, a
// [Promise] or, under [ModelDynamic], an expression that has not been evaluated.
type Binding struct {
	Name  string
	Value *Term
}

// NewEnvironment returns an environment in which to start a run part-way, by
// [Term.In]. bind gives its bindings, which may refer to it. A run replaces
// promises by their values, so each needs environments of its own.
func NewEnvironment(name string, parent *Environment, bind func(*Environment) []Binding) *Environment {
	e := &Environment{name: name, parent: parent}
	for _, b := range bind(e) {
		e.slots = append(e.slots, slot{name: b.Name, cell: cell{original: b.Value}})
	}
	return e
}

// Name returns E0, or E1, E2, … in the order in which a run makes them.
func (e *Environment) Name() string {
	switch {
	case e == nil:
		return "E0"
	case e.name != "":
		return e.name
	}
	return "E" + strconv.Itoa(e.number)
}

// Parent returns the environment that e extends.
func (e *Environment) Parent() *Environment {
	if e == nil {
		return nil
	}
	return e.parent
}

// Bindings returns e's own bindings, as they are after so many steps of its run.
// In a run that has a [Store] they are as they were made: use [State.Bindings].
func (e *Environment) Bindings(steps int) []Binding {
	if e == nil {
		return nil
	}
	bindings := make([]Binding, len(e.slots))
	for i := range e.slots {
		bindings[i] = Binding{e.slots[i].name, e.slots[i].at(steps)}
	}
	return bindings
}

// Holder returns the first of e and its ancestors that binds name, or E0.
func (e *Environment) Holder(name string) *Environment {
	holder, _, _ := e.search(name)
	return holder
}

// search finds the slot of name, or nil if only E0 could bind it. distance is the work that this took.
func (e *Environment) search(name string) (holder *Environment, s *slot, distance int) {
	for ; e != nil; distance++ {
		for i := range e.slots {
			if e.slots[i].name == name {
				return e, &e.slots[i], distance + i
			}
		}
		distance += len(e.slots) / len(few{})
		if known := e.shortcut(name); known != nil {
			e = known.holder
		} else {
			e = e.parent
		}
	}
	return nil, nil, distance
}

// shortcut returns the entry for name in e.far, or nil.
func (e *Environment) shortcut(name string) *holding {
	h := e.far
	for h != nil && h.name != name {
		h = h.next
	}
	return h
}

// lookUp is search for a run. It remembers a long search, since under dynamic scope a loop makes a chain of millions.
func (r *Run) lookUp(name string, e *Environment) (*Environment, *slot) {
	const long = 16
	holder, s, distance := e.search(name)
	r.charge(distance)
	if distance > long && holder != e && e.shortcut(name) == nil {
		e.far = &holding{name, holder, e.far}
	}
	return holder, s
}

// An update is a slot that waits for the value of a term; next may be another.
type update struct {
	holder *Environment
	slot   *slot
	next   *update
}

func newEnclosure(kind Kind, t *Term, with *rare) *Term {
	enclosure := newAtom(kind, 0, t.Span())
	enclosure.parts[0], enclosure.rare, enclosure.spelling = t, with, t.spelling&round
	punctuation := len("<, >")
	if kind == InEnv {
		punctuation = len(" @")
	}
	enclosure.width = int32(min(int(t.width)+punctuation+utf8.RuneCountInString(with.env.Name()), maxWidth))
	return enclosure
}

func (k Kind) isEnclosure() bool { return k == Closure || k == Promise || k == InEnv }

// In returns T @E: t, to be evaluated in e.
func (t *Term) In(e *Environment) *Term { return newEnclosure(InEnv, t, &rare{env: e}) }

// Keeping returns <T, E>: the [Closure] of a fun, or the [Promise] of any other term.
func (t *Term) Keeping(e *Environment) *Term {
	if t.kind == Fun {
		return newEnclosure(Closure, t, &rare{env: e})
	}
	return newEnclosure(Promise, t, &rare{env: e})
}

// Environment returns that of a [Closure], a [Promise] or an [InEnv], and otherwise nil.
func (t *Term) Environment() *Environment {
	if t.rare == nil {
		return nil
	}
	return t.env
}

// Environment returns the one in which the next redex is evaluated.
func (s State) Environment() *Environment { return s.context.environment() }
