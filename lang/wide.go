package lang

import (
	"slices"

	"github.com/wae/wae/lang/internal/nameset"
)

// A form of a thousand parts changes one part at a time. To work out its
// width and its free names anew at each step would take far longer than the step.

// isWide reports whether t has many parts, whose gaps depend only on their places.
func (t *Term) isWide() bool {
	const manyParts = 16
	return t.rare != nil && t.kind != List && t.kind != Block && t.Len() > manyParts
}

// patched is WithPart for a wide form: it allows only for what has changed. It returns nil if more may have.
func (t *Term) patched(i int, part *Term) *Term {
	old := t.Part(i)
	if old == part {
		return t
	}
	if i == 0 || t.IsBinder(i) || t.width == maxWidth || old.flags&^part.flags&inherited != 0 {
		return nil
	}
	parts := slices.Clone(t.children())
	parts[i] = part
	changed := *t
	changed.setParts(parts)
	changed.flags |= part.flags & inherited
	changed.binders |= part.binders
	changed.width = int32(min(int(t.width-old.width)+int(part.width), maxWidth))

	const mostSearches = 64
	searches := 0
	for name := range old.free.All() {
		if !t.free.Has(name) || part.free.Has(name) {
			continue
		}
		searches++
		if searches > mostSearches {
			return nil
		}
		if !changed.hasFreeInParts(name, i) {
			changed.free = changed.free.Without(name)
		}
	}
	changed.free = nameset.Union(changed.free, t.freeThrough(i, part))
	return &changed
}

// hasFreeInParts looks from the given part on and then before it, since a name is mostly used again soon.
func (t *Term) hasFreeInParts(name string, from int) bool {
	parts := t.children()
	for n := range parts {
		i := from + n
		if i >= len(parts) {
			i -= len(parts)
		}
		if parts[i].free != nil && !t.IsBinder(i) && parts[i].free.Has(name) && t.binderOf(name, i) < 0 {
			return true
		}
	}
	return false
}

// freeThrough returns the names that would be free in t because of part, if that stood at i.
func (t *Term) freeThrough(i int, part *Term) *nameset.Set {
	free := part.free
	for n := t.bindersOver(i) - 1; n >= 0 && free != nil; n-- {
		free = free.Without(t.binder(n).Name())
	}
	return free
}

// bindersUsedIn lists those of a rec that substitution might find in one of its parts.
func (r *Run) bindersUsedIn(rec *Term, part int) (used []int) {
	mayOccur := rec.Part(part).HasFree
	if s := r.config.Subst; s == Take1 || s == Take2 { // They replace bound names too.
		names, visited := map[string]bool{}, 0
		rec.Part(part).walk(func(t *Term) bool {
			names[t.Name()] = true
			visited++
			return true
		})
		r.charge(visited)
		mayOccur = func(name string) bool { return names[name] }
	}
	parts := rec.children()
	for n := range len(parts) / 2 {
		if mayOccur(parts[2*n].Name()) {
			used = append(used, n)
		}
	}
	return used
}
