package finder

import (
	"slices"
	"strings"

	"github.com/wae/wae/repl/internal/reading/racket"
)

// codeIn returns the parts of d that Racket evaluates, but for the arguments of an error.
func codeIn(d racket.Datum) (code []racket.Datum) {
	if d.Head() == "error" {
		return nil
	}
	if d.Kind != racket.Quoted {
		return d.Items
	}
	var visit func(d racket.Datum)
	visit = func(d racket.Datum) {
		if d.Kind == racket.Unquoted || strings.HasPrefix(d.Span.Text(), ",@") {
			code = append(code, d.Items...)
			return
		}
		for _, item := range d.Items {
			visit(item)
		}
	}
	visit(d)
	return code
}

// eachBindable visits the names that d itself spells out in the file's language. One that wae predefines is
// taken for the same primitive, unless it stands before a number, as in (bind 'max (numV 9)).
func eachBindable(d racket.Datum, visit func(string)) {
	unlessPredefined := func(name string) {
		if !IsPredefined(name) {
			visit(name)
		}
	}
	switch {
	case d.Kind == racket.Quoted, d.Head() == "quote":
		eachAtom(d, unlessPredefined)
	case d.Kind == racket.String:
		if program, _, _ := racket.Read(d.Contents()); program.Kind == racket.List {
			eachAtom(program, unlessPredefined)
		}
	case len(d.Items) > 2 && d.Items[1].Kind == racket.Quoted:
		if value := d.Items[2]; isNumeral(value) || len(value.Items) == 2 && hasStem(value.Head(), "num", "int") && isNumeral(value.Items[1]) {
			visit(d.Items[1].Items[0].Word())
		}
	}
}

// defaultsOf returns the values of a function's optional parameters.
func (c *Code) defaultsOf(function string) (defaults []racket.Datum) {
	for _, parameter := range c.headers[function].Items {
		if n := len(parameter.Items); n == 2 || n == 4 {
			defaults = append(defaults, parameter.Last())
		}
	}
	return defaults
}

func (c *Code) isInterpreter(name string) bool { return c.evaluates(name) && c.isRecursive(name) }

// HoldsInterpreter reports whether the file itself defines the interpreter that runs a subject.
func (c *Code) HoldsInterpreter(s Subject) bool {
	return c.reaches(s.chain, "an interpreter", c.isInterpreter)
}

// ChecksTypes reports whether a subject may pass through a type checker on its way to being run.
func (c *Code) ChecksTypes(s Subject) bool {
	return c.reaches(s.chain, "a checker", func(name string) bool {
		return c.roleOf(name) == checker && (c.isRecursive(name) || hasStem(name, "typecheck", "check", "infer") || hasWord(name, "tc", "of"))
	})
}

// MayMeanOtherwise reports whether a subject's functions walk its tree for some end that only their names
// tell, as do eval-cost, which shows no arithmetic, and add->sub.
func (c *Code) MayMeanOtherwise(s Subject) bool {
	return slices.ContainsFunc(s.chain, func(name string) bool {
		return c.isRecursive(name) && (c.roleOf(name) == namedEvaluator || c.roleOf(name) == helper && strings.Contains(name, "->"))
	})
}

// SeemsDynamic reports whether a subject's interpreter has dynamic scope: a name says so, or it has
// functions and looks names up, but neither substitutes nor makes closures.
func (c *Code) SeemsDynamic(s Subject) bool {
	saysSo := func(name string) bool { return hasStem(name, "dyn") && (c.functions[name] != nil || c.evaluates(name)) }
	looksUp := func(name string) bool { return hasStem(name, "lookup") }
	buildsFunction := func(name string) bool { return len(c.variants[name]) == 2 && hasWord(name, "fun", "lam", "lambda") }
	return c.reaches(s.chain, "a name that says dynamic", saysSo) ||
		len(s.Definitions) == 0 && c.HoldsInterpreter(s) && c.reaches(s.chain, "a lookup", looksUp) &&
			c.reaches(s.chain, "a function's constructor", buildsFunction) && !c.reaches(s.chain, "a keeper of scope", c.mayKeepScope)
}

func (c *Code) mayKeepScope(name string) bool {
	makesLambda := c.isInterpreter(name) && slices.ContainsFunc(listsIn(c.functions[name]), isLambda)
	return makesLambda || hasStem(name, "clos") || hasStem(name, "subst") && c.isRecursive(name) ||
		len(c.variants[name]) > 2 && (isValueName(name) || hasStem(name, "fun", "lam", "proc"))
}
