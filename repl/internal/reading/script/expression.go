package script

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/text/words"
)

// An Expression is a datum to evaluate. A bare one is a line that was meant as
// one expression but lacks its brackets, such as 1 + 2.
type Expression struct {
	lang.Datum
	Bare bool

	fault *lang.Error // in the lecture's notation
}

// readExpression is told whether a prompt stood before text, in which case its later lines may have one too.
func readExpression(text lang.Span, prompted bool) (Expression, lang.Span, error) {
	first, rest, err := lang.Read(text)
	if text == text.At(lang.SMoL) { // The lecture's notations are of the other levels.
		return Expression{Datum: first}, rest, err
	}
	if prompted && (err != nil || first.IsList()) || mayBeLectured(first, err) {
		if e, rest, found, err := readLectured(text, prompted); found {
			return e, rest, err
		}
	}
	if err != nil {
		return Expression{}, text, err
	}
	next, found := nextOnLine(rest)
	if !found || !isOperator(next.Text()) && !isKeyword(first.Symbol()) || next.Text() == "=" && (first.IsList() || failsAtOnce(rest)) {
		return Expression{Datum: first}, rest, nil
	}
	line := lang.Datum{Kind: lang.TokenOpen, Span: first.Span, Items: []lang.Datum{first}}
	for ; found; _, found = nextOnLine(rest) {
		var d lang.Datum
		d, rest, err = lang.Read(rest)
		if err != nil {
			return Expression{}, text, err
		}
		line.Items, line.Span.End = append(line.Items, d), d.Span.End
	}
	return Expression{Datum: line, Bare: true}, rest, nil
}

// failsAtOnce tells "y = error" from the assignment "y = 5".
func failsAtOnce(text lang.Span) bool {
	return strings.HasPrefix(strings.ToLower(strings.TrimLeft(text.Text()[:min(len(text.Text()), 20)], " =")), "error")
}

// nextOnLine returns the first token of text, unless a line ends or a command starts before it.
func nextOnLine(text lang.Span) (token lang.Span, found bool) {
	start, err := lang.SkipSpace(text)
	if err != nil || IsCommand(start) || strings.Contains(lines.Between(text, start).Text(), "\n") {
		return token, false
	}
	first, found := lines.FirstToken(start)
	return first.Span, found
}

// Parse returns the term that e spells, or why there is none.
func (e Expression) Parse(level lang.Level) (*lang.Term, *lang.Error) {
	if e.fault != nil {
		return nil, e.fault
	}
	t, fault := notation.Parse(e.Datum, level, false)
	if e.Bare {
		return nil, adviseOnBare(e, fault)
	}
	return t, fault
}

// ParseNameless is like Parse, for a term with de Bruijn indices.
func (e Expression) ParseNameless(level lang.Level) (*lang.Term, *lang.Error) {
	t, err := lang.ParseNameless(e.Datum, level)
	fault, _ := err.(*lang.Error)
	return t, fault
}

// ParseSubstitution returns the parts of the [value/name] that e spells, or why there are none.
func (e Expression) ParseSubstitution(level lang.Level) (value, name *lang.Term, fault *lang.Error) {
	nameText, valueText, found, err := notation.Substitution(e.Datum)
	if err != nil {
		return nil, nil, err.(*lang.Error)
	}
	if found && !e.Bare {
		name, _ = lang.Parse(nameText, level)
	}
	if name == nil || name.Kind() != lang.Id {
		return nil, nil, &lang.Error{Kind: lang.ErrSyntax, Span: e.Span, Message: "bad substitution " + words.Shorten(e.Span.Text(), 60),
			Hint: "write the value, a slash and the name that it replaces, in square brackets: [5/x]"}
	}
	value, fault = notation.Parse(valueText, level, false)
	return value, name, fault
}

// adviseOnBare explains a line that lacks its brackets, given the fault that it would have with them.
func adviseOnBare(e Expression, inBrackets *lang.Error) *lang.Error {
	text := e.String()
	fault := &lang.Error{Kind: lang.ErrSyntax, Span: e.Span, Message: "bad syntax in " + text[1:len(text)-1]}
	switch {
	case len(e.Items) == 3 && e.Head() != "" && e.Items[1].Symbol() == "=" && !isKeyword(e.Head()):
		fault.Hint = words.Shorten("to give it a name, write {define "+e.Head()+" "+e.Items[2].String()+"}", 100)
	case inBrackets == nil && !isKeyword(e.Head()): // At the level plai, {1 + 2} reads as a call of 1.
		fault.Hint = "each operator comes first in its own brackets: 1 + 2 * 3 is {+ 1 {* 2 3}}"
	case inBrackets == nil || slices.Contains([]string{"define", "test"}, e.Head()):
		fault.Hint = "a form needs brackets around it: " + words.Shorten(text, 60)
	default:
		fault.Hint = inBrackets.Hint
	}
	return fault
}
