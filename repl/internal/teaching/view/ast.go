package view

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// AST returns the abstract syntax of t as the course's interpreter would print it.
func AST(t *lang.Term) string { return printableTree(t).String() }

// ASTLines is AST, broken and indented to stay within the width.
func ASTLines(p trace.Printer, t *lang.Term) []trace.Line {
	return brokenTree(printableTree(t), "", "", p.Width)
}

// printableTree returns an excerpt whose tree, which is longer than its text, is short enough to print.
func printableTree(t *lang.Term) tree {
	for limit := lang.MaxPrinted; ; limit /= 2 {
		t = t.Excerpt(limit)
		if whole := treeOf(t); t.Len() == 0 || len(whole.String()) <= lang.MaxPrinted {
			return whole
		}
	}
}

func brokenTree(t tree, margin, closers string, width int) []trace.Line {
	opening, children := t.opening, t.children
	flat := styled.Plain(margin + t.String() + closers)
	if width == 0 || flat.Width() <= width || len(children) == 0 || len(margin) > width/2 {
		return trace.Printer{Width: width}.Wrap(styled.Spaces(len(margin)), t.String()+closers, styled.Normal)
	}
	lines := []trace.Line{styled.Plain(margin + opening)}
	for i, child := range children {
		after := ""
		if i == len(children)-1 {
			after = ")" + closers
		}
		lines = append(lines, brokenTree(child, margin+"  ", after, width)...)
	}
	return lines
}
