package lang

import (
	"slices"
	"unicode/utf8"

	"github.com/wae/wae/lang/internal/nameset"
	"github.com/wae/wae/lang/internal/number"
	"github.com/wae/wae/lang/internal/reader"
)

// data is what an atom of the level SMoL holds.
type data struct {
	text string // of a String or a Symbol; the variable's name, of an Alias

	maker  *Term // of an Address: the name of the function that made it
	isBox  bool
	places []location

	target target // of an Alias
}

// newData returns an atom of the level SMoL. n is the number of an Address.
func newData(kind Kind, d data, n int, at Span) *Term {
	t := newAtom(kind, 0, at)
	t.spelling, t.number, t.rare = round, number.Int(int64(n)), &rare{data: &d}
	t.width = int32(min(utf8.RuneCount(t.appendData(nil)), maxWidth))
	return t
}

func newVoid(at Span) *Term  { return newMarker(Void, reader.Void, at) }
func newUnset(at Span) *Term { return newMarker(Unset, unsetText, at) }

func newMarker(kind Kind, text string, at Span) *Term {
	t := newAtom(kind, len(text), at)
	t.spelling = round
	return t
}

// boolean returns a truth that t has computed, spelt as t's level spells it.
func (t *Term) boolean(truth bool) *Term { return newBool(truth, t.spelling&round, t.Span()) }

// predefinedId returns the name of a predefined function as a value, which nothing can hide.
func predefinedId(name *nameset.Set, at Span) *Term {
	id := newId(name, at)
	id.spelling, id.flags = round, predefined
	id.setStage(nameSettled)
	return id
}

func newCall(at Span, parts ...*Term) *Term { return newForm(Call, round|withoutCall, parts, at) }

// A List shows as the call (list A B…), but is a chain, so that cons and rest take no time. The empty one has only
// the name list in its parts; any other has that name, its first item and its rest. Its number is its length.

func emptyList(at Span) *Term {
	t := newAtom(List, len("(list)"), at)
	t.spelling, t.parts[0] = round, predefinedId(nameset.Of("list"), at)
	return t
}

// cons returns a List if rest is one, and otherwise a Pair.
func cons(first, rest *Term, at Span) *Term {
	if rest.kind != List {
		return newForm(Pair, round, []*Term{predefinedId(nameset.Of("cons"), at), first, rest}, at)
	}
	t := newAtom(List, min(int(first.width)+len(" ")+int(rest.width), maxWidth), at)
	t.spelling, t.parts, t.rare = round, few{rest.parts[0], first, rest}, new(rare)
	t.number, t.free = number.Int(int64(rest.length()+1)), nameset.Union(first.free, rest.free)
	return t
}

// consAll puts the items before rest.
func consAll(items []*Term, rest *Term, at Span) *Term {
	for _, item := range slices.Backward(items) {
		rest = cons(item, rest, at)
	}
	return rest
}

func newList(items []*Term, at Span) *Term { return consAll(items, emptyList(at), at) }

func (t *Term) isEmptyList() bool { return t.kind == List && t.parts[1] == nil }
func (t *Term) isPair() bool      { return t.kind == Pair || t.kind == List && t.parts[1] != nil }
func (t *Term) first() *Term      { return t.parts[1] }
func (t *Term) rest() *Term       { return t.parts[2] }

func (t *Term) length() int {
	n, _ := t.number.Small()
	return int(n)
}

// items returns at most so many of a list's first items.
func (t *Term) items(most int) []*Term {
	items := make([]*Term, 0, min(most, t.length()))
	for ; len(items) < cap(items); t = t.rest() {
		items = append(items, t.first())
	}
	return items
}

// spread returns the parts of a list as a call has them. They are worked out once, when they are first asked for.
func (t *Term) spread() []*Term {
	parts := append(t.parts[:1:1], t.items(many)...)
	t.allParts.Store(&parts)
	return parts
}

// shortened returns a list that is too long for room with "…" for its later items.
func (t *Term) shortened(room int) *Term {
	const aShortItem = 6
	most := max(room/aShortItem-2, 1)
	if t.length() <= most {
		return t
	}
	return newList(append(t.items(most), newAtom(Elided, 1, t.Span())), t.Span()).marked(t.Marks())
}

func (t *Term) isVector() bool { return t.kind == Address && t.data.maker != nil && !t.data.isBox }
func (t *Term) isBox() bool    { return t.kind == Address && t.data.isBox }

// isFunction reports whether the value t can be called.
func (t *Term) isFunction() bool { return t.kind == Fun || t.kind == Closure || t.namesFunction() }

// text returns that of a String, a Symbol or an Alias, and "" for any other term.
func (t *Term) text() string {
	if t.rare == nil || t.data == nil {
		return ""
	}
	return t.data.text
}

// equal is equal?: whether two values unfold to the same tree, which may be endless. work is how many pairs it compared.
func (s *Store) equal(a, b *Term) (equal bool, work int) {
	assumed := map[[2]*Term]bool{}
	for stack := [][2]*Term{{a, b}}; len(stack) > 0; work++ {
		pair := stack[len(stack)-1]
		a, b, stack = pair[0], pair[1], stack[:len(stack)-1]
		if identical(a, b) || assumed[pair] || a.kind == String && b.kind == String && a.text() == b.text() {
			continue
		}
		left, right := s.inside(a), s.inside(b)
		isAlike := a.isPair() && b.isPair() || a.isVector() && b.isVector() || a.isBox() && b.isBox()
		if !isAlike || len(left) != len(right) || work > mostCompared {
			return false, work
		}
		assumed[pair] = true
		for i := len(left) - 1; i >= 0; i-- {
			stack = append(stack, [2]*Term{left[i], right[i]})
		}
	}
	return true, work
}
