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
)

// String returns the name that JSON output uses, such as "free-identifier".
func (k ErrorKind) String() string {
	return [...]string{"read", "syntax", "free-identifier", "division-by-zero",
		"not-a-number", "not-a-function", "loop", "limit", "interrupted"}[k]
}

// An Error is a fault in a program, or the reason why its run was stopped.
type Error struct {
	Kind    ErrorKind
	Message string
	Span    Span   // the culprit
	Hint    string // what to do about it; may be empty
	Related Span   // a second place, of which the hint speaks; may be zero
	// Unfinished says that the text ended too soon, so that more might mend it.
	Unfinished bool
}

func (e *Error) Error() string {
	if e.Span.Source == nil {
		return e.Message
	}
	line, column := e.Span.Position()
	return fmt.Sprintf("%s:%d:%d: %s", e.Span.Source.name, line, column, e.Message)
}

// clip shortens a piece of the user's text for a message or a hint.
func clip(text string) string {
	const most = 60
	count := 0
	for i := range text {
		if count++; count > most {
			return text[:i] + "…"
		}
	}
	return text
}
