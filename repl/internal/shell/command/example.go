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

func runExample(ctx context.Context, c call) {
	course := examples.All()
	switch i := slices.Index(exampleNames(), strings.TrimSuffix(c.Word.Text(), ".wae")); {
	case c.Word.Text() == "":
		var rows []trace.Line
		for _, e := range course {
			rows = append(rows, styled.Choice(c.out.Printer(), e.Name, false, len("y-combinator  "), e.Title)...)
		}
		c.out.Print(append(rows, styled.Text("Run one with :example NAME. They are in the order of a course.", styled.Grey))...)
	case i < 0:
		c.out.Error(vocabulary.UnknownWord(c.Word, "example", exampleNames()))
	default:
		runApart(ctx, c, course[i])
		if i+1 < len(course) && ctx.Err() == nil {
			c.confirm("Your own settings and definitions are as they were. Next, :example " + course[i+1].Name)
		}
	}
}

// runApart runs an example from the default state, and then puts the student's back. Its errors are meant, so they fail nothing.
func runApart(ctx context.Context, c call, e examples.Example) {
	settings, status := workspace.Settings{Explain: c.work.Explain, Fold: c.work.Fold, MaxSteps: c.work.MaxSteps}, c.out.Status
	defer c.work.SetAside()()
	c.work.Settings = settings
	c.runner.Run(ctx, &input.Script{Rest: lang.NewSource(e.Name+".wae", e.Text), Echo: true})
	if ctx.Err() == nil {
		c.out.Status = status
	}
}
