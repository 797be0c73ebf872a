// Package finder finds the tests of a Racket file, and says what each claims about which program.
// It runs nothing: it goes by the shape of a test and by what the file defines.
package finder

import (
	"slices"
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/racket"
	"github.com/wae/wae/repl/internal/text/words"
)

// A File is what a Racket file tests.
type File struct {
	Claims []Claim
	Unread *lang.Error // why the reading stopped before the end
	*Code
}

// A Claim is what one test says.
type Claim struct {
	Span      lang.Span
	Skip      Reason      // why there is no subject
	Malformed *lang.Error // the test has no shape that its language allows
	Subject   Subject
	Want      Want
}

// Find reads a file as far as it can.
func Find(text lang.Span) File {
	data, unread := racket.ReadAll(text)
	f := finder{File: File{Unread: unread, Code: newCode()}, tolerance: defaultTolerance}
	f.language = racket.Language(text)
	for _, d := range data {
		f.learn(d)
	}
	for _, d := range listsIn(data) {
		f.survey(d)
	}
	for _, d := range data {
		if isTest(d) && d.Head() != "check-expect" && f.comesTooSoon(d) {
			f.Claims = append(f.Claims, Claim{Span: d.Span, Skip: tooSoon})
		} else {
			f.search(d, true)
		}
	}
	unwrapPrograms(f.Claims)
	return f.File
}

// defaultTolerance is how near an inexact number must be for the test of #lang plai and its descendants.
const defaultTolerance = 0.01

type finder struct {
	File
	tolerance        float64
	unknownTolerance bool
	anyMessage       bool // test/exn ignores its string
}

// isGroup reports whether a form runs each of its items in turn.
func isGroup(d racket.Datum) bool {
	return isSuite(d) || d.HasHead("module", "module+", "module*", "begin", "#%module-begin")
}

func isSuite(d racket.Datum) bool {
	return d.HasHead("test-case", "test-suite", "test-begin", "define-test-suite", "define/provide-test-suite")
}

func isTest(d racket.Datum) bool {
	return len(d.Items) > 1 && !isSuite(d) && (strings.HasPrefix(d.Head(), "test") || strings.HasPrefix(d.Head(), "check-") || d.Head() == "check")
}

// search finds the tests in d; reached says that running the file would run d, with no local names around it.
func (f *finder) search(d racket.Datum, reached bool) {
	switch head := d.Head(); {
	case d.Kind != racket.List || strings.HasPrefix(head, "define-syntax") || head == "define-type":
	case head == "test-inexact-epsilon" && len(d.Items) == 2:
		tolerance, err := strconv.ParseFloat(d.Items[1].Word(), 64)
		f.tolerance, f.unknownTolerance = tolerance, err != nil || !reached
	case head == "plai-ignore-exn-strings" && len(d.Items) == 2:
		f.anyMessage = !d.Items[1].Is("#f", "false")
	case reached && isTest(d):
		f.Claims = append(f.Claims, f.claim(d))
	case isTest(d) && isSurelyTest(d):
		f.Claims = append(f.Claims, Claim{Span: d.Span, Skip: insideCode})
	case head == "define" && len(d.Items) > 2:
		for _, item := range d.Items[2:] {
			f.search(item, reached && d.Items[1].Kind == racket.Atom && isSuite(item))
		}
	default:
		lacksName := d.HasHead("test-case", "test-suite") && len(d.Items) > 1 && isTest(d.Items[1])
		for _, item := range d.Items {
			f.search(item, reached && !lacksName && (isGroup(d) || isSuite(item) && !bindsNames(d)))
		}
	}
}

func bindsNames(d racket.Datum) bool {
	return strings.HasPrefix(d.Head(), "let") || strings.HasPrefix(d.Head(), "for") || d.HasHead("lambda", "λ", "local", "parameterize")
}

// isSurelyTest tells a test among other code from a variable named test, or a helper such as check-duplicates.
func isSurelyTest(d racket.Datum) bool {
	if d.HasHead("test", "test/exn", "test/pred") && len(d.Items) == 3 && d.Items[1].Kind == racket.List && d.Span.Text()[0] == '(' {
		return true
	}
	return slices.ContainsFunc(d.Items, isArrow) || d.HasHead("check-equal?", "check-eq?", "check-eqv?", "check-expect", "check-exn", "check-true", "check-false")
}

// claim reads a test.
func (f *finder) claim(d racket.Datum) Claim {
	c := Claim{Span: d.Span}
	r := f.newResolver()
	form, ok := FormOf(d)
	if !ok {
		c.Skip = Reason("use the form `" + words.Shorten(d.Head(), 30) + "`")
		if racket.IsTest(d.Head()) || d.Head() == "check-exn" {
			c.Skip = otherShape
		}
		if racket.IsTest(d.Head()) && slices.ContainsFunc(d.Items, IsRun) && !slices.ContainsFunc(d.Items, isOtherArrow) {
			c.Malformed = BadForm(d)
		}
		return c
	}
	c.Subject, c.Skip = r.subject(form.Subject)
	if c.Skip != "" && form.Symmetric {
		if other, skip := r.subject(form.Expected); skip == "" && !other.ParseOnly || c.Skip == ownCode {
			c.Subject, c.Skip, form.Expected = other, skip, form.Subject
		}
	}
	switch remedy := f.newResolver().rejection(d, form); {
	case c.Skip != "":
	case remedy != "":
		c.Skip = otherShape
		if !f.ownTests && !f.Imports {
			c.Malformed = &lang.Error{Kind: lang.ErrSyntax, Span: d.Span, Message: "Racket rejects this test, whatever the interpreter does", Hint: remedy}
		}
	case form.Matching == Substring && f.anyMessage:
		c.Want = Want{Kind: AnError, Written: lang.NewSource("test", `""`)}
	case form.WantsError:
		c.Want = r.wantError(form)
	case c.Subject.ParseOnly:
		c.Skip = parserAlone
	default:
		c.Want = r.wantValue(form.Expected)
		if form.Symmetric && d.Head() == "test" && (c.Want.Value.chain != nil || r.isBare(form.Expected)) {
			c.Want.Tolerance, c.Want.ExactOnly = f.tolerance, f.unknownTolerance
		}
		// check-expect refuses an inexact number, and in the teaching languages 0.5 is exact.
		c.Want.ExactOnly = c.Want.ExactOnly || d.Head() == "check-expect"
	}
	return c
}
