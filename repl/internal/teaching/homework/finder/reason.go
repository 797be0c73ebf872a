package finder

import "strings"

// A Reason says what some tests do that keeps wae from judging them. It starts with a regular verb in the plural.
type Reason string

const (
	ownCode      Reason = "test a helper or other Racket code"
	parserAlone  Reason = "test the parser alone"
	typeChecker  Reason = "test a type checker"
	syntaxTree   Reason = "give a syntax tree, or a program that Racket must build"
	environment  Reason = "pass an environment or another argument"
	builtDeffuns Reason = "pass functions as syntax trees"
	rewritten    Reason = "call a function that changes the program before it runs"
	changingName Reason = "use a name that is assigned or defined twice"
	otherShape   Reason = "use a shape of test that wae does not know"
	tooSoon      Reason = "use a name before its definition"
	insideCode   Reason = "stand inside other Racket code"
)

// Singular returns the reason as said of one test.
func (r Reason) Singular() string {
	verb, rest, _ := strings.Cut(string(r), " ")
	if strings.HasSuffix(verb, "s") {
		verb += "e"
	}
	return verb + "s " + rest
}
