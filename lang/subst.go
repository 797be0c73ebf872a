package lang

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

// SubstNamed returns the definition with the given name. Some notes call Naive "take4".
func SubstNamed(name string) (Subst, bool) {
	for _, s := range Substs() {
		if name == s.String() || name == "take4" && s == Naive {
			return s, true
		}
	}
	return Safe, false
}

// Enters reports whether substitution for x goes into the given part of a
// form; rebinds says that the form's own binder is x. This is all that the
// definitions differ in. The right one is
//
//	{+ E1 E2}[v/x]         = {+ E1[v/x] E2[v/x]}            and so for every form without a binder
//	{with {y E1} E2}[v/x]  = {with {y E1[v/x]} E2[v/x]}
//	{with {x E1} E2}[v/x]  = {with {x E1[v/x]} E2}
//	{fun {y} E}[v/x]       = {fun {y} E[v/x]}
//	{fun {x} E}[v/x]       = {fun {x} E}
//	{rec {y E1} E2}[v/x]   = {rec {y E1[v/x]} E2[v/x]}
//	{rec {x E1} E2}[v/x]   = {rec {x E1} E2}
func (s Subst) Enters(form Kind, part int, rebinds bool) bool {
	switch {
	case !form.Binds():
		return true
	case part == 0: // the binder
		return s == Take1 && rebinds
	case form.Scopes(part):
		return s.ignoresShadowing() || s != Take3 && !rebinds
	default: // the named expression of a with
		return s != SkipNamed && (s != SkipRebound || !rebinds)
	}
}

func (s Subst) ignoresShadowing() bool { return s == Take1 || s == Take2 }

// A substitution is [value/name] under one definition. It never renames.
type substitution struct {
	definition Subst
	name       *Term // an Id
	value      *Term
	keepSpans  bool // the value is a new name for the same identifier

	replaced int
	visited  int
	tooDeep  bool
	done     map[*Term]*Term
}

// in returns t[value/name]. Parts that do not change are shared with t, and not visited.
func (s *substitution) in(t *Term, depth int) *Term {
	x := s.name.Name()
	mayRebind := s.definition.ignoresShadowing() && t.binders&s.name.free.Bit() != 0
	switch {
	case !t.free.Has(x) && !mayRebind: // 5[v/x] = 5, y[v/x] = y
		return t
	case t.kind == Id: // x[v/x] = v
		s.replaced++
		if s.keepSpans {
			return newId(s.value.free, t.Span())
		}
		return s.value
	case depth > maxPending:
		s.tooDeep = true
		return t
	}
	if result := s.done[t]; result != nil {
		return result
	}
	parts, rebinds := t.parts, t.bound() == x
	for i, part := range t.children() {
		if s.definition.Enters(t.kind, i, rebinds) {
			parts[i] = s.in(part, depth+1)
		}
	}
	return s.remember(t, t.withParts(parts))
}

// remember keeps the results of a long substitution under a wrong definition,
// which can enter earlier values: those are shared, and may be vast as trees.
func (s *substitution) remember(t, result *Term) *Term {
	const long = 1 << 12
	if s.visited++; s.visited > long && (s.definition != Safe || t.width == maxWidth) {
		if s.done == nil {
			s.done = map[*Term]*Term{}
		}
		s.done[t] = result
	}
	return result
}

// Substitute returns t[value/name], where name is an identifier. Under [Safe]
// it first renames the binders that would capture; renamed is t after that.
func (c Config) Substitute(t, name, value *Term) (renamed, result *Term) {
	renamed = t
	if c.Subst == Safe {
		names := freshNames{definitions: c.Definitions, terms: []*Term{t, name, value}}
		renamed = (&renamer{x: name.Name(), captures: value.free.Has, fresh: &names}).avoid(t)
	}
	return renamed, (&substitution{definition: c.Subst, name: name, value: value}).in(renamed, 0)
}
