// Package trace shows terms, steps, scopes and errors.
//
// A [Printer] lays them out as styled [Line]s, and renders those for a terminal
// or a pipe. A [Writer] streams whole reductions as text, JSON, Markdown, LaTeX
// or HTML.
package trace
