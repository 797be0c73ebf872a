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
		definitions := termsOf(names)
		maps.Copy(definitions, c.Definitions)
		c.Definitions = definitions
	}
	return c
}

func termsOf(names []worksheet.Name) map[string]*lang.Term {
	terms := map[string]*lang.Term{}
	for _, n := range names {
		terms[n.Name] = n.Term
	}
	return terms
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

// CarryOut does the pending substitutions of a term. One that is written B[A/x] is read as {with {x A} B}.
func CarryOut(c lang.Config, t *lang.Term, pending []lang.Span) *lang.Term {
	done := semantics.MapParts(t, func(part *lang.Term) *lang.Term { return CarryOut(c, part, pending) })
	if IsPending(t, pending) && done.Part(0).Kind() == lang.Id && done.Fits(lang.MaxPrinted) {
		_, done = c.Substitute(semantics.Body(done), done.Part(0), done.Part(1))
	}
	return done
}

// IsPending reports whether t is one of the substitutions that are still to be done.
func IsPending(t *lang.Term, pending []lang.Span) bool {
	return t.Kind() == lang.With && slices.Contains(pending, t.Span())
}

// Same reports whether a student's program is the given one, however it is spelt.
func Same(c lang.Config, program *lang.Term, wrote worksheet.Line) bool {
	g := glossary{definitions: c.Definitions, stated: termsOf(wrote.Where)}
	return wrote.Term != nil && g.compare(program, wrote.Term, wrote.Pending).isSame
}
