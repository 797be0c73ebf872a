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

var evaluatorStems = []string{"interp", "eval", "run", "calc", "exec"}

// NamesInterpreter reports whether a name is such as an evaluator or a parser has.
func NamesInterpreter(name string) bool {
	return hasStem(name, evaluatorStems...) || hasStem(name, "pars")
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
	case hasStem(name, "subst", "count", "free", "unparse", "optimi", "simplif", "fold", "const") && !hasStem(name, evaluatorStems...):
		return helper
	case slices.ContainsFunc(body, c.computesWithResult) && !c.interprets(name):
		return helper
	case slices.Contains([]string{"interp", "interpret", "eval", "evaluate", "run", "calc", "value-of"}, name), !defined && hasStem(name, evaluatorStems...):
		return evaluator
	case hasStem(name, evaluatorStems...):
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
	}
	if values := c.values[name]; len(values) == 1 && values[0].Word() != "" {
		return c.roleOf(values[0].Word())
	}
	return helper
}

func (c *Code) evaluates(name string) bool {
	return c.roleOf(name) == evaluator || c.roleOf(name) == namedEvaluator
}

// interprets reports whether a function looks like an interpreter: it takes a tree apart, calls itself,
// and leads to code that adds, and that subtracts or multiplies, other than by a constant.
func (c *Code) interprets(name string) bool {
	heads := map[string]bool{}
	eachCode(c.functions[name], func(d racket.Datum) { heads[d.Head()] = true })
	if !heads[name] || !heads["type-case"] && !heads["cases"] && !heads["match"] {
		return false
	}
	reached := map[string]bool{name: true}
	for pending := []string{name}; len(pending) > 0; pending = pending[1:] {
		eachCode(slices.Concat(c.functions[pending[0]], c.values[pending[0]]), func(d racket.Datum) {
			for i, item := range d.Items {
				word := item.Word()
				if !reached[word] && (i > 0 || len(word) > 1 || !slices.ContainsFunc(d.Items, isNumeral)) {
					reached[word], pending = true, append(pending, word)
				}
			}
		})
	}
	return reached["+"] && (reached["-"] || reached["*"])
}

func isNumeral(d racket.Datum) bool {
	return d.Word() != "" && strings.Trim(d.Word(), "0123456789") == ""
}

// eachCode visits every list of the code that is not quoted.
func eachCode(code []racket.Datum, visit func(racket.Datum)) {
	for _, d := range code {
		if d.Kind == racket.List {
			visit(d)
			eachCode(d.Items, visit)
		}
	}
}

// calls reports whether the code calls a function of one of the roles.
func (c *Code) calls(code []racket.Datum, roles ...role) bool {
	return slices.ContainsFunc(code, func(d racket.Datum) bool {
		return d.Kind == racket.List && (d.Head() != "" && slices.Contains(roles, c.roleOf(d.Head())) || c.calls(d.Items, roles...))
	})
}

// returnsResult reports whether an expression gives what an evaluator gives, perhaps taken out of its constructor.
func (c *Code) returnsResult(d racket.Datum) bool {
	switch head := d.Head(); {
	case isLambda(d):
		return c.returnsResult(d.Items[len(d.Items)-1])
	case slices.Contains([]string{"let", "let*", "local"}, head) && len(d.Items) == 3:
		return c.returnsResult(d.Items[2]) || slices.ContainsFunc(d.Items[1].Items, func(binding racket.Datum) bool {
			n := len(binding.Items)
			return n > 1 && c.returnsResult(binding.Items[n-1]) && c.takesApart(d.Items[2], binding.Items[n-2].Word())
		})
	case head == "type-case" && len(d.Items) > 2:
		return c.returnsResult(d.Items[2])
	case (head == "cases" || head == "match" || c.unwraps(head)) && len(d.Items) > 1:
		return c.returnsResult(d.Items[1])
	default:
		return head != "" && c.evaluates(head)
	}
}

// takesApart reports whether an expression starts by taking the value out of a variable.
func (c *Code) takesApart(d racket.Datum, variable string) bool {
	if d.Head() == "type-case" {
		return len(d.Items) > 2 && d.Items[2].Word() == variable
	}
	return (d.Head() == "cases" || d.Head() == "match" || c.unwraps(d.Head())) && len(d.Items) > 1 && d.Items[1].Word() == variable
}

// computesWithResult reports whether an expression is such as (* 2 (run text)).
func (c *Code) computesWithResult(d racket.Datum) bool {
	computes := isCalculation(d.Head()) || measures(d.Head())
	return computes && slices.ContainsFunc(d.Items[1:], c.returnsResult)
}

// unwraps reports whether a function only takes a value out of what an evaluator returns, as numV-n and v*s-value do.
func (c *Code) unwraps(name string) bool {
	if strings.HasSuffix(name, "?") || hasStem(name, evaluatorStems...) {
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
