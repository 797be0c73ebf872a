//go:build unix || windows

package repl

import "github.com/wae/wae/repl/internal/frontend/terminal"

var inspectOutput, consoleOpener = terminal.Inspect, terminal.Opener
