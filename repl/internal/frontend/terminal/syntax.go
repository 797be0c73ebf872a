package terminal

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// openBrackets returns the offsets of the brackets that text leaves open, the outermost first.
func openBrackets(text string) (open []int) {
	for token := range lang.Tokens(text) {
		if token.Kind == lang.TokenOpen {
			open = append(open, token.Start)
		} else if token.Kind == lang.TokenClose && len(open) > 0 {
			open = open[:len(open)-1]
		}
	}
	return open
}

var closerOf = map[byte]byte{'{': '}', '(': ')', '[': ']'}

// missingClosers returns what would close text.
func missingClosers(text string) string {
	var closers []byte
	for _, at := range slices.Backward(openBrackets(text)) {
		closers = append(closers, closerOf[text[at]])
	}
	return string(closers)
}

// indentation returns the start of a line after text: two columns in from the innermost open bracket.
func indentation(text string) string {
	const deepest = 40
	open := openBrackets(text)
	if len(open) == 0 {
		return ""
	}
	before := text[:open[len(open)-1]]
	return strings.Repeat(" ", min(utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:])+2, deepest))
}

// highlight returns the style of each byte of text. The bracket just before
// the cursor, or else under it, is picked out with its partner.
func highlight(text string, cursor int, keywords []string) []trace.Style {
	styles := make([]trace.Style, len(text))
	var open, pair []int
	afterOpen, hasData := false, slices.Contains(keywords, "quote")
	for token := range lang.Tokens(text) {
		var style trace.Style
		switch word := text[token.Start:token.End]; {
		case token.Kind == lang.TokenNumber, hasData && (word == "'" || word[0] == '"'):
			style.Hue = trace.Teal
		case token.Kind == lang.TokenComment:
			style.Hue = trace.Grey
		case token.Kind == lang.TokenInvalid:
			style.Hue = trace.Red
		case token.Kind == lang.TokenOpen:
			open = append(open, token.Start)
		case token.Kind == lang.TokenClose && len(open) == 0:
			style = trace.Style{Hue: trace.Red, Bold: true}
		case token.Kind == lang.TokenClose:
			partner := open[len(open)-1]
			open = open[:len(open)-1]
			if closerOf[text[partner]] != word[0] {
				style = trace.Style{Hue: trace.Red, Bold: true}
			} else if token.End == cursor || pair == nil && (token.Start == cursor || partner == cursor) {
				pair = []int{partner, token.Start}
			}
		case afterOpen && slices.Contains(keywords, word):
			style.Hue = trace.Blue
		case len(open) == 0 && word[0] == ':':
			style.Hue = trace.Purple
		}
		for i := token.Start; i < token.End; i++ {
			styles[i] = style
		}
		afterOpen = token.Kind == lang.TokenOpen
	}
	for _, at := range pair {
		styles[at] = trace.Style{Hue: trace.Orange, Bold: true, Underline: true}
	}
	return styles
}
