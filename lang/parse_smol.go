package lang

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/wae/wae/lang/internal/advice"
	"github.com/wae/wae/lang/internal/reader"
)

// ParseProgram returns the items of a program of the level [SMoL]: a [Define] for each definition, and its
// expressions. It is to run after those that left the store s, which may be nil. The error is an [*Error].
func ParseProgram(data []Datum, s *Store) ([]*Term, error) {
	p := &parser{level: SMoL, earlier: s}
	data = p.spliced(data)
	p.bindDefined(data)
	items := make([]*Term, len(data))
	for i, d := range data {
		var m *misfit
		items[i], m = p.item(d)
		if m != nil {
			return nil, m.explain(d, SMoL)
		}
	}
	return items, nil
}

// keyword returns the form that a list starts at the level SMoL. There, as in Racket, any binding hides a keyword.
func (p *parser) keyword(d Datum) (kind Kind, keyword spelling, ok bool) {
	kind, keyword, ok = SMoL.findKeyword(d.Head())
	return kind, keyword, ok && !p.isHidden(d.Head())
}

func (p *parser) isHidden(word string) bool {
	return p.bound[word] > 0 || p.earlier.Defined(word) != nil
}

// bind notes that a name is in scope.
func (p *parser) bind(name *Datum) {
	if p.bound == nil {
		p.bound = map[string]int{}
	}
	p.scope = append(p.scope, name.Symbol())
	p.bound[name.Symbol()]++
}

// unbind leaves only so many names in scope.
func (p *parser) unbind(kept int) {
	for _, name := range p.scope[kept:] {
		p.bound[name]--
	}
	p.scope = p.scope[:kept]
}

func (p *parser) isDefinition(d Datum) bool {
	kind, _, ok := p.keyword(d)
	return ok && kind == Define
}

// bindDefined binds the names that the definitions among data seem to have.
func (p *parser) bindDefined(data []Datum) {
	definitions := slices.DeleteFunc(slices.Clone(data), func(d Datum) bool { return !p.isDefinition(d) || len(d.Items) < 2 })
	for _, d := range definitions {
		if header := &d.Items[1]; header.IsList() && len(header.Items) > 0 {
			p.bind(&header.Items[0])
		} else {
			p.bind(header)
		}
	}
}

// spliced replaces each begin that holds a definition by its items, as Racket does in a body.
func (p *parser) spliced(data []Datum) (all []Datum) {
	for _, d := range data {
		if kind, _, ok := p.keyword(d); ok && kind == Begin && !p.loose && slices.ContainsFunc(d.Items[1:], p.isDefinition) {
			all = append(all, p.spliced(d.Items[1:])...)
		} else {
			all = append(all, d)
		}
	}
	return all
}

// item parses an expression, (defvar x E) or (deffun (f x…) BODY).
func (p *parser) item(d Datum) (*Term, *misfit) {
	const lambda = 1
	kind, keyword, isForm := p.keyword(d)
	var binder Datum
	var value *Term
	var m *misfit
	switch word := d.Head(); {
	case !isForm || kind != Define:
		return p.parseRound(d)
	case len(d.Items) == 3 && p.isRoundName(d.Items[1]) && word != "deffun":
		binder = d.Items[1]
		value, m = p.parseRound(d.Items[2])
	case len(d.Items) >= 3 && d.Items[1].IsList() && len(d.Items[1].Items) > 0 && p.isRoundName(d.Items[1].Items[0]) && word != "defvar":
		binder = d.Items[1].Items[0]
		value, m = p.function(d, lambda|headless, d.Items[1].Items[1:])
	default:
		m = badShape(d, map[string]string{"defvar": "(defvar x E)", "deffun": "(deffun (f x…) BODY)", "define": "(define x E) or (define (f x…) BODY)"}[word])
	}
	if m != nil {
		return nil, m
	}
	name, _ := p.parseAtom(&binder, true)
	name.spelling |= keyword // A Block has no other place for it.
	return newDefine(name, value, d.Span), nil
}

// parseRound parses an expression of the level SMoL.
func (p *parser) parseRound(d Datum) (*Term, *misfit) {
	kind, keyword, isForm := p.keyword(d)
	switch {
	case d.Kind == TokenQuote:
		return p.quoted(d.Items[0], d.Span)
	case !d.IsList():
		return p.roundAtom(d)
	case len(d.Items) == 0:
		return nil, badSyntax(d, "brackets call what stands first in them; the empty list is empty, or '()")
	case d.Head() == "quote" && !p.isHidden("quote"):
		if len(d.Items) != 2 {
			return nil, badShape(d, "(quote DATUM)")
		}
		return p.quoted(d.Items[1], d.Span)
	case d.Head() == "local" && !p.isHidden("local") && len(d.Items) > 2 && slices.ContainsFunc(d.Items[1].Items, p.isDefinition):
		return nil, badSyntax(d, advice.InsteadOf("local"))
	case !isForm:
		return p.form(Call, withoutCall, &d, d.Items)
	}
	operands := d.Items[1:]
	switch kind {
	case Define:
		if p.loose { // A trace shows the definitions of a body in a begin.
			return p.item(d)
		}
		return nil, badSyntax(d, "a definition is no expression: it goes at the top level, or in the body of a function, a let or a cond clause")
	case Fun:
		return p.lambda(d, keyword)
	case With, WithStar, Rec:
		return p.let(d, kind, keyword)
	case Cond:
		return p.cond(d)
	case When, Unless:
		if len(operands) < 2 {
			return nil, badShape(d, kind.Shape())
		}
		parts, m := p.guarded(d, operands)
		if m != nil {
			return nil, m
		}
		return newForm(kind, round, parts, d.Span), nil
	case Set:
		if len(operands) != 2 || !p.isRoundName(operands[0]) {
			return nil, badShape(d, kind.Shape())
		}
	}
	isComparison := Less <= kind && kind <= GreaterEq && len(operands) > 0
	if f := &forms[kind]; !isComparison && (len(operands) < f.least || len(operands) > f.most) {
		if f.level == SMoL || kind == If {
			return nil, badShape(d, kind.Shape())
		}
		return nil, misshapen(kind, &d)
	}
	return p.form(kind, keyword, &d, operands)
}

func (p *parser) lambda(d Datum, keyword spelling) (*Term, *misfit) {
	switch word := d.Head(); {
	case len(d.Items) < 3:
	case d.Items[1].IsList():
		return p.function(d, keyword, d.Items[1].Items)
	case word != "fun" && word != "lambda" && word != "λ": // In Racket, (lambda x B) takes a list of arguments.
		return p.function(d, keyword|bare, d.Items[1:2])
	}
	return nil, badShape(d, "("+d.Head()+" (x…) BODY)")
}

// function parses the parameters of d, and the body that starts at its third item.
func (p *parser) function(d Datum, s spelling, parameters []Datum) (*Term, *misfit) {
	for _, name := range parameters {
		if !p.isRoundName(name) {
			m := badForm(Fun, d, "each parameter must be a name")
			m.Span = name.Span
			return nil, m
		}
	}
	return p.form(Fun, s, &d, slices.Concat(parameters, d.Items[2:3]))
}

func (p *parser) let(d Datum, kind Kind, keyword spelling) (*Term, *misfit) {
	word := d.Head()
	shape := "(" + word + " ([x E]…) BODY)"
	if len(d.Items) < 3 || !d.Items[1].IsList() {
		return nil, badShape(d, shape)
	}
	bindings, brackets := d.Items[1].Items, listed
	if isRackets := word == "let" || word == "let*" || word == "letrec"; !isRackets && d.Items[1].Head() != "" {
		bindings, brackets = d.Items[1:2], bracketed
	}
	var parts []Datum
	for _, binding := range bindings {
		if !binding.IsList() || len(binding.Items) != 2 || !p.isRoundName(binding.Items[0]) {
			return nil, badShape(d, shape)
		}
		parts = append(parts, binding.Items...)
	}
	return p.form(kind, keyword|brackets, &d, append(parts, d.Items[2]))
}

func (p *parser) cond(d Datum) (*Term, *misfit) {
	var parts []*Term
	for i, clause := range d.Items[1:] {
		isElse := clause.Head() == "else" && !p.isHidden("else")
		if !clause.IsList() || len(clause.Items) < 2 || isElse && i < len(d.Items)-2 {
			return nil, badShape(d, Cond.Shape())
		}
		guarded, m := p.guarded(d, clause.Items)
		if m != nil {
			return nil, m
		}
		if isElse {
			guarded[0] = newBool(true, round|asElse, guarded[0].Span())
		}
		parts = append(parts, guarded...)
	}
	return newForm(Cond, round, parts, d.Span), nil
}

// guarded parses a test and a body.
func (p *parser) guarded(form Datum, data []Datum) ([]*Term, *misfit) {
	test, m := p.parseRound(data[0])
	if m != nil {
		return nil, m
	}
	body, m := p.body(&form, data[1:])
	return []*Term{test, body}, m
}

// body returns a lone expression, a begin without brackets, or a Block.
func (p *parser) body(form *Datum, data []Datum) (*Term, *misfit) {
	at := Span{form.Span.Source, data[0].Span.Start, max(data[0].Span.End, data[len(data)-1].Span.End)}
	data = p.spliced(data)
	last := data[len(data)-1]
	switch {
	case p.isDefinition(last):
		m := badForm(Fun, *form, "a body must end in an expression, which gives its value; this one ends in a definition")
		m.Span = last.Span
		return nil, m
	case len(data) == 1:
		return p.parseRound(last)
	case !slices.ContainsFunc(data, p.isDefinition):
		return p.form(Begin, bare, &Datum{Span: at}, data)
	}
	defer p.unbind(len(p.scope))
	p.bindDefined(data)
	var items []*Term
	for _, d := range data {
		item, m := p.item(d)
		if m != nil {
			return nil, m
		}
		items = append(items, item)
	}
	return newBlock(items, at), nil
}

// newBlock returns the body that the items make up. If the last is a definition, it ends in an expression that prints as nothing.
func newBlock(items []*Term, at Span) *Term {
	var parts []*Term
	for i, item := range items {
		blank := newAtom(Unnamed, 0, item.Span().Slice(0, 0))
		switch isLast := i == len(items)-1; {
		case item.kind == Define && isLast:
			parts = append(parts, item.parts[0], item.parts[1], blank)
		case item.kind == Define:
			parts = append(parts, item.parts[0], item.parts[1])
		case isLast:
			parts = append(parts, item)
		default:
			parts = append(parts, blank, item)
		}
	}
	return newForm(Block, round, parts, at)
}

// AsBody returns the items of a program as one term, in which its definitions are binders. It is for showing, not for running.
func AsBody(program []*Term) *Term {
	if len(program) == 1 && program[0].kind != Define {
		return program[0]
	}
	at := program[0].Span()
	at.End = max(at.End, program[len(program)-1].Span().End)
	return newBlock(program, at)
}

func (p *parser) isRoundName(d Datum) bool { return p.isName(d) && !reader.IsPrintedValue(d.Symbol()) }

func (p *parser) roundAtom(d Datum) (*Term, *misfit) {
	switch text := d.Span.Text(); {
	case d.Kind == TokenString && !utf8.ValidString(text):
		return nil, badSyntax(d, "this string has a byte that is not UTF-8: save the file as UTF-8")
	case d.Kind == TokenString:
		unquoted, ok := reader.Unquote(text)
		if !ok {
			return nil, badSyntax(d, `a backslash in a string starts an escape, such as \n, \" or \\`)
		}
		t := newData(String, data{text: unquoted}, 0, d.Span)
		t.spelling |= literal
		return t, nil
	case text == reader.Void:
		return newVoid(d.Span), nil
	case reader.IsPrintedValue(text):
		n, err := strconv.Atoi(text[1:])
		if err != nil || !p.loose {
			return nil, badSyntax(d, "only a trace has addresses; a program reaches a vector or a box by a name")
		}
		return newData(Address, data{}, n, d.Span), nil
	}
	return p.parseAtom(&d, false)
}

// quoted returns the value that d is as data.
func (p *parser) quoted(d Datum, at Span) (*Term, *misfit) {
	_, isBoolean := reader.HashBoolean(d.Symbol())
	switch {
	case d.Kind == TokenSymbol && !isBoolean && !reader.IsPrintedValue(d.Symbol()):
		return newData(Symbol, data{text: d.Symbol()}, 0, at), nil
	case d.Kind != TokenQuote && !d.IsList():
		return p.roundAtom(d)
	}
	var items []*Term
	if d.Kind == TokenQuote {
		items = append(items, newData(Symbol, data{text: "quote"}, 0, at))
	}
	for _, inner := range d.Items {
		item, m := p.quoted(inner, inner.Span)
		if m != nil {
			return nil, m
		}
		items = append(items, item)
	}
	return newList(items, at), nil
}

// hidesOperator reports whether word is an operator that a binding hides, so that a call of it must not become the operator's form.
func (p *parser) hidesOperator(word string) bool {
	if !p.isHidden(word) {
		return false
	}
	_, _, isOperator := PLAI.findKeyword(word)
	return isOperator
}
