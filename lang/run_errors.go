package lang

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang/internal/primitive"
	"github.com/wae/wae/lang/internal/reader"
)

// badOperands words the failure of an operator on numbers.
func badOperands(t *Term, f primitive.Function, operands []*Term, failure error) *Error {
	if failure == primitive.ErrNotAnInteger {
		got := operands[slices.IndexFunc(operands, func(n *Term) bool { return !n.peek().number.IsInteger() })]
		return &Error{Kind: ErrNotANumber, Span: t.Span(), Message: fmt.Sprintf("`%s' expects an integer, got: %s", f, got.peek())}
	}
	err := &Error{Kind: ErrDivisionByZero, Span: t.Span(), Message: "division by zero"}
	if written := strings.Fields(strings.TrimRight(t.Span().Text(), "})]")); len(written) == 0 || written[len(written)-1] != "0" {
		const most = 4
		become := "{" + f.String()
		for _, operand := range operands[:min(len(operands), most)] {
			become += " " + brief(operand.peek())
		}
		if len(operands) > most {
			become += " …"
		}
		err.Hint = "by this point it had become " + become + "}"
	}
	return err
}

func (r *Run) notANumber(t *Term, operator string, got *Term) *Error {
	err := &Error{Kind: ErrNotANumber, Span: t.Span(), Message: fmt.Sprintf("`%s' expects a number, got: %s", operator, r.shown(got))}
	switch {
	case got.kind == Void:
		err.Hint = voidHint
	case got.kind == Address:
		err.Hint = "a vector or a box is not what it holds: take that out with vec-ref or unbox"
	case t.kind == Equal && (got.kind == String || got.kind == Symbol || got.kind == List):
		err.Hint = "= is only for numbers; equal? compares any two values"
	case t.kind == Add && got.kind == String:
		err.Hint = "to join strings, use string-append"
	case t.kind == Add && got.kind == List:
		err.Hint = "to join lists, use append; to add up the items of one, (foldl + 0 l)"
	case got.kind == Symbol:
		err.Hint = "a quoted name is a symbol, and is never looked up; for the variable, leave out the quote mark"
	case got.kind != Bool && !got.isFunction():
	case got.kind != Bool:
		err.Hint = "a function gives a number only once it is applied: {call FUNCTION ARGUMENT}"
	case t.kind == If0:
		err.Hint = "if0 asks whether a number is zero; to choose by a boolean, use if"
	default:
		err.Hint = "a boolean is not a number; to choose between numbers, use {if C 1 0}"
	}
	return err
}

// checkCall returns the error of the call t, unless f is a fun that takes its arguments.
func (r *Run) checkCall(t, f *Term) *Error {
	switch {
	case f.kind == Fun && f.Len() != t.Len():
		return wrongCount(t, brief(f), f.Len()-1, f.Len()-1)
	case f.kind == Fun:
		return nil
	}
	err := &Error{Kind: ErrNotAFunction, Span: t.Span(), Message: fmt.Sprintf("`call' expects a function, got: %s", r.shown(f))}
	switch {
	case t.spelling&^round != withoutCall:
		err.Hint = "the function comes first, then its argument: {call {fun {x} {+ x 1}} 5}"
	case t.Len() == 1:
		err.Hint = "brackets do not group, they call what stands first in them: leave them out"
	case t.Len() == 3 && primitive.Named(itemAsWritten(t, 1)) != 0:
		err.Hint = fmt.Sprintf("the operator comes first: {%s %s %s}", itemAsWritten(t, 1), itemAsWritten(t, 0), itemAsWritten(t, 2))
	case f.isVector():
		err.Hint = "a vector is no function: read a place of it with (vec-ref v i)"
	case t.isRound() && t.parts[0].kind == Num:
		err.Hint = "brackets call what stands first in them; for a list, write (list 1 2) or '(1 2)"
	default:
		err.Hint = "brackets call what stands first in them, so a function or an operator must go there"
	}
	return err
}

// asWritten returns the source text of t, whatever has been substituted in it.
func asWritten(t *Term) string {
	d, _, _ := Read(t.Span())
	return reader.Clip(d.String())
}

func itemAsWritten(call *Term, item int) string {
	if d, _, err := Read(call.Span()); err == nil && item < len(d.Items) {
		return reader.Clip(d.Items[item].String())
	}
	return "…"
}

func wrongCount(call *Term, function string, least, most int) *Error {
	wanted := english.Plural(least, "argument", "")
	if most > least {
		wanted = "at least " + wanted
	}
	return &Error{Kind: ErrArity, Span: call.Span(), Message: fmt.Sprintf("arity mismatch: %s expects %s, got %d", function, wanted, call.Len()-1),
		Hint: "a call gives one argument for each parameter, all at once"}
}

// badBinder returns the error of a term in which Take1 has replaced a binder.
func badBinder(t *Term) *Error {
	culprit := t
	t.walk(func(t *Term) bool {
		for n := range culprit.binderCount() {
			if culprit.binder(n).peek().kind != Id {
				return false
			}
		}
		if t.flags&malformed != 0 {
			culprit = t
		}
		return t.flags&malformed != 0
	})
	return &Error{Kind: ErrSyntax, Span: culprit.Span(), Message: badFormMessage(culprit.Keyword(), culprit.String()),
		Hint: "a value now stands where the binder's name was, so this is no longer a program"}
}
