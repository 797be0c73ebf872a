package command

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/view"
)

func init() {
	register(
		command{name: "scope", usage: "[E]", summary: "draw what binds each name, and each scope", example: ":scope {with {x 2} {with {x {+ x 2}} x}}",
			group: substitution, place: 40, most: 1, run: onProgram(drawScopes)},
		command{name: "alpha", usage: "E1 E2", summary: "ask whether two terms differ only in bound names", example: ":alpha {fun {x} x} {fun {y} y}",
			group: substitution, place: 50, most: 2, run: compareBinders},
	)
}

func drawScopes(_ context.Context, c call, program *lang.Term) {
	c.out.Print(c.out.Printer().Scope(program, c.work.Definitions.Bodies())...)
}

func compareBinders(_ context.Context, c call) {
	if len(c.Args) < 2 {
		c.out.Error(c.lacks("two expressions"))
	} else if a, b := c.runner.Parse(c.Args[0]), c.runner.Parse(c.Args[1]); a != nil && b != nil {
		c.out.Print(view.Alpha(c.out.Printer(), a, b)...)
	}
}
