//go:build unix || windows

package repl

import "github.com/wae/wae/repl/internal/terminal"

var inspectOutput, consoleOpener = terminal.Inspect, terminal.Opener
