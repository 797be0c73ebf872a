package lang

import (
	"strconv"

	"github.com/wae/wae/lang/internal/nameset"
)

// A Renaming is the change of one binder, with its bound instances, in an alpha step.
type Renaming struct{ From, To string }

// A renamer prepares a term for a substitution for x, so that nothing is captured.
type renamer struct {
	x        string
	captures func(binder string) bool // whether the name is free in the value
	fresh    *freshNames

	renamed []Renaming
	visited int
}

// avoid renames each binder of t that would capture, and no other: one whose
// name is free in the value, and in whose scope the value would land.
func (r *renamer) avoid(t *Term) *Term {
	if t.kind == Id || !t.free.Has(r.x) {
		return t
	}
	r.visited++
	parts, y := t.parts, t.bound()
	receives := false
	for i, part := range t.children() {
		receives = receives || t.kind.Scopes(i) && y != r.x && part.free.Has(r.x)
	}
	if receives && r.captures(y) {
		parts[0] = newId(nameset.Of(r.fresh.after(y)), parts[0].Span())
		r.renamed = append(r.renamed, Renaming{y, parts[0].Name()})
		rename := substitution{name: t.parts[0], value: parts[0], keepSpans: true}
		for i, part := range t.children() {
			if t.kind.Scopes(i) {
				parts[i] = rename.in(part, 0)
			}
		}
		r.visited += rename.visited
	}
	for i := range t.children() {
		if t.kind == With && i > 0 {
			i = 3 - i // The scope takes its fresh names before the named expression does.
		}
		if Safe.Enters(t.kind, i, y == r.x) {
			parts[i] = r.avoid(parts[i])
		}
	}
	return t.withParts(parts)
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
		if classifyAtom(fresh) != TokenSymbol { // +1 would read back as a number.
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
