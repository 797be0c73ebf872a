package main

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"
	"github.com/rogpeppe/go-internal/testscript"
	"github.com/spf13/pflag"
)

var update = flag.Bool("update", false, "rewrite the expected output in scripts and docs")

// TestMain puts this binary on the PATH as wae.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"wae": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", UpdateScripts: *update, Cmds: map[string]func(*testscript.TestScript, bool, []string){
		// status N COMMAND… runs a command that must exit with N.
		"status": func(ts *testscript.TestScript, _ bool, args []string) {
			got := 0
			if err, ok := ts.Exec(args[1], args[2:]...).(*exec.ExitError); ok {
				got = err.ExitCode()
			}
			if strconv.Itoa(got) != args[0] {
				ts.Fatalf("exit status %d, want %s", got, args[0])
			}
		},
		// bytes FILE TEXT writes a file from a Go string literal without its quotes.
		"bytes": func(ts *testscript.TestScript, _ bool, args []string) {
			text, err := strconv.Unquote(`"` + args[1] + `"`)
			ts.Check(err)
			ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(text), 0o600))
		},
	}})
}

var consoleBlock = regexp.MustCompile("(?s)```console\n.*?```")

func TestTheCommandsInTheDocs(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("there is no shell")
	}
	pages, _ := filepath.Glob("../../docs/*.md")
	ran := 0
	for _, page := range append(pages, "../../README.md") {
		folder := t.TempDir()
		os.CopyFS(filepath.Join(folder, "examples"), os.DirFS("../../examples"))
		want, _ := os.ReadFile(page)
		got := consoleBlock.ReplaceAllFunc(want, func(block []byte) []byte {
			screen := "```console\n"
			for line := range strings.Lines(string(block)) {
				if command, ok := strings.CutPrefix(line, "$ "); ok {
					shell := exec.Command("sh", "-c", command)
					shell.Dir = folder
					output, _ := shell.CombinedOutput()
					screen, ran = screen+line+string(output), ran+1
				}
			}
			return []byte(screen + "```")
		})
		if *update {
			os.WriteFile(page, got, 0o644)
		} else if difference := diff.Diff(page, want, "got", got); difference != nil {
			t.Errorf("if this change is meant, run the tests with -update:\n%s", difference)
		}
	}
	if ran == 0 {
		t.Error("no command was found")
	}
}

func TestTheDocsListEveryFlag(t *testing.T) {
	page, _ := os.ReadFile("../../docs/command-line.md")
	newInvocation().flags.VisitAll(func(f *pflag.Flag) {
		if !strings.Contains(string(page), "`--"+f.Name) {
			t.Errorf("docs/command-line.md lacks --%s", f.Name)
		}
	})
}
