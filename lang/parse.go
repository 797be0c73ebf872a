package lang

import (
	"io"

	"github.com/wae/wae/lang/internal/nameset"
	"github.com/wae/wae/lang/internal/number"
)

// Parse returns the term that d spells at the given level, or an [*Error].
func Parse(d Datum, level Level) (*Term, error) {
	return (&parser{level: level}).parse(d)
}

// ParseLoose is like [Parse], but lets any expression stand for a binder, as
// it does after a step of [Take1]. To run such a term is a syntax error.
func ParseLoose(d Datum, level Level) (*Term, error) {
	return (&parser{level: level, loose: true}).parse(d)
}

// ParseOne reads and parses a text that holds exactly one expression.
func ParseOne(text Span, level Level) (*Term, error) {
	d, rest, err := Read(text)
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
}

func (p *parser) parse(d Datum) (*Term, error) {
	if !d.IsList() {
		return p.parseAtom(d)
	}
	kind, ok := kindOf(d.Head())
	if !ok || !p.level.has(kind) {
		return nil, badSyntax(d, adviseOnHead(d, p.level))
	}
	data, ok := p.shape(kind, d.Items[1:])
	if !ok {
		return nil, badForm(kind, d, p.adviseOnShape(kind, d))
	}
	var parts [3]*Term
	for i := range forms[kind].parts {
		var err error
		if parts[i], err = p.parse(*data[i]); err != nil {
			return nil, err
		}
	}
	return newForm(kind, parts, d.Span), nil
}

func (p *parser) parseAtom(d Datum) (*Term, error) {
	text := d.Span.Text()
	if d.Kind == TokenString {
		return nil, badSyntax(d, "the language has no strings: leave out the quotes")
	}
	if d.Kind == TokenNumber {
		n, err := number.Parse(text)
		return newNum(n, d.Span), err
	}
	if truth, ok := p.boolean(text); ok {
		if p.level != Full {
			return nil, badSyntax(d, needsLevel(text, Full, p.level))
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
	return newId(name, d.Span), nil
}

func (p *parser) boolean(text string) (truth, ok bool) {
	if p.level == Full && (text == "True" || text == "False") {
		return text == "True", true
	}
	return hashBoolean(text)
}

func (p *parser) isBinder(d Datum) bool {
	_, isBoolean := p.boolean(d.Symbol())
	return p.loose || d.Kind == TokenSymbol && !isBoolean
}

// shape finds the parts of a form among the items after its keyword.
func (p *parser) shape(kind Kind, items []Datum) (parts [3]*Datum, ok bool) {
	count := forms[kind].parts
	if kind.Binds() {
		if len(items) != 2 || len(items[0].Items) != count-1 || !p.isBinder(items[0].Items[0]) {
			return parts, false
		}
		for i := range items[0].Items {
			parts[i] = &items[0].Items[i]
		}
		parts[count-1] = &items[1]
		return parts, true
	}
	if len(items) != count {
		return parts, false
	}
	for i := range items {
		parts[i] = &items[i]
	}
	if kind == If && (items[1].Head() == "then-do" || items[2].Head() == "else-do") {
		for i, keyword := range []string{"then-do", "else-do"} {
			branch := items[i+1]
			if branch.Head() != keyword || len(branch.Items) != 2 {
				return parts, false
			}
			parts[i+1] = &branch.Items[1]
		}
	}
	return parts, true
}

func badSyntax(d Datum, hint string) *Error {
	return &Error{Kind: ErrSyntax, Span: d.Span, Message: "bad syntax in " + d.String(), Hint: hint}
}

func badForm(kind Kind, d Datum, hint string) *Error {
	if !kind.Binds() && kind != If {
		return badSyntax(d, hint)
	}
	return &Error{Kind: ErrSyntax, Span: d.Span, Message: badFormMessage(kind, d.String()), Hint: hint}
}

func badFormMessage(kind Kind, text string) string {
	return "bad `" + kind.Keyword() + "' syntax in " + text
}
