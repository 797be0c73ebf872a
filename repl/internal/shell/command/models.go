package command

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

const closure = " {with {x 3} {with {f {fun {y} x}} {with {x 5} {call f 4}}}}"

func init() {
	register(
		modelCommand(lang.ModelEnv, 10, "use environments and closures, not substitution"),
		modelCommand(lang.ModelDynamic, 20, "use environments with dynamic scope"),
		command{name: "model", usage: "[NAME]", summary: "list the ways in which names get values, or use one", example: ":model env",
			group: environments, place: 30, word: script.OneWord, choices: modelNames, setting: true, run: chooseModel},
		command{name: "models", usage: "[E]", summary: "run all three, and show where they part", example: ":models" + closure,
			group: environments, place: 40, most: 1, run: viewOfRuns(view.Models)},
	)
}

func modelNames() []string { return words.Names(lang.Models()) }

func modelCommand(model lang.Model, place int, summary string) command {
	return command{name: model.String(), usage: "[E]", summary: summary, example: ":" + model.String() + closure,
		alone: "With E, it runs just that in the model; without, it switches the model.",
		group: environments, place: place, most: 1, setting: true,
		run: func(ctx context.Context, c call) {
			if c.Args != nil {
				c.evaluateWith(ctx, func() { c.work.Model = model })
			} else {
				c.useModel(model)
			}
		}}
}

func chooseModel(_ context.Context, c call) {
	switch i := slices.Index(modelNames(), c.Word.Text()); {
	case c.Word.Text() == "":
		var rows []trace.Line
		for _, model := range lang.Models() {
			rows = append(rows, styled.Choice(c.out.Printer(), model.String(), model == c.work.Model, len("dynamic  "), view.ModelSummary(model))...)
		}
		c.out.Print(rows...)
	case i < 0:
		c.out.Error(c.unknownWord("model", modelNames()))
	default:
		c.useModel(lang.Models()[i])
	}
}

func (c call) useModel(model lang.Model) {
	text := model.String() + ": " + view.ModelSummary(model)
	c.work.Model = model
	if model != lang.ModelSubst {
		text += ". :model subst ends it."
	}
	c.confirm(text)
	c.runner.WarnOfIdleSubst()
}
