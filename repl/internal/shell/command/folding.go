package command

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

func init() {
	register(
		command{name: "calls", usage: "[E]", summary: "show only the calls, nested, with their results", example: ":calls" + factorial,
			group: structure, place: 12, most: 1, run: onProgram(printCalls)},
		command{name: "fold", usage: "[auto|always|never]", summary: "say when a long function prints as its name", example: ":fold never",
			group: structure, place: 14, word: script.OneWord, choices: foldNames, setting: true, run: chooseFold},
	)
}

const factorial = " {rec {f {fun {n} {if {= n 0} 1 {* n {call f {- n 1}}}}}} {call f 3}}"

func foldNames() []string { return words.Names(workspace.Folds()) }

func describeFold(fold workspace.Fold) string {
	return [...]string{
		workspace.FoldAuto:   "fold long and recursive functions on a terminal and in HTML",
		workspace.FoldAlways: "fold them in pipes, Markdown and LaTeX too",
		workspace.FoldNever:  "print every function whole",
	}[fold]
}

func chooseFold(_ context.Context, c call) {
	switch i := slices.Index(foldNames(), c.Word.Text()); {
	case c.Word.Text() == "":
		var rows []trace.Line
		for _, fold := range workspace.Folds() {
			rows = append(rows, styled.Choice(c.out.Printer(), fold.String(), fold == c.work.Fold, len("always  "), describeFold(fold))...)
		}
		c.out.Print(rows...)
	case i < 0:
		c.out.Error(c.unknownWord("way of folding", foldNames()))
	default:
		c.work.Fold = workspace.Folds()[i]
		c.confirm(c.work.Fold.String() + ": " + describeFold(c.work.Fold))
	}
}

func printCalls(ctx context.Context, c call, program *lang.Term) {
	p := c.out.Printer()
	p.Fold = c.work.Fold.Applies(true) // Calls are told apart by their names, so they fold in a pipe too.
	lines, outcome := view.Calls(ctx, p, c.work.Config(), program)
	printTree(ctx, c, slices.Values(lines), outcome.Err)
}
