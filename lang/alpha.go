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
	c := comparison{left: scope{}, right: scope{}, equal: map[pairing]bool{}}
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
	left, right scope
	serial      int
	equal       map[pairing]bool // so that shared terms are compared once
}

type pair struct {
	pairing
	next     int
	inScope  int // how many of the binders
	remember bool
}

// A pairing is two terms and the innermost binder that either depends on, which fixes all the others.
type pairing struct {
	a, b   *Term
	binder int
}

// A scope holds, for each name, the numbers of the binders that reach the place being visited.
type scope map[string][]int

func (s scope) enter(binder *Term, number int) { s[binder.Name()] = append(s[binder.Name()], number) }
func (s scope) leave(binder *Term)             { s[binder.Name()] = s[binder.Name()][:len(s[binder.Name()])-1] }

// innermost returns the number of the binder that name refers to, or 0.
func (s scope) innermost(name string) int {
	if numbers := s[name]; len(numbers) > 0 {
		return numbers[len(numbers)-1]
	}
	return 0
}

// asWritten returns the kind that a term's text reads back as.
func (k Kind) asWritten() Kind {
	if k == List || k == Pair {
		return Call
	}
	return k
}

// enter compares the roots of a and b, and leaves their parts to advance.
func (c *comparison) enter(a, b *Term) bool {
	switch {
	case a.kind.asWritten() != b.kind.asWritten() || a.Len() != b.Len() || a.kind.isEnclosure() && a.env.Name() != b.env.Name():
		return false
	case a.kind == Id:
		binder := c.left.innermost(a.Name())
		return binder == c.right.innermost(b.Name()) && (binder != 0 || a.Name() == b.Name())
	case a.Len() == 0:
		return number.Same(a.number, b.number) && a.text() == b.text()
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
	c.stack = append(c.stack, p)
	return true
}

func innermostBinder(s scope, t *Term) (binder int, hasFewNames bool) {
	const most = 32
	count := 0
	for name := range t.free.All() {
		count++
		if count > most {
			return 0, false
		}
		binder = max(binder, s.innermost(name))
	}
	return binder, true
}

func (c *comparison) advance() bool {
	p := &c.stack[len(c.stack)-1]
	if p.next == p.a.Len() {
		for n := range p.inScope {
			c.left.leave(p.a.binder(n))
			c.right.leave(p.b.binder(n))
		}
		if p.remember {
			c.equal[p.pairing] = true
		}
		c.stack = c.stack[:len(c.stack)-1]
		return true
	}
	part := p.next
	p.next++
	a, b := p.a.Part(part), p.b.Part(part)
	if p.a.IsBinder(part) && a.kind == Id && b.kind == Id {
		return true
	}
	for ; p.inScope < p.a.bindersOver(part) && !p.a.IsBinder(part); p.inScope++ {
		c.serial++
		c.left.enter(p.a.binder(p.inScope), c.serial)
		c.right.enter(p.b.binder(p.inScope), c.serial)
	}
	return c.enter(a, b)
}
