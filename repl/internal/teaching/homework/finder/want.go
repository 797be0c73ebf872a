package finder

import (
	"regexp"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/racket"
)

// A Want is what a test expects.
type Want struct {
	Kind       WantKind
	Value      Subject // of AValue: a literal, Racket's arithmetic, or a second program
	Tolerance  float64 // of AValue: how far off an inexact number may be
	Pattern    string  // of AnError; "" matches any
	Matching   Matching
	Written    lang.Span
	Uncompared Part // of the expected value
}

// A Part is something in an expected value that wae has no way to compare.
type Part string

// The parts.
const (
	ClosureParts Part = "closure"
	Store        Part = "store"
)

// A WantKind is a class of expectation.
type WantKind uint8

// The classes.
const (
	Unknown WantKind = iota // a value that the language lacks, or that only Racket can compute
	ATree                   // of the syntax, where the interpreter returns something else
	AValue
	AFunction
	NotFalse
	AnError
	UnknownError // only Racket can compute the pattern
)

func (r *resolver) wantValue(d racket.Datum) Want {
	if d.Span.Source == nil {
		return Want{Kind: NotFalse}
	}
	if other, skip := r.subject(d); skip == "" && !other.ParseOnly && !other.Options && !other.Catches {
		return Want{Kind: AValue, Value: other, Written: d.Span}
	}
	want := Want{Written: d.Span}
	want.Kind, want.Value.Program = r.value(d, &want.Uncompared)
	return want
}

// value takes an expected value out of its quotes and constructors.
func (r *resolver) value(d racket.Datum, uncompared *Part) (WantKind, lang.Span) {
	d = r.resolve(d)
	r.fuel--
	switch head := d.Head(); {
	case r.fuel <= 0:
	case d.Kind == racket.String:
		return printed(d.Contents())
	case d.Kind == racket.Quoted && d.Items[0].Kind == racket.List && len(d.Items[0].Items) == 1:
		return printed(d.Items[0].Items[0].Span)
	case d.Kind == racket.Quoted:
		return printed(d.Items[0].Span)
	case d.Kind == racket.Atom:
		if text, ok := r.text(d); ok {
			return AValue, text
		}
	case r.functions[head] != nil, isLambda(d):
	case r.isArithmetic(d):
		return AValue, d.Span
	case len(d.Items) > 2 && pairsWithStore(head):
		if !r.isEmpty(d.Items[2]) {
			*uncompared = Store
		}
		return r.value(d.Items[1], uncompared)
	case len(d.Items) == 2 && head == "list":
		return r.value(d.Items[1], uncompared)
	case len(d.Items) == 2 && r.wrapsValue(head):
		if r.buildsSyntax(head) {
			return ATree, lang.Span{}
		}
		return r.value(d.Items[1], uncompared)
	case hasStem(head, "clos", "fun", "lam", "proc", "cfun") && !hasWord(head, "t", "type"):
		if r.buildsSyntax(head) {
			return ATree, lang.Span{}
		}
		*uncompared = ClosureParts
		return AFunction, lang.Span{}
	}
	return Unknown, lang.Span{}
}

// printed reads a value that stands in a string or after a quote.
func printed(text lang.Span) (WantKind, lang.Span) {
	switch word := strings.ToLower(text.Text()); {
	case word == "true" || word == "false":
		return AValue, lang.NewSource("test", "#"+word)
	case isLiteral(text.Text()):
		return AValue, text
	case slices.Contains([]string{"function", "func", "fun", "procedure", "proc", "closure", "lambda"}, strings.Trim(word, "#<>")):
		return AFunction, lang.Span{}
	}
	return Unknown, lang.Span{}
}

// isArithmetic reports whether d is Racket's arithmetic on numerals, which means the same at the level plai.
func (r *resolver) isArithmetic(d racket.Datum) bool {
	if d.Kind == racket.Atom {
		return isLiteral(d.Word())
	}
	operators := []string{"+", "-", "*", "/", "<", ">", "=", "<=", ">=", "add1", "sub1", "abs", "min", "max", "modulo", "zero?", "not", "and", "or"}
	return slices.Contains(operators, d.Head()) && !slices.ContainsFunc(d.Items[1:], func(item racket.Datum) bool { return !r.isArithmetic(item) })
}

// wrapsValue reports whether a constructor of one field holds a number or a boolean as a value.
func (c *Code) wrapsValue(name string) bool {
	if hasStem(name, "box", "loc", "ref", "addr", "ptr", "cell", "str", "sym", "list", "clos", "fun", "proc", "err", "exn", "thunk", "expr", "cont") {
		return false
	}
	return hasStem(name, "num", "cnum", "bool", "int", "real") || isValueName(name) || len(c.variants[name]) == 1
}

// pairsWithStore reports whether a constructor is such as v*s: a value, and then a store.
func pairsWithStore(name string) bool {
	return strings.Contains(name, "*") && hasStem(name, "v", "a") || hasWord(name, "vxs", "vs", "result", "res", "answer") ||
		hasStem(name, "val") && strings.Contains(strings.ToLower(name), "sto")
}

func (r *resolver) wantError(form Form) Want {
	want := Want{Kind: AnError, Matching: form.Matching, Written: form.Expected.Span}
	var ok bool
	if want.Pattern, ok = r.pattern(form.Expected); !ok {
		want.Kind = UnknownError
	}
	return want
}

// pattern returns the text of a string or a regular expression, if the file spells it out.
func (r *resolver) pattern(d racket.Datum) (string, bool) {
	d = r.resolve(d)
	r.fuel--
	switch head := d.Head(); {
	case r.fuel <= 0:
		return "", false
	case d.Kind == racket.String:
		return d.Contents().Text(), true
	case d.Word() == "exn?" || d.Word() == "exn:fail?":
		return "", true
	case head == "string-append" || head == "regexp" || head == "pregexp" || head == "regexp-quote":
		var joined strings.Builder
		for _, item := range d.Items[1:] {
			text, ok := r.pattern(item)
			if !ok {
				return "", false
			}
			joined.WriteString(text)
		}
		if head == "regexp-quote" {
			return regexp.QuoteMeta(joined.String()), true
		}
		return joined.String(), true
	}
	return d.Regexp()
}
