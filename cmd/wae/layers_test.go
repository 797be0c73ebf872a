package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// layers lists the packages from the top. None may depend on one of an earlier row, even by way of a package that is not listed.
var layers = []string{
	"cmd/wae cmd/playground",
	"repl",
	"terminal prompt",
	"command marking worksheet homework",
	"runner",
	"input",
	"report history",
	"files",
	"engine", // It opens no file, since it runs in a browser.
	"workspace script tutor quiz predict exercise suite racket view stepper help models written notation",
	"console styled words terms lines",
	"trace",
	"lang",
	"examples",
}

func layerOf(path string) (layer int, listed bool) {
	name, isPart := strings.CutPrefix(path, "repl/internal/")
	if isPart || strings.HasPrefix(name, "lang/") || strings.HasPrefix(name, "trace/") {
		name, _, _ = strings.Cut(name, "/")
	}
	layer = slices.IndexFunc(layers, func(row string) bool { return slices.Contains(strings.Fields(row), name) })
	return layer, layer >= 0
}

func mayImport(name, path string) bool {
	const tty = "repl/internal/terminal"
	layer, _ := layerOf(name)
	lastWithFiles, _ := layerOf("files")
	inLang := name == "lang" || strings.HasPrefix(name, "lang/")
	switch path {
	case tty:
		return name == "repl"
	case "github.com/chzyer/readline", "golang.org/x/term":
		return name == tty
	case "github.com/fatih/color":
		return !inLang
	case "os":
		return layer <= lastWithFiles || !inLang && !strings.HasPrefix(name, "repl/")
	case "examples":
		return layer <= lastWithFiles || name == "repl/internal/engine"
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
		layer, _ := layerOf(name)
		for _, path := range strings.Fields(fields[2]) {
			if other, listed := layerOf(path); listed && other < layer {
				t.Errorf("%s depends on %s, which is above it", name, path)
			}
		}
	}
}
