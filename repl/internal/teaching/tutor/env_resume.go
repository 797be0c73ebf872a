package tutor

import (
	"cmp"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/semantics"
)

// A builder makes the moment that a wrong line describes. What the line leaves unsaid is as in the right moment.
type builder struct {
	*match
	*semantics.Copier
	named  map[string]*lang.Environment        // what the student calls those of the right moment
	claims map[*lang.Environment]*notation.Env // that are wrong
	built  map[*notation.Env]*lang.Environment
	below  []*notation.Env // the descendants that wait for the one being built
}

// studentsMoment returns the moment to go on from, so that one slip counts once.
func (m *match) studentsMoment() semantics.Moment {
	s := m.moment
	s.Names = m.names()
	if m.fits() {
		return s
	}
	b := &builder{match: m, Copier: semantics.NewCopier(s), named: s.Names,
		claims: map[*lang.Environment]*notation.Env{}, built: map[*notation.Env]*lang.Environment{}}
	b.Replaced = map[*lang.Term]*lang.Term{}
	for _, f := range m.faults {
		if f.in != nil && f.in.about != nil && f.in.Name != "" {
			b.claims[f.in.about] = f.in.Env
		} else if f.kind == otherTerm && m.calculation(f) != nil {
			b.Replaced[f.right] = f.wrote
		}
	}
	b.Instead = func(e *lang.Environment) (*lang.Environment, bool) {
		if b.claims[e] == nil {
			return nil, false
		}
		return b.build(b.claims[e], e), true
	}
	made := b.MomentOf(b.graft(s.Term, nil, cmp.Or(m.line.Term, s.Term), nil))
	for said, e := range b.built {
		if said.Name != "" {
			made.Names[said.Name] = e
			m.frames = slices.DeleteFunc(slices.Clone(m.frames), func(f *notation.Env) bool { return f == said })
		}
	}
	return made
}

// resolve returns the environment that the student means, given the right one for its place.
func (b *builder) resolve(said *notation.Env, right *lang.Environment) *lang.Environment {
	if said.Name == "" {
		if b.try(func() { b.judge(claim{right, said}) }) {
			return b.Environment(right)
		}
		return b.build(said, nil)
	} else if e, known := b.named[said.Name]; known {
		return b.Environment(e)
	} else if frame := b.frameOf(said.Name); frame != nil {
		return b.build(frame, nil)
	} else if notation.IsEmptyName(said.Name) {
		return nil
	}
	b.named[said.Name] = right
	return b.Environment(right)
}

// build makes an environment as it is spelt out, in place of the right one, if there is one.
func (b *builder) build(said *notation.Env, right *lang.Environment) *lang.Environment {
	if b.built[said] != nil || slices.Contains(b.below, said) { // It cannot be its own ancestor.
		return b.built[said]
	}
	below := b.below
	b.below = append(slices.Clip(below), said)
	var parent *lang.Environment
	if said.Parent != nil {
		parent = b.resolve(said.Parent, right.Parent())
	} else if !b.writesParents && !b.writesLists && len(said.Bindings) <= len(right.Bindings(0)) {
		parent = b.Environment(right.Parent())
	}
	defer func() { b.below = below }()
	b.below = nil
	if b.built[said] != nil {
		return b.built[said]
	}
	return lang.NewEnvironment("E", parent, func(made *lang.Environment) (bindings []lang.Binding) {
		b.built[said] = made
		if right != nil {
			b.Use(right, made)
		}
		for _, binding := range said.Bindings {
			bindings = append(bindings, lang.Binding{Name: binding.Name.Text(), Value: b.held(binding.Value, parent)})
		}
		return bindings
	})
}

// held returns what a binding holds, given the environment in which it was most likely written.
func (b *builder) held(wrote *lang.Term, from *lang.Environment) *lang.Term {
	t := b.graft(wrote, nil, wrote, from)
	if t.Kind() == lang.InEnv {
		t, from = t.Part(0), t.Environment()
	}
	if t.IsValue() || b.right.Model == lang.ModelDynamic {
		return t
	}
	return t.Keeping(from)
}

// graft returns the student's term, in real environments. As far as it runs alongside the right one, it takes
// what no text shows: which bindings wait for a value, and which rec has made its environment.
func (b *builder) graft(right *lang.Term, in *lang.Environment, wrote *lang.Term, at *lang.Environment) *lang.Term {
	if stated := b.stated[wrote.Name()]; stated != nil && right.Kind() != lang.Id && (stated.Kind() == lang.Closure || stated.Kind() == lang.Fun) {
		wrote = stated
	}
	if b.envs[right.Environment()] != nil { // It is the student's too, so its environment is not a real one.
		right = right.Part(0)
	}
	var old *lang.Term
	for ; right.Kind() == lang.InEnv && b.envs[right.Environment()] == nil; right = right.Part(0) {
		old, in = right, right.Environment()
	}
	if semantics.IsKept(right) && b.envs[right.Environment()] == nil {
		in = right.Environment()
	}
	outer, isPlaced := at, false
	for ; wrote.Kind() == lang.InEnv || semantics.IsKept(wrote); wrote, isPlaced = wrote.Part(0), true {
		if said := b.envs[wrote.Environment()]; said != nil {
			at = b.resolve(said, in)
		} else {
			at = b.Environment(wrote.Environment())
		}
		if function := b.functionOf(wrote); semantics.IsKept(wrote) && function != nil {
			return function.Keeping(at)
		} else if semantics.IsKept(wrote) && right.Kind() == lang.Closure && b.isBoundTo(wrote.Part(0).Name(), right.Part(0)) {
			return right.Part(0).Keeping(at)
		}
	}
	if !isPlaced && old != nil && outer == nil { // The @ was left out.
		at, isPlaced = b.Environment(in), true
	}
	t, isAlongside := wrote, right.Kind() == wrote.Kind() && right.Len() == wrote.Len()
	if isAlongside && right.Kind() == lang.Rec && bindsInOrder(at, wrote) && at == b.Environment(in) {
		t = right
	}
	for i := wrote.Len() - 1; i >= 0; i-- {
		guide := wrote.Part(i)
		if isAlongside {
			guide = right.Part(i)
		}
		if wrote.IsBinder(i) || wrote.Kind() == lang.Fun {
			t = t.WithPart(i, wrote.Part(i))
		} else {
			t = t.WithPart(i, b.graft(guide, in, wrote.Part(i), at))
		}
	}
	if old != nil {
		//lint:ignore SA1019 It is kept for this use.
		return t.InPlaceOf(old, at, b.Environment)
	} else if isPlaced {
		return t.In(at)
	}
	return t
}

// bindsInOrder reports whether e is such as a rec makes.
func bindsInOrder(e *lang.Environment, rec *lang.Term) bool {
	bindings := e.Bindings(0)
	for i, b := range bindings {
		if 2*i+1 >= rec.Len() || b.Name != rec.Part(2*i).Name() {
			return false
		}
	}
	return len(bindings) == rec.Len()/2
}
