package lang

import "github.com/wae/wae/lang/internal/nameset"

// A Subst is a definition of substitution. All but Safe are wrong: they are
// the attempts through which the course reaches the right one.
type Subst uint8

// The definitions of E[v/x].
const (
	Safe        Subst = iota // as Naive, after renaming the binders that would capture
	Take1                    // replaces every x, binders too
	Take2                    // replaces every x but binders
	Take3                    // as Take2, but enters no scope
	SkipNamed                // as Naive, but never enters a with's named expression
	SkipRebound              // as Naive, but skips the whole of a with that binds x
	Naive                    // replaces the free x; never renames
)

// Substs lists the definitions in the order of the lecture.
func Substs() []Subst { return []Subst{Take1, Take2, Take3, SkipNamed, SkipRebound, Naive, Safe} }

func (s Subst) String() string {
	return [...]string{"safe", "take1", "take2", "take3", "skip-named", "skip-rebound", "naive"}[s]
}

// SubstNamed returns the definition with the given name. The notes call Naive "take4" and "take4b".
func SubstNamed(name string) (Subst, bool) {
	for _, s := range Substs() {
		if name == s.String() || (name == "take4" || name == "take4b") && s == Naive {
			return s, true
		}
	}
	return Safe, false
}

// Enters reports whether substitution for x goes into the given part of a form
// of at most one binder; rebinds says that this binder is x.
//
// Deprecated: It served only package repl, and cannot describe a form of several binders. Use [Subst.EntersPart].
func (s Subst) Enters(form Kind, part int, rebinds bool) bool {
	if !form.Binds() {
		return true
	}
	return s.enters(place{part == 0, form.Scopes(part), !form.Scopes(part)}, rebinds && form.Scopes(part), rebinds)
}

// EntersPart reports whether substitution for name goes into the given part of t.
func (s Subst) EntersPart(t *Term, part int, name string) bool {
	if t.IsBinder(part) && t.Part(part).Name() != name {
		return false
	}
	e := s.entering(t, nameset.Of(name))
	return e.at(part) != nil
}

// A place is what a part of a binding form is. A later named expression of a with* is both scoped and named.
type place struct{ binder, scoped, named bool }

func (t *Term) placeOf(part int) place {
	return place{t.IsBinder(part), part == t.Len()-1 || t.bindersOver(part) > 0, t.isNamed(part)}
}

// enters is all that the definitions differ in. shadowed says that the form
// binds x in this place; rebound, that it binds x at all, or that this binder is x.
// The right definition is
//
//	{+ E1 E2}[v/x]         = {+ E1[v/x] E2[v/x]}            and so for every form without a binder
//	{with {y E1} E2}[v/x]  = {with {y E1[v/x]} E2[v/x]}
//	{with {x E1} E2}[v/x]  = {with {x E1[v/x]} E2}
//	{fun {y} E}[v/x]       = {fun {y} E[v/x]}
//	{fun {x} E}[v/x]       = {fun {x} E}
//	{rec {y E1} E2}[v/x]   = {rec {y E1[v/x]} E2[v/x]}
//	{rec {x E1} E2}[v/x]   = {rec {x E1} E2}
func (s Subst) enters(p place, shadowed, rebound bool) bool {
	switch {
	case p.binder:
		return s == Take1 && rebound
	case s == Take1, s == Take2:
		return true
	case s == Take3 && p.scoped, s == SkipNamed && p.named, s == SkipRebound && p.named && rebound:
		return false
	}
	return !shadowed
}

// binderOf returns which of t's binders gives name its meaning in a part, or -1.
func (t *Term) binderOf(name string, part int) int {
	n := t.bindersOver(part) - 1
	for n >= 0 && t.binder(n).Name() != name {
		n--
	}
	return n
}

// A replacement is one v/x of a substitution.
type replacement struct{ name, value *Term }

// A substitution replaces several names at once, under one definition. It never renames.
type substitution struct {
	definition   Subst
	replacements []replacement
	keepSpans    bool // each value is a new name for the same identifier

	byName   map[string]*Term // if there are many
	binders  uint8            // the names' bits in a Bloom filter, if shadowing is ignored
	replaced int
	visited  int // how many nodes, which the run is charged for
	tooDeep  bool
	done     map[visit]*Term // see remember
}

type visit struct {
	t     *Term
	names *nameset.Set
}

// names returns the names that s replaces. Under Take1 and Take2 it also fills in s.binders.
func (s *substitution) names() (names *nameset.Set) {
	for _, r := range s.replacements {
		if r.name.kind == Id { // Take1 may have put a shared name there, which binds nothing.
			names = nameset.Union(names, r.name.free)
			if s.definition == Take1 || s.definition == Take2 {
				s.binders |= r.name.free.Bit()
			}
		}
	}
	return names
}

func (s *substitution) valueOf(name string) *Term {
	const quickToScan = 8
	if len(s.replacements) <= quickToScan {
		for _, r := range s.replacements {
			if r.name.Name() == name {
				return r.value
			}
		}
	}
	if s.byName == nil {
		s.byName = map[string]*Term{}
		for _, r := range s.replacements {
			s.byName[r.name.Name()] = r.value
		}
	}
	return s.byName[name]
}

func (s *substitution) apply(t *Term) *Term { return s.in(t, s.names(), 0) }

// in replaces names in t. Parts that do not change are shared with t, and not visited.
func (s *substitution) in(t *Term, names *nameset.Set, depth int) *Term {
	switch {
	case !nameset.Meet(t.free, names) && t.binders&s.binders == 0: // 5[v/x] = 5, y[v/x] = y
		return t
	case t.kind == Id: // x[v/x] = v
		s.replaced++
		if s.keepSpans {
			return newId(s.valueOf(t.Name()).free, t.Span())
		}
		return s.valueOf(t.Name())
	case depth > maxPending:
		s.tooDeep = true
		return t
	}
	if s.done != nil && s.done[visit{t, names}] != nil {
		return s.done[visit{t, names}]
	}
	parts, entering := t.copyParts(new(few)), s.definition.entering(t, names)
	for i, part := range parts {
		if inside := entering.at(i); inside != nil {
			parts[i] = s.in(part, inside, depth+1)
		}
	}
	s.visited += len(parts) / (len(few{}) + 1)
	return s.remember(visit{t, names}, t.withParts(parts))
}

// An entry says which of the names being replaced go into each part of a form.
type entry struct {
	definition      Subst
	form            *Term
	all, unshadowed *nameset.Set
	notRebound      *nameset.Set
	passed          int // how many binders unshadowed allows for
}

func (s Subst) entering(t *Term, names *nameset.Set) entry {
	e := entry{definition: s, form: t, all: names, unshadowed: names, notRebound: names}
	for n := 0; s == SkipRebound && n < t.binderCount(); n++ {
		e.notRebound = e.notRebound.Without(t.binder(n).Name())
	}
	return e
}

// at returns the names that go into a part, or nil if none do. Call it on the parts in order.
func (e *entry) at(part int) *nameset.Set {
	if !e.form.kind.Binds() {
		return e.all
	}
	for ; e.passed < e.form.bindersOver(part); e.passed++ {
		e.unshadowed = e.unshadowed.Without(e.form.binder(e.passed).Name())
	}
	switch p := e.form.placeOf(part); {
	case e.definition.enters(p, true, true): // even a shadowed name
		return e.all
	case e.definition.enters(p, false, true): // a name that the form binds, but not here
		return e.unshadowed
	case e.definition.enters(p, false, false): // only a name that the form does not bind
		return e.notRebound
	}
	return nil
}

// remember keeps the results of a long substitution under a wrong definition,
// which can enter earlier values: those are shared, and may be vast as trees.
func (s *substitution) remember(v visit, result *Term) *Term {
	const long = 1 << 12
	s.visited++
	if s.visited > long && (s.definition != Safe || v.t.width == maxWidth) {
		if s.done == nil {
			s.done = map[visit]*Term{}
		}
		s.done[v] = result
	}
	return result
}

// Substitute returns t[value/name], where name is an identifier. Under [Safe]
// it first renames the binders that would capture; renamed is t after that.
func (c Config) Substitute(t, name, value *Term) (renamed, result *Term) {
	s := substitution{definition: c.Subst, replacements: []replacement{{name, newHider(c.Definitions, c.Store).hide(value)}}}
	renamed = t
	if c.Subst == Safe {
		r := Run{open: value.free, fresh: freshNames{definitions: c.Definitions, terms: []*Term{t, name, value}}}
		renamed, _ = r.avoidCapture(t, s.replacements)
	}
	return renamed, s.apply(renamed)
}
