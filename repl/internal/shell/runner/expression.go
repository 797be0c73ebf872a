package runner

import (
	"cmp"
	"context"
	"path/filepath"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
)

func (r *Runner) runExpression(ctx context.Context, sc *input.Script, e script.Expression) {
	if hint := r.adviseOnWord(e.Symbol()); hint != "" {
		r.Out.ReadError(e.String(), &lang.Error{Kind: lang.ErrFreeIdentifier, Span: e.Span, Message: "free identifier: " + e.String(), Hint: hint})
		if sc.Typed { // What follows is the rest of the would-be command.
			sc.Rest = lines.Rest(sc.Rest)
		}
	} else if program := r.Parse(e); program != nil {
		r.Work.Last = program
		r.StartReduction(program)
		r.Evaluate(ctx, program)
	}
}

// Parse returns the term that e spells, or reports why there is none and returns nil.
func (r *Runner) Parse(e script.Expression) *lang.Term {
	t, fault := e.Parse(r.Work.Level)
	if fault == nil {
		return t
	}
	informed := r.Work.Config().SyntaxError(context.Background(), e.Datum, r.Work.Level)
	if informed != nil && informed.Message == fault.Message && !e.Bare {
		fault = informed
	}
	if len(e.Items) == 1 && !e.Bare {
		fault.Hint = cmp.Or(r.adviseOnWord(e.Head()), fault.Hint)
	}
	r.Out.ReadError(e.String(), fault)
	return nil
}

// adviseOnWord recognises a lone word that was meant as a command.
func (r *Runner) adviseOnWord(word string) string {
	command := vocabulary.Find(strings.ToLower(word))
	switch {
	case r.Work.Definitions.Bodies()[word] != nil:
	case command != nil && (len(word) > 1 || word == "?"):
		return "commands start with a colon: type :" + command.Name
	case word == "wae":
		return "that is for the shell; here, type an expression such as {+ 1 2}, or :quit"
	case filepath.Ext(word) == ".wae":
		return "to run a file, type :load " + word
	case filepath.Ext(word) == ".rkt":
		return "to check the tests in a Racket file, run this in the shell: wae test " + word
	}
	return ""
}
