package lang

import "fmt"

func divisionByZero(t, dividend *Term) *Error {
	err := &Error{Kind: ErrDivisionByZero, Span: t.Span(), Message: "division by zero"}
	if divisor := t.parts[1].Span(); divisor.Text() != "0" || !t.Span().Contains(divisor) {
		err.Hint = fmt.Sprintf("by this point it had become {/ %s 0}", brief(dividend))
	}
	return err
}

func notANumber(t, got *Term) *Error {
	err := &Error{Kind: ErrNotANumber, Span: t.Span(), Message: fmt.Sprintf("`%s' expects a number, got: %s", t.kind.Keyword(), got)}
	err.Hint = "a function gives a number only once it is applied: {call FUNCTION ARGUMENT}"
	if got.kind == Bool {
		err.Hint = "a boolean is not a number; to choose between numbers, use {if C 1 0}"
	}
	return err
}

func notAFunction(t, got *Term) *Error {
	err := &Error{Kind: ErrNotAFunction, Span: t.Span(), Message: fmt.Sprintf("`call' expects a function, got: %s", got)}
	err.Hint = "the function comes first, then its argument: {call {fun {x} {+ x 1}} 5}"
	return err
}

// badBinder returns the error of a term in which Take1 has replaced a binder.
func badBinder(t *Term) *Error {
	culprit := t
	t.walk(func(t *Term) bool {
		if culprit.kind.Binds() && culprit.parts[0].peek().kind != Id {
			return false
		}
		if t.flags&malformed != 0 {
			culprit = t
		}
		return t.flags&malformed != 0
	})
	return &Error{Kind: ErrSyntax, Span: culprit.Span(), Message: badFormMessage(culprit.kind, culprit.String()),
		Hint: "a value now stands where the binder's name was, so this is no longer a program"}
}
