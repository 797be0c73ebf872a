// Package vocabulary lists the commands that start with a colon, and does what settings and
// definitions do to a workspace. The terminal and the page share it, so it reads and writes nothing.
package vocabulary

import (
	"iter"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/text/words"
)

// A Command is a row of the table.
type Command struct {
	Name    string
	Aliases []string
	Takes   script.Signature

	Setting *workspace.Setting // that it changes, if any
	IsValue bool               // its name is the value that it gives the setting, as with :lazy

	Usage, Summary, Example string
	Alone                   string // what it does without [E], if that is not to take the last expression
}

// A Group is the commands under one heading of :help.
type Group struct {
	Title    string
	Commands []Command
}

// Commands yields every command.
func Commands() iter.Seq[*Command] {
	return func(yield func(*Command) bool) {
		for _, group := range Groups() {
			for i := range group.Commands {
				if !yield(&group.Commands[i]) {
					return
				}
			}
		}
	}
}

// Names lists the commands, without their aliases.
func Names() (names []string) {
	for c := range Commands() {
		names = append(names, c.Name)
	}
	return names
}

// Find returns the command with a name or an alias, or nil.
func Find(name string) *Command {
	for c := range Commands() {
		if c.Name == name || slices.Contains(c.Aliases, name) {
			return c
		}
	}
	return nil
}

// Signature is the table as a [script.Vocabulary].
func Signature(name string) (script.Signature, bool) {
	if c := Find(name); c != nil {
		return c.Takes, true
	}
	return script.Signature{}, false
}

// Spell returns the command that makes a choice.
func Spell(choice workspace.Choice) string {
	if Find(choice.Setting.Name) == nil {
		return ":" + choice.Value
	}
	return ":" + choice.Setting.Name + " " + choice.Value
}

// UnknownCommand returns the fault of a call of no command. Its hint is the nearest of those on offer, or else the fallback.
func UnknownCommand(call script.Call, offered []string, fallback string) *lang.Error {
	return &lang.Error{Kind: lang.ErrSyntax, Span: call.At, Message: "there is no command " + words.Shorten(call.At.Text(), 40),
		Hint: words.Suggest(call.At.Text()[1:], offered, ":", fallback)}
}

// UnknownWord returns the fault of a word that is none of the choices.
func UnknownWord(word lang.Span, noun string, choices []string) *lang.Error {
	return &lang.Error{Kind: lang.ErrSyntax, Span: word, Message: "there is no " + noun + " " + words.Shorten(word.Text(), 40),
		Hint: words.Suggest(word.Text(), choices, "", "choose "+english.WordSeries(choices, "or"))}
}
