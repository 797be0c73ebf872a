package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
)

// expandFileNames does for ~, * and ? what a Unix shell would have done, and
// those of Windows leave to the program. The values of flags stay as they are.
func expandFileNames(args []string) []string {
	flags := newInvocation().flags
	if flags.Parse(args) != nil {
		return args
	}
	var expanded []string
	for _, arg := range args {
		if slices.Contains(flags.Args(), arg) {
			expanded = append(expanded, filesNamed(arg)...)
		} else {
			expanded = append(expanded, arg)
		}
	}
	return expanded
}

// filesNamed keeps a pattern that matches nothing, so that the error can name it.
func filesNamed(name string) []string {
	if home, err := os.UserHomeDir(); err == nil && len(name) > 1 && name[0] == '~' && os.IsPathSeparator(name[1]) {
		name = home + name[1:]
	}
	if !strings.ContainsAny(name, "*?") {
		return []string{name}
	}
	volume := filepath.VolumeName(name)
	parts := strings.Split(filepath.ToSlash(name[len(volume):]), "/")
	for i, part := range parts {
		parts[i] = globOf(part)
	}
	if matches, _ := filepath.Glob(volume + filepath.FromSlash(strings.Join(parts, "/"))); matches != nil {
		return matches
	}
	return []string{name}
}

// globOf follows Windows, where a bracket is part of a name and a pattern ignores case.
func globOf(part string) string {
	isPattern := strings.ContainsAny(part, "*?")
	var glob strings.Builder
	for _, r := range part {
		if r == '[' || isPattern && unicode.IsLetter(r) {
			glob.WriteString("[" + string(unicode.ToLower(r)) + string(unicode.ToUpper(r)) + "]")
		} else {
			glob.WriteRune(r)
		}
	}
	return glob.String()
}
