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
	ExactOnly  bool    // of AValue: how the test compares inexact numbers is not known
	InList     bool    // the value is written as a list of one
	Pattern    string  // of AnError; "" matches any
	Matching   Matching
	Written    lang.Span // of AnError: the pattern, as the test has it
	Uncompared Part      // of the expected value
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
		return Want{Kind: AValue, Value: other}
	}
	return r.value(d)
}

func wantValueOf(text lang.Span) Want { return Want{Kind: AValue, Value: Subject{Program: text}} }

func inList(want Want) Want {
	want.InList = true
	return want
}

// value takes an expected value out of its quotes and constructors.
func (r *resolver) value(d racket.Datum) Want {
	d = r.resolve(d)
	r.fuel--
	head := d.Head()
	isWrapper := len(d.Items) == 2 && r.wrapsValue(head)
	isClosure := hasStem(head, "clos", "fun", "lam", "proc", "cfun") && !hasWord(head, "t", "type")
	switch {
	case r.fuel <= 0:
	case len(r.variants[head]) > 0 && len(r.variants[head]) != len(d.Items)-1:
	case d.Kind == racket.String:
		return printed(d.Contents())
	case d.Kind == racket.Quoted && d.Items[0].Kind == racket.List && len(d.Items[0].Items) == 1:
		return inList(printed(d.Items[0].Items[0].Span))
	case d.Kind == racket.Quoted:
		return printed(d.Items[0].Span)
	case d.Kind == racket.Atom:
		if text, ok := r.text(d); ok {
			return wantValueOf(text)
		}
	case r.functions[head] != nil, isLambda(d):
	case isArithmetic(d):
		return wantValueOf(d.Span)
	case len(d.Items) > 2 && pairsWithStore(head):
		hasStore, want := !r.isEmpty(d.Items[2]), r.value(d.Items[1])
		if hasStore && want.Uncompared == "" {
			want.Uncompared = Store
		}
		return want
	case len(d.Items) == 2 && head == "list":
		return inList(r.value(d.Items[1]))
	case (isWrapper || isClosure) && r.buildsSyntax(head):
		return Want{Kind: ATree}
	case isWrapper && r.mayHold(head, r.resolve(d.Items[1])):
		return r.value(d.Items[1])
	case isClosure && !isWrapper:
		return Want{Kind: AFunction, Uncompared: ClosureParts}
	}
	return Want{Kind: Unknown}
}

// mayHold reports whether a constructor such as numV or boolV is given what its name asks for.
func (r *resolver) mayHold(constructor string, field racket.Datum) bool {
	isTruth := isFlag(field) && field.Kind == racket.Atom || measures(field.Head()) || field.HasHead("and", "or")
	return !hasWord(constructor, "num", "bool") || r.isBare(field) && isTruth == hasWord(constructor, "bool")
}

// isBare reports whether an expected value stands in no constructor, list or string. In plait a backquote is one.
func (r *resolver) isBare(d racket.Datum) bool {
	d = r.resolve(d)
	return d.Kind == racket.Atom || isArithmetic(d) || d.Kind == racket.Quoted && d.Items[0].Kind == racket.Atom && r.language != "plait"
}

// printed reads a value that stands in a string or after a quote.
func printed(text lang.Span) Want {
	switch word := strings.ToLower(text.Text()); {
	case word == "true" || word == "false":
		return wantValueOf(lang.NewSource("test", "#"+word))
	case isLiteral(text.Text()):
		return wantValueOf(text)
	case slices.Contains([]string{"function", "func", "fun", "procedure", "proc", "closure", "lambda"}, strings.Trim(word, "#<>")):
		return Want{Kind: AFunction}
	}
	return Want{Kind: Unknown}
}

// isArithmetic reports whether d is Racket's arithmetic on numerals, which means the same at the level plai.
func isArithmetic(d racket.Datum) bool {
	if d.Kind == racket.Atom {
		return isLiteral(d.Word())
	}
	return d.HasHead("+", "-", "*", "/", "<", ">", "=", "<=", ">=", "add1", "sub1", "abs", "min", "max", "modulo", "zero?", "not", "and", "or") &&
		!slices.ContainsFunc(d.Items[1:], func(item racket.Datum) bool { return !isArithmetic(item) })
}

// wrapsValue reports whether a constructor of one field holds a number or a boolean as a value.
func (c *Code) wrapsValue(name string) bool {
	if hasStem(name, "box", "loc", "ref", "addr", "ptr", "cell", "str", "sym", "list", "pair", "vec", "void", "clos", "fun", "proc", "err", "exn", "thunk", "expr", "cont") || hasWord(name, "cons") {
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
	read := r.spelled
	if form.Matching == Regexp {
		read = r.regexp
	}
	if pattern, ok := read(form.Expected); ok {
		return Want{Kind: AnError, Pattern: pattern, Matching: form.Matching, Written: form.Expected.Span}
	}
	return Want{Kind: UnknownError}
}

// regexp returns the pattern of a regular expression that wae can follow, or "" for a predicate of any error.
func (r *resolver) regexp(d racket.Datum) (string, bool) {
	d = r.resolve(d)
	if d.HasHead("regexp", "pregexp") && len(d.Items) == 2 {
		pattern, ok := r.spelled(d.Items[1])
		return pattern, ok && racket.IsPortable(pattern, d.HasHead("pregexp"))
	}
	if d.Is("exn?", "exn:fail?") {
		return "", true
	}
	return d.Regexp()
}

// spelled returns the text of a string, if the file spells it out.
func (r *resolver) spelled(d racket.Datum) (text string, ok bool) {
	d = r.resolve(d)
	r.fuel--
	switch {
	case r.fuel <= 0:
	case d.Kind == racket.String:
		return d.Contents().Text(), true
	case d.Head() == "regexp-quote" && len(d.Items) == 2:
		text, ok = r.spelled(d.Items[1])
		return regexp.QuoteMeta(text), ok
	case d.Head() == "string-append":
		for _, item := range d.Items[1:] {
			part, ok := r.spelled(item)
			if !ok {
				return "", false
			}
			text += part
		}
		return text, true
	}
	return "", false
}
