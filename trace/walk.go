package trace

import (
	"iter"
	"slices"

	"github.com/wae/wae/lang"
)

// scopes yields each part of t, with the binders whose scope starts there and runs to the end of t.
// They come in the order in which they are written.
func scopes(t *lang.Term) iter.Seq2[int, []*lang.Term] {
	return func(yield func(part int, entering []*lang.Term) bool) {
		next := 0
		for i := range t.Len() {
			var entering []*lang.Term
			for ; t.Kind().Binds() && next < t.Len() && (!t.IsBinder(next) || t.Scopes(next, i)); next++ {
				if t.IsBinder(next) {
					entering = append(entering, t.Part(next))
				}
			}
			if !yield(i, entering) {
				return
			}
		}
	}
}

// bindsInstance reports whether a binder of t itself binds some instance of name.
func bindsInstance(t *lang.Term, name string) bool {
	inScope := false
	for i, entering := range scopes(t) {
		inScope = inScope || slices.ContainsFunc(entering, func(binder *lang.Term) bool { return binder.Name() == name })
		if inScope && !t.IsBinder(i) && t.Part(i).HasFree(name) {
			return true
		}
	}
	return false
}

func partsOf(t *lang.Term) []*lang.Term {
	parts := make([]*lang.Term, t.Len())
	for i := range parts {
		parts[i] = t.Part(i)
	}
	return parts
}

// holds reports whether an excerpt, or any term inside it, matches.
func holds(t *lang.Term, matches func(*lang.Term) bool) bool {
	found := matches(t)
	for i := 0; i < t.Len() && !found; i++ {
		found = holds(t.Part(i), matches)
	}
	return found
}

func holdsKind(t *lang.Term, kind lang.Kind) bool {
	return holds(t, func(t *lang.Term) bool { return t.Kind() == kind })
}
