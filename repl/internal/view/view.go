// Package view lays out the ways of looking at a program other than its trace.
package view

import (
	"fmt"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

var (
	plain = trace.Style{}
	bold  = trace.Style{Bold: true}
	grey  = trace.Style{Hue: trace.Grey}
	red   = trace.Style{Hue: trace.Red, Bold: true}
	blue  = trace.Style{Hue: trace.Blue}
)

func text(s string, style trace.Style) trace.Line { return trace.Line{}.Add(s, style) }

func spaces(n int) trace.Line { return text(strings.Repeat(" ", max(n, 0)), plain) }

func pad(line trace.Line, width int) trace.Line { return append(line, spaces(width-line.Width())...) }

// indent returns the margin of a node of a tree. Deep nodes give their depth as a number, to leave room for the text.
func indent(p trace.Printer, depth int) trace.Line {
	deepest := 60
	if p.Width > 0 {
		deepest = p.Width / 5
	}
	if depth <= deepest {
		return spaces(2 * depth)
	}
	return spaces(2*deepest).Add(fmt.Sprintf("(%d) ", depth), grey)
}

func notShown(count int, noun string) trace.Line {
	return text(fmt.Sprintf("; … %s not shown (--show 0 shows all)", english.Plural(count, "more "+noun, "")), grey)
}

// describe returns an outcome in a few words.
func describe(o lang.Outcome) string {
	const short = 60
	switch {
	case o.Err == nil:
		return Abridge(o.Value, short)
	case o.Err.Kind == lang.ErrLoop:
		return "never finishes"
	case o.Err.Kind == lang.ErrLimit && strings.Contains(o.Err.Message, "--max-steps"):
		return "no value after " + english.Plural(o.Steps, "step", "")
	}
	return "error: " + Shorten(o.Err.Message, 2*short)
}

// Abridge returns t in about most characters, even if it is a number.
func Abridge(t *lang.Term, most int) string { return Shorten(t.Excerpt(most).String(), most) }

// Shorten cuts s after most characters.
func Shorten(s string, most int) string {
	if runes := []rune(s); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return s
}

// SameOutcome reports whether two runs gave the same value, or the same kind of error at the same place.
func SameOutcome(a, b lang.Outcome) bool {
	if a.Err != nil || b.Err != nil {
		return a.Err != nil && b.Err != nil && (endless(a) && endless(b) || a.Err.Kind == b.Err.Kind && a.Err.Span == b.Err.Span)
	}
	return lang.AlphaEqual(a.Value, b.Value)
}

func endless(o lang.Outcome) bool {
	return o.Err != nil && (o.Err.Kind == lang.ErrLoop || o.Err.Kind == lang.ErrLimit)
}

// At returns the part of t that a path from lang.Difference leads to.
func At(t *lang.Term, path []int) *lang.Term {
	for _, i := range path {
		t = t.Part(i)
	}
	return t
}
