package command

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/view"
)

func init() {
	register(
		command{name: "ast", usage: "[E]", summary: "show the abstract syntax tree", example: ":ast {with {x 2} {+ x 4}}",
			group: structure, place: 20, most: 1, run: onProgram(printAST)},
		command{name: "desugar", usage: "[E]", summary: "write each with as a call of a fun", example: ":desugar" + square,
			group: structure, place: 30, most: 1, run: translation(lang.Desugar)},
		command{name: "debruijn", usage: "[E]", summary: "replace bound names by de Bruijn indices", example: ":debruijn" + shadow,
			group: structure, place: 40, most: 1, run: translation(lang.Nameless)},
		command{name: "named", usage: "D", summary: "turn de Bruijn indices back into names", example: ":named {with 5 {with 6 {+ [1] [0]}}}",
			group: structure, place: 50, most: 1, run: printNamed},
	)
}

func printAST(_ context.Context, c call, program *lang.Term) {
	c.out.Print(view.ASTLines(c.out.Printer(), program)...)
}

func translation(translate func(*lang.Term) *lang.Term) func(context.Context, call) {
	return onProgram(func(_ context.Context, c call, program *lang.Term) { c.printTerm(translate(program)) })
}

func printNamed(_ context.Context, c call) {
	if c.Args == nil {
		c.out.Error(c.lacks("a term with indices"))
	} else if t, err := lang.ParseNameless(c.Args[0].Datum, c.work.Level); err != nil {
		c.out.ReadError(c.Args[0].String(), err.(*lang.Error))
	} else {
		c.printTerm(t)
	}
}
