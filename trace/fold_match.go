package trace

import (
	"slices"

	"github.com/wae/wae/lang"
)

// A function keeps its place in the source wherever it is copied, so that place says which folds a term might be.

// standsFor returns the fold that t is, as of a step. A function of a rec has two
// guises: {rec {f E} f}, and E with that in place of f. The caller sees to it that t's free names are not bound.
func (f *Folder) standsFor(t *lang.Term, now int) *fold {
	switch t.Kind() {
	case lang.Id:
		return f.definition(t.Name())
	case lang.Fun:
		for _, seen := range f.bySource[t.Span()] {
			if seen.holds(now) && f.matches(t, seen.function, seen.named.rec, now) {
				return seen.named
			}
		}
	case lang.Rec:
		if body := t.Part(t.Len() - 1); body.Kind() == lang.Id {
			return f.recursionOf(t, now).named(body.Name())
		}
	}
	return nil
}

func (f *Folder) recursionOf(form *lang.Term, now int) *recursion {
	for _, rec := range f.recs[form.Span()] {
		same := rec.since <= now && form.Len() == rec.form.Len()
		for i := 0; same && i < form.Len()-1; i++ {
			same = f.matches(form.Part(i), rec.form.Part(i), nil, now)
		}
		if same {
			return rec
		}
	}
	return nil
}

// endsUnfolding reports whether a with is what a folded rec has just become.
func (f *Folder) endsUnfolding(with *lang.Term, now int) bool {
	return slices.ContainsFunc(f.recs[with.Span()], func(rec *recursion) bool {
		same := rec.since < now && with.Len() == rec.form.Len()
		for n := 0; same && n < len(rec.folds); n++ {
			same = f.matches(with.Part(2*n+1), rec.folds[n].function, rec, now)
		}
		return same
	})
}

// matches reports whether t is pattern, but for the guises of the folded
// functions in them. Both come from one place in the source, and the names of rec are free in pattern.
func (f *Folder) matches(t, pattern *lang.Term, rec *recursion, now int) bool {
	switch {
	case t.Kind() == lang.Elided:
		return false
	case t == pattern:
		return true
	case pattern.Kind() == lang.Id && t.Name() != pattern.Name() && rec.named(pattern.Name()) != nil:
		return f.standsFor(t, now) == rec.named(pattern.Name())
	case t.Kind() != pattern.Kind() || t.Len() != pattern.Len():
		named := f.standsFor(t, now)
		return named != nil && named == f.standsFor(pattern, now)
	case t.Len() == 0:
		return t.String() == pattern.String()
	}
	for i := range t.Len() {
		if !f.matches(t.Part(i), pattern.Part(i), rec, now) {
			return false
		}
	}
	return t.Gap(t.Len()) == pattern.Gap(t.Len())
}
