package command

import (
	"context"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

func init() {
	register(
		command{name: "defs", summary: "list your definitions", example: ":defs",
			group: keeping, place: 10, run: listDefinitions},
		command{name: "reset", summary: "forget the definitions and settings", example: ":reset",
			group: keeping, place: 50, setting: true, run: startAfresh},
	)
}

func listDefinitions(ctx context.Context, c call) {
	if len(c.work.Definitions.All()) == 0 {
		c.out.PrintText("nothing is defined yet; try {define double {fun {x} {* 2 x}}}", styled.Grey)
		return
	}
	var rows []trace.Line
	p := c.out.Printer()
	for _, d := range c.work.Definitions.All() {
		rows = append(rows, view.Define(p, d.Name, d.Body)...)
	}
	c.out.PrintLong(ctx, slices.Values(rows))
}

func startAfresh(_ context.Context, c call) {
	forgotten := english.Plural(len(c.work.Definitions.All()), "definition", "")
	c.work.Reset()
	c.confirm("starting afresh: forgot " + forgotten + " and the settings")
}
