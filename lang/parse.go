package lang

import (
	"io"
	"slices"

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
	scope   []string       // the names of the binders that are in scope, outermost first
	bound   map[string]int // how often each is there
	earlier *Store
}

func (p *parser) parseWhole(d Datum) (*Term, error) {
	t, m := p.parse(&d)
	if m != nil {
		return nil, m.explain(d, p.level)
	}
	return t, nil
}

// parse and form take pointers, which keep their frames small in a deep recursion.
func (p *parser) parse(d *Datum) (*Term, *misfit) {
	if p.level == SMoL {
		return p.parseRound(*d)
	}
	if d.Kind != TokenOpen {
		return p.parseAtom(d, false)
	}
	kind, s, items, err := p.head(d)
	if err != nil {
		return nil, err
	}
	data, brackets, ok := p.shape(kind, s, items)
	if !ok {
		return nil, misshapen(kind, d)
	}
	return p.form(kind, s|brackets, d, data)
}

// form parses the parts of d, which have the right shape. At the level SMoL, the last part of a binding form starts its body.
func (p *parser) form(kind Kind, s spelling, d *Datum, data []Datum) (*Term, *misfit) {
	if m := boundTwice(kind, d, data); m != nil {
		return nil, m
	}
	parts, b, last := new(few)[:0], forms[kind].binding, len(data)-1
	outside := len(p.scope)
	for i := range data {
		for p.level == SMoL && len(p.scope)-outside < b.inScope(i, last) {
			p.bind(&data[(len(p.scope)-outside)*b.stride()])
		}
		var part *Term
		var m *misfit
		switch {
		case kind.Binds() && i == last && p.level == SMoL:
			part, m = p.body(d, d.Items[2:])
		case kind.Binds() && i < last && i%b.stride() == 0 && !data[i].IsList():
			part, m = p.parseAtom(&data[i], true)
		default:
			part, m = p.parse(&data[i])
		}
		if m != nil {
			return nil, m
		}
		parts = append(parts, part)
	}
	p.unbind(outside)
	return newForm(kind, s|p.style(), parts, d.Span), nil
}

// style is what the spellings of all the level's terms have in common.
func (p *parser) style() spelling {
	if p.level == SMoL {
		return round
	}
	return 0
}

// head returns the form that a list starts, and the items that hold its parts.
func (p *parser) head(d *Datum) (Kind, spelling, []Datum, *misfit) {
	if kind, keyword, ok := p.level.findKeyword(d.Head()); ok {
		return kind, keyword, d.Items[1:], nil
	}
	if p.level != PLAI || len(d.Items) == 0 || isTopLevelWord(d.Head()) {
		return 0, 0, nil, &misfit{badSyntax(*d, "").Error, *d, advice.Language.OnHead}
	}
	return Call, withoutCall, d.Items, nil
}

// isTopLevelWord reports whether a list that starts with word is never a call, though it is no form either.
func isTopLevelWord(word string) bool { return word == "define" || word == "deffun" }

func (p *parser) parseAtom(d *Datum, isBinder bool) (*Term, *misfit) {
	text := d.Span.Text()
	if d.Kind == TokenQuote || reader.IsPrintedValue(text) {
		return nil, badSyntax(*d, "only the level smol has such data")
	}
	if d.Kind == TokenString {
		return nil, badSyntax(*d, "this level has no strings: leave out the quotes")
	}
	if d.Kind == TokenNumber {
		n, err := number.Parse(text)
		if err != nil {
			return nil, badSyntax(*d, err.Error())
		}
		t := newNum(n, d.Span)
		t.spelling = p.style()
		return t, nil
	}
	if truth, ok := p.boolean(text); ok {
		if !p.level.Includes(Full) {
			m := badSyntax(*d, "")
			m.advise = func(l advice.Language, _ advice.Item) advice.Advice {
				return advice.NeedsLevel(text, Full.String(), l.Level)
			}
			return nil, m
		}
		return newBool(truth, p.style(), d.Span), nil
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
	id.spelling = p.style()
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

// shape returns the parts of a form, from the items after its keyword.
func (p *parser) shape(kind Kind, keyword spelling, items []Datum) (parts []Datum, brackets spelling, ok bool) {
	f := &forms[kind]
	parts, ok = items, true
	switch {
	case kind.Binds() && len(items) != 2:
		return nil, 0, false
	case kind.Binds():
		parts, brackets, ok = p.binders(f.binding, keyword, items[0])
		parts = append(parts, items[1])
	case kind == If && len(items) == 3 && (items[1].Head() == "then-do" || items[2].Head() == "else-do"):
		yes, no := items[1], items[2]
		if yes.Head() != "then-do" || no.Head() != "else-do" || len(yes.Items) != 2 || len(no.Items) != 2 {
			return nil, 0, false
		}
		parts = []Datum{items[0], yes.Items[1], no.Items[1]}
	}
	return parts, brackets, ok && (p.level == PLAI || len(parts) == f.parts) && f.least <= len(parts) && len(parts) <= f.most
}

// binders returns the parts of a binding form that stand in d, the item before its body.
func (p *parser) binders(b binding, keyword spelling, d Datum) (parts []Datum, brackets spelling, ok bool) {
	isNoPair := func(group Datum) bool { return len(group.Items) != 2 }
	groups := []Datum{d}
	switch inside := d.Items; {
	case !d.IsList():
		return []Datum{d}, bare, b == parameters && keyword != 0 && (p.loose || p.isName(d))
	case p.level == PLAI && b != parameters && (len(inside) == 0 || inside[0].IsList() && !(p.loose && slices.ContainsFunc(inside, isNoPair))):
		groups, brackets = inside, listed
	}
	parts = make([]Datum, 0, len(d.Items)+1)
	for _, group := range groups {
		for i, item := range group.Items {
			if i%b.stride() == 0 && !p.loose && !p.isName(item) {
				return nil, 0, false
			}
		}
		parts = append(parts, group.Items...)
	}
	return parts, brackets, b == parameters || !slices.ContainsFunc(groups, isNoPair)
}

// boundTwice returns the error of a form that binds a name twice at once, or nil.
func boundTwice(kind Kind, form *Datum, parts []Datum) *misfit {
	b := forms[kind].binding
	if b == sequential || b.inScope(len(parts)-1, len(parts)-1) < 2 {
		return nil
	}
	seen := map[string]Span{}
	for i := 0; i < len(parts)-1; i += b.stride() {
		name := parts[i].Symbol()
		if first, isRepeated := seen[name]; isRepeated && name != "" {
			m := badForm(kind, *form, reader.Clip(name)+" is bound twice at once, so give one another name; the first is here:")
			m.Span, m.Related = parts[i].Span, first
			return m
		}
		seen[name] = parts[i].Span
	}
	return nil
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

// misshapen is the error of a form with the wrong parts, on which package advice may know more.
func misshapen(kind Kind, d *Datum) *misfit {
	return &misfit{badForm(kind, *d, "").Error, *d, advice.Language.OnShape}
}

func badFormMessage(keyword, text string) string { return "bad `" + keyword + "' syntax in " + text }
