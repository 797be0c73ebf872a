// Package lang reads WAE and FLANG and reduces them one step at a time. It
// does no input or output.
//
// [Read] turns text into bracketed data and [Parse] turns a datum into a
// [Term]; [ParseString] does both. [Config.Start] begins a [Run], whose steps
// are computed on demand. Every failure is an [*Error], which points into the
// source text.
//
// Terms never change, and a reduction may share one term among many places:
// 80 doublings fit in a few kilobytes of memory, yet have 2^80 leaves. Code
// that walks a term made by a reduction should walk its [Term.Excerpt].
//
// The rules of reduction are in rules.go, and substitution is in subst.go.
package lang
