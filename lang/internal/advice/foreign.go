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

// A substitute is what to write at some level in place of any of some words, which are separated by spaces.
type substitute struct{ words, instead string }

// onLacking says what to write for a word, if it is in the table, and otherwise returns "".
func onLacking(word string, table []substitute) string {
	for _, row := range table {
		if isAmong(" "+row.words+" ", word) {
			return "this level has no " + word + ": " + row.instead
		}
	}
	return ""
}

// OnForeign says that the level lacks a word of another language. It returns "" for any other name.
func OnForeign(name string) string {
	sentence := onLacking(name, []substitute{
		{"cond elif", "write one if for each clause, the next in its second branch"},
		{"else", "the last part of {if C A B} is the other branch"},
		{"when unless", "an if has both branches, {if C A B}"},
		{"def", "a function is defined as in {define double {fun {x} {* 2 x}}}"},
		{"return", "a function gives the value of its body"},
		{"print println display displayln", "type the expression alone, and its value is printed"},
		{"for while", "to repeat, a function calls itself (:help rec)"},
	})
	switch {
	case sentence != "" || !IsForeign(name):
		return sentence
	case isAmong(racketWords, name):
		return fmt.Sprintf("Racket has %s, but this level does not", name)
	}
	return "this level has no " + name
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
