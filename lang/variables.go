package lang

import (
	"maps"
	"slices"

	"github.com/wae/wae/lang/internal/nameset"
)

// A variable is the slot of a run that has a store.
type variable struct {
	location
	binder *Term
	hides  *slot // an earlier variable of the same name in the same frame, which only a belief allows
}

func (s *slot) in(holder *Environment) target {
	return target{&s.location, Change{Environment: holder, Name: s.name}}
}

func (r *Run) newSlot(binder, content *Term) slot {
	s := slot{name: binder.Name(), cell: cell{original: content}}
	if r.store != nil {
		r.edit().locations++
		s.variable = &variable{location: location{r.store.locations, content}, binder: binder}
	}
	return s
}

// delayed returns what a name is bound to: under static scope, an expression that is no value becomes a promise that keeps from.
func (r *Run) delayed(t *Term, from *Environment) *Term {
	if !r.isValue(t) && r.config.Model == ModelEnv {
		return t.Keeping(from)
	}
	return t
}

// declare adds names without values to a frame that has just been made, or to E0.
// There a name of an earlier program stays, and keeps its value until it is defined again.
func (r *Run) declare(frame *Environment, names []*Term) *Error {
	declared := map[string]*Term{}
	if frame == nil {
		globals := make(map[string]*slot, len(r.store.globals)+len(names))
		maps.Copy(globals, r.store.globals)
		r.edit().globals = globals
	} else {
		for _, s := range frame.slots {
			declared[s.name] = s.binder
		}
	}
	for _, name := range names {
		earlier := declared[name.Name()]
		declared[name.Name()] = name
		switch {
		case earlier == nil && (frame != nil || r.store.globals[name.Name()] == nil):
			r.addSlot(frame, r.newSlot(name, newUnset(name.Span())))
		case earlier == nil, r.believes(BeliefDefOrSet): // The definition will write the variable that is there.
		case r.believes(BeliefNestedDef):
			r.shadow(frame, name)
		default:
			return declaredTwice(earlier, name)
		}
	}
	return nil
}

// declareLocals is declare for a body or a letrec, whose names start without values even if a belief puts them in E0.
func (r *Run) declareLocals(frame *Environment, names []*Term) *Error {
	err := r.declare(frame, names)
	for i := 0; frame == nil && err == nil && i < len(names); i++ {
		err = r.initialise(names[i], newUnset(names[i].Span()), nil)
	}
	return err
}

// shadow gives a frame a second variable of one name.
func (r *Run) shadow(frame *Environment, name *Term) {
	old, s := r.ownSlot(frame, name.Name()), r.newSlot(name, newUnset(name.Span()))
	hidden := *old
	s.hides = &hidden
	if frame == nil {
		r.addSlot(nil, s)
	} else {
		*old = s
	}
}

func (r *Run) addSlot(frame *Environment, s slot) {
	if frame == nil {
		r.store.globals[s.name] = &s
	} else {
		frame.slots = append(frame.slots, s)
	}
}

// ownSlot returns the slot of a name in the frame itself, or nil.
func (r *Run) ownSlot(frame *Environment, name string) *slot {
	if frame == nil {
		return r.store.globals[name]
	}
	if i := slices.IndexFunc(frame.slots, func(s slot) bool { return s.name == name }); i >= 0 {
		return &frame.slots[i]
	}
	return nil
}

// global returns the slot that E0 has for a name that is used in env, or nil.
func (r *Run) global(name string, env *Environment) *slot {
	if env != nil && env.isIsolated || r.config.Definitions[name] != nil {
		return nil
	}
	return r.store.globals[name]
}

// find returns the slot that id means in env, and its holder. The slot is nil if nothing binds id, and no program has declared it.
func (r *Run) find(id *Term, env *Environment) (*Environment, *slot) {
	if r.store == nil {
		return r.lookUp(id.Name(), env)
	}
	for from := env; ; {
		holder, s := r.lookUp(id.Name(), from)
		if s == nil {
			s = r.global(id.Name(), env)
		}
		s = r.visible(id, s)
		if s != nil || holder == nil {
			return holder, s
		}
		from = holder.parent
	}
}

// read returns what a slot holds for id.
func (r *Run) read(id *Term, holder *Environment, s *slot) (*Term, *Error) {
	if s.variable == nil {
		return s.latest(), nil
	}
	value := r.store.value(&s.location)
	switch {
	case value.kind == Unset:
		return nil, uninitialized(id, s.binder, "used")
	case holder != nil:
		return value, nil
	case value.kind == Fun && r.config.Model == ModelSubst:
		value = r.hide(value)
	}
	return r.adopt(value), nil
}

// adopt makes what was taken from the store fit this run, since a run in another model may have put it there.
func (r *Run) adopt(t *Term) *Term {
	switch {
	case r.config.Model == ModelSubst:
		r.open = nameset.Union(r.open, t.free)
		return t
	case t.namesFunction() && t.stage() != nameSettled:
		return predefinedId(t.free, t.Span())
	case t.kind == Promise:
		return t
	}
	return r.delayed(t, nil)
}

// initialise writes the variable that frame itself has for a name. E0 gains one if it has none.
func (r *Run) initialise(name, content *Term, frame *Environment) *Error {
	if frame == nil && r.store.globals[name.Name()] == nil {
		r.declare(nil, []*Term{name})
		r.escaped = true
	}
	s := r.ownSlot(frame, name.Name())
	if r.believes(BeliefNestedDef) && r.visible(name, s) != nil {
		s = r.visible(name, s)
	}
	if s == nil || s.variable == nil {
		return notAVariable(name)
	}
	if content.kind != Alias || r.resolve(content.data.target).location != &s.location {
		r.replaceContent(s.in(frame), content)
	}
	return nil
}

// assign writes the variable that name means in env.
func (r *Run) assign(name, value *Term, env *Environment) *Error {
	if r.believes(BeliefDefOrSet) {
		return r.initialise(name, value, env)
	}
	at, err := r.variableOf(name, env)
	if err == nil {
		r.replaceContent(at, value)
	}
	return err
}

// variableOf returns the location of a variable that is to be assigned or shared.
func (r *Run) variableOf(name *Term, env *Environment) (target, *Error) {
	holder, s := r.find(name, env)
	switch {
	case s == nil && !name.IsPredefined() && r.config.Definitions[name.Name()] == nil:
		return target{}, r.unbound(name)
	case s == nil || s.variable == nil:
		return target{}, notAVariable(name)
	case r.store.value(&s.location).kind == Unset:
		return target{}, uninitialized(name, s.binder, "assigned")
	}
	return r.resolve(s.in(holder)), nil
}

// keepValue replaces the promise of a variable by its value, unless the variable has been assigned meanwhile.
func (r *Run) keepValue(u *update, value *Term) {
	if at := r.resolve(u.slot.in(u.holder)); !r.isValue(r.store.content(at.location)) {
		r.put(at, value)
		r.lastUpdate = r.steps
	}
}
