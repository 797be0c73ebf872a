package command

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// listValues shows what a setting can be, and what it is.
func listValues(_ context.Context, c call) {
	setting, p := c.command.Setting, c.out.Printer()
	if setting == vocabulary.Subst {
		c.out.Print(view.Substs(p, c.work.Subst)...)
		return
	}
	column := 0
	for _, name := range setting.Names() {
		column = max(column, len(name+"  "))
	}
	var rows []trace.Line
	for _, name := range setting.Names() {
		rows = append(rows, styled.Choice(p, name, name == setting.In(c.work.Settings).Value, column, setting.Meaning(name))...)
	}
	c.out.Print(rows...)
}

// evaluateUnder runs the call's expression with a choice that is for that alone.
func evaluateUnder(ctx context.Context, c call, choice workspace.Choice) {
	items := c.items()
	if items == nil {
		return
	}
	before := c.work.Settings
	defer func() { c.work.Settings = before }()
	c.work.Set(choice)
	if choice.Setting == vocabulary.Explaining { // Explanations stand under steps.
		c.work.Trace = true
	}
	c.runner.Evaluate(ctx, c.from, items...)
}

func confirmChoice(c call, choice workspace.Choice) {
	c.confirm(describeChoice(c, choice))
	if choice.Setting == vocabulary.Model || choice.Setting == vocabulary.Subst {
		c.runner.WarnOfIdleSubst()
	}
}

var modesWithEnvironments = [...]string{
	lang.Eager: "evaluate a named expression, then bind its value",
	lang.Lazy:  "bind a named expression as it is, and evaluate it at each lookup",
	lang.Need:  "as lazy, but the first lookup keeps the value",
}

// describeChoice says what a choice that has just been made means.
func describeChoice(c call, choice workspace.Choice) string {
	setting, now := choice.Setting, c.work.Settings
	meaning := choice.Value + ": " + setting.Meaning(choice.Value)
	switch {
	case setting == vocabulary.Tracing:
		return "tracing is " + choice.Value
	case setting == vocabulary.Explaining && now.Explain && !now.Trace:
		return "explanations are on; they stand under steps, so type :trace to see them"
	case setting == vocabulary.Explaining:
		return "explanations are " + choice.Value
	case setting == vocabulary.Belief && now.Belief != lang.NoBelief:
		return "programs now run as if " + setting.Meaning(choice.Value) + ". That is not so; :believe off ends it."
	case setting == vocabulary.Level:
		return "the level is " + meaning
	case setting == vocabulary.Mode && now.Model != lang.ModelSubst:
		return choice.Value + ": " + modesWithEnvironments[now.Mode]
	case setting == vocabulary.Model && now.Model != lang.ModelSubst:
		return meaning + ". :model subst ends it."
	case setting == vocabulary.Subst && now.Subst == lang.Safe:
		return "substitution is the right one again"
	case setting == vocabulary.Subst && now.Subst == lang.Naive:
		return c.Word.Text() + ": replaces the free x, and never renames. This is right until a term with a free name is substituted, which a binder may capture; :subst safe ends it."
	case setting == vocabulary.Subst:
		return meaning + ". This is a wrong definition; :subst safe ends it."
	}
	return meaning
}
