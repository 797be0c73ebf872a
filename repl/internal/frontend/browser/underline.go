package browser

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// underlineRedex underlines every line of a row's redex. For a terminal, only the head of a large one is underlined.
func underlineRedex(row trace.Row) trace.Row {
	for _, redex := range marked(row.Whole, lang.Redex) {
		lines, start := make([]trace.Line, len(row.Lines)), 0
		for i, line := range row.Lines {
			text := line.String()
			indent := len(text) - len(strings.TrimLeft(text, " "))
			lines[i] = underline(line, max(redex.From-start, indent), redex.To-start)
			start += len(text) + 1
		}
		row.Lines = lines
	}
	return row
}

// underline returns a line with the bytes from one offset to another underlined.
func underline(line trace.Line, from, to int) (result trace.Line) {
	for _, piece := range line {
		first := min(max(from, 0), len(piece.Text))
		last := min(max(to, first), len(piece.Text))
		for i, text := range [...]string{piece.Text[:first], piece.Text[first:last], piece.Text[last:]} {
			style := piece.Style
			style.Underline = style.Underline || i == 1
			if text != "" {
				result = append(result, trace.Piece{Text: text, Style: style})
			}
		}
		from, to = from-len(piece.Text), to-len(piece.Text)
	}
	return result
}
