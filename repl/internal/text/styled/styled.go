// Package styled holds the common styles, and small ways to build a line of output.
package styled

import (
	"fmt"
	"strings"

	"github.com/wae/wae/trace"
)

// The common styles.
var (
	Normal = trace.Style{}
	Bold   = trace.Style{Bold: true}
	Grey   = trace.Style{Hue: trace.Grey}
	Red    = trace.Style{Hue: trace.Red, Bold: true}
	Blue   = trace.Style{Hue: trace.Blue}
)

// Text returns a line in one style.
func Text(text string, style trace.Style) trace.Line { return trace.Line{}.Add(text, style) }

// Plain returns a line without style.
func Plain(text string) trace.Line { return Text(text, Normal) }

// Title returns the margin of a response, such as "right:" or "hint:".
func Title(word string) trace.Line { return Text(fmt.Sprintf("%-8s", word+":"), Blue) }

// Spaces returns a margin of n columns.
func Spaces(n int) trace.Line { return Plain(strings.Repeat(" ", max(n, 0))) }

// Pad fills line with spaces up to width.
func Pad(line trace.Line, width int) trace.Line { return append(line, Spaces(width-line.Width())...) }

// Choice returns a row of a list in which one is chosen.
func Choice(p trace.Printer, name string, chosen bool, column int, meaning string) []trace.Line {
	mark := "  "
	if chosen {
		mark = "* "
	}
	return p.Wrap(Pad(Text(mark+name, Bold), len(mark)+column), meaning, Normal)
}

// Fold cuts a line into rows of at most width columns, wherever they fill up.
func Fold(line trace.Line, width int) []trace.Line {
	//lint:ignore SA1019 It is kept for this use.
	return line.Fold(width)
}
