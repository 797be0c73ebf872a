package finder

import (
	"slices"
	"strings"

	"github.com/wae/wae/repl/internal/reading/racket"
)

// A role is what a function does with a program.
type role uint8

const (
	helper role = iota
	parser
	evaluator
	namedEvaluator // its name says so, but its body does not show it
	checker
)

func namesEvaluator(name string) bool { return hasStem(name, "interp", "eval", "run", "calc", "exec") }

// NamesInterpreter reports whether a name is such as an evaluator or a parser has.
func NamesInterpreter(name string) bool {
	return namesEvaluator(name) || hasStem(name, "pars")
}

// roleOf goes by the body of a function where that tells, and else by its name.
func (c *Code) roleOf(name string) role {
	r, known := c.roles[name]
	if !known {
		c.roles[name] = helper // for a function that reaches itself
		r = c.findRole(name)
		c.roles[name] = r
	}
	return r
}

func (c *Code) findRole(name string) role {
	body, defined := c.functions[name]
	switch {
	case c.variants[name] != nil || strings.HasSuffix(name, "?"):
		return helper
	case hasStem(name, "type", "infer") || hasWord(name, "tc"):
		return checker
	case hasStem(name, "subst", "count", "free", "unparse", "optimi", "simplif", "fold", "const") && !namesEvaluator(name):
		return helper
	case slices.ContainsFunc(body, c.computesWithResult) && !c.interprets(name):
		return helper
	case slices.Contains([]string{"interp", "interpret", "eval", "evaluate", "run", "calc", "value-of"}, name), !defined && namesEvaluator(name):
		return evaluator
	case namesEvaluator(name):
		if c.interprets(name) || c.calls(body, evaluator, namedEvaluator, parser) {
			return evaluator
		}
		return namedEvaluator
	case hasStem(name, "pars"):
		return parser
	case hasStem(name, "compil", "desugar", "preprocess", "translat"):
		return helper
	case c.interprets(name), defined && c.returnsResult(body[len(body)-1]):
		return evaluator
	case len(c.values[name]) == 1: // It may be another name for a function.
		return c.roleOf(c.values[name][0].Word())
	}
	return helper
}

func (c *Code) evaluates(name string) bool {
	return c.roleOf(name) == evaluator || c.roleOf(name) == namedEvaluator
}

// interprets reports whether a function looks like an interpreter: it takes a tree apart, calls itself,
// and leads to code that adds, and that subtracts or multiplies, other than by a constant.
func (c *Code) interprets(name string) bool {
	has := func(heads ...string) bool {
		return slices.ContainsFunc(listsIn(c.functions[name]), func(d racket.Datum) bool { return d.HasHead(heads...) })
	}
	if !has(name) || !has("type-case", "cases", "match") {
		return false
	}
	reached := map[string]bool{name: true}
	for pending := []string{name}; len(pending) > 0; pending = pending[1:] {
		for _, d := range listsIn(slices.Concat(c.functions[pending[0]], c.values[pending[0]])) {
			for i, item := range d.Items {
				word := item.Word()
				if !reached[word] && (i > 0 || len(word) > 1 || !slices.ContainsFunc(d.Items, isNumeral)) {
					reached[word], pending = true, append(pending, word)
				}
			}
		}
	}
	return reached["+"] && (reached["-"] || reached["*"])
}

func isNumeral(d racket.Datum) bool {
	return d.Word() != "" && strings.Trim(d.Word(), "0123456789") == ""
}

// listsIn returns every list of the code that is not quoted, each before those inside it.
func listsIn(code []racket.Datum) []racket.Datum { return appendLists(nil, code) }

func appendLists(lists, code []racket.Datum) []racket.Datum {
	for _, d := range code {
		if d.Kind == racket.List {
			lists = appendLists(append(lists, d), d.Items)
		}
	}
	return lists
}

// calls reports whether the code calls a function of one of the roles.
func (c *Code) calls(code []racket.Datum, roles ...role) bool {
	return slices.ContainsFunc(listsIn(code), func(d racket.Datum) bool { return slices.Contains(roles, c.roleOf(d.Head())) })
}

// returnsResult reports whether an expression gives what an evaluator gives, perhaps taken out of its constructor.
func (c *Code) returnsResult(d racket.Datum) bool {
	switch whole, isTakenApart := c.takenApart(d); {
	case isTakenApart:
		return c.returnsResult(whole)
	case isLambda(d):
		return c.returnsResult(d.Last())
	case d.HasHead("let", "let*", "local") && len(d.Items) == 3:
		variable, isTakenApart := c.takenApart(d.Last())
		return c.returnsResult(d.Last()) || slices.ContainsFunc(d.Items[1].Items, func(binding racket.Datum) bool {
			n := len(binding.Items)
			return n > 1 && c.returnsResult(binding.Last()) && isTakenApart && variable.Word() == binding.Items[n-2].Word()
		})
	}
	return c.evaluates(d.Head())
}

// takenApart returns the expression that d starts by taking a value out of, if it does.
func (c *Code) takenApart(d racket.Datum) (whole racket.Datum, ok bool) {
	switch {
	case d.Head() == "type-case" && len(d.Items) > 2:
		return d.Items[2], true
	case (d.HasHead("cases", "match") || c.unwraps(d.Head())) && len(d.Items) > 1:
		return d.Items[1], true
	}
	return racket.Datum{}, false
}

// computesWithResult reports whether an expression is such as (* 2 (run text)).
func (c *Code) computesWithResult(d racket.Datum) bool {
	computes := isCalculation(d.Head()) || measures(d.Head())
	return computes && slices.ContainsFunc(d.Items[1:], c.returnsResult)
}

// unwraps reports whether a function only takes a value out of what an evaluator returns, as numV-n and v*s-value do.
func (c *Code) unwraps(name string) bool {
	if strings.HasSuffix(name, "?") || namesEvaluator(name) {
		return false
	}
	if cut := strings.LastIndexByte(name, '-'); cut > 0 {
		constructor, field := name[:cut], name[cut+1:]
		if fields := c.variants[constructor]; len(fields) > 0 {
			return fields[0] == field && (c.wrapsValue(constructor) || pairsWithStore(constructor))
		}
		if hasWord(constructor, "num", "bool") && hasWord(constructor, "v") || pairsWithStore(constructor) && strings.HasPrefix(field, "v") {
			return true
		}
	}
	converts := strings.Contains(name, "->") || hasWord(name, "read", "get", "to")
	return hasWord(name, "strict", "force", "unwrap", "serialize") || converts && hasWord(name, "int", "num", "number", "val", "value", "bool")
}
