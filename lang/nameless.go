package lang

import (
	"fmt"
	"strconv"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang/internal/nameset"
	"github.com/wae/wae/lang/internal/number"
	"github.com/wae/wae/lang/internal/reader"
)

// Nameless returns a parsed program with de Bruijn indices: each bound
// identifier becomes the count of binders between it and its own, where the last
// of several binders is the nearest. A fun of any but one parameter shows how many it
// has. Free names stay. The result is for printing, not for running.
func Nameless(t *Term) *Term { return nameless(t, scope{}, 0) }

func nameless(t *Term, depths scope, depth int) *Term {
	if binder := depths.innermost(t.Name()); binder > 0 && t.kind == Id {
		n := number.Int(int64(depth - binder))
		index := newAtom(Index, n.Width()+len("[]"), t.Span())
		index.number = n
		return index
	}
	parts, entered := t.copyParts(new(few)), 0
	for i, part := range parts {
		if t.IsBinder(i) {
			parts[i] = newAtom(Unnamed, 0, part.Span())
			continue
		}
		for ; entered < t.bindersOver(i); entered++ {
			depths.enter(t.binder(entered), depth+entered+1)
		}
		if t.kind.Binds() && part.kind == Begin { // Without its brackets, it would read as further named expressions.
			part = part.alone()
		}
		parts[i] = nameless(part, depths, depth+entered)
	}
	for n := range entered {
		depths.leave(t.binder(n))
	}
	if !t.kind.Binds() {
		return t.withParts(parts)
	}
	return newForm(t.kind, t.spelling&(keywordBits|round)|indexed, parts, t.Span())
}

// ParseNameless reads what [Nameless] prints, and invents names for the binders.
func ParseNameless(d Datum, level Level) (*Term, error) {
	n := namer{parser: parser{level: level}, taken: map[string]bool{}}
	if level == SMoL { // Its own forms bind nothing, so they may be read as calls, and then again once they have names.
		n.level, n.isRound = PLAI, true
	}
	for token := range Tokens(d.Span.Text()) {
		n.taken[d.Span.Slice(token.Start, token.End).Text()] = true
	}
	t, err := n.name(d, 0)
	if err != nil {
		return nil, err.explain(d, n.level)
	}
	if n.isRound {
		return ParseOne(NewSource("", t.String()), SMoL)
	}
	return t, nil
}

type namer struct {
	parser
	taken    map[string]bool
	invented []*nameset.Set // by depth
	tried    int
	isRound  bool // the term is of the level SMoL
}

func (n *namer) name(d Datum, depth int) (*Term, *misfit) {
	if n.isRound && (d.Kind == TokenString || d.Kind == TokenQuote) {
		return n.parseRound(d)
	}
	if !d.IsList() {
		return n.parseAtom(&d, false)
	}
	if len(d.Items) == 1 && d.Items[0].Kind == TokenNumber {
		return n.resolve(d, depth)
	}
	kind, s, items, err := n.head(&d)
	if err != nil {
		return nil, err
	}
	data, brackets, ok := n.shape(kind, s, items)
	if kind.Binds() {
		data, brackets, ok = n.shapeWithoutNames(kind, items)
	}
	if !ok {
		return nil, badForm(kind, d, "without names, the binding forms are {with E E}, {rec E E} and {fun E}; the others keep their shape")
	}
	parts, b := make([]*Term, len(data)), forms[kind].binding
	for i, datum := range data {
		if datum.Span == (Span{}) {
			parts[i] = newId(n.binderAt(depth+i/b.stride()), d.Items[0].Span)
			continue
		}
		parts[i], err = n.name(datum, depth+b.inScope(i, len(data)-1))
		if err != nil {
			return nil, err
		}
	}
	return newForm(kind, s|brackets, parts, d.Span), nil
}

// shapeWithoutNames returns the parts of a binding form, with the zero Datum for each binder.
func (n *namer) shapeWithoutNames(kind Kind, items []Datum) (parts []Datum, brackets spelling, ok bool) {
	const mostParameters = 10_000
	if len(items) == 0 {
		return nil, 0, false
	}
	named, body := items[:len(items)-1], items[len(items)-1]
	switch {
	case kind != Fun:
		for _, expression := range named {
			parts = append(parts, Datum{}, expression)
		}
		if len(named) != 1 || kind == WithStar || n.isRound {
			brackets = listed
		}
	case len(named) == 0:
		parts = append(parts, Datum{})
	default:
		count, err := strconv.Atoi(named[0].Span.Text())
		if err != nil || count < 0 || count > mostParameters || len(named) > 1 || n.level != PLAI {
			return nil, 0, false
		}
		parts = make([]Datum, count)
	}
	return append(parts, body), brackets, n.level == PLAI || len(parts)+1 == forms[kind].parts
}

func (n *namer) resolve(d Datum, depth int) (*Term, *misfit) {
	text := reader.Clip(d.Items[0].Span.Text())
	index, err := strconv.Atoi(text)
	if err == nil && 0 <= index && index < depth {
		return newId(n.binderAt(depth-1-index), d.Span), nil
	}
	return nil, &misfit{Error: &Error{Kind: ErrSyntax, Span: d.Span, Message: fmt.Sprintf("no binder for the index [%s]", text),
		Hint: fmt.Sprintf("it is in the scope of %s; indices count outwards from [0], the nearest", english.Plural(depth, "binder", ""))}}
}

// binderAt names the binder inside depth others, unlike them and any free name.
func (n *namer) binderAt(depth int) *nameset.Set {
	const letters = "xyzabcd"
	for len(n.invented) <= depth {
		name := string(letters[n.tried%len(letters)])
		if round := n.tried / len(letters); round > 0 {
			name += strconv.Itoa(round)
		}
		n.tried++
		if !n.taken[name] {
			n.invented = append(n.invented, nameset.Of(name))
		}
	}
	return n.invented[depth]
}
