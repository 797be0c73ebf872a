package lang

import (
	"slices"
	"strconv"

	"github.com/wae/wae/lang/internal/nameset"
	"github.com/wae/wae/lang/internal/reader"
)

// A Renaming is the change of one binder, with its bound instances, in an alpha step.
type Renaming struct{ From, To string }

// A renamer prepares a term for a substitution, so that nothing is captured.
type renamer struct {
	run          *Run
	substitution substitution

	renamed []Renaming
	visited int
}

// avoidCapture renames the binders of body that would capture.
func (r *Run) avoidCapture(body *Term, replacements []replacement) (*Term, []Renaming) {
	renamer := renamer{run: r, substitution: substitution{replacements: slices.Clone(replacements)}}
	body = renamer.avoid(body, renamer.substitution.names())
	r.charge(renamer.visited)
	return body, renamer.renamed
}

// avoid renames each binder of t that would capture, and no other: one whose
// name is free in a value, and in whose scope that value would land.
func (r *renamer) avoid(t *Term, names *nameset.Set) *Term {
	if t.kind == Id || !nameset.Meet(t.free, names) {
		return t
	}
	r.visited++
	parts, entering := t.copyParts(new(few)), Safe.entering(t, names)
	inside := make([]*nameset.Set, len(parts))
	for i := range parts {
		inside[i] = entering.at(i)
	}
	for n := range t.binderCount() {
		if r.captures(t, n, inside) {
			r.rename(t, n, parts)
		}
	}
	first := 0
	if t.kind == With { // The scope takes its fresh names before the named expressions do.
		first = len(parts) - 1
	}
	for n := range parts {
		i := (first + n) % len(parts)
		parts[i] = r.avoid(parts[i], inside[i])
	}
	return t.withParts(parts)
}

// captures reports whether t's nth binder would, given the names that are replaced in each part.
func (r *renamer) captures(t *Term, n int, inside []*nameset.Set) bool {
	for i := t.Len() - 1; i >= 0 && t.bindersOver(i) > n; i-- {
		for x := range inside[i].All() {
			r.visited++
			if t.Part(i).HasFree(x) && r.run.isFreeNow(r.substitution.valueOf(x), t.binder(n).Name()) {
				return true
			}
		}
	}
	return false
}

// rename gives t's nth binder a fresh name, in parts.
func (r *renamer) rename(t *Term, n int, parts []*Term) {
	old := t.binder(n)
	fresh := newId(nameset.Of(r.run.fresh.after(old.Name())), old.Span())
	r.renamed = append(r.renamed, Renaming{old.Name(), fresh.Name()})
	s := substitution{replacements: []replacement{{old, fresh}}, keepSpans: true}
	for i := range parts {
		if !t.IsBinder(i) && t.binderOf(old.Name(), i) == n {
			parts[i] = s.apply(parts[i])
		}
	}
	parts[n*forms[t.kind].binding.stride()] = fresh
	r.visited += s.visited
}

// freshNames makes names that occur nowhere in some terms, the definitions or
// its own earlier answers. It looks at them only once a name is wanted.
type freshNames struct {
	terms       []*Term
	definitions map[string]*Term

	taken map[string]bool
	last  map[string]int
}

// after returns the first of x1, x2, … that is fresh.
func (f *freshNames) after(name string) string {
	if f.taken == nil {
		f.collect()
	}
	for {
		f.last[name]++
		suffix := strconv.Itoa(f.last[name])
		fresh := name + suffix
		// +1 would read back as a number, and add11 as a function that adds eleven.
		if reader.Classify(fresh) != reader.Symbol || name == "add1" || name == "sub1" {
			fresh = name + "_" + suffix
		}
		if !f.taken[fresh] {
			f.taken[fresh] = true
			return fresh
		}
	}
}

func (f *freshNames) collect() {
	f.taken, f.last = map[string]bool{}, map[string]int{}
	take := func(t *Term) bool {
		f.taken[t.Name()] = true
		return true
	}
	for _, t := range f.terms {
		t.walk(take)
	}
	for name, t := range f.definitions {
		f.taken[name] = true
		t.walk(take)
	}
}
