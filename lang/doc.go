// Package lang reads WAE and FLANG and reduces them one step at a time. It
// does no input or output.
//
// [Read] turns text into bracketed data and [Parse] turns a datum into a
// [Term]; [ParseString] does both. [Config.Start] begins a [Run], whose steps
// are computed on demand. Every failure is an [*Error], which points into the
// source text; [Outcome.Result] gives it as an error.
//
// Terms never change, and a reduction may share one term among many places:
// 80 doublings fit in a few kilobytes of memory, yet have 2^80 leaves. Code
// that walks a term made by a reduction should walk its [Term.Excerpt].
//
// The zero [Config] is ready to use, the zero [Span] is no place, and the nil
// [*Environment] is E0. A [Term], [State] or [Run] must come from this package.
//
// The lecture is in four files: the forms in form.go, substitution in subst.go,
// the rules of reduction in rules.go, and those with environments in rules_env.go.
// The level [SMoL] adds rules_state.go and the table in functions.go, and has programs
// of several items: see [ParseProgram] and [Config.Runs]. Each [Belief] is a few lines of belief.go.
package lang
