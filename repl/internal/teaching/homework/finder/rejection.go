package finder

import (
	"slices"

	"github.com/wae/wae/repl/internal/reading/racket"
)

// rejection returns what to write in place of a test that Racket rejects whatever the interpreter, or "".
func (r *resolver) rejection(test racket.Datum, form Form) string {
	head, last := test.Head(), r.resolve(test.Last())
	_, isString := r.spelled(form.Expected)
	_, isRegexp := r.regexp(form.Expected)
	isPLAI := slices.Contains([]string{"plai", "plait", "plai-typed", "play"}, r.language)
	switch {
	case racket.IsTest(head) && isPLAI && len(test.Items) != 3:
		return `in #lang ` + r.language + ` the shapes are (test E VALUE) and (test/exn E "TEXT")`
	case form.Matching == Substring && (form.swapped || isRegexp):
		return `the shape is (test/exn E "TEXT"): the expression, and then a plain string`
	case form.Matching == Regexp && (form.swapped || isString):
		return `the shape is (check-exn #rx"TEXT" (lambda () E)): a regular expression or a predicate, and then a function`
	case racket.IsCheck(head) && len(test.Items) == 4 && (last.Kind == racket.Quoted || isNumeral(last) || last.Word() == "#t"):
		return "its third argument is a message, so it must be a string"
	}
	return ""
}

// comesTooSoon reports whether code at the top level uses a name that the file defines only further down.
func (c *Code) comesTooSoon(d racket.Datum) bool {
	definition := c.headers[d.Word()]
	if values := c.values[d.Word()]; values != nil {
		definition = values[0]
	}
	return definition.Span.Start > d.Span.Start && !c.unsettled[d.Word()] || slices.ContainsFunc(codeIn(d), c.comesTooSoon)
}
