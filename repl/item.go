package repl

import (
	"context"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/racket"
	"github.com/wae/wae/repl/internal/suite"
)

// An item is what stands at the top level: an expression, a define, a test or a command.
type item interface {
	perform(context.Context, *Session, *script)
}

// readItem returns the first item of text, and the text after it. The error
// is io.EOF, or a *lang.Error that leaves the rest unreadable.
func readItem(text lang.Span) (item, lang.Span, error) {
	start, err := lang.SkipSpace(text)
	switch {
	case err != nil:
		return nil, text, err
	case start.Text() == "":
		return nil, start, io.EOF
	case isCommand(start):
		return readCall(start)
	case suite.IsTest(headOf(start)):
		d, rest, err := racket.Read(start)
		return testForm(d), rest, err
	}
	e, rest, err := readExpression(start)
	if e.Head() == "define" && !e.bare {
		return defineForm(e.Datum), rest, err
	}
	return e, rest, err
}

// isUnfinishedEntry reports whether text ends in the middle of an item.
func isUnfinishedEntry(text string) bool {
	for rest, err := lang.NewSource("", text), error(nil); ; {
		if _, rest, err = readItem(rest); err != nil {
			return isUnfinished(err)
		}
	}
}

func isCommand(text lang.Span) bool { return strings.HasPrefix(text.Text(), ":") }

// headOf returns the first word of the list that text starts with, without reading the list.
func headOf(text lang.Span) string {
	inside := false
	for token := range lang.Tokens(text.Text()) {
		if inside {
			return text.Text()[token.Start:token.End]
		}
		if inside = token.Kind == lang.TokenOpen; !inside {
			break
		}
	}
	return ""
}

// nextOnLine returns the first token of text, unless a line ends or a command starts before it.
func nextOnLine(text lang.Span) (token lang.Span, found bool) {
	start, err := lang.SkipSpace(text)
	if err != nil || isCommand(start) || strings.Contains(text.Text()[:start.Start-text.Start], "\n") {
		return token, false
	}
	for token := range lang.Tokens(start.Text()) {
		return start.Slice(token.Start, token.End), true
	}
	return token, false
}

// An expression is a datum to evaluate. A bare one is a line that was meant as
// one expression but lacks its brackets, such as 1 + 2.
type expression struct {
	lang.Datum
	bare bool
}

func readExpression(text lang.Span) (expression, lang.Span, error) {
	first, rest, err := lang.Read(text)
	if err != nil {
		return expression{}, text, err
	}
	next, found := nextOnLine(rest)
	if !found || !isOperator(next.Text()) && !isKeyword(first.Symbol()) {
		return expression{Datum: first}, rest, nil
	}
	line := lang.Datum{Kind: lang.TokenOpen, Span: first.Span, Items: []lang.Datum{first}}
	for ; found; _, found = nextOnLine(rest) {
		var d lang.Datum
		if d, rest, err = lang.Read(rest); err != nil {
			return expression{}, text, err
		}
		line.Items, line.Span.End = append(line.Items, d), d.Span.End
	}
	return expression{line, true}, rest, nil
}

// keywords returns the words that can start a form of the level.
func keywords(level lang.Level) []string {
	words := []string{"define", "test"}
	for _, kind := range level.Forms() {
		words = append(words, kind.Keyword())
	}
	return words
}

var allKeywords = keywords(lang.Full)

func isKeyword(word string) bool { return slices.Contains(allKeywords, word) }

func isOperator(word string) bool { return isKeyword(word) && !unicode.IsLetter(rune(word[0])) }
