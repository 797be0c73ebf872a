// Package suite finds and runs the course's test forms.
package suite

import (
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/racket"
)

// A Test is one test form.
type Test struct {
	Span lang.Span
	Skip bool // it tests something of the student's own, which only Racket can run

	program   lang.Span
	viaRun    bool
	expected  racket.Datum // the zero Datum for any value but False
	wantError bool
}

// IsTest reports whether a list with this head is a test.
func IsTest(head string) bool { return head == "test" || head == "test/exn" }

// Parse returns the test that d spells, or a *lang.Error.
func Parse(d racket.Datum) (Test, error) {
	t, items := Test{Span: d.Span}, d.Items[1:]
	var subject racket.Datum
	switch {
	case len(items) == 1:
		subject = items[0]
	case len(items) == 2 && !isArrow(items[0]) && !isArrow(items[1]): // as #lang plai writes it
		subject, t.expected, t.wantError = items[0], items[1], d.Head() == "test/exn"
	case len(items) == 3 && (items[1].Word() == "=>" || items[1].Word() == "=error>"):
		subject, t.expected, t.wantError = items[0], items[2], items[1].Word() == "=error>"
	case len(items) == 3 && (items[1].Word() == "<=" || items[1].Word() == "<error="):
		subject, t.expected, t.wantError = items[2], items[0], items[1].Word() == "<error="
	}
	if subject.Span.Source == nil || t.wantError && t.expected.Kind != racket.String {
		t.viaRun = slices.ContainsFunc(items, isRun)
		return t, &lang.Error{Kind: lang.ErrSyntax, Span: d.Span, Message: "bad `test' syntax",
			Hint: `the shape is {test E => VALUE} or {test E =error> "PATTERN"}`}
	}
	if t.program, t.viaRun = subject.Span, isRun(subject); t.viaRun {
		t.program = subject.Items[1].Contents()
	}
	return t, nil
}

func isArrow(d racket.Datum) bool {
	return slices.Contains([]string{"=>", "<=", "=error>", "<error="}, d.Word())
}

func isRun(d racket.Datum) bool {
	return d.Head() == "run" && len(d.Items) == 2 && d.Items[1].Kind == racket.String
}

// InRacket yields the tests of a Racket file, and an error for each that is
// malformed or, last, for text that cannot be read.
func InRacket(text lang.Span) iter.Seq2[Test, *lang.Error] {
	return func(yield func(Test, *lang.Error) bool) {
		for {
			d, rest, err := racket.Read(text)
			if err != nil {
				if fault, ok := err.(*lang.Error); ok {
					yield(Test{}, fault)
				}
				return
			}
			if text = rest; !find(d, true, yield) {
				return
			}
		}
	}
}

// find yields the tests in d. Away from the top level, a test may never be
// reached and "test" may be any variable, so only an arrow marks one there.
func find(d racket.Datum, topLevel bool, yield func(Test, *lang.Error) bool) bool {
	if IsTest(d.Head()) && (topLevel || slices.ContainsFunc(d.Items, isArrow)) {
		t, err := Parse(d)
		if t.Skip = !topLevel || !t.viaRun; err != nil && !t.Skip {
			return yield(t, err.(*lang.Error))
		}
		return yield(t, nil)
	}
	topLevel = topLevel && slices.Contains([]string{"module", "module+", "module*", "begin", "#%module-begin"}, d.Head())
	for _, item := range d.Items {
		if !find(item, topLevel, yield) {
			return false
		}
	}
	return true
}

// IsRacket reports whether a file says that it is Racket, by its name or its first line of code.
func IsRacket(text lang.Span) bool {
	if slices.Contains([]string{".rkt", ".rktl", ".scm", ".ss"}, strings.ToLower(filepath.Ext(text.Source.Name()))) {
		return true
	}
	code, _ := lang.SkipSpace(text)
	return slices.ContainsFunc([]string{"#lang ", "#reader", "(module ", "(require ", "(define-type "},
		func(start string) bool { return strings.HasPrefix(code.Text(), start) })
}
