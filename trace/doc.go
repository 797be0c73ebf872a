// Package trace shows terms, steps, scopes and errors.
//
// A [Printer] lays them out as styled [Line]s, and renders those for a terminal
// or a pipe. A [Writer] streams whole reductions as text, JSON, Markdown, LaTeX
// or HTML. A [Folder] lets them show a function as its name, and
// [Printer.Strides] divides a run into the lines of its trace.
//
// The zero Printer, Style, Line and Format are ready to use, and so is a nil
// *Folder. A Writer must come from [NewWriter].
package trace
