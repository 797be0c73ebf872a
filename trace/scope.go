package trace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
)

// A binding is a binder with all that :scope says about it.
type binding struct {
	form     *lang.Term
	part     int // the binder
	style    Style
	uses     []*lang.Term
	shadowed []*lang.Term // the parts of its scope in which its name is bound again
}

func (b *binding) binder() *lang.Term { return b.form.Part(b.part) }

// maker names the form that makes the binding.
func (b *binding) maker() string {
	switch {
	case b.form.Kind() == lang.Block:
		return "definition"
	case b.form.Kind() == lang.Fun && !strings.Contains(b.form.Gap(0), b.form.Keyword()): // that of a deffun
		return "parameter"
	}
	return b.form.Keyword()
}

func (b *binding) scope() []*lang.Term {
	var parts []*lang.Term
	for i := range b.form.Len() {
		if b.form.Scopes(b.part, i) && b.form.Part(i).Kind() != lang.Unnamed {
			parts = append(parts, b.form.Part(i))
		}
	}
	return parts
}

// A scopeMap is a laid-out program whose identifiers have been resolved.
type scopeMap struct {
	*layout
	whole       *lang.Term
	definitions map[string]*lang.Term
	bindings    []*binding
	free        []*lang.Term
}

var binderHues = []Hue{Blue, Orange, Purple, Teal, Pink}

// Scope draws a parsed program with an arrow from each bound instance to its
// binder, flags the names that mean nothing, and shows how far each binder reaches.
func (p Printer) Scope(program *lang.Term, definitions map[string]*lang.Term) []Line {
	const mostBinders, mostText, defaultWidth, narrowest = 24, 2000, 80, 20
	if p.Width == 0 {
		p.Width = defaultWidth
	}
	t := program.Excerpt(mostText)
	m := scopeMap{whole: t, definitions: definitions}
	m.resolve(t, map[string]*binding{})
	undrawn := max(len(m.bindings)-mostBinders, 0)
	m.bindings = m.bindings[:len(m.bindings)-undrawn]

	// Arrows between lines run in lanes on the left, which take room from the text.
	m.layOut(t, p.Width)
	if len(m.lines) > 1 {
		m.layOut(t, max(p.Width-len(m.bindings)-len("99  "), narrowest))
	}
	lines := m.arrows()
	if len(m.lines) == 1 && len(m.bindings) > 0 {
		lines = append(lines, nil, styled("scopes (━ in scope, ┄ shadowed):", Style{Hue: Grey}))
		lines = append(lines, m.bars()...)
	}
	lines = append(append(lines, nil), m.legend(p)...)
	if undrawn > 0 || t != program {
		lines = append(lines, p.Wrap(nil, fmt.Sprintf("(too large to show whole: the drawing stops at %d binders and %d characters)",
			mostBinders, mostText), Style{Hue: Grey})...)
	}
	return lines
}

func (m *scopeMap) resolve(t *lang.Term, inScope map[string]*binding) {
	if t.Kind() == lang.Id {
		if b := inScope[t.Name()]; b != nil {
			b.uses = append(b.uses, t)
		} else {
			m.free = append(m.free, t)
		}
		return
	}
	var own, hidden []*binding
	for i := range t.Len() {
		if t.IsBinder(i) {
			own = append(own, &binding{form: t, part: i, style: Style{Hue: binderHues[len(m.bindings)%len(binderHues)], Bold: true}})
		}
		if t.IsBinder(i) && t.Part(i).Kind() != lang.Unnamed { // A body has a blank before each plain expression.
			m.bindings = append(m.bindings, own[len(own)-1])
		}
	}
	for i, entering := range scopes(t) {
		for _, binder := range entering {
			b := own[len(hidden)]
			hidden = append(hidden, inScope[binder.Name()])
			inScope[binder.Name()] = b
		}
		if t.IsBinder(i) {
			continue
		}
		for _, outer := range hidden {
			if outer != nil && outer.binder().Kind() != lang.Unnamed && t.Part(i).Kind() != lang.Unnamed {
				outer.shadowed = append(outer.shadowed, t.Part(i))
			}
		}
		m.resolve(t.Part(i), inScope)
	}
	for n, outer := range slices.Backward(hidden) {
		inScope[own[n].binder().Name()] = outer
	}
}

func (m *scopeMap) layOut(t *lang.Term, width int) {
	m.layout = Printer{Width: width}.newLayout(nil)
	m.styles, m.extents = map[*lang.Term]Style{}, map[*lang.Term]extent{}
	for _, b := range m.bindings {
		m.styles[b.binder()] = Style{Hue: b.style.Hue, Bold: true, Underline: true}
		for _, use := range b.uses {
			m.styles[use] = b.style
		}
	}
	for _, id := range m.free {
		if m.isUnknown(id) {
			m.styles[id] = unknownStyle
		}
	}
	m.node(m.cache.node(t), Style{}, 0, false, false)
	m.endLine()
}

var unknownStyle = Style{Hue: Red, Bold: true}

// isUnknown reports whether a free name is neither defined nor predefined.
func (m *scopeMap) isUnknown(id *lang.Term) bool {
	return m.definitions[id.Name()] == nil && !id.IsPredefined()
}

func (m *scopeMap) legend(p Printer) []Line {
	var lines []Line
	say := func(id *lang.Term, style Style, sentences ...string) {
		prefix := styled(mention(id, "…"), style).Add("  ", Style{})
		for _, sentence := range sentences {
			lines = append(lines, p.Wrap(prefix, sentence, Style{})...)
			prefix = spaces(prefix.Width())
		}
	}
	for _, b := range m.bindings {
		bound := "no bound instance"
		if len(b.uses) > 0 {
			bound = english.Plural(len(b.uses), "bound instance", "")
		}
		say(b.binder(), b.style, append([]string{
			fmt.Sprintf("binding instance (%s, %s), with %s", b.maker(), m.where(b.binder()), bound)}, m.reach(b)...)...)
	}
	said := map[string]bool{}
	for _, id := range m.free {
		if said[id.Name()] {
			continue
		}
		said[id.Name()] = true
		switch {
		case m.isUnknown(id):
			say(id, unknownStyle, "free instance (marked ?, "+m.where(id)+"): nothing binds it there")
		case m.definitions[id.Name()] != nil:
			say(id, Style{}, "free instance ("+m.where(id)+"): it means its definition")
		default:
			say(id, Style{}, "free instance ("+m.where(id)+"): it is predefined")
		}
	}
	switch {
	case len(m.bindings)+len(m.free) == 0:
		lines = append(lines, styled("there are no identifiers here", Style{}))
	case len(m.free) == 0:
		lines = append(lines, styled("no identifier is free", Style{Hue: Grey}))
	}
	return lines
}

func (m *scopeMap) where(t *lang.Term) string {
	if at := m.extents[t].from; len(m.lines) > 1 {
		return fmt.Sprintf("line %d", at.line+1)
	}
	return fmt.Sprintf("column %d", m.extents[t].from.column+1)
}

// reach describes b's scope, and where in it the name is bound again.
func (m *scopeMap) reach(b *binding) []string {
	scope := b.scope()
	sentence := "scope: " + series(scope)
	if b.form.Kind() == lang.Block && b.form == m.whole {
		sentence = "scope: the whole program"
	} else if b.form.Kind() == lang.Block {
		sentence = "scope: the whole body in which it stands"
	}
	if from, to := m.extents[scope[0]].from.line, m.extents[scope[len(scope)-1]].to.line; from < to {
		sentence += fmt.Sprintf(" (lines %d to %d)", from+1, to+1)
	} else if len(m.lines) > 1 {
		sentence += fmt.Sprintf(" (line %d)", from+1)
	}
	if len(b.shadowed) == 0 {
		return []string{sentence}
	}
	places := make([]string, len(b.shadowed))
	for i, part := range b.shadowed {
		places[i] = fmt.Sprintf("%s (%s)", part.Excerpt(longestQuoted), m.where(part))
	}
	return []string{sentence, fmt.Sprintf("shadowed in the scope of an inner %s: %s", mention(b.binder(), "binder"), shortSeries(places))}
}

const longestQuoted = 48

func series(terms []*lang.Term) string {
	var texts []string
	for _, t := range terms {
		texts = append(texts, t.Excerpt(longestQuoted).String())
	}
	return shortSeries(texts)
}
