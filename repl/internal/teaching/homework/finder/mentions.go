package finder

import (
	"slices"

	"github.com/wae/wae/repl/internal/reading/racket"
)

// A definition is a name among those that the file's code mentions, defined there or not.
// What is found out about one is kept, so that a thousand helpers that call each other are each read once.
type definition struct {
	name     string
	mentions []*definition
	spells   map[string]bool // the names that it may bind in the file's language
	leadsTo  map[string]bool // by what was sought

	order, lowest int // of Tarjan's search for cycles; lowest is 0 once that has finished with it
	isInCycle     bool
}

// definitionOf reads a name's definition, and all those that it leads to.
func (c *Code) definitionOf(name string) *definition {
	if d := c.mentioned[name]; d != nil {
		return d
	}
	order := len(c.mentioned) + 1
	d := &definition{name: name, spells: map[string]bool{}, leadsTo: map[string]bool{}, order: order, lowest: order}
	height := len(c.unfinished)
	c.mentioned[name], c.unfinished = d, append(c.unfinished, d)
	var read func(code []racket.Datum)
	read = func(code []racket.Datum) {
		for _, part := range code {
			eachBindable(part, func(symbol string) { d.spells[symbol] = true })
			if word := part.Word(); word != "" {
				d.mentions = append(d.mentions, c.definitionOf(word))
			}
			read(codeIn(part))
		}
	}
	read(slices.Concat(c.functions[name], c.values[name], c.defaultsOf(name)))
	for _, other := range d.mentions {
		if other.lowest != 0 {
			d.lowest, d.isInCycle = min(d.lowest, other.lowest), true
		}
	}
	if d.lowest == d.order {
		for _, member := range c.unfinished[height:] {
			member.lowest = 0
		}
		c.unfinished = c.unfinished[:height]
	}
	return d
}

func (c *Code) isRecursive(function string) bool {
	return c.functions[function] != nil && c.definitionOf(function).isInCycle
}

// reaches reports whether one of the functions, or a name that they lead to, passes the test for what is sought.
func (c *Code) reaches(functions []string, sought string, test func(name string) bool) bool {
	return slices.ContainsFunc(functions, func(name string) bool {
		return c.definitionOf(name).search(sought, func(d *definition) (found, goOn bool) { return test(d.name), true })
	})
}

// maySpell reports whether the code that a name may run spells out a symbol of the file's language.
func (c *Code) maySpell(name, symbol string) bool {
	return c.definitionOf(name).search("'"+symbol, func(d *definition) (found, goOn bool) {
		// What a parser quotes are keywords, and the names of its own expansions.
		isParser := c.functions[d.name] != nil && hasStem(d.name, "pars", "desugar")
		return !isParser && d.spells[symbol], !isParser
	})
}

// search looks at d and at what it leads to. It keeps the answer for each on the way to a find or, if there is none, for all.
func (d *definition) search(sought string, look func(*definition) (found, goOn bool)) bool {
	seen := map[*definition]bool{}
	var visit func(d *definition) bool
	visit = func(d *definition) bool {
		if found, known := d.leadsTo[sought]; known || seen[d] {
			return found
		}
		seen[d] = true
		found, goOn := look(d)
		if found || goOn && slices.ContainsFunc(d.mentions, visit) {
			d.leadsTo[sought] = true
		}
		return d.leadsTo[sought]
	}
	if visit(d) {
		return true
	}
	for other := range seen {
		other.leadsTo[sought] = false
	}
	return false
}
