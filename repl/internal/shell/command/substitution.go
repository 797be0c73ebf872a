package command

import (
	"context"
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/words"
)

func init() {
	register(
		command{name: "subst", usage: "[NAME]", summary: "list the definitions of substitution, or use one", example: ":subst take2",
			group: substitution, place: 10, word: script.OneWord, choices: substNames, setting: true, run: chooseSubst},
		command{name: "takes", usage: "[E]", summary: "run every definition of substitution", example: ":takes" + shadow,
			group: substitution, place: 20, most: 1, run: viewOfRuns(view.Takes)},
	)
}

func substNames() []string { return words.Names(lang.Substs()) }

func chooseSubst(_ context.Context, c call) {
	subst, ok := lang.SubstNamed(c.Word.Text())
	switch {
	case c.Word.Text() == "":
		c.out.Print(view.Substs(c.out.Printer(), c.work.Subst)...)
	case !ok:
		c.out.Error(c.unknownWord("definition of substitution", substNames()))
	case subst == lang.Safe:
		c.work.Subst = subst
		c.confirm("substitution is the right one again")
	case subst == lang.Naive:
		c.work.Subst = subst
		c.confirm(c.Word.Text() + ": replaces the free x, and never renames. This is right until a term with a free name is substituted, which a binder may capture; :subst safe ends it.")
	default:
		c.work.Subst = subst
		c.confirm(fmt.Sprintf("%s: %s. This is a wrong definition; :subst safe ends it.", subst, view.Summary(subst)))
	}
	c.runner.WarnOfIdleSubst()
}
