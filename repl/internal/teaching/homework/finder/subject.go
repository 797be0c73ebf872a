package finder

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/racket"
	"github.com/wae/wae/repl/internal/reading/script"
)

// A Subject is the program that a test runs.
type Subject struct {
	Program     lang.Span
	Definitions []lang.Span // each a define or a deffun
	ParseOnly   bool
	InString    bool // Racket has not checked that its brackets pair up
	Options     bool // it runs with a flag whose meaning is unknown
	Catches     bool // a function around it handles errors
	Around      Environment

	chain []string     // the functions around it, from the outermost
	datum racket.Datum // of a quoted program
}

// Function returns the name of the function that the test calls.
func (s Subject) Function() string { return s.chain[0] }

// An Environment is what the file may bind around a program, besides the primitives that wae has too.
type Environment struct {
	Given   bool // there is one that is not empty
	unknown bool
	names   []string
	sources []string // names of the file, whose code may spell out more
	code    *Code
}

// MayBind reports whether a name that is free in the program may get a value of the file's.
func (e Environment) MayBind(name string) bool {
	return e.unknown && !IsPredefined(name) || e.Wraps(name) ||
		slices.ContainsFunc(e.sources, func(source string) bool { return e.code.maySpell(source, name) })
}

// Wraps reports whether the file puts the program inside a form that binds the name.
func (e Environment) Wraps(name string) bool { return slices.Contains(e.names, name) }

// IsPredefined reports whether a name has a value at the level plai.
func IsPredefined(name string) bool { return slices.Contains(lang.PLAI.Predefined(), name) }

// A resolver reads the parts of one test, and looks through the names in them.
type resolver struct {
	*Code
	fuel int // definitions may be circular, or double at each step
}

func (c *Code) newResolver() *resolver { return &resolver{c, 500} }

// resolve returns what d stands for, if it is a name that the file gives one value, and else d.
func (r *resolver) resolve(d racket.Datum) racket.Datum {
	for ; r.fuel > 0 && r.values[d.Word()] != nil && !r.unsettled[d.Word()]; r.fuel-- {
		d = r.values[d.Word()][0]
	}
	if d.HasHead("quote", "quasiquote") && len(d.Items) == 2 {
		return racket.Datum{Kind: racket.Quoted, Span: d.Span, Items: d.Items[1:]}
	}
	return d
}

// subject follows a chain of calls such as (interp (parse 'P) mt-env) down to its program.
func (r *resolver) subject(d racket.Datum) (s Subject, skip Reason) {
	var chain []string
	var others []racket.Datum
	for d = r.resolve(d); d.Head() != "" && len(d.Items) > 1 && r.fuel > 0 && r.variants[d.Head()] == nil; r.fuel-- {
		arguments := d.Items[1:]
		main := max(slices.IndexFunc(arguments, r.mayBeProgram), 0)
		chain, others = append(chain, d.Head()), slices.Concat(others, arguments[:main], arguments[main+1:])
		d = r.resolve(arguments[main])
	}
	s.ParseOnly, skip = r.purpose(chain)
	if skip != "" {
		return s, skip
	}
	if r.unsettled[d.Word()] {
		return s, changingName
	}
	var ok bool
	s.Program, ok = r.text(d)
	if !ok {
		return s, syntaxTree
	}
	s.chain, s.InString, s.Around.code = chain, d.Kind == racket.String, r.Code
	if d.Kind == racket.Quoted {
		s.datum, _, _ = racket.Read(s.Program)
	}
	for _, other := range others {
		skip = r.takeArgument(&s, other, inTest)
		if skip != "" {
			return s, skip
		}
	}
	for _, function := range chain {
		skip = r.enter(function, &s)
		if skip != "" {
			return s, skip
		}
		s.Around.sources = append(s.Around.sources, function)
	}
	return s, ""
}

func (r *resolver) mayBeProgram(argument racket.Datum) bool {
	d := r.resolve(argument)
	return !r.isEmpty(argument) && !isCollection(d) && !isLambda(d)
}

// purpose says what a chain of functions, from the outermost, does with its program.
func (r *resolver) purpose(chain []string) (parseOnly bool, skip Reason) {
	has := func(wanted role) bool {
		return slices.ContainsFunc(chain, func(name string) bool { return r.roleOf(name) == wanted })
	}
	first := slices.IndexFunc(chain, func(name string) bool { return !r.unwraps(name) })
	switch {
	case has(checker):
		return false, typeChecker
	case first < 0:
		return false, ownCode
	}
	outer, inner := r.roleOf(chain[first]), chain[first+1:]
	switch {
	case slices.ContainsFunc(inner, func(name string) bool { return !r.preparesProgram(name) }):
		if outer == evaluator {
			return false, syntaxTree
		}
	case outer == evaluator, outer == namedEvaluator && has(parser):
		return false, ""
	case outer == parser:
		return true, ""
	}
	return false, ownCode
}

// preparesProgram reports whether a function may be taken to keep the meaning of the program that it is given.
func (r *resolver) preparesProgram(name string) bool {
	role := r.roleOf(name)
	return role == parser || role == helper && (hasStem(name, "desugar", "compil", "pre", "translat", "expand", "elab", "optimi", "read", "sexp") ||
		strings.Contains(name, "->"))
}

// text returns the program that a string, a quoted datum or a literal holds.
func (r *resolver) text(d racket.Datum) (lang.Span, bool) {
	switch {
	case d.Kind == racket.String:
		return d.Contents(), true
	case d.Kind == racket.Quoted:
		return r.fill(d.Items[0], d.Span.Text()[0] == '`' || strings.HasPrefix(d.Span.Text()[1:], "quasi"))
	case d.Is("true", "false"):
		return lang.NewSource("test", "#"+d.Word()), true
	}
	return d.Span, isLiteral(d.Word())
}

func isLiteral(word string) bool {
	t, err := lang.ParseString(word)
	return err == nil && (t.Kind() == lang.Num || t.Kind() == lang.Bool && word[0] == '#')
}

// fill returns the text of a quoted datum, with each ,name replaced by the program that it names, and without
// the #; comments, which may hold any of Racket's syntax.
func (r *resolver) fill(template racket.Datum, isBackquoted bool) (lang.Span, bool) {
	const longest = 1 << 20
	var filled strings.Builder
	source, done := template.Span.Source.Text(), template.Span.Start
	replace := func(start, end int, text string) {
		filled.WriteString(source[done:start] + " " + text)
		done = end
	}
	dropComments := func(start, end int) {
		if strings.Contains(source[start:end], "#;") {
			replace(start, end, "")
		}
	}
	var visit func(d racket.Datum) bool
	visit = func(d racket.Datum) bool {
		switch d.Kind {
		case racket.List:
			gap := d.Span.Start + 1
			for _, item := range d.Items {
				dropComments(gap, item.Span.Start)
				if !visit(item) {
					return false
				}
				gap = item.Span.End
			}
			dropComments(gap, d.Span.End-1)
		case racket.Unquoted:
			value := r.resolve(d.Items[0])
			r.fuel--
			if !isBackquoted || r.fuel <= 0 || value.Kind == racket.String || filled.Len() > longest {
				return false
			}
			text, ok := r.text(value)
			replace(d.Span.Start, d.Span.End, text.Text()+" ")
			return ok
		}
		return !strings.HasPrefix(d.Span.Text(), ",@")
	}
	ok := visit(template)
	if !ok || filled.Len() == 0 {
		return template.Span, ok
	}
	return lang.NewSource("program", filled.String()+source[done:template.Span.End]), true
}

// unwrapPrograms takes apart the programs of each function that is only ever given a list of definitions and then
// one expression. One test cannot show that, since '{{f}} is also a call.
func unwrapPrograms(claims []Claim) {
	const enough = 2
	plain, signs := map[string]bool{}, map[string]int{}
	for _, c := range claims {
		if s := c.Subject; c.Skip == "" && c.Want.Kind != AnError {
			if !isWrapped(s.datum) || s.Definitions != nil {
				plain[s.Function()] = true
			} else if len(s.datum.Items) > 1 {
				signs[s.Function()] = enough
			} else if !hasStem(s.datum.Items[0].Head(), "fun", "lam", "λ", "proc", "fn") {
				signs[s.Function()]++
			}
		}
	}
	for i := range claims {
		s := &claims[i].Subject
		if items := s.datum.Items; isWrapped(s.datum) && (len(items) > 1 || signs[s.Function()] >= enough && !plain[s.Function()]) {
			for _, definition := range items[:len(items)-1] {
				s.Definitions = append(s.Definitions, definition.Span)
			}
			s.Program = items[len(items)-1].Span
		}
	}
}

func isWrapped(d racket.Datum) bool {
	return d.Kind == racket.List && len(d.Items) > 0 &&
		!slices.ContainsFunc(d.Items[:len(d.Items)-1], func(item racket.Datum) bool { return !script.IsDefinition(item.Head()) })
}
