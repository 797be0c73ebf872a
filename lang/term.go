package lang

import (
	"slices"
	"sync/atomic"
	"unicode/utf8"

	"github.com/wae/wae/lang/internal/nameset"
	"github.com/wae/wae/lang/internal/number"
)

// A Term is an expression. It never changes, and keeps the span that it was
// read from through every substitution. The zero Term is of no use: parse one.
type Term struct {
	kind     Kind
	flags    flags
	spelling spelling
	binders  uint8         // a Bloom filter of the names bound anywhere inside
	width    int32         // of its text, up to maxWidth
	parts    few           // if there are no more than fit
	free     *nameset.Set  // its free names outside shared parts; for an Id, its name
	number   number.Number // of a Num or an Index; 1 for True
	*rare
	source     *Source
	start, end int32
}

// few holds the parts of nearly every form. Code that makes a form collects its parts in one, to spare an allocation.
type few = [3]*Term

// rare holds what most terms lack, since a run makes millions of them.
type rare struct {
	allParts atomic.Pointer[[]*Term] // if there are more than a few; a List has them only once they are asked for
	data     *data                   // of a String, a Symbol, an Address or an Alias
	cell     *cell                   // of a shared term
	env      *Environment            // of a Closure, a Promise or an InEnv
	update   *update                 // of an InEnv
}

const maxWidth = 1 << 28

// flags holds a term's Marks in its low bits, and its stage in its high bits.
type flags uint8

const (
	markBits   = flags(Redex | Produced | Received)
	hasShared  = markBits + 1
	malformed  = hasShared << 1 // some binder inside is not an identifier
	predefined = malformed << 1 // of an Id that has a meaning where nothing binds or defines it

	inherited = hasShared | malformed
)

func newAtom(kind Kind, width int, at Span) *Term {
	return &Term{kind: kind, width: int32(width), source: at.Source, start: int32(at.Start), end: int32(at.End)}
}

func newNum(n number.Number, at Span) *Term {
	t := newAtom(Num, n.Width(), at)
	t.number = n
	return t
}

func newBool(truth bool, s spelling, at Span) *Term {
	t := newAtom(Bool, len(s.boolean(truth)), at)
	t.spelling = s
	if truth {
		t.number = number.Int(1)
	}
	return t
}

// newId takes a set of one name, which the identifiers of a program share.
func newId(name *nameset.Set, at Span) *Term {
	t := newAtom(Id, utf8.RuneCountInString(name.Only()), at)
	t.free = name
	return t
}

func newForm(kind Kind, s spelling, parts []*Term, at Span) *Term {
	if kind == Call && s&^round == withoutCall && parts[0].kind == Id {
		kind, s, parts = respellCall(s&round, parts)
	}
	t := newAtom(kind, 0, at)
	t.spelling = s
	if len(parts) > len(t.parts) {
		t.setParts(slices.Clone(parts))
	}
	copy(t.parts[:], parts)
	width := t.punctuation(len(parts))
	for _, part := range parts {
		width += int(part.width)
		t.flags |= part.flags & inherited
		t.binders |= part.binders
	}
	t.width = int32(min(width, maxWidth))
	if kind.Binds() {
		t.bind(parts)
		return t
	}
	for _, part := range parts {
		t.free = nameset.Union(t.free, part.free)
	}
	return t
}

// setParts gives more than a few to a form that is being made.
func (t *Term) setParts(parts []*Term) {
	both := &struct {
		rare
		parts []*Term
	}{parts: parts}
	t.rare, t.parts = &both.rare, few(parts)
	t.allParts.Store(&both.parts)
}

// bind finds the free names of a binding form. It goes from the body backwards, so that it leaves one scope after another.
func (t *Term) bind(parts []*Term) {
	b, body := forms[t.kind].binding, len(parts)-1
	open := b.inScope(body, body)
	leaveScopes := func(down int) {
		for ; open > down; open-- {
			if binder := parts[(open-1)*b.stride()]; binder.kind == Id {
				t.free = t.free.Without(binder.Name())
			}
		}
	}
	var stray *nameset.Set // in what Take1 has put in place of a binder
	for i, part := range slices.Backward(parts) {
		switch {
		case i == body || i%b.stride() != 0:
			leaveScopes(b.inScope(i, body))
			t.free = nameset.Union(t.free, part.free)
		case part.kind == Id:
			t.binders |= part.free.Bit()
		case part.kind == Unnamed && t.kind == Block:
		default:
			stray = nameset.Union(stray, part.free)
			if part.peek().kind != Id {
				t.flags |= malformed
			}
		}
	}
	leaveScopes(0)
	t.free = nameset.Union(t.free, stray)
}

// Kind returns the form of t.
func (t *Term) Kind() Kind { return t.kind }

// Span returns the text that t came from. A computed number has the span of
// the expression that computed it.
func (t *Term) Span() Span { return Span{t.source, int(t.start), int(t.end)} }

// Name returns the name of an identifier, and "" for any other term.
func (t *Term) Name() string {
	if t.kind != Id {
		return ""
	}
	return t.free.Only()
}

// Len returns how many parts t has. [Kind] lists them.
func (t *Term) Len() int { return len(t.children()) }

// Part returns the part at index i, which must be below t.Len().
func (t *Term) Part(i int) *Term { return t.children()[i] }

// WithPart returns a term like t whose part i is part. One change alters the
// kind: as in the text, an operator put in place of f in {f 1 2} gives {+ 1 2}.
func (t *Term) WithPart(i int, part *Term) *Term {
	if t.isWide() {
		if changed := t.patched(i, part); changed != nil {
			return changed
		}
	}
	parts := t.copyParts(new(few))
	parts[i] = part
	return t.withParts(parts)
}

// IsValue reports whether t is a number, a boolean, a function or data. The name of
// a predefined function is one too. Only a run knows of definitions and models: see [State.IsValue].
func (t *Term) IsValue() bool {
	t = t.peek()
	switch t.kind {
	case Num, Bool, Fun, Closure, String, Symbol, Void, Address, List, Pair, Alias:
		return true
	}
	return t.namesFunction()
}

// HasFree reports whether name has a free instance in t.
func (t *Term) HasFree(name string) bool { return t.free.Has(name) }

func (t *Term) children() []*Term {
	switch {
	case t.parts[0] == nil:
		return nil
	case t.parts[1] == nil:
		return t.parts[:1]
	case t.parts[2] == nil:
		return t.parts[:2]
	case t.rare == nil:
		return t.parts[:]
	}
	if all := t.allParts.Load(); all != nil {
		return *all
	}
	return t.spread()
}

func (t *Term) copyParts(room *few) []*Term { return append(room[:0], t.children()...) }

func (t *Term) withParts(parts []*Term) *Term {
	if slices.Equal(parts, t.children()) {
		return t
	}
	var changed *Term
	switch {
	case t.kind.isEnclosure():
		changed = newEnclosure(t.kind, parts[0], t.rare)
	case t.kind == List:
		changed = newList(parts[1:], t.Span())
	default:
		changed = newForm(t.kind, t.spelling, parts, t.Span())
	}
	changed.flags |= t.flags & (markBits | stageBits)
	return changed
}

func (t *Term) isFalse() bool { return t.kind == Bool && t.number.IsExactZero() }

// walk visits t and its parts in reading order, without recursion and, where a
// large term is shared, once. It enters a term if visit returns true.
func (t *Term) walk(visit func(*Term) bool) {
	const large = 256
	seen := map[*Term]bool{}
	for stack := []*Term{t}; len(stack) > 0; {
		t, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if t.width > large || t.kind == shared {
			if seen[t] {
				continue
			}
			seen[t] = true
		}
		if !visit(t) {
			continue
		}
		if t.kind == shared {
			stack = append(stack, t.cell.latest())
		}
		for _, part := range slices.Backward(t.children()) {
			stack = append(stack, part)
		}
	}
}
