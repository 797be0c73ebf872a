package command

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

func init() {
	register(command{name: "lang", usage: "[LEVEL]", summary: "list the language's levels, or keep to one", example: ":lang wae",
		group: structure, place: 60, word: script.OneWord, choices: levelNames, setting: true, run: chooseLevel})
}

func levelNames() []string { return words.Names(lang.Levels()) }

func describeLevel(level lang.Level) string {
	if level == lang.PLAI {
		return "full, and the forms of other courses: {f x y}, let, lambda, let*, letrec, if0, and, or, deffun (:help plai)"
	}
	forms := strings.Join(script.FormKeywords(level), " ")
	if level == lang.Full {
		forms += " True False"
	}
	return forms
}

func chooseLevel(_ context.Context, c call) {
	switch i := slices.Index(levelNames(), c.Word.Text()); {
	case c.Word.Text() == "":
		var rows []trace.Line
		for _, level := range lang.Levels() {
			rows = append(rows, styled.Choice(c.out.Printer(), level.String(), level == c.work.Level, len("flang  "), describeLevel(level))...)
		}
		c.out.Print(rows...)
	case i < 0:
		c.out.Error(c.unknownWord("level", levelNames()))
	default:
		c.work.Level = lang.Levels()[i]
		c.confirm(fmt.Sprintf("the level is %s: %s", c.work.Level, describeLevel(c.work.Level)))
	}
}
