//go:build js && wasm

// The playground's engine, as its worker runs it. It defines waeAnswer, from JSON to JSON.
package main

import (
	"context"
	"runtime/debug"
	"syscall/js"

	"github.com/wae/wae/repl/internal/frontend/browser"
)

func main() {
	// The collector has no thread of its own here, so a small heap would be collected all the time.
	const gcPercent, softLimit = 400, 1200 << 20
	debug.SetGCPercent(gcPercent)
	debug.SetMemoryLimit(softLimit)

	var e browser.Engine
	js.Global().Set("waeAnswer", js.FuncOf(func(_ js.Value, args []js.Value) any {
		return string(e.Answer(context.Background(), []byte(args[0].String())))
	}))
	select {}
}
