package finder

import (
	"slices"
	"strings"

	"github.com/wae/wae/repl/internal/reading/racket"
)

// A wrapper is a function such as run, which hands its program on to others.
type wrapper struct {
	*resolver
	subject *Subject
	first   map[string]int          // where each name first stands in the function
	body    int                     // where the parameters end
	bound   map[string]racket.Datum // by a let or an inner define
}

// enter adds to s what a function does around its program, and returns why the test cannot be judged, if so.
func (c *Code) enter(function string, s *Subject) Reason {
	p := c.passages[function]
	if p == nil {
		p = new(passage)
		c.passages[function] = p // for a name that stands for itself
		p.skip = c.newResolver().pass(function, &p.adds)
	}
	s.Options, s.Catches = s.Options || p.adds.Options, s.Catches || p.adds.Catches
	s.Definitions = union(s.Definitions, p.adds.Definitions)
	around, more := &s.Around, p.adds.Around
	around.Given, around.unknown = around.Given || more.Given, around.unknown || more.unknown
	around.names, around.sources = union(around.names, more.names), union(around.sources, more.sources)
	return p.skip
}

// A passage is what a function does around any program that it is given.
type passage struct {
	adds Subject
	skip Reason
}

func union[T comparable](some, more []T) []T {
	all := some
	for _, item := range more {
		if !slices.Contains(some, item) {
			all = append(all, item)
		}
	}
	return all
}

// pass is enter, the first time.
func (r *resolver) pass(function string, s *Subject) Reason {
	if r.unsettled[function] {
		return changingName
	}
	if values := r.values[function]; len(values) == 1 && values[0].Word() != "" {
		return r.enter(values[0].Word(), s)
	}
	body := r.functions[function]
	for _, value := range r.defaultsOf(function) {
		r.takeArgument(s, value, inCode)
	}
	if body == nil || r.isRecursive(function) {
		return ""
	}
	w := wrapper{r, s, map[string]int{}, r.headers[function].Span.End, map[string]racket.Datum{}}
	for _, d := range append([]racket.Datum{r.headers[function]}, body...) {
		w.learnLocals(d)
	}
	last, evaluates := tailOf(body[len(body)-1]), r.calls(body, evaluator, namedEvaluator)
	switch {
	case !r.evaluates(function):
		if !r.unwraps(function) && r.buildsText(last) && !w.carries(last) {
			return rewritten
		}
	case evaluates && !w.mayGiveResult(last):
		return ownCode
	}
	return w.visit(body, evaluates)
}

func (w wrapper) learnLocals(d racket.Datum) {
	if _, known := w.first[d.Word()]; !known && d.Kind == racket.Atom {
		w.first[d.Word()] = d.Span.Start
	}
	switch {
	case len(d.Items) < 3:
	case d.HasHead("define", "def"):
		w.bound[d.Items[1].Word()] = d.Last()
	case d.HasHead("let", "let*"):
		for _, binding := range d.Items[1].Items {
			if len(binding.Items) > 1 {
				w.bound[binding.Head()] = binding.Last()
			}
		}
	}
	delete(w.bound, "")
	for _, item := range d.Items {
		w.learnLocals(item)
	}
}

// valueOf looks through the function's own bindings. A binding does not see itself.
func (w wrapper) valueOf(d racket.Datum) racket.Datum {
	for {
		value, isBound := w.bound[d.Word()]
		if !isBound || value.Span.End > d.Span.Start {
			return d
		}
		d = value
	}
}

// usesLocal reports whether an expression holds a parameter or an inner variable: a name that stood earlier.
func (w wrapper) usesLocal(d racket.Datum) bool {
	if word := d.Word(); word != "" {
		isGlobal := w.values[word] != nil || w.functions[word] != nil || isLiteral(word)
		return w.first[word] < w.body || w.first[word] < d.Span.Start && (!isGlobal || w.bound[word].Span.Source != nil)
	}
	parts := codeIn(d)
	if d.Head() != "" && len(parts) > 0 {
		parts = parts[1:]
	}
	return slices.ContainsFunc(parts, w.usesLocal)
}

// mayGiveResult reports whether the value of an expression may be that of the program.
func (w wrapper) mayGiveResult(d racket.Datum) bool {
	d = tailOf(d)
	switch {
	case d.Head() == "if" && len(d.Items) == 4:
		return slices.ContainsFunc(d.Items[2:], w.mayGiveResult)
	case d.Head() == "cond":
		return slices.ContainsFunc(d.Items[1:], func(clause racket.Datum) bool {
			return len(clause.Items) > 0 && w.mayGiveResult(clause.Last())
		})
	}
	return !measures(d.Head()) && (w.usesLocal(d) || w.calls([]racket.Datum{d}, evaluator, namedEvaluator))
}

func (w wrapper) visit(code []racket.Datum, evaluates bool) (skip Reason) {
	for _, d := range code {
		switch head := d.Head(); {
		case d.Kind != racket.List, head == "error", head == "define" && len(d.Items) > 1 && d.Items[1].Kind == racket.List:
			continue
		case strings.HasPrefix(head, "with-handlers") || head == "try":
			w.subject.Catches = true
		case evaluates && isCalculation(head) && w.usesLocal(d):
			return ownCode
		case w.evaluates(head), w.roleOf(head) == parser:
			skip = w.takeCall(d)
		}
		if skip == "" {
			skip = w.visit(d.Items, evaluates)
		}
		if skip != "" {
			return skip
		}
	}
	return ""
}

// takeCall reads a call of an evaluator or a parser. Its program is the first argument that comes from the caller.
func (w wrapper) takeCall(call racket.Datum) Reason {
	hasProgram := false
	for _, argument := range call.Items[1:] {
		argument = w.valueOf(argument)
		switch {
		case !w.usesLocal(argument):
			if w.evaluates(call.Head()) {
				w.takeArgument(w.subject, argument, inCode)
			}
		case !hasProgram:
			hasProgram = true
			if !w.carries(argument) {
				return rewritten
			}
		}
	}
	return w.enter(call.Head(), w.subject)
}

// carries reports whether an expression gives the caller's program with its meaning, or only binds names around it.
func (w wrapper) carries(d racket.Datum) bool {
	d = w.valueOf(d)
	w.fuel--
	switch head := d.Head(); {
	case w.fuel <= 0:
		return false
	case d.Kind == racket.Atom:
		return true
	case d.Kind == racket.Quoted:
		return w.onlyBinds(d.Items[0])
	case head == "" || w.variants[head] != nil || w.buildsText(d):
		return false
	case w.evaluates(head), w.preparesProgram(head), len(d.Items) == 2 && w.isAccessor(head):
		inner := slices.IndexFunc(d.Items[1:], w.usesLocal)
		return inner >= 0 && w.carries(d.Items[1+inner]) && w.enter(head, w.subject) == ""
	}
	return false
}

// onlyBinds reports whether a template is such as {with {x 10} ,program}, and notes its names.
func (w wrapper) onlyBinds(template racket.Datum) bool {
	if template.Kind == racket.Unquoted {
		return w.carries(template.Items[0])
	}
	if len(template.Items) != 3 || !template.HasHead("with", "with*", "let", "let*", "let1", "bind", "rec", "letrec") {
		return false
	}
	bindings := template.Items[1].Items
	if template.Items[1].Head() != "" {
		bindings = template.Items[1:2]
	}
	for _, binding := range bindings {
		if len(binding.Items) != 2 || binding.Head() == "" || !isLiteral(binding.Items[1].Word()) && !hasStem(binding.Items[1].Head(), "fun", "lam", "λ") {
			return false
		}
		w.subject.Around.names = append(w.subject.Around.names, binding.Head())
	}
	return w.onlyBinds(template.Items[2])
}

// buildsText reports whether an expression puts a program together, as text or as a list.
func (c *Code) buildsText(d racket.Datum) bool {
	return d.Kind == racket.Quoted && len(codeIn(d)) > 0 ||
		d.HasHead("string-append", "format", "string-replace", "regexp-replace", "regexp-replace*", "quasiquote", "~a") ||
		isCollection(d) && len(d.Items) > 2 && d.Items[1].Kind == racket.Quoted
}

// isAccessor reports whether a function takes a part out of a list or a structure.
func (c *Code) isAccessor(name string) bool {
	return c.functions[name] == nil && (strings.Contains(name, "-") || slices.Contains([]string{"first", "second", "third", "fourth", "last", "car", "cadr", "caddr"}, name))
}

// tailOf returns the expression that gives d its value.
func tailOf(d racket.Datum) racket.Datum {
	for len(d.Items) > 1 && (isLambda(d) || d.HasHead("let", "let*", "local", "begin")) {
		d = d.Last()
	}
	return d
}

func isCalculation(head string) bool {
	return slices.Contains([]string{"+", "-", "*", "/", "add1", "sub1", "abs", "modulo", "quotient", "round", "floor", "truncate", "exact->inexact"}, head)
}

// measures reports whether a function gives a fact about a value, and not the value.
func measures(head string) bool {
	return strings.HasSuffix(head, "?") || slices.Contains([]string{"=", "<", ">", "not"}, head) || hasWord(head, "length", "count", "size")
}
