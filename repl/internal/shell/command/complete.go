package command

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/files"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

// Complete returns the end of before that is an unfinished word, and the words that could stand there.
func Complete(work *workspace.Workspace, before string) (partial string, choices []string) {
	line := strings.TrimLeft(before[strings.LastIndexByte(before, '\n')+1:], " ")
	head := strings.TrimRightFunc(line, func(r rune) bool { return !unicode.IsSpace(r) && !strings.ContainsRune("{([])}", r) })
	partial = line[len(head):]
	name, argument, hasArgument := strings.Cut(strings.TrimPrefix(line, ":"), " ")
	argument = strings.TrimLeft(argument, " ")
	command := vocabulary.Find(strings.TrimSuffix(name, "!"))
	named := actionOf(command)
	switch isCall := strings.HasPrefix(line, ":"); {
	case before == "" || isCall && !hasArgument:
		for _, name := range vocabulary.Names() {
			choices = append(choices, ":"+name)
		}
	case isCall && named.paths && (command.Takes.Word == script.WholeLine || argument == partial):
		return completePath(argument)
	case isCall && named.choices != nil && argument == partial:
		choices = named.choices()
	case strings.HasSuffix(head, "{"), strings.HasSuffix(head, "("), strings.HasSuffix(head, "["):
		choices = script.Keywords(work.Level)
		if work.Level.Includes(lang.PLAI) { // A function's name may stand here too.
			choices = append(choices, knownNames(work)...)
		}
	default:
		choices = knownNames(work)
	}
	choices = slices.DeleteFunc(choices, func(word string) bool { return !strings.HasPrefix(word, partial) })
	slices.Sort(choices)
	choices = slices.Compact(choices)
	if len(choices) == 1 {
		choices[0] += " "
	}
	return partial, choices
}

func knownNames(work *workspace.Workspace) []string {
	names := slices.AppendSeq(work.Level.Predefined(), maps.Keys(work.Definitions.Bodies()))
	if store := work.Config().Store; store != nil {
		for _, b := range store.Bindings(nil) {
			names = append(names, b.Name)
		}
	}
	if work.Level.Includes(lang.Full) && work.Level != lang.SMoL {
		names = append(names, "True", "False")
	}
	return names
}

func completePath(path string) (partial string, names []string) {
	folder, partial := filepath.Split(files.ExpandHome(path))
	entries, _ := os.ReadDir(filepath.Join(folder, "."))
	for _, entry := range entries {
		name := entry.Name()
		if !strings.HasPrefix(name, partial) || name[0] == '.' && partial == "" {
			continue
		}
		if info, err := os.Stat(folder + name); err == nil && info.IsDir() { // It may be a link to one.
			name += "/"
		}
		names = append(names, name)
	}
	return partial, names
}
