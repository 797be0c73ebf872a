// Package nameset implements immutable sets of names that share structure, so
// that every node of a term can afford to know its free names.
package nameset

import (
	"hash/maphash"
	"iter"
	"strings"
)

// A Set is a treap: a search tree by name and a heap by the name's hash. The
// nil Set is empty.
type Set struct {
	name        string
	hash        uint64
	left, right *Set
}

var seed = maphash.MakeSeed()

// Of returns the set of one name.
func Of(name string) *Set { return &Set{name: name, hash: maphash.String(seed, name)} }

// Only returns the name in a set made by Of.
func (s *Set) Only() string { return s.name }

// Bit returns the bit that stands for the name of a set made by Of in a Bloom filter.
func (s *Set) Bit() uint8 { return 1 << (s.hash % 8) }

// Has reports whether name is in s.
func (s *Set) Has(name string) bool {
	for s != nil && s.name != name {
		if name < s.name {
			s = s.left
		} else {
			s = s.right
		}
	}
	return s != nil
}

// Meet reports whether a and b have a name in common.
func Meet(a, b *Set) bool {
	if a == nil || b == nil {
		return false
	}
	if b.left == nil && b.right == nil {
		return a.Has(b.name)
	}
	return b.Has(a.name) || Meet(a.left, b) || Meet(a.right, b)
}

// Union returns the names that are in a or b.
func Union(a, b *Set) *Set {
	switch {
	case a == nil || a == b:
		return b
	case b == nil:
		return a
	case a.hash < b.hash:
		a, b = b, a
	}
	below, above := b.split(a.name)
	return a.with(Union(a.left, below), Union(a.right, above))
}

// Without returns s less name.
func (s *Set) Without(name string) *Set {
	if s == nil {
		return nil
	}
	switch strings.Compare(name, s.name) {
	case -1:
		return s.with(s.left.Without(name), s.right)
	case 1:
		return s.with(s.left, s.right.Without(name))
	}
	return Union(s.left, s.right)
}

// All yields the names in order.
func (s *Set) All() iter.Seq[string] {
	return func(yield func(string) bool) { s.each(yield) }
}

func (s *Set) each(yield func(string) bool) bool {
	return s == nil || s.left.each(yield) && yield(s.name) && s.right.each(yield)
}

func (s *Set) split(name string) (below, above *Set) {
	if s == nil {
		return nil, nil
	}
	switch strings.Compare(name, s.name) {
	case -1:
		below, above = s.left.split(name)
		return below, s.with(above, s.right)
	case 1:
		below, above = s.right.split(name)
		return s.with(s.left, below), above
	}
	return s.left, s.right
}

func (s *Set) with(left, right *Set) *Set {
	if left == s.left && right == s.right {
		return s
	}
	return &Set{s.name, s.hash, left, right}
}
