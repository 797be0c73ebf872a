package tutor

import (
	"maps"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// WithNames returns a configuration that also defines the names of a program's "where" lines.
func WithNames(c lang.Config, names []worksheet.Name) lang.Config {
	if len(names) > 0 {
		definitions := map[string]*lang.Term{}
		for _, n := range names {
			definitions[n.Name] = n.Term
		}
		maps.Copy(definitions, c.Definitions)
		c.Definitions = definitions
	}
	return c
}

// noteFunctions remembers the names that the next steps give to functions, since a student may go on using them.
func (c *substStyle) noteFunctions() {
	const reach, mostPerName = 30, 8
	for i := max(c.noted-c.course.Behind(), 0); i < reach && !c.literal && c.course.Step(i) != nil; i++ {
		c.noted = c.course.Behind() + i + 1
		step := c.course.Step(i)
		if !isSubstitution(step.Rule) {
			continue
		}
		s, _ := substitutionIn(step.Before.Redex(lang.MaxPrinted))
		for _, r := range s.replacements {
			known := c.names.bound[r.name]
			if r.value.Kind() == lang.Fun && !slices.ContainsFunc(known, func(t *lang.Term) bool { return lang.AlphaEqual(t, r.value) }) {
				c.names.bound[r.name] = append([]*lang.Term{r.value}, known[:min(len(known), mostPerName-1)]...)
			}
		}
	}
}

// withOwnNames returns the rules under which a student's own term can be run: the names that it may use are defined.
func (c *substStyle) withOwnNames() semantics.Rules {
	rules := c.right
	if len(c.names.stated)+len(c.names.bound) == 0 {
		return rules
	}
	rules.Definitions = map[string]*lang.Term{}
	for name, functions := range c.names.bound {
		rules.Definitions[name] = functions[0]
	}
	maps.Copy(rules.Definitions, c.names.stated)
	maps.DeleteFunc(rules.Definitions, func(name string, _ *lang.Term) bool { return c.program.HasFree(name) })
	maps.Copy(rules.Definitions, c.right.Definitions)
	return rules
}

// usesNames reports whether a term has a free name that stands for something.
func (c *substStyle) usesNames(t *lang.Term) bool {
	for name := range c.withOwnNames().Definitions {
		if t.HasFree(name) {
			return true
		}
	}
	return false
}

// carriedOut returns a line's term with its pending substitutions done.
func (c *substStyle) carriedOut(line worksheet.Line) *lang.Term {
	var visit func(*lang.Term) *lang.Term
	visit = func(t *lang.Term) *lang.Term {
		isPending := t.Kind() == lang.With && slices.Contains(line.Pending, t.Span())
		t = semantics.MapParts(t, visit)
		if isPending && t.Part(0).Kind() == lang.Id && t.Fits(lang.MaxPrinted) {
			_, t = c.right.Substitute(semantics.Body(t), t.Part(0), t.Part(1))
		}
		return t
	}
	return visit(line.Term)
}

// Same reports whether a student's program is the given one, however it is spelt.
func Same(c lang.Config, program *lang.Term, wrote worksheet.Line) bool {
	if wrote.Term == nil {
		return false
	}
	g := glossary{definitions: c.Definitions, stated: map[string]*lang.Term{}}
	for _, n := range wrote.Where {
		g.stated[n.Name] = n.Term
	}
	_, differ := g.compare(program, wrote.Term, wrote.Pending)
	return !differ
}
