package tutor

import (
	"maps"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// A match sets a line beside a moment. It finds out which environment each of the
// student's names means, and where the two differ. The place of an @ matters only
// as far as it puts a part in another environment: {+ x y} @E is {+ x @E y @E}.
type match struct {
	*envStyle
	moment semantics.Moment
	taken  int // how many steps on the moment is
	line   worksheet.Line
	frames []*notation.Env // the "where" lines that have yet to be judged

	added     map[string]*lang.Environment // the names that are new
	addresses addressBook
	faults    []fault
	within    *claim // the one being judged
	thorough  bool   // it goes on after a fault
	listsAll  bool   // some environment is given by all the bindings in sight
}

// A claim is what a student says that an environment holds.
type claim struct {
	about *lang.Environment
	*notation.Env
}

type faultKind uint8

const (
	otherTerm    faultKind = iota
	otherPlace             // a term is in the wrong environment, or in none
	otherKept              // a closure or a promise keeps the wrong one
	bareFunction           // in place of its closure
	otherParent
	otherNames // are bound
	unmade     // no step makes such an environment
)

// A fault is a place where a line is not the moment.
type fault struct {
	kind         faultKind
	right, wrote *lang.Term
	env          *lang.Environment // the right one
	said         *notation.Env     // the student's
	in           *claim            // nil in the line's own term
}

func (c *envStyle) match(s semantics.Moment, taken int, line worksheet.Line, thorough bool) *match {
	m := &match{envStyle: c, moment: s, taken: taken, line: line, frames: slices.Concat(c.waiting, line.Frames),
		added: map[string]*lang.Environment{}, addresses: c.addresses, thorough: thorough}
	for _, frame := range line.Frames {
		// A plain "env" that is spelt out again may be another one.
		if _, known := s.Names[frame.Name]; known && frame.Parent == nil && !strings.ContainsAny(frame.Name, "0123456789′") && notation.IsEnvName(frame.Name) {
			c.namesIn(line.Term, func(name string) {
				if name == frame.Name {
					m.moment.Names = maps.Clone(m.moment.Names)
					delete(m.moment.Names, name)
				}
			})
		}
	}
	if line.Term != nil {
		m.term(s.Term, nil, line.Term, nil)
	}
	m.judgeFrames()
	return m
}

func (m *match) fits() bool { return len(m.faults) == 0 }

// termFits reports whether all that is wrong is in what the line says of its environments.
func (m *match) termFits() bool {
	return !slices.ContainsFunc(m.faults, func(f fault) bool { return f.in == nil })
}

// textFits is like termFits, but also lets the term be in the wrong environment.
func (m *match) textFits() bool {
	return !slices.ContainsFunc(m.faults, func(f fault) bool { return f.in == nil && (f.kind != otherPlace || f.said == nil) })
}

func (m *match) hasEnough() bool {
	const most = 100
	return len(m.faults) > 0 && !m.thorough || len(m.faults) > most
}

func (m *match) fail(f fault) {
	f.in = m.within
	if f.kind != otherPlace || !slices.ContainsFunc(m.faults, func(g fault) bool { return g.kind == f.kind && g.said == f.said && g.env == f.env }) {
		m.faults = append(m.faults, f)
	}
}

// try reports whether a comparison finds no fault, and undoes it if it does.
func (m *match) try(compare func()) bool {
	added, addresses, faults, thorough := maps.Clone(m.added), m.addresses, m.faults, m.thorough
	m.faults, m.thorough = nil, false
	compare()
	fits := m.fits()
	m.faults, m.thorough = faults, thorough
	if !fits {
		m.added, m.addresses = added, addresses
	}
	return fits
}

func (m *match) meaning(name string) (e *lang.Environment, known bool) {
	e, known = m.added[name]
	if !known {
		e, known = m.moment.Names[name]
	}
	return e, known
}

func (m *match) names() map[string]*lang.Environment {
	all := maps.Clone(m.moment.Names)
	maps.Copy(all, m.added)
	return all
}

func (m *match) isNamed(e *lang.Environment) bool {
	for _, names := range []map[string]*lang.Environment{m.added, m.moment.Names} {
		for name, other := range names {
			if other == e && (e != nil || !notation.IsEmptyName(name)) {
				return true
			}
		}
	}
	return false
}

// unnamed lists the environments that had no name before this line, the oldest first.
func (m *match) unnamed() []*lang.Environment {
	named := map[*lang.Environment]bool{}
	for _, e := range m.moment.Names {
		named[e] = true
	}
	return slices.DeleteFunc(slices.Clone(m.moment.Made), func(e *lang.Environment) bool { return named[e] })
}

func (m *match) frameOf(name string) *notation.Env {
	if i := slices.IndexFunc(m.frames, func(f *notation.Env) bool { return f.Name == name }); i >= 0 {
		return m.frames[i]
	}
	return nil
}

// is reports whether what the student wrote means e. A new name may mean any environment that has none yet.
func (m *match) is(e *lang.Environment, said *notation.Env) bool {
	switch {
	case said == nil:
		return e == nil
	case said.Name == "":
		m.judge(claim{e, said})
		return true
	}
	if other, known := m.meaning(said.Name); known {
		return other == e
	}
	frame := m.frameOf(said.Name)
	isEmpty := notation.IsEmptyName(said.Name) && (frame == nil || m.isOutermost(frame))
	isNumbered := strings.TrimRight(said.Name, "0123456789") != said.Name
	switch {
	case isEmpty && e != nil && (frame == nil || frame.Bindings == nil), !isEmpty && m.isNamed(e):
		return false
	case e == nil && !isEmpty && (frame == nil && isNumbered || frame != nil && !m.isOutermost(frame)):
		return false
	}
	m.added[said.Name] = e
	return true
}

// isOutermost reports whether an environment that is spelt out holds only definitions.
func (m *match) isOutermost(said *notation.Env) bool {
	return said.Parent == nil && !slices.ContainsFunc(said.Bindings, func(b notation.Binding) bool {
		return m.right.Definitions[b.Name.Text()] == nil && m.moment.Store.Defined(b.Name.Text()) == nil
	})
}

// term compares two terms, each in its environment, and reports whether that mattered.
func (m *match) term(right *lang.Term, in *lang.Environment, wrote *lang.Term, at *notation.Env) (mattered bool) {
	if m.hasEnough() {
		return false
	}
	for right.Kind() == lang.InEnv {
		right, in = right.Part(0), right.Environment()
	}
	outer := at
	for wrote.Kind() == lang.InEnv || wrote.Kind() == lang.Promise && !semantics.IsKept(right) && m.functionOf(wrote) == nil {
		wrote, at = wrote.Part(0), m.envs[wrote.Environment()]
	}
	if stated := m.stated[wrote.Name()]; stated != nil && right.Kind() != lang.Id && stated.Kind() != lang.InEnv {
		wrote = stated
	}
	switch {
	case semantics.IsKept(right):
		m.kept(right, wrote)
		return false
	case isUnsetAs(right, wrote):
		return false
	case kindAsWritten(right) != kindAsWritten(wrote) || right.Len() != wrote.Len() || right.Name() != wrote.Name():
		m.fail(fault{kind: otherTerm, right: right, wrote: wrote, env: in})
		return at == outer
	case right.Len() == 0 && right.Kind() != lang.Id:
		var same bool
		m.addresses, same = m.addresses.sameAtom(right, wrote)
		if !same {
			m.fail(fault{kind: otherTerm, right: right, wrote: wrote, env: in})
		}
		return false
	case right.Kind() == lang.Fun:
		m.function(right, wrote)
		if m.right.Model == lang.ModelDynamic {
			return false
		}
	default:
		for i := range right.Len() {
			mattered = m.term(right.Part(i), in, wrote.Part(i), at) || mattered
		}
	}
	needs := right.Kind().Binds() || right.Kind() == lang.Call && m.right.Model == lang.ModelDynamic ||
		right.Kind() == lang.Id && (!right.IsPredefined() || in.Holder(right.Name()) != nil)
	if (needs || at != outer && !mattered && !right.IsValue()) && !m.hasEnough() && !m.hasJudged(in, at) && !m.is(in, at) {
		m.fail(fault{kind: otherPlace, right: right, wrote: wrote, env: in, said: at})
	}
	return at == outer && (needs || mattered)
}

// hasJudged keeps an environment that is spelt out from being faulted for each name in it.
func (m *match) hasJudged(e *lang.Environment, said *notation.Env) bool {
	return slices.ContainsFunc(m.faults, func(f fault) bool { return f.in != nil && *f.in == claim{e, said} })
}

// function compares the text of two. Under dynamic scope even the name of a parameter matters.
func (m *match) function(right, wrote *lang.Term) {
	if !lang.AlphaEqual(right, wrote) {
		d := new(glossary).compare(right, wrote, nil).found
		if d.right == nil {
			d.right, d.wrote = right, wrote
		}
		m.fail(fault{kind: otherTerm, right: d.right, wrote: d.wrote})
	} else if m.right.Model == lang.ModelDynamic && !sameNames(right, wrote) {
		m.fail(fault{kind: otherTerm, right: right, wrote: wrote})
	}
}

func sameNames(a, b *lang.Term) bool {
	for i := range a.Len() {
		if !sameNames(a.Part(i), b.Part(i)) {
			return false
		}
	}
	return a.Name() == b.Name()
}

// functionOf returns the function of <F, E>, where F may be the name that a "where" line or a definition gives it.
func (c *envStyle) functionOf(kept *lang.Term) *lang.Term {
	for _, t := range []*lang.Term{kept.Part(0), c.stated[kept.Part(0).Name()], c.right.Definitions[kept.Part(0).Name()]} {
		if t != nil && t.Kind() == lang.Fun {
			return t
		}
	}
	return nil
}

// isBoundTo reports whether some environment gives a closure of that function the name.
func (m *match) isBoundTo(name string, function *lang.Term) bool {
	binds := func(e *lang.Environment) bool {
		return slices.ContainsFunc(m.moment.Bindings(e), func(b lang.Binding) bool {
			return b.Name == name && b.Value.Kind() == lang.Closure && b.Value.Part(0).Span() == function.Span()
		})
	}
	return slices.ContainsFunc(m.moment.Made, binds) || slices.ContainsFunc(slices.Collect(maps.Values(m.moment.Names)), binds)
}

// kept compares a closure or a promise with what the student has for it.
func (m *match) kept(right, wrote *lang.Term) {
	text := right.Part(0)
	switch {
	case right.Kind() == lang.Promise && !semantics.IsKept(wrote):
		m.term(text, right.Environment(), wrote, nil) // If it has no names, its environment may go unsaid.
		return
	case wrote.Kind() == lang.Fun && lang.AlphaEqual(text, wrote):
		m.fail(fault{kind: bareFunction, right: right, wrote: wrote})
		return
	case !semantics.IsKept(wrote):
		m.fail(fault{kind: otherTerm, right: right, wrote: wrote})
		return
	case right.Kind() == lang.Promise:
		m.term(text, nil, wrote.Part(0), nil)
	case m.stated[wrote.Part(0).Name()] == nil && m.isBoundTo(wrote.Part(0).Name(), text):
	case m.functionOf(wrote) != nil:
		m.function(text, m.functionOf(wrote))
	default:
		m.fail(fault{kind: otherTerm, right: text, wrote: wrote.Part(0)})
	}
	if said := m.envs[wrote.Environment()]; !m.hasEnough() && !m.is(right.Environment(), said) {
		m.fail(fault{kind: otherKept, right: right, wrote: wrote, env: right.Environment(), said: said})
	}
}
