package exercise

import (
	"math/rand/v2"
	"slices"
	"strconv"
)

// A binding is a name that a draft has bound.
type binding struct {
	name       string
	isFunction bool
	used       *bool
}

// A scope lists the bindings that can be used at some place in a draft, the innermost last.
type scope []binding

func (s scope) has(name string) bool {
	return slices.ContainsFunc(s, func(b binding) bool { return b.name == name })
}

// with returns the scope under one more binding, which hides any other of its name.
func (s scope) with(b binding) scope {
	visible := slices.DeleteFunc(slices.Clone(s), func(outer binding) bool { return outer.name == b.name })
	return append(visible, b)
}

// function returns the index of the first function, or -1.
func (s scope) function() int {
	return slices.IndexFunc(s, func(b binding) bool { return b.isFunction })
}

// use returns the binding's name, and notes that it has been used.
func (b binding) use() string {
	*b.used = true
	return b.name
}

func digit(random *rand.Rand) string { return strconv.Itoa(2 + random.IntN(8)) }
