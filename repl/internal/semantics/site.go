package semantics

import (
	"iter"
	"slices"

	"github.com/wae/wae/lang"
)

// A Site is a part of a term, with all that stands around it.
type Site struct {
	Term   *lang.Term
	Around *Site // the form of which it is a part; nil for the whole term
	Part   int   // which part of that form it is
}

// At returns the site that a path leads to. A path lists the parts on the way from the whole term.
func At(whole *lang.Term, path []int) *Site {
	s := &Site{Term: whole}
	for _, part := range path {
		s = s.Inner(part)
	}
	return s
}

// Inner returns the site of one of the term's parts.
func (s *Site) Inner(part int) *Site { return &Site{s.Term.Part(part), s, part} }

// Sites yields the whole term and every part that is no binder, each before its own parts.
func Sites(whole *lang.Term) iter.Seq[*Site] {
	return func(yield func(*Site) bool) {
		for waiting := []*Site{{Term: whole}}; len(waiting) > 0; {
			s := waiting[len(waiting)-1]
			waiting = waiting[:len(waiting)-1]
			if !yield(s) {
				return
			}
			for part := s.Term.Len() - 1; part >= 0; part-- {
				if !s.Term.IsBinder(part) {
					waiting = append(waiting, s.Inner(part))
				}
			}
		}
	}
}

// Path returns the way to s from the whole term.
func (s *Site) Path() (path []int) {
	for ; s.Around != nil; s = s.Around {
		path = append(path, s.Part)
	}
	slices.Reverse(path)
	return path
}

// With returns the whole term, with t in place of the site's own.
func (s *Site) With(t *lang.Term) *lang.Term {
	for ; s.Around != nil; s = s.Around {
		t = s.Around.Term.WithPart(s.Part, t)
	}
	return t
}

// Enclosing returns the innermost form around s that matches, given the part of it that holds s; or nil.
func (s *Site) Enclosing(matches func(form *lang.Term, part int) bool) *lang.Term {
	for ; s.Around != nil; s = s.Around {
		if matches(s.Around.Term, s.Part) {
			return s.Around.Term
		}
	}
	return nil
}

// Binders yields the binders that have s in their scope, the nearest first. It
// stops at a closure, a promise or an @, outside which an environment gives names their meaning.
func (s *Site) Binders() iter.Seq[*Site] {
	return func(yield func(*Site) bool) {
		s.binderParts(func(form *Site, part int) bool { return yield(form.Inner(part)) })
	}
}

// binderParts is Binders without the cost of a site for each.
func (s *Site) binderParts(yield func(form *Site, part int) bool) {
	for at := s; at.Around != nil && !HasEnvironment(at.Around.Term); at = at.Around {
		form := at.Around.Term
		for part := form.Len() - 1; part >= 0 && form.Kind().Binds(); part-- {
			if form.Scopes(part, at.Part) && !yield(at.Around, part) {
				return
			}
		}
	}
}

// Binder returns the binder that a name refers to at s, or nil if the term has none for it.
func (s *Site) Binder(name string) *Site {
	for inside, part := range s.binderParts {
		if binder := inside.Term.Part(part); binder.Kind() == lang.Id && binder.Name() == name {
			return inside.Inner(part)
		}
	}
	return nil
}

// IsFree reports whether the term at s is a name that no binder around it binds.
func (s *Site) IsFree() bool { return s.Term.Kind() == lang.Id && s.Binder(s.Term.Name()) == nil }

// FreeSites lists the free instances of a name in a term.
func FreeSites(whole *lang.Term, name string) (sites []*Site) {
	for s := range Sites(whole) {
		if s.Term.Name() == name && s.IsFree() {
			sites = append(sites, s)
		}
	}
	return sites
}

// Environment returns that of the nearest closure, promise or @ around s; nil is E0.
func (s *Site) Environment() *lang.Environment {
	if form := s.Enclosing(func(form *lang.Term, _ int) bool { return HasEnvironment(form) }); form != nil {
		return form.Environment()
	}
	return nil
}

// IsOpen reports whether some order of evaluation may reduce at s now: it is in no function, branch or promise.
func (s *Site) IsOpen() bool {
	return s.Enclosing(func(form *lang.Term, part int) bool {
		return InFunction(form, part) || InBranch(form, part) || IsKept(form)
	}) == nil
}

// InFunction reports whether a part of a form is inside a fun.
func InFunction(form *lang.Term, _ int) bool { return form.Kind() == lang.Fun }

// InScope reports whether a part of a form is in the scope of one of its binders.
func InScope(form *lang.Term, part int) bool { return form.Scopes(0, part) }

// InBranch reports whether a part of a form is evaluated only if an earlier part chooses it.
func InBranch(form *lang.Term, part int) bool {
	return part > 0 && slices.Contains([]lang.Kind{lang.If, lang.If0, lang.And, lang.Or}, form.Kind())
}
