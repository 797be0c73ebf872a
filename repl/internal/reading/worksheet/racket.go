package worksheet

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

// isRacket reports whether text is a program, or has no work but in its comments.
func isRacket(text lang.Span) bool {
	hasComments, hasWork := false, false
	for row := range strings.Lines(text.Text()) {
		switch row = strings.TrimSpace(row); {
		case strings.HasPrefix(row, "#lang "):
			return true
		case strings.HasPrefix(row, ";"):
			hasComments = hasComments || strings.Contains(row, "=")
		default:
			hasWork = hasWork || strings.ContainsAny(row, "{(=") || strings.HasPrefix(row, ":")
		}
	}
	return hasComments && !hasWork || strings.HasSuffix(text.Source.Name(), ".rkt")
}

// uncommented blanks the signs of the comments that start a row. It also returns the end of each form of code, by its start.
func uncommented(text lang.Span) (_ lang.Span, code map[int]int) {
	out, code := []byte(text.Source.Text()), map[int]int{}
	start, depth := 0, 0
	for token := range lang.Tokens(text.Text()) {
		at := text.Slice(token.Start, token.End)
		switch word := at.Text(); {
		case token.Kind == lang.TokenOpen && depth == 0:
			start, depth = at.Start, 1
		case token.Kind == lang.TokenOpen:
			depth++
		case token.Kind == lang.TokenClose && depth > 0:
			depth--
			if depth == 0 && out[start] == '(' && !signFollows(text.From(token.End)) && startsRow(text.From(start-text.Start)) {
				code[start] = at.End
			}
		case depth > 0 || !startsRow(at):
		case word == "#lang" || word == "#reader":
			code[at.Start] = lines.First(text.From(token.Start)).End
		case word[0] == ';':
			copy(out[at.Start:], blank(word[:len(word)-len(strings.TrimLeft(word, ";"))]))
		case token.Kind == lang.TokenComment && strings.HasPrefix(word, "#|"):
			copy(out[at.Start:], "  ")
			copy(out[at.End-2:], "  ")
		}
	}
	text.Source = lang.NewSource(text.Source.Name(), string(out)).Source
	return text, code
}
