package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestFileNamesAreExpandedForWindows(t *testing.T) {
	folder := t.TempDir()
	t.Chdir(folder)
	t.Setenv("HOME", folder)
	t.Setenv("USERPROFILE", folder)
	os.Mkdir("hw[1]", 0o700)
	for _, name := range []string{"a.txt", "B.TXT", "c.wae", "hw[1]/d.txt"} {
		os.WriteFile(name, nil, 0o600)
	}
	for typed, want := range map[string][]string{
		"check *.txt --strict": {"check", "B.TXT", "a.txt", "--strict"},
		"-e * ?.wae -":         {"-e", "*", "c.wae", "-"},
		"hw[1]/*.txt":          {filepath.Join("hw[1]", "d.txt")},
		"*/d.txt":              {filepath.Join("hw[1]", "d.txt")},
		"~/*.wae ~c":           {filepath.Join(folder, "c.wae"), "~c"},
		"*.rkt":                {"*.rkt"},
		"--oops *":             {"--oops", "*"},
	} {
		if got := expandFileNames(strings.Fields(typed)); !slices.Equal(got, want) {
			t.Errorf("%s: %q, want %q", typed, got, want)
		}
	}
}
