package tutor

import (
	"math"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// judgeFrames judges each "where" line whose environment is known by now. The others may be about a later step.
func (m *match) judgeFrames() {
	for _, identify := range []func(*notation.Env) bool{nil, m.findUnnamed, m.guessUnnamed} {
		for i := 0; i < len(m.frames) && !m.hasEnough(); i++ {
			frame := m.frames[i]
			if _, known := m.meaning(frame.Name); known || identify != nil && !m.mentioned[frame.Name] && identify(frame) {
				e, _ := m.meaning(frame.Name)
				m.frames, i = slices.Delete(m.frames, i, i+1), -1 // It may name the environment of an earlier one.
				m.judge(claim{e, frame})
			}
		}
	}
	if m.isLast() && !m.hasEnough() {
		for _, frame := range m.frames {
			if frame.Bindings != nil && !m.mentioned[frame.Name] {
				m.faults = append(m.faults, fault{kind: unmade, said: frame, in: &claim{nil, frame}})
			}
		}
	}
}

func (m *match) isLast() bool {
	return m.line.Term == nil && !m.line.IsAside || m.moment.Term.IsValue() && m.moment.Term.Kind() != lang.Fun
}

// findUnnamed gives a frame's name to an environment that it describes, though no term mentions it.
func (m *match) findUnnamed(frame *notation.Env) bool {
	if notation.IsEmptyName(frame.Name) && m.isOutermost(frame) {
		m.added[frame.Name] = nil
		return true
	}
	return slices.ContainsFunc(m.unnamed(), func(e *lang.Environment) bool {
		return bindsNoMore(e, frame) && !m.isNamed(e) && m.try(func() {
			m.added[frame.Name] = e
			m.judge(claim{e, frame})
		})
	})
}

// guessUnnamed gives it to one that it describes wrongly.
func (m *match) guessUnnamed(frame *notation.Env) bool {
	unnamed := m.unnamed()
	for i, e := range slices.Backward(unnamed) {
		isLatest := i == len(unnamed)-1
		if (m.isLast() && frame.Bindings != nil || bindsNoMore(e, frame) && (m.knowsAll || isLatest && m.taken > 0)) && !m.isNamed(e) {
			m.added[frame.Name] = e
			return true
		}
	}
	return false
}

// bindsNoMore reports whether a frame has every name of e.
func bindsNoMore(e *lang.Environment, frame *notation.Env) bool {
	return frame.Elided || !slices.ContainsFunc(e.Bindings(0), func(b lang.Binding) bool { return !hasBinding(frame, b.Name) })
}

func hasBinding(frame *notation.Env, name string) bool {
	return slices.ContainsFunc(frame.Bindings, func(b notation.Binding) bool { return b.Name.Text() == name })
}

// judge compares an environment with what is said of it: its own bindings and its parent, or else all that it sees.
func (m *match) judge(c claim) {
	outer := m.within
	m.within = &c
	defer func() { m.within = outer }()
	e, own := c.about, len(c.about.Bindings(0))
	switch {
	case e == nil && m.isOutermost(c.Env):
		for _, b := range c.Bindings {
			if held := m.moment.Store.Defined(b.Name.Text()); held != nil {
				m.term(held, nil, b.Value, nil)
			}
		}
	case e == nil, !bindsNoMore(e, c.Env), len(c.Bindings) > own && (c.Parent != nil || e.Parent() == nil):
		m.fail(fault{kind: otherNames, env: e, said: c.Env})
	case len(c.Bindings) > own:
		m.judgeFlat(c)
	default:
		for _, b := range c.Bindings {
			m.binding(e, b)
		}
		// One who never writes a parent has not said that there is none, unless the list is all that there is to go by.
		isList := c.Name == "" || m.writesLists && !m.writesParents
		if (c.Parent != nil || isList && inherits(e) || !isList && m.writesParents) && !m.hasEnough() && !m.is(e.Parent(), c.Parent) {
			m.fail(fault{kind: otherParent, env: e.Parent(), said: c.Parent})
		}
	}
}

// inherits reports whether some binding is in sight of e, and not its own.
func inherits(e *lang.Environment) bool {
	for above := e.Parent(); above != nil; above = above.Parent() {
		if slices.ContainsFunc(above.Bindings(0), func(b lang.Binding) bool { return e.Holder(b.Name) != e }) {
			return true
		}
	}
	return false
}

// judgeFlat takes a list of every binding in sight. It may also have those that are shadowed.
func (m *match) judgeFlat(c claim) {
	fits := map[string]bool{}
	m.listsAll = true
	for _, b := range c.Bindings {
		name := b.Name.Text()
		holder := c.about.Holder(name)
		if holder != nil && m.try(func() { m.binding(holder, b) }) {
			fits[name] = true
			continue
		}
		for holder != nil && (holder == c.about.Holder(name) || !m.try(func() { m.binding(holder, b) })) {
			holder = holder.Parent().Holder(name)
		}
		if holder == nil && m.right.Definitions[name] == nil {
			if c.about.Holder(name) == c.about {
				m.binding(c.about, b)
			} else {
				m.fail(fault{kind: otherParent, env: c.about.Parent()})
			}
			return
		}
	}
	for e := c.about; e != nil; e = e.Parent() {
		if slices.ContainsFunc(e.Bindings(0), func(b lang.Binding) bool { return !fits[b.Name] }) {
			if e == c.about {
				m.fail(fault{kind: otherNames, env: e, said: c.Env})
			} else {
				m.fail(fault{kind: otherParent, env: c.about.Parent()})
			}
			return
		}
	}
}

// binding compares one of e's. A promise may be given as it was made; and by its
// value one step early, since a "where" line may stand before its step.
func (m *match) binding(e *lang.Environment, said notation.Binding) {
	i := slices.IndexFunc(e.Bindings(0), func(b lang.Binding) bool { return b.Name == said.Name.Text() })
	if i < 0 {
		m.fail(fault{kind: otherNames, env: e, said: m.within.Env})
		return
	}
	now, wrote := m.moment.Bindings(e)[i].Value, said.Value
	times := []int{0, m.moment.Time + 1}
	if m.moment.Store != nil { // A variable holds only what it holds now.
		times = nil
	} else if m.moved[m.within.Env] {
		times = append(times, math.MaxInt)
	}
	if wrote.Kind() == lang.InEnv { // extend(x, eval(A, env), env)
		if semantics.IsKept(now) {
			wrote = wrote.Part(0).Keeping(wrote.Environment())
		} else if m.right.Mode == lang.Eager && m.evaluatesTo(wrote, now) {
			return
		}
	}
	for _, time := range times {
		if then := e.Bindings(time)[i].Value; then != now && m.try(func() { m.term(then, nil, wrote, nil) }) {
			return
		}
	}
	m.term(now, nil, wrote, nil)
}

// evaluatesTo reports whether T @E, in an environment that has a name by now, gives a number or a boolean.
func (m *match) evaluatesTo(wrote, value *lang.Term) bool {
	said := m.envs[wrote.Environment()]
	e, known := m.meaning(said.Name)
	if !known && !notation.IsEmptyName(said.Name) && (said.Name != "" || said.Bindings != nil) || (worksheet.Line{Term: wrote.Part(0), Envs: m.envs}).HasEnvironments() {
		return false
	}
	there := m.moment
	there.Term = wrote.Part(0).In(e)
	outcome := m.right.Within(semantics.Near).From(there).End()
	return outcome.Err == nil && value.Len() == 0 && lang.AlphaEqual(outcome.Value, value)
}
