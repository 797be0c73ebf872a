package finder

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/racket"
)

// A Subject is the program that a test runs.
type Subject struct {
	Program     lang.Span
	Definitions []lang.Span // each a define or a deffun
	ParseOnly   bool
	InString    bool // Racket has not checked that its brackets pair up
	Globals     bool // it runs in a named environment, which may give its free names values
	Options     bool // it runs with a flag whose meaning is unknown

	function string       // the outermost
	datum    racket.Datum // of a quoted program
}

// A resolver reads the parts of one test, and looks through the names in them.
type resolver struct {
	*Code
	at   lang.Span
	fuel int // definitions may be circular, or double at each step
}

func (c *Code) resolverAt(test lang.Span) *resolver { return &resolver{c, test, 500} }

// resolve returns what d stands for, if it is a name that the file defines, and else d.
func (r *resolver) resolve(d racket.Datum) racket.Datum {
	for ; r.fuel > 0; r.fuel-- {
		values := r.values[d.Word()]
		if len(values) == 0 {
			break
		}
		later, _ := slices.BinarySearchFunc(values, r.at.Start, func(value racket.Datum, at int) int { return value.Span.Start - at })
		d = values[max(later-1, 0)]
	}
	if (d.Head() == "quote" || d.Head() == "quasiquote") && len(d.Items) == 2 {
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
	if s.ParseOnly, skip = r.purpose(chain); skip != "" {
		return s, skip
	}
	var ok bool
	if s.Program, ok = r.text(d); !ok {
		return s, syntaxTree
	}
	if s.function, s.InString = chain[0], d.Kind == racket.String; d.Kind == racket.Quoted {
		s.datum, _, _ = racket.Read(s.Program)
	}
	for _, other := range others {
		if skip := r.takeArgument(&s, other); skip != "" {
			return s, skip
		}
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
		return r.fill(d.Items[0])
	case d.Word() == "true" || d.Word() == "false":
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
func (r *resolver) fill(template racket.Datum) (lang.Span, bool) {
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
				if dropComments(gap, item.Span.Start); !visit(item) {
					return false
				}
				gap = item.Span.End
			}
			dropComments(gap, d.Span.End-1)
		case racket.Unquoted:
			value := r.resolve(d.Items[0])
			if r.fuel--; r.fuel <= 0 || value.Kind == racket.String || filled.Len() > longest {
				return false
			}
			text, ok := r.text(value)
			replace(d.Span.Start, d.Span.End, text.Text()+" ")
			return ok
		}
		return !strings.HasPrefix(d.Span.Text(), ",@")
	}
	if ok := visit(template); !ok || filled.Len() == 0 {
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
				plain[s.function] = true
			} else if len(s.datum.Items) > 1 {
				signs[s.function] = enough
			} else if !hasStem(s.datum.Items[0].Head(), "fun", "lam", "λ", "proc", "fn") {
				signs[s.function]++
			}
		}
	}
	for i := range claims {
		s := &claims[i].Subject
		if items := s.datum.Items; isWrapped(s.datum) && (len(items) > 1 || signs[s.function] >= enough && !plain[s.function]) {
			for _, definition := range items[:len(items)-1] {
				s.Definitions = append(s.Definitions, definition.Span)
			}
			s.Program = items[len(items)-1].Span
		}
	}
}

func isWrapped(d racket.Datum) bool {
	return d.Kind == racket.List && len(d.Items) > 0 &&
		!slices.ContainsFunc(d.Items[:len(d.Items)-1], func(item racket.Datum) bool { return !IsDefinition(item.Head()) })
}
