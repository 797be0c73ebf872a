// Package notation reads a term as the lecture notes write one: inside eval(…)
// or (run "…"), with infix operators, with substitutions still to be done, as
// an abstract syntax tree or with de Bruijn indices. It gives the plain datum
// that the text stands for, with the spans of what was written.
package notation

import (
	"io"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

// An Expr is a datum, and what is known of how it was written.
type Expr struct {
	lang.Datum
	Written    lang.Span   // all of its text, with any eval(…) around it
	Pending    []lang.Span // of each with that was written B[A/x]
	Translated bool        // the language's own reader would have read something else
}

// Read returns the term at the start of text, and the text after it. The
// error is io.EOF if there is none, and otherwise a *lang.Error.
func Read(text lang.Span) (Expr, lang.Span, error) {
	t := translator{groups: true}
	return t.expr(text, t.infix)
}

// ReadOperand is like Read, but stops before an infix operator or a substitution
// that no brackets enclose. With margin, it drops a "> " or "... " that starts a later line.
// After an error, the text after the term is still given if its brackets pair up.
func ReadOperand(text lang.Span, margin bool) (Expr, lang.Span, error) {
	t := translator{margin: margin}
	return t.expr(text, t.primary)
}

// A translator turns the lecture's notation into plain data.
type translator struct {
	margin     bool
	groups     bool // parentheses may group infix arithmetic; inside eval(…) they always may
	pending    []lang.Span
	translated bool
	rereading  int // how many times over the present text has been read

	environments bool // they may be mentioned
	Dialect
	enclosures map[lang.Span][]enclosure
	spelt      []*Env // those whose bindings have yet to be parsed
	chained    int    // how many are being read
	written    Envs
}

func (t *translator) expr(text lang.Span, read func(lang.Span) (lang.Datum, lang.Span, error)) (Expr, lang.Span, error) {
	start, err := lang.SkipSpace(text)
	if err != nil {
		return Expr{}, text, err
	} else if start.Text() == "" {
		return Expr{}, start, io.EOF
	}
	d, rest, err := read(start)
	if err != nil {
		return Expr{Written: lines.Between(start, rest)}, rest, err
	}
	return Expr{d, lines.Between(start, rest), t.pending, t.translated}, rest, nil
}

// Parse returns the term that d spells, with names or with de Bruijn indices.
// If loose, any expression may stand for a binder.
func Parse(d lang.Datum, level lang.Level, loose bool) (*lang.Term, *lang.Error) {
	parse := lang.Parse
	if loose {
		parse = lang.ParseLoose
	}
	t, err := parse(d, level)
	if hasIndex(d) {
		named, fault := lang.ParseNameless(d, level)
		if fault == nil || err != nil && d.Head() != "" && isIndexText(fault.(*lang.Error).Span.Text()) {
			t, err = named, fault
		}
	}
	fault, _ := err.(*lang.Error)
	return t, fault
}

// Named returns d with names in place of its de Bruijn indices, if it has any.
func Named(d lang.Datum, level lang.Level) lang.Datum {
	if !hasIndex(d) {
		return d
	}
	if t, fault := Parse(d, level, false); fault == nil && t.Fits(lang.MaxPrinted) {
		d, _, _ = lang.Read(lang.NewSource(d.Span.Source.Name(), t.String()))
	}
	return d
}

// IsNameless reports whether text starts with a term that has de Bruijn indices.
func IsNameless(text lang.Span) bool {
	d, _, err := lang.Read(text)
	return err == nil && hasIndex(d)
}

func hasIndex(d lang.Datum) bool {
	return len(d.Items) == 1 && isIndexText(d.Span.Text()) || slices.ContainsFunc(d.Items, hasIndex)
}

func isIndexText(text string) bool {
	return len(text) > len("[]") && text[0] == '[' && strings.Trim(text[1:], "0123456789") == "]"
}

func inside(d lang.Datum) lang.Span { return d.Span.Slice(1, len(d.Span.Text())-1) }

func opensWith(d lang.Datum, bracket byte) bool { return d.IsList() && d.Span.Text()[0] == bracket }

func list(at lang.Span, items ...lang.Datum) lang.Datum {
	return lang.Datum{Kind: lang.TokenOpen, Span: at, Items: items}
}

// keyword returns a word that the text only implies.
func keyword(word string) lang.Datum {
	return lang.Datum{Kind: lang.TokenSymbol, Span: lang.NewSource("", word)}
}

func syntaxError(at lang.Span, message, hint string) error {
	return &lang.Error{Kind: lang.ErrSyntax, Span: at, Message: message, Hint: hint}
}
