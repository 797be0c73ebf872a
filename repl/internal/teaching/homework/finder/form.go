package finder

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/racket"
)

// A Form is the parts of a test, whichever way it is spelt.
type Form struct {
	Subject    racket.Datum
	Expected   racket.Datum // the zero Datum for any value but False
	WantsError bool
	Symmetric  bool // no arrow says which part is the subject
	Matching   Matching
	swapped    bool // the pattern stands where the subject belongs
}

// A Matching is a way to compare a pattern with the message of an error.
type Matching uint8

// The ways.
const (
	Glob      Matching = iota // =error>
	Substring                 // test/exn
	Regexp                    // check-exn
)

// IsRun reports whether d is (run "…").
func IsRun(d racket.Datum) bool {
	return d.Head() == "run" && len(d.Items) == 2 && d.Items[1].Kind == racket.String
}

func isArrow(d racket.Datum) bool {
	return d.Is("=>", "<=", "=error>", "<error=")
}

// isOtherArrow reports whether d is an arrow such as =output>.
func isOtherArrow(d racket.Datum) bool {
	return !isArrow(d) && strings.HasSuffix(d.Word(), ">")
}

// FormOf takes a test apart, if wae knows its shape.
func FormOf(d racket.Datum) (Form, bool) {
	head, items := d.Head(), d.Items[1:]
	switch {
	case d.HasHead("check-equal?", "check-exn") && len(items) == 3:
		items = items[:2] // The third is a message.
	case racket.IsTest(head) && len(items) == 1:
		return Form{Subject: items[0]}, true
	case racket.IsTest(head) && len(items) == 3 && isArrow(items[1]):
		form := Form{Subject: items[0], Expected: items[2], WantsError: strings.Contains(items[1].Word(), "error")}
		if items[1].Word()[0] == '<' {
			form.Subject, form.Expected = form.Expected, form.Subject
		}
		return form, true
	}
	if len(items) != 2 || slices.ContainsFunc(items, isArrow) {
		return Form{}, false
	}
	switch head {
	case "test", "check-equal?", "check-expect":
		return Form{Subject: items[0], Expected: items[1], Symmetric: true}, true
	case "test/exn":
		form := Form{Subject: items[0], Expected: items[1], WantsError: true, Matching: Substring}
		if items[0].Kind == racket.String && items[1].Kind == racket.List {
			form.Subject, form.Expected, form.swapped = items[1], items[0], true
		}
		return form, true
	case "check-exn":
		for i, item := range items {
			if body, ok := thunkBody(item); ok {
				return Form{Subject: body, Expected: items[1-i], WantsError: true, Matching: Regexp, swapped: i == 0}, true
			}
		}
	}
	return Form{}, false
}

func isLambda(d racket.Datum) bool {
	return d.HasHead("lambda", "λ") && len(d.Items) > 2
}

func thunkBody(d racket.Datum) (racket.Datum, bool) {
	if isLambda(d) && len(d.Items) == 3 && len(d.Items[1].Items) == 0 || d.Head() == "thunk" && len(d.Items) == 2 {
		return d.Last(), true
	}
	return racket.Datum{}, false
}

// BadForm is the error of a test that has no known shape.
func BadForm(d racket.Datum) *lang.Error {
	return &lang.Error{Kind: lang.ErrSyntax, Span: d.Span, Message: "bad `test' syntax",
		Hint: `the shape is {test E => VALUE} or {test E =error> "PATTERN"}`}
}
