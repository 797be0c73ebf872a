package lang

import "fmt"

// An ErrorKind says what went wrong.
type ErrorKind uint8

// The kinds of error.
const (
	ErrRead ErrorKind = iota
	ErrSyntax
	ErrFreeIdentifier
	ErrDivisionByZero
	ErrNotANumber
	ErrNotAFunction
	ErrLoop
	ErrLimit
	ErrInterrupted
	ErrArity
	ErrUninitialized
	ErrBadOperand
)

// String returns the name that JSON output uses, such as "free-identifier".
func (k ErrorKind) String() string {
	return [...]string{"read", "syntax", "free-identifier", "division-by-zero",
		"not-a-number", "not-a-function", "loop", "limit", "interrupted", "arity", "uninitialized", "bad-operand"}[k]
}

// An Error is a fault in a program, or the reason why its run was stopped.
type Error struct {
	Kind    ErrorKind
	Message string
	Span    Span   // the culprit
	Hint    string // what to do about it; may be empty. See [Error.For].
	Related Span   // a second place, of which the hint speaks; may be zero
	// Unfinished says that the text ended too soon, so that more might mend it.
	Unfinished bool
	// Passed is the limit that stopped the run, if it is one that can be raised.
	Passed Limit

	hints *wordings // if the hint has remedies
	cause error     // of an interruption
}

// Unwrap returns the error of the context that interrupted a run, and otherwise nil.
func (e *Error) Unwrap() error {
	if e == nil {
		return nil
	}
	return e.cause
}

func (e *Error) Error() string {
	if e.Span.Source == nil {
		return e.Message
	}
	line, column := e.Span.Position()
	return fmt.Sprintf("%s:%d:%d: %s", e.Span.Source.name, line, column, e.Message)
}
