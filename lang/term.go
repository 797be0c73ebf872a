package lang

import (
	"unicode/utf8"

	"github.com/wae/wae/lang/internal/nameset"
	"github.com/wae/wae/lang/internal/number"
)

// A Term is an expression. It never changes, and keeps the span that it was
// read from through every substitution.
type Term struct {
	kind       Kind
	flags      flags
	binders    uint16 // a Bloom filter of the names bound anywhere inside
	width      int32  // of its text, up to maxWidth
	parts      [3]*Term
	free       *nameset.Set  // its free names outside shared parts; for an Id, its name
	number     number.Number // of a Num or an Index; 1 for True
	cell       *cell         // of a shared term
	source     *Source
	start, end int32
}

const maxWidth = 1 << 28

// flags holds a term's Marks in its low bits.
type flags uint8

const (
	markBits  = flags(Redex | Produced | Received)
	hasShared = markBits + 1
	malformed = hasShared << 1 // some binder inside is not an identifier
)

func newAtom(kind Kind, width int, at Span) *Term {
	return &Term{kind: kind, width: int32(width), source: at.Source, start: int32(at.Start), end: int32(at.End)}
}

func newNum(n number.Number, at Span) *Term {
	t := newAtom(Num, n.Width(), at)
	t.number = n
	return t
}

func newBool(truth bool, at Span) *Term {
	if !truth {
		return newAtom(Bool, len("False"), at)
	}
	t := newAtom(Bool, len("True"), at)
	t.number = number.Int(1)
	return t
}

// newId takes a set of one name, which the identifiers of a program share.
func newId(name *nameset.Set, at Span) *Term {
	t := newAtom(Id, utf8.RuneCountInString(name.Only()), at)
	t.free = name
	return t
}

func newForm(kind Kind, parts [3]*Term, at Span) *Term {
	t := newAtom(kind, 0, at)
	t.parts = parts
	width := t.punctuation()
	for _, part := range t.children() {
		width += int(part.width)
		t.flags |= part.flags &^ markBits
		t.binders |= part.binders
	}
	t.width = int32(min(width, maxWidth))

	if !kind.Binds() || parts[0].kind != Id {
		for _, part := range t.children() {
			t.free = nameset.Union(t.free, part.free)
		}
		if kind.Binds() && parts[0].peek().kind != Id {
			t.flags |= malformed
		}
		return t
	}
	name := parts[0].free
	t.binders |= name.Bit()
	switch kind {
	case With:
		t.free = nameset.Union(parts[1].free, parts[2].free.Without(name.Only()))
	case Rec:
		t.free = nameset.Union(parts[1].free, parts[2].free).Without(name.Only())
	case Fun:
		t.free = parts[1].free.Without(name.Only())
	}
	return t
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
func (t *Term) Len() int {
	if t.kind == Elided && t.parts[0] != nil {
		return 1
	}
	return forms[t.kind].parts
}

// Part returns the part at index i, which must be below t.Len().
func (t *Term) Part(i int) *Term { return t.children()[i] }

// WithPart returns a term like t whose part i is part.
func (t *Term) WithPart(i int, part *Term) *Term {
	parts := t.parts
	parts[:t.Len()][i] = part
	return t.withParts(parts)
}

// IsValue reports whether t is a number, a boolean or a function.
func (t *Term) IsValue() bool {
	kind := t.peek().kind
	return kind == Num || kind == Bool || kind == Fun
}

// HasFree reports whether name has a free instance in t.
func (t *Term) HasFree(name string) bool { return t.free.Has(name) }

func (t *Term) children() []*Term { return t.parts[:t.Len()] }

func (t *Term) withParts(parts [3]*Term) *Term {
	if parts == t.parts {
		return t
	}
	changed := newForm(t.kind, parts, t.Span())
	changed.flags |= t.flags & markBits
	return changed
}

// bound returns the name that t binds, or "".
func (t *Term) bound() string {
	if !t.kind.Binds() {
		return ""
	}
	return t.parts[0].Name()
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
		for i := t.Len() - 1; i >= 0; i-- {
			stack = append(stack, t.parts[i])
		}
	}
}
