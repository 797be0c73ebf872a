// Package view lays out the ways of looking at a program other than its trace.
package view

import (
	"fmt"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// indent returns the margin of a node of a tree. Deep nodes give their depth as a number, to leave room for the text.
func indent(p trace.Printer, depth int) trace.Line {
	deepest := 60
	if p.Width > 0 {
		deepest = p.Width / 5
	}
	if depth <= deepest {
		return styled.Spaces(2 * depth)
	}
	return styled.Spaces(2*deepest).Add(fmt.Sprintf("(depth %d) ", depth), styled.Grey)
}

// isFull reports whether so many lines are more than a view may print.
func isFull(p trace.Printer, lines int) bool { return p.Width > 0 && p.Lines > 0 && lines > p.Lines }

func notShown(p trace.Printer, count int, noun string) trace.Line {
	return styled.Text(fmt.Sprintf("; … %s not shown (%s)", english.Plural(count, "more "+noun, ""), p.Audience.Advise(lang.LimitShown)), styled.Grey)
}

// aScreenful keeps a tree that would never end short enough that its start, which shows the mistake, stays in sight.
func aScreenful(p trace.Printer, o lang.Outcome) trace.Printer {
	const lines = 16
	if semantics.Endless(o) && p.Lines > 0 {
		p.Lines = lines
	}
	return p
}

func andSoOn(p trace.Printer) trace.Line {
	return styled.Text("; … and so on ("+p.Audience.Advise(lang.LimitShown)+")", styled.Grey)
}
