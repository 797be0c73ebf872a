package main

import (
	"flag"
	"os"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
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
