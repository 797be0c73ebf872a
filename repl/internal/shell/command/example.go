package command

import (
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/examples"
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

func exampleNames() []string {
	var names []string
	for _, e := range examples.All() {
		names = append(names, e.Name)
	}
	return names
}

const nextExample = "next"

func exampleWords() []string { return append(exampleNames(), nextExample) }

func runExample(ctx context.Context, c call) {
	course, word := examples.All(), c.Word.Text()
	i := slices.Index(exampleNames(), strings.TrimSuffix(word, ".wae"))
	if word == nextExample {
		i = c.runner.NextExample
	}
	switch {
	case word == "":
		c.paged(ctx, func() { listExamples(c) })
	case i < 0:
		c.out.Error(vocabulary.UnknownWord(c.Word, "example", exampleWords()))
	case i == len(course):
		c.out.PrintText("That was the last example. :example lists them, and :quiz sets you a problem.", styled.Grey)
	default:
		c.runner.NextExample = i + 1
		c.paged(ctx, func() { runApart(ctx, c, course[i]) })
		if i+1 < len(course) && ctx.Err() == nil {
			c.confirm("Your settings and definitions are untouched. :example next runs " + course[i+1].Name + ".")
		}
	}
}

func listExamples(c call) {
	var rows []trace.Line
	for _, e := range examples.All() {
		rows = append(rows, styled.Choice(c.out.Printer(), e.Name, false, len("y-combinator  "), e.Title)...)
	}
	c.out.Print(rows...)
	c.out.PrintText("Run one with :example NAME, or take them in order with :example next.", styled.Grey)
}

// runApart runs an example from the default state, and then puts the student's back. Its errors are meant, so they fail nothing.
func runApart(ctx context.Context, c call, e examples.Example) {
	settings, status := workspace.Settings{Explain: c.work.Explain, Fold: c.work.Fold, By: c.work.By, MaxSteps: c.work.MaxSteps, Show: c.work.Show}, c.out.Status
	defer c.work.SetAside()()
	c.work.Settings = settings
	c.runner.Run(ctx, &input.Script{Rest: lang.NewSource(e.Name+".wae", e.Text), Echo: true})
	if ctx.Err() == nil {
		c.out.Status = status
	}
}
