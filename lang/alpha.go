package lang

import "github.com/wae/wae/lang/internal/number"

// AlphaEqual reports whether a and b are the same but for the names of their binders.
func AlphaEqual(a, b *Term) bool {
	_, differ := Difference(a, b)
	return !differ
}

// Difference finds the first place where a and b differ by more than the names
// of their binders. The path lists the parts that lead there from the root.
func Difference(a, b *Term) (path []int, differ bool) {
	c := comparison{left: map[string][]int{}, right: map[string][]int{}, equal: map[pairing]bool{}}
	for ok := c.enter(a, b); len(c.stack) > 0 || !ok; ok = c.advance() {
		if !ok {
			for _, p := range c.stack {
				path = append(path, p.next-1)
			}
			return path, true
		}
	}
	return nil, false
}

// A comparison walks two terms with its own stack, since values can be very deep.
type comparison struct {
	stack       []pair
	left, right map[string][]int // for each name, the serial numbers of the binders in scope
	serial      int
	equal       map[pairing]bool // so that shared terms are compared once
}

type pair struct {
	pairing
	next     int
	inScope  bool
	remember bool
}

// A pairing is two terms and the innermost binder that either depends on, which fixes all the others.
type pairing struct {
	a, b   *Term
	binder int
}

func binderOf(scope map[string][]int, name string) int {
	if serials := scope[name]; len(serials) > 0 {
		return serials[len(serials)-1]
	}
	return 0
}

// enter compares the roots of a and b, and leaves their parts to advance.
func (c *comparison) enter(a, b *Term) bool {
	switch {
	case a.kind != b.kind || a.Len() != b.Len():
		return false
	case a.kind == Id:
		binder := binderOf(c.left, a.Name())
		return binder == binderOf(c.right, b.Name()) && (binder != 0 || a.Name() == b.Name())
	case a.Len() == 0:
		return number.Same(a.number, b.number)
	case a == b && a.free == nil:
		return true
	}
	p := pair{pairing: pairing{a: a, b: b}}
	const large = 256
	if a.width > large {
		left, fewLeft := innermostBinder(c.left, a)
		right, fewRight := innermostBinder(c.right, b)
		p.binder, p.remember = max(left, right), fewLeft && fewRight
		if p.remember && c.equal[p.pairing] {
			return true
		}
	}
	if a.bound() != "" && b.bound() != "" {
		p.next = 1
	}
	c.stack = append(c.stack, p)
	return true
}

func innermostBinder(scope map[string][]int, t *Term) (binder int, few bool) {
	const many = 32
	count := 0
	for name := range t.free.All() {
		if count++; count > many {
			return 0, false
		}
		binder = max(binder, binderOf(scope, name))
	}
	return binder, true
}

func (c *comparison) advance() bool {
	p := &c.stack[len(c.stack)-1]
	x, y := p.a.bound(), p.b.bound()
	if p.next == p.a.Len() {
		if p.inScope {
			c.left[x], c.right[y] = c.left[x][:len(c.left[x])-1], c.right[y][:len(c.right[y])-1]
		}
		if p.remember {
			c.equal[p.pairing] = true
		}
		c.stack = c.stack[:len(c.stack)-1]
		return true
	}
	if x != "" && !p.inScope && p.a.kind.Scopes(p.next) {
		c.serial++
		c.left[x], c.right[y], p.inScope = append(c.left[x], c.serial), append(c.right[y], c.serial), true
	}
	p.next++
	return c.enter(p.a.parts[p.next-1], p.b.parts[p.next-1])
}
