package runner

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/trace"
)

// bareCommand reads the line that e starts as :help or :quit, if it is one of them without
// the colon: help, help with, quit, (exit) or exit(). A definition of the word comes first.
func (r *Runner) bareCommand(e script.Expression, rest lang.Span) (call script.Call, found bool) {
	word := e.Symbol()
	if len(e.Items) == 1 || e.Bare {
		word = e.Head()
	}
	if !slices.Contains([]string{"help", "quit", "exit"}, strings.ToLower(word)) || r.Work.IsDefined(word) || r.Out.Format() != trace.Text {
		return call, false
	}
	line, _, _ := strings.Cut(e.Span.Text()+lines.First(rest).Text(), ";")
	words := strings.FieldsFunc(strings.ToLower(line), func(r rune) bool { return strings.ContainsRune("(){}[] \t\r\n", r) })
	if len(words) == 0 || len(words) > 1 && words[0] != "help" {
		return call, false
	}
	item, _, _ := script.Read(lang.NewSource(e.Span.Source.Name(), ":"+strings.Join(words, " ")), vocabulary.Signature)
	call, found = item.(script.Call)
	return call, found
}

// adviseOnWord recognises a lone word that was meant as a command.
func (r *Runner) adviseOnWord(word string) string {
	command := vocabulary.Find(strings.ToLower(word))
	switch {
	case r.Work.IsDefined(word):
	case command != nil && (len(word) > 1 || word == "?"):
		return "commands start with a colon: type :" + command.Name
	case word == "wae", word == "ls", word == "cd":
		return "that is for the shell; here, type an expression such as {+ 1 2}, or :quit"
	case word == "clear":
		return "Ctrl-L clears the screen, and :reset forgets the definitions"
	case filepath.Ext(word) == ".wae":
		return "to run a file, type :load " + word
	case filepath.Ext(word) == ".rkt":
		return "to check the tests in a Racket file, run this in the shell: wae test " + word
	}
	return ""
}

// callInFront is the fault of f(3), where the function stands before its brackets.
func (r *Runner) callInFront(name lang.Datum) *lang.Error {
	shape := "{call " + name.Symbol() + " …}"
	if r.Work.Level.Includes(lang.PLAI) {
		shape = "{" + name.Symbol() + " …}"
	}
	return &lang.Error{Kind: lang.ErrSyntax, Span: name.Span, Message: "bad syntax in " + name.String() + "(…)", Hint: "a function goes inside the brackets: " + shape}
}
