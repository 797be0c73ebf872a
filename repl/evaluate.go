package repl

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/lines"
	"github.com/wae/wae/repl/internal/view"
)

func (e expression) perform(ctx context.Context, s *Session, sc *script) {
	if s.purpose != running {
		return
	}
	if hint := s.adviseOnWord(e.Symbol()); hint != "" {
		s.reject(e.String(), &lang.Error{Kind: lang.ErrFreeIdentifier, Span: e.Span, Message: "free identifier: " + e.String(), Hint: hint})
		if sc.typed { // What follows is the rest of the would-be command.
			sc.rest = lines.Rest(sc.rest)
		}
	} else if program := s.parse(e); program != nil {
		s.last = program
		s.evaluate(ctx, program)
	}
}

// adviseOnWord recognises a lone word that was meant as a command.
func (s *Session) adviseOnWord(word string) string {
	command := findCommand(strings.ToLower(word))
	switch {
	case s.definitions[word] != nil:
	case command != nil && (len(word) > 1 || word == "?"):
		return "commands start with a colon: type :" + command.name
	case word == "wae":
		return "that is for the shell; here, type an expression such as {+ 1 2}, or :quit"
	case filepath.Ext(word) == ".wae":
		return "to run a file, type :load " + word
	case filepath.Ext(word) == ".rkt":
		return "to check the tests in a Racket file, run this in the shell: wae test " + word
	}
	return ""
}

// parse returns the term that e spells, or reports why there is none and returns nil.
func (s *Session) parse(e expression) *lang.Term {
	t, err := lang.Parse(e.Datum, s.level)
	fault, _ := err.(*lang.Error)
	switch {
	case e.bare:
		fault = adviseOnBare(e, fault)
	case fault == nil:
		return t
	case len(e.Items) == 1 && s.adviseOnWord(e.Head()) != "":
		fault.Hint = s.adviseOnWord(e.Head())
	}
	s.reject(e.String(), fault)
	return nil
}

// adviseOnBare explains a line that lacks its brackets, given the fault that it would have with them.
func adviseOnBare(e expression, inBrackets *lang.Error) *lang.Error {
	text := e.String()
	fault := &lang.Error{Kind: lang.ErrSyntax, Span: e.Span, Message: "bad syntax in " + text[1:len(text)-1]}
	switch {
	case inBrackets == nil || slices.Contains([]string{"define", "test"}, e.Head()):
		fault.Hint = "a form needs brackets around it: " + view.Shorten(text, 60)
	case len(e.Items) == 3 && e.Head() != "" && e.Items[1].Symbol() == "=":
		fault.Hint = view.Shorten("to give it a name, write {define "+e.Head()+" "+e.Items[2].String()+"}", 100)
	default:
		fault.Hint = inBrackets.Hint
	}
	return fault
}

// program returns the call's expression, or else the last one. If there is none, it says so and returns nil.
func (s *Session) program(c call) *lang.Term {
	if c.args == nil {
		if s.last == nil {
			s.misused(c, "an expression, since none has been entered yet")
		}
		return s.last
	}
	program := s.parse(c.args[0])
	if program != nil {
		s.last = program
	}
	return program
}

func (s *Session) evaluate(ctx context.Context, program *lang.Term) {
	write := s.results().Result
	if s.tracing {
		write = s.results().Trace
	}
	if err := write(s.config().Start(ctx, program)).Err; err != nil {
		s.failed(err)
		return
	}
	excuse := " (this run never needed it)"
	if s.subst != lang.Safe {
		excuse = " (" + s.subst.String() + " may have captured it)"
	}
	for _, unbound := range s.config().Unbound(program, mostWarnings) {
		unbound.Message += excuse
		s.warn(unbound)
	}
}

const mostWarnings = 3
