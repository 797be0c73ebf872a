// Wae shows how programs of WAE and FLANG reduce, one labelled step at a time.
// Run it with --help for its flags and subcommands.
package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/wae/wae/repl"
	"github.com/wae/wae/trace"
)

func main() {
	args := os.Args[1:]
	if runtime.GOOS == "windows" {
		args = expandFileNames(args)
	}
	call, err := parse(args)
	switch {
	case err != nil:
		fmt.Fprint(os.Stderr, trace.Printer{}.Render(trace.Line{{Text: "wae: " + err.Error()}}, trace.Line{{Text: "wae --help lists the flags."}}))
		os.Exit(int(repl.StatusMisused))
	case call.help:
		fmt.Print(call.usage())
	case call.version:
		fmt.Println("wae", version())
	default:
		os.Exit(int(call.run()))
	}
}

func (c *invocation) run() repl.Status {
	ctx, interrupt := context.WithCancel(context.Background())
	defer interrupt()
	time.AfterFunc(2*time.Millisecond, func() { prepareForLongRuns(interrupt) })
	session := repl.New(os.Stdin, os.Stdout, os.Stderr, c.options)
	switch {
	case c.subcommand == runScripts:
		c.scripts.run(ctx, session)
	case c.subcommand == runCheck:
		session.Check(ctx, c.check, c.paths...)
	case c.subcommand == setSheet:
		session.Exercises(ctx, c.sheet)
	case c.flags.Changed("lang"):
		session.TestAtLevel(ctx, c.paths...)
	default:
		session.Test(ctx, c.paths...)
	}
	return session.Close()
}

// prepareForLongRuns starts threads and stops the world, which takes longer than a whole short run.
func prepareForLongRuns(interrupt func()) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt)
	// Terms are short-lived, so collect less often than by default; any less, and fresh pages cost more than is saved.
	debug.SetGCPercent(200)
	debug.SetMemoryLimit(1500 << 20)
	<-signals
	interrupt()
}

// release is the version that .ci/release stamps into a download.
var release string

// version returns a tag, or the date and the commit.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
