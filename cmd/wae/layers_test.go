package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// layers lists the wings from the top. None may depend on an earlier one.
var layers = []string{"cmd", "repl", "frontend", "shell", "teaching", "reading", "semantics", "text", "trace", "lang", "examples"}

// wingOf returns the folder that a package is under, among those of the top level and of repl/internal.
func wingOf(path string) string {
	wing, _, _ := strings.Cut(strings.TrimPrefix(path, "repl/internal/"), "/")
	return wing
}

func layerOf(path string) (layer int, listed bool) {
	layer = slices.Index(layers, wingOf(path))
	return layer, layer >= 0
}

func mayImport(name, path string) bool {
	const tty, browser = "repl/internal/frontend/terminal", "repl/internal/frontend/browser"
	wing := wingOf(name)
	isOutermost := slices.Contains([]string{"cmd", "repl", "frontend", "shell"}, wing)
	switch path {
	case tty:
		return name == "repl"
	case "github.com/chzyer/readline", "golang.org/x/term":
		return name == tty
	case "github.com/fatih/color":
		return wing != "lang"
	case "os":
		return isOutermost && name != browser
	case "examples":
		return isOutermost
	}
	return true
}

func TestImportsGoOneWay(t *testing.T) {
	const module = "github.com/wae/wae/"
	listing, err := exec.Command("go", "list", "-f", `{{.ImportPath}}|{{join .Imports " "}}|{{join .Deps " "}}`, module+"...").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(listing)) {
		fields := strings.Split(strings.ReplaceAll(line, module, ""), "|")
		name := fields[0]
		for _, path := range strings.Fields(fields[1]) {
			if !mayImport(name, path) {
				t.Errorf("%s imports %s", name, path)
			}
		}
		layer, listed := layerOf(name)
		if !listed {
			t.Errorf("%s is in no wing", name)
		}
		for _, path := range strings.Fields(fields[2]) {
			if other, listed := layerOf(path); listed && other < layer {
				t.Errorf("%s depends on %s, which is above it", name, path)
			}
		}
	}
}
