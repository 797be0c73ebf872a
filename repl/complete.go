package repl

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
)

// complete returns the end of before that is an unfinished word, and the words that could stand there.
func (s *Session) complete(before string) (partial string, words []string) {
	line := strings.TrimLeft(before[strings.LastIndexByte(before, '\n')+1:], " ")
	head := strings.TrimRightFunc(line, func(r rune) bool { return !unicode.IsSpace(r) && !strings.ContainsRune("{([])}", r) })
	partial = line[len(head):]
	name, argument, hasArgument := strings.Cut(strings.TrimPrefix(line, ":"), " ")
	argument = strings.TrimLeft(argument, " ")
	command := findCommand(strings.TrimSuffix(name, "!"))
	switch isCall := strings.HasPrefix(line, ":"); {
	case before == "" || isCall && !hasArgument:
		for _, name := range commandNames() {
			words = append(words, ":"+name)
		}
	case isCall && command != nil && command.paths && (command.takes == wholeLine || argument == partial):
		return completePath(argument)
	case isCall && command != nil && command.words != nil && argument == partial:
		words = command.words()
	case strings.HasSuffix(head, "{"), strings.HasSuffix(head, "("), strings.HasSuffix(head, "["):
		words = keywords(s.level)
	default:
		if words = slices.Collect(maps.Keys(s.definitions)); s.level == lang.Full {
			words = append(words, "True", "False")
		}
	}
	words = slices.DeleteFunc(words, func(word string) bool { return !strings.HasPrefix(word, partial) })
	if slices.Sort(words); len(words) == 1 {
		words[0] += " "
	}
	return partial, words
}

func completePath(path string) (partial string, names []string) {
	folder, partial := filepath.Split(expandHome(path))
	entries, _ := os.ReadDir(filepath.Join(folder, "."))
	for _, entry := range entries {
		name := entry.Name()
		if !strings.HasPrefix(name, partial) || name[0] == '.' && partial == "" {
			continue
		}
		if entry.IsDir() {
			name += "/"
		}
		names = append(names, name)
	}
	return partial, names
}
