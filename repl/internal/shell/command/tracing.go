package command

import "context"

func init() {
	register(
		command{name: "trace", usage: "[on|off|E]", summary: "show every step, or stop showing them", example: ":trace" + square,
			group: basics, place: 10, most: 1, choices: onOff, setting: true, run: setTrace},
		command{name: "explain", usage: "[on|off|E]", summary: "put a sentence under each step of a trace", example: ":explain" + shadow,
			group: basics, place: 20, most: 1, choices: onOff, setting: true, run: setExplain},
	)
}

func onOff() []string { return []string{"on", "off"} }

// toggle flips or sets a switch, and reports false if the call has an expression instead.
func toggle(c call, setting *bool) bool {
	switch {
	case c.Args == nil:
		*setting = !*setting
	case c.Args[0].Symbol() == "on", c.Args[0].Symbol() == "off":
		*setting = c.Args[0].Symbol() == "on"
	default:
		return false
	}
	return true
}

func setTrace(ctx context.Context, c call) {
	switch {
	case !toggle(c, &c.work.Trace):
		c.evaluateWith(ctx, func() { c.work.Trace = true })
	case c.work.Trace:
		c.confirm("tracing is on")
	default:
		c.confirm("tracing is off")
	}
}

func setExplain(ctx context.Context, c call) {
	switch {
	case !toggle(c, &c.work.Explain):
		c.evaluateWith(ctx, func() { c.work.Trace, c.work.Explain = true, true })
	case !c.work.Explain:
		c.confirm("explanations are off")
	case c.work.Trace:
		c.confirm("explanations are on")
	default:
		c.confirm("explanations are on; they stand under steps, so type :trace to see them")
	}
}
