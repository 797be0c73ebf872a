package advice

import (
	"fmt"
	"strings"
)

// The words of other languages that beginners try, each between spaces. A higher level may have some of them.
const (
	racketWords = " set! begin begin0 cond else when unless case match do for for/list for/fold quote local let-values define-values " +
		"define-type type-case define-struct struct define-syntax define-syntax-rule require provide module error raise call/cc let/cc values void eval apply " +
		"list list* cons car cdr cadr cddr caar first second third last rest empty null empty? null? cons? pair? list? length append reverse " +
		"map filter foldl foldr andmap ormap for-each member assoc list-ref build-list range sort identity compose curry " +
		"box unbox set-box! vector make-vector vector-ref vector-set! vector-length hash make-hash hash-ref hash-set hash-set! " +
		"eq? eqv? equal? number? integer? boolean? symbol? string? procedure? even? odd? positive? negative? xor " +
		"sqrt sqr expt exp log sin cos tan pi floor ceiling round truncate quotient remainder gcd lcm random exact->inexact " +
		"string-append string-length string=? substring number->string symbol=? format display displayln print println printf write newline "
	otherWords = " def return elif while import class None nil len pow input ** ^ // != var const defvar seqn newbox openbox setbox " +
		"mvec vec-ref vec-set! vec-len mpair set-left! set-right! "
)

func isAmong(words, name string) bool { return name != "" && strings.Contains(words, " "+name+" ") }

// IsForeign reports whether name is a word of Racket or of another language.
func IsForeign(name string) bool { return isAmong(racketWords, name) || isAmong(otherWords, name) }

// OnForeign says that the level lacks a word of another language. It returns "" for any other name.
func OnForeign(name string) string {
	switch name {
	case "cond", "elif":
		return "this level has no " + name + ": write one if for each clause, the next in its second branch"
	case "else":
		return "this level has no else: the last part of {if C A B} is the other branch"
	case "when", "unless":
		return "this level has no " + name + ": an if has both branches, {if C A B}"
	case "def":
		return "this level has no def: a function is defined as in {define double {fun {x} {* 2 x}}}"
	case "return":
		return "this level has no return: a function gives the value of its body"
	case "print", "println", "display", "displayln":
		return "this level has no " + name + ": type the expression alone, and its value is printed"
	case "for", "while":
		return "this level has no " + name + ": to repeat, a function calls itself (:help rec)"
	}
	switch {
	case isAmong(racketWords, name):
		return fmt.Sprintf("Racket has %s, but this level does not", name)
	case isAmong(otherWords, name):
		return "this level has no " + name
	}
	return ""
}

// foreignKeyword returns the lecture's word for one of another language that beginners try.
func foreignKeyword(word string) string {
	switch word {
	case "function":
		return "fun"
	case "app":
		return "call"
	case "==", "eq?", "equal?":
		return "="
	case "add", "plus":
		return "+"
	case "sub", "minus":
		return "-"
	case "mul", "times":
		return "*"
	case "div":
		return "/"
	case "mod", "%":
		return "modulo"
	case "&&":
		return "and"
	case "!":
		return "not"
	}
	return ""
}
