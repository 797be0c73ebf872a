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
	if builds, known := c.syntaxBuilders[name]; known {
		return builds
	}
	parsed, interpreted := false, false
	for function := range c.functions {
		parsed = parsed || c.roleOf(function) == parser && c.reaches([]string{function}, "the name "+name, func(other string) bool { return other == name })
		interpreted = interpreted || c.evaluates(function) && c.interprets(function)
	}
	c.syntaxBuilders[name] = c.hasValueType || hasWord(name, "e", "exp", "expr") || parsed && interpreted
	return c.syntaxBuilders[name]
}

// holdsResults reports whether the file puts what it computes into a constructor, as in (Num (op left right)).
func (c *Code) holdsResults(constructor string) bool {
	if c.resultHolders == nil {
		c.resultHolders = c.findResultHolders()
	}
	return c.resultHolders[constructor] && hasStem(constructor, "num", "cnum", "int", "bool")
}

func (c *Code) findResultHolders() map[string]bool {
	holders := map[string]bool{}
	for function, body := range c.functions {
		if c.roleOf(function) == parser || hasStem(function, "desugar", "compil", "optimi") {
			continue
		}
		for _, d := range listsIn(body) {
			if len(d.Items) == 2 && c.isOperation(d.Items[1]) {
				holders[d.Head()] = true
			}
		}
	}
	return holders
}

// isOperation reports whether d is such as (op left right).
func (c *Code) isOperation(d racket.Datum) bool {
	return len(d.Items) == 3 && !c.evaluates(d.Head()) && !hasStem(d.Head(), "subst")
}
