package lang

import (
	"fmt"
	"io"

	"github.com/wae/wae/lang/internal/advice"
	"github.com/wae/wae/lang/internal/nameset"
	"github.com/wae/wae/lang/internal/number"
	"github.com/wae/wae/lang/internal/reader"
)

// Parse returns the term that d spells at the given level, or an [*Error].
func Parse(d Datum, level Level) (*Term, error) { return (&parser{level: level}).parseWhole(d) }

// ParseLoose is like [Parse], but lets any expression stand for a binder, as
// it does after a step of [Take1]. To run such a term is a syntax error.
func ParseLoose(d Datum, level Level) (*Term, error) {
	return (&parser{level: level, loose: true}).parseWhole(d)
}

// ParseOne reads and parses a text that holds exactly one expression.
func ParseOne(text Span, level Level) (*Term, error) {
	d, rest, err := Read(text.At(level))
	if err == io.EOF {
		return nil, &Error{Kind: ErrSyntax, Span: text, Message: "bad syntax: there is no expression"}
	} else if err != nil {
		return nil, err
	}
	if extra, _, err := Read(rest); err == nil {
		return nil, &Error{Kind: ErrSyntax, Span: extra.Span, Message: "bad syntax: there is more than one expression"}
	} else if err != io.EOF {
		return nil, err
	}
	return Parse(d, level)
}

// ParseString is [ParseOne] at the level [Full], for a source named "input".
func ParseString(text string) (*Term, error) { return ParseOne(NewSource("input", text), Full) }

type parser struct {
	level Level
	loose bool
	names map[string]*nameset.Set

	// At the level SMoL, what may hide a keyword:
	bound   map[string]int // how many binders of each name are in scope
	earlier *Store
}

func (p *parser) parseWhole(d Datum) (*Term, error) {
	t, m := p.parse(d)
	if m != nil {
		return nil, m.explain(d, p.level)
	}
	return t, nil
}

func (p *parser) parse(d Datum) (*Term, *misfit) {
	if p.level == SMoL {
		return p.parseRound(d)
	}
	if !d.IsList() {
		return p.parseAtom(d, false)
	}
	kind, s, items, err := p.head(d)
	if err != nil {
		return nil, err
	}
	data, brackets, ok := p.shape(kind, s, items, make([]*Datum, 0, len(few{})))
	if !ok {
		return nil, &misfit{badForm(kind, d, "").Error, d, advice.Language.OnShape}
	}
	if first, second := repeatedBinder(kind, data); second != nil {
		return nil, boundTwice(kind, d, first.Span, second.Span)
	}
	parts, b := new(few)[:0], forms[kind].binding
	for i, datum := range data {
		var part *Term
		if b != noBinders && i < len(data)-1 && i%b.stride() == 0 && !datum.IsList() {
			part, err = p.parseAtom(*datum, true)
		} else {
			part, err = p.parse(*datum)
		}
		parts = append(parts, part)
		if err != nil {
			return nil, err
		}
	}
	return newForm(kind, s|brackets, parts, d.Span), nil
}

// head returns the form that a list starts, and the items that hold its parts.
func (p *parser) head(d Datum) (Kind, spelling, []Datum, *misfit) {
	if kind, keyword, ok := p.level.findKeyword(d.Head()); ok {
		return kind, spelling(keyword), d.Items[1:], nil
	}
	if p.level != PLAI || len(d.Items) == 0 || isTopLevelWord(d.Head()) {
		return 0, 0, nil, &misfit{badSyntax(d, "").Error, d, advice.Language.OnHead}
	}
	return Call, withoutCall, d.Items, nil
}

// isTopLevelWord reports whether a list that starts with word is never a call, though it is no form either.
func isTopLevelWord(word string) bool { return word == "define" || word == "deffun" }

func (p *parser) parseAtom(d Datum, isBinder bool) (*Term, *misfit) {
	text := d.Span.Text()
	if d.Kind == TokenQuote || reader.IsPrintedValue(text) {
		return nil, badSyntax(d, "only the level smol has such data")
	}
	if d.Kind == TokenString {
		return nil, badSyntax(d, "this level has no strings: leave out the quotes")
	}
	if d.Kind == TokenNumber {
		n, err := number.Parse(text)
		if err != nil {
			return nil, badSyntax(d, err.Error())
		}
		return newNum(n, d.Span), nil
	}
	if truth, ok := p.boolean(text); ok {
		if !p.level.Includes(Full) {
			m := badSyntax(d, "")
			m.advise = func(l advice.Language, _ advice.Item) advice.Advice {
				return advice.NeedsLevel(text, Full.String(), l.Level)
			}
			return nil, m
		}
		return newBool(truth, d.Span), nil
	}
	if p.names == nil {
		p.names = map[string]*nameset.Set{}
	}
	name := p.names[text]
	if name == nil {
		name = nameset.Of(text)
		p.names[text] = name
	}
	id := newId(name, d.Span)
	if !isBinder && p.level.predefines(text) && !p.hidesOperator(text) {
		id.flags |= predefined
	}
	return id, nil
}

func (p *parser) boolean(text string) (truth, ok bool) {
	if p.level.Includes(Full) && (text == "True" || text == "False") {
		return text == "True", true
	}
	return reader.HashBoolean(text)
}

func (p *parser) isName(d Datum) bool {
	_, isBoolean := p.boolean(d.Symbol())
	return d.Kind == TokenSymbol && !isBoolean
}

// shape appends to parts those of a form, from the items after its keyword.
func (p *parser) shape(kind Kind, keyword spelling, items []Datum, parts []*Datum) (_ []*Datum, brackets spelling, ok bool) {
	f := &forms[kind]
	if kind.Binds() {
		if len(items) != 2 {
			return nil, 0, false
		}
		parts, brackets, ok = p.binders(f.binding, keyword, items, parts)
		if !ok {
			return nil, 0, false
		}
		items = items[1:]
	}
	for i := range items {
		parts = append(parts, &items[i])
	}
	if p.level != PLAI && len(parts) != f.parts || len(parts) < f.least || len(parts) > f.most {
		return nil, 0, false
	}
	if kind == If && (items[1].Head() == "then-do" || items[2].Head() == "else-do") {
		for i, keyword := range []string{"then-do", "else-do"} {
			branch := items[i+1]
			if branch.Head() != keyword || len(branch.Items) != 2 {
				return nil, 0, false
			}
			parts[i+1] = &branch.Items[1]
		}
	}
	return parts, brackets, true
}

// binders appends the parts that stand in the first of the items.
func (p *parser) binders(b binding, keyword spelling, items []Datum, parts []*Datum) (_ []*Datum, brackets spelling, ok bool) {
	groups := items[:1]
	switch inside := items[0].Items; {
	case !items[0].IsList():
		return append(parts, &items[0]), bare, b == parameters && keyword != 0 && (p.loose || p.isName(items[0]))
	case p.level == PLAI && b != parameters && (len(inside) == 0 || inside[0].IsList() && (!p.loose || isListOfPairs(inside))):
		groups, brackets = inside, listed
	}
	for _, group := range groups {
		if b != parameters && len(group.Items) != 2 {
			return nil, 0, false
		}
		for i := range group.Items {
			parts = append(parts, &group.Items[i])
			if i%b.stride() == 0 && !p.loose && !p.isName(group.Items[i]) {
				return nil, 0, false
			}
		}
	}
	return parts, brackets, true
}

func isListOfPairs(data []Datum) bool {
	for _, d := range data {
		if len(d.Items) != 2 {
			return false
		}
	}
	return true
}

// repeatedBinder finds a name that a form binds twice at once.
func repeatedBinder(kind Kind, parts []*Datum) (first, second *Datum) {
	b := forms[kind].binding
	if b == sequential || b.inScope(len(parts)-1, len(parts)-1) < 2 {
		return nil, nil
	}
	seen := map[string]*Datum{}
	for i := 0; i < len(parts)-1; i += b.stride() {
		name := parts[i].Symbol()
		if name != "" && seen[name] != nil {
			return seen[name], parts[i]
		}
		seen[name] = parts[i]
	}
	return nil, nil
}

func boundTwice(kind Kind, form Datum, first, second Span) *misfit {
	m := badForm(kind, form, fmt.Sprintf("%s is bound twice at once, so give one another name; the first is here:", reader.Clip(first.Text())))
	m.Span, m.Related = second, first
	return m
}

func badSyntax(d Datum, hint string) *misfit {
	return &misfit{Error: &Error{Kind: ErrSyntax, Span: d.Span, Message: "bad syntax in " + d.String(), Hint: hint}}
}

func badForm(kind Kind, d Datum, hint string) *misfit {
	if !kind.Binds() && forms[kind].needs != firstPart {
		return badSyntax(d, hint)
	}
	return &misfit{Error: &Error{Kind: ErrSyntax, Span: d.Span, Message: badFormMessage(d.Head(), d.String()), Hint: hint}}
}

func badFormMessage(keyword, text string) string { return "bad `" + keyword + "' syntax in " + text }
