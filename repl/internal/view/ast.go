package view

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/styled"
	"github.com/wae/wae/trace"
)

var constructors = map[lang.Kind]string{
	lang.Add: "Add", lang.Sub: "Sub", lang.Mul: "Mul", lang.Div: "Div", lang.With: "With", lang.Fun: "Fun", lang.Call: "Call",
	lang.Less: "Less", lang.Greater: "Greater", lang.Equal: "Equal", lang.LessEq: "LessEq", lang.GreaterEq: "GreaterEq",
	lang.Not: "Not", lang.If: "If", lang.Rec: "Rec",
}

// AST returns the abstract syntax of t as the course's interpreter would print it.
func AST(t *lang.Term) string { return flatTree(printableTree(t)) }

// ASTLines is AST, broken and indented to stay within the width.
func ASTLines(p trace.Printer, t *lang.Term) []trace.Line {
	return brokenTree(printableTree(t), "", "", p.Width)
}

// printableTree returns an excerpt whose tree, which is longer than its text, is short enough to print.
func printableTree(t *lang.Term) *lang.Term {
	for limit := lang.MaxPrinted; ; limit /= 2 {
		if t = t.Excerpt(limit); t.Len() == 0 || len(flatTree(t)) <= lang.MaxPrinted {
			return t
		}
	}
}

// node returns the opening of t's tree, and the sub-trees after it.
func node(t *lang.Term) (opening string, children []*lang.Term) {
	switch t.Kind() {
	case lang.Num:
		return "(Num " + t.String(), nil
	case lang.Id:
		return "(Id '" + t.String(), nil
	case lang.Bool:
		return "(Bool #" + strings.ToLower(t.String()[:1]), nil
	case lang.Elided:
		return "(…", nil
	}
	for i := range t.Len() {
		children = append(children, t.Part(i))
	}
	if opening = "(" + constructors[t.Kind()]; t.Kind().Binds() {
		return opening + " '" + children[0].String(), children[1:]
	}
	return opening, children
}

func flatTree(t *lang.Term) string {
	opening, children := node(t)
	for _, child := range children {
		opening += " " + flatTree(child)
	}
	return opening + ")"
}

func brokenTree(t *lang.Term, margin, closers string, width int) []trace.Line {
	opening, children := node(t)
	flat := styled.Plain(margin + flatTree(t) + closers)
	if width == 0 || flat.Width() <= width || len(children) == 0 || len(margin) > width/2 {
		return trace.Printer{Width: width}.Wrap(styled.Spaces(len(margin)), flatTree(t)+closers, styled.Normal)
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
