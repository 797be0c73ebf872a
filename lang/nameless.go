package lang

import (
	"fmt"
	"strconv"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang/internal/nameset"
	"github.com/wae/wae/lang/internal/number"
)

// Nameless returns a parsed program with de Bruijn indices: each bound
// identifier becomes the count of binders between it and its own. Free names
// stay. The result is for printing, not for running.
func Nameless(t *Term) *Term { return nameless(t, map[string][]int{}, 0) }

func nameless(t *Term, depths map[string][]int, depth int) *Term {
	if binder := binderOf(depths, t.Name()); binder > 0 {
		n := number.Int(int64(depth - binder))
		index := newAtom(Index, n.Width()+len("[]"), t.Span())
		index.number = n
		return index
	}
	parts, x := t.parts, t.bound()
	for i, part := range t.children() {
		switch {
		case x != "" && i == 0:
			parts[i] = newAtom(Unnamed, 0, part.Span())
		case x != "" && t.kind.Scopes(i):
			depths[x] = append(depths[x], depth+1)
			parts[i] = nameless(part, depths, depth+1)
			depths[x] = depths[x][:len(depths[x])-1]
		default:
			parts[i] = nameless(part, depths, depth)
		}
	}
	return t.withParts(parts)
}

// ParseNameless reads what [Nameless] prints, and invents names for the binders.
func ParseNameless(d Datum, level Level) (*Term, error) {
	n := namer{parser: parser{level: level}, taken: map[string]bool{}}
	for token := range Tokens(d.Span.Text()) {
		n.taken[d.Span.Slice(token.Start, token.End).Text()] = true
	}
	return n.name(d, 0)
}

type namer struct {
	parser
	taken    map[string]bool
	invented []*nameset.Set // by depth
	tried    int
}

func (n *namer) name(d Datum, depth int) (*Term, error) {
	if !d.IsList() {
		return n.parseAtom(d)
	}
	if len(d.Items) == 1 && d.Items[0].Kind == TokenNumber {
		return n.resolve(d, depth)
	}
	kind, ok := kindOf(d.Head())
	if !ok || !n.level.has(kind) {
		return nil, badSyntax(d, adviseOnHead(d, n.level))
	}
	var parts [3]*Term
	items := d.Items[1:]
	data, ok := n.shape(kind, items)
	if kind.Binds() {
		data, ok = [3]*Datum{}, len(items) == forms[kind].parts-1
		for i := 0; ok && i < len(items); i++ {
			data[i+1] = &items[i]
		}
		parts[0] = newId(n.binderAt(depth), d.Items[0].Span)
	}
	if !ok {
		return nil, badForm(kind, d, "without names, the binding forms are {with E E}, {rec E E} and {fun E}; the others keep their shape")
	}
	for i, datum := range data {
		if datum == nil {
			continue
		}
		inner := depth
		if kind.Scopes(i) {
			inner++
		}
		var err error
		if parts[i], err = n.name(*datum, inner); err != nil {
			return nil, err
		}
	}
	return newForm(kind, parts, d.Span), nil
}

func (n *namer) resolve(d Datum, depth int) (*Term, error) {
	text := clip(d.Items[0].Span.Text())
	index, err := strconv.Atoi(text)
	if err == nil && 0 <= index && index < depth {
		return newId(n.invented[depth-1-index], d.Span), nil
	}
	return nil, &Error{Kind: ErrSyntax, Span: d.Span, Message: fmt.Sprintf("no binder for the index [%s]", text),
		Hint: fmt.Sprintf("it is in the scope of %s; indices count outwards from [0], the nearest", english.Plural(depth, "binder", ""))}
}

// binderAt names the binder inside depth others, unlike them and any free name.
func (n *namer) binderAt(depth int) *nameset.Set {
	const letters = "xyzabcd"
	for len(n.invented) <= depth {
		name := string(letters[n.tried%len(letters)])
		if round := n.tried / len(letters); round > 0 {
			name += strconv.Itoa(round)
		}
		if n.tried++; !n.taken[name] {
			n.invented = append(n.invented, nameset.Of(name))
		}
	}
	return n.invented[depth]
}
