package finder

import (
	"slices"

	"github.com/wae/wae/repl/internal/reading/racket"
)

// isValueName reports whether a constructor is named as numV is.
func isValueName(name string) bool { return hasWord(name, "v", "val", "value") }

// buildsSyntax reports whether a constructor such as numE makes a tree that the file's interpreter takes, but does not return.
func (c *Code) buildsSyntax(name string) bool {
	if isValueName(name) || hasStem(name, "clos") || c.holdsResults(name) || slices.ContainsFunc(c.siblings[name], c.holdsResults) {
		return false
	}
	parsed, interpreted := false, false
	for function := range c.functions {
		parsed = parsed || c.roleOf(function) == parser && c.reachOf(function).names[name]
		interpreted = interpreted || c.evaluates(function) && c.interprets(function)
	}
	return c.hasValueType || hasWord(name, "e", "exp", "expr") || parsed && interpreted
}

// holdsResults reports whether the file puts what it computes into a constructor, as in (Num (op left right)).
func (c *Code) holdsResults(constructor string) bool {
	if c.resultHolders == nil {
		c.resultHolders = map[string]bool{}
		for function, body := range c.functions {
			if c.roleOf(function) == parser || hasStem(function, "desugar", "compil", "optimi") {
				continue
			}
			eachCode(body, func(d racket.Datum) {
				if len(d.Items) == 2 && len(d.Items[1].Items) == 3 && d.Items[1].Kind == racket.List && !c.evaluates(d.Items[1].Head()) && !hasStem(d.Items[1].Head(), "subst") {
					c.resultHolders[d.Head()] = c.resultHolders[d.Head()] || hasStem(d.Head(), "num", "cnum", "int", "bool")
				}
			})
		}
	}
	return c.resultHolders[constructor]
}
