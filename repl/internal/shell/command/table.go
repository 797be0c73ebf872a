// Package command does what the commands of package vocabulary do in a terminal: it prints, asks and uses files.
package command

import (
	"context"
	"sync"

	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/asking"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/teaching/predict"
	"github.com/wae/wae/repl/internal/teaching/view"
)

// An action is what a command does in a terminal. One that only changes the workspace needs none.
type action struct {
	run     func(context.Context, call)
	needs   string          // what its word is, if that cannot be left out
	choices func() []string // that complete its first argument
	paths   bool            // file names complete it
}

var actions = sync.OnceValue(func() map[string]action {
	const aFile, aCount = "the name of a file", "a number of steps"
	return map[string]action{
		"alpha":     {run: compareBinders},
		"apply":     {run: applySubstitutions},
		"ast":       {run: onProgram(printAST)},
		"beliefs":   {run: listBeliefs},
		"calls":     {run: onSubject(printCalls)},
		"check":     {run: checkFile, paths: true, needs: aFile},
		"compare":   {run: viewOfRuns(view.Compare)},
		"debruijn":  {run: onProgram(printNameless)},
		"defs":      {run: listDefinitions},
		"derive":    {run: onLastItem(printDerivation)},
		"desugar":   {run: onProgram(printDesugared)},
		"example":   {run: runExample, choices: exampleWords},
		"export":    {run: exportTrace, paths: true, needs: aFile},
		"graph":     {run: onLastItem(printGraph)},
		"help":      {run: giveHelp, choices: helpWords},
		"load":      {run: loadScript, paths: true, needs: aFile},
		"max-steps": {run: limitSteps, needs: aCount},
		"models":    {run: viewOfRuns(view.Models)},
		"named":     {run: printNamed},
		"normal":    {run: onLastItem(printNormalForm)},
		"predict":   {run: askPredictions, choices: predict.TopicNames},
		"quit":      {run: func(_ context.Context, c call) { c.runner.Quit = true }},
		"quiz":      {run: holdQuiz, choices: asking.QuizWords},
		"restore":   {run: restoreDefinitions},
		"rules":     {run: printRules},
		"save":      {run: saveDefinitions, paths: true, needs: aFile},
		"scope":     {run: onSubject(drawScopes)},
		"show":      {run: limitShown, needs: aCount},
		"step":      {run: onSubject(walkSteps)},
		"takes":     {run: onLastItem(printTakes)},
	}
})

func actionOf(command *vocabulary.Command) action {
	switch {
	case command == nil || command.IsValue:
		return action{}
	case command.Setting != nil:
		return action{run: listValues, choices: command.Setting.Names}
	}
	return actions()[command.Name]
}

// Perform confirms a call's effect, or else does its action, unless that is more than the script is run for.
func Perform(ctx context.Context, r *runner.Runner, sc *input.Script, written script.Call, effect vocabulary.Effect) {
	c := call{Call: written, command: vocabulary.Find(written.Name), runner: r, work: r.Work, in: r.In, out: r.Out, from: sc}
	if c.command == nil {
		c.out.Error(vocabulary.UnknownCommand(written, vocabulary.Names(), ":help lists the commands"))
		return
	}
	isRunning := r.Purpose() == runner.Running
	switch effect := effect.(type) {
	case vocabulary.Reset:
		confirmReset(c, effect)
	case vocabulary.Chosen:
		confirmChoice(c, effect.Choice)
	case vocabulary.ChosenOnce:
		if isRunning {
			evaluateUnder(ctx, c, effect.Choice)
		}
	default:
		switch action := actionOf(c.command); {
		case action.needs != "" && c.Word.Text() == "":
			if isRunning {
				c.out.Error(c.lacks(action.needs))
			}
		case isRunning, c.command.Name == "load":
			action.run(ctx, c)
		}
	}
}
