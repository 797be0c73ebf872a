// Package script reads text into items: expressions, defines, tests and calls
// of commands. It runs nothing, and does no input or output.
package script

import (
	"io"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/racket"
	"github.com/wae/wae/repl/internal/reading/worksheet"
)

// An Item is what stands at the top level: an Expression, a Define, a Program, a Test, a Call or Steps.
type Item interface{ isItem() }

func (Expression) isItem() {}
func (Define) isItem()     {}
func (Test) isItem()       {}
func (Call) isItem()       {}
func (Steps) isItem()      {}

// A Test is a test form, which is read by Racket's rules.
type Test struct{ racket.Datum }

// Read returns the first item of text, and the text after it. The error
// is io.EOF, or a *lang.Error that leaves the rest unreadable.
func Read(text lang.Span, commands Vocabulary) (Item, lang.Span, error) {
	start, err := lang.SkipSpace(text)
	if err != nil {
		return nil, text, err
	}
	start, prompted := cutPrompts(start)
	switch {
	case start.Text() == "":
		return nil, start, io.EOF
	case IsCommand(start):
		return readCall(start, commands)
	case isTest(start):
		d, rest, err := racket.Read(start)
		return Test{d}, rest, err
	case worksheet.StartsStep(start) && !isComparison(lines.First(start).Text()), worksheet.StartsAside(start):
		return readSteps(start)
	}
	e, rest, err := readExpression(start, prompted)
	switch {
	case err != nil || e.Bare:
	case IsDefinition(e.Head()):
		if prompted && strings.Contains(e.Span.Text(), "\n") { // :save writes the text, which must not keep the prompts of its later lines.
			if clean, _, err := lang.Read(lang.NewSource(e.Span.Source.Name(), e.String())); err == nil {
				e.Datum = clean
			}
		}
		return Define{e.Datum}, rest, nil
	default:
		if c, after, ok := asCommand(e, rest, commands); ok {
			return c, after, nil
		}
	}
	return e, rest, err
}

// IsUnfinished reports whether an error of Read says only that the text ended too soon.
func IsUnfinished(err error) bool {
	fault, ok := err.(*lang.Error)
	return ok && fault.Unfinished
}

// EndsMidItem reports whether text ends in the middle of an item.
func EndsMidItem(text string, level lang.Level, commands Vocabulary) bool {
	return IsUnfinished(ReadToEnd(lang.NewSource("", text), level, commands))
}

// ReadToEnd passes over the items of text, and returns the error of Read that ends them.
func ReadToEnd(text lang.Span, level lang.Level, commands Vocabulary) (err error) {
	for err == nil {
		_, text, err = ReadAt(level, text, commands)
	}
	return err
}

// IsCommand reports whether text starts with a command.
func IsCommand(text lang.Span) bool { return strings.HasPrefix(text.Text(), ":") }

// isTest reports whether text starts with a test form, without reading the form.
func isTest(text lang.Span) bool {
	bracket, _ := lines.FirstToken(text)
	text.Start = max(text.Start, bracket.Span.End)
	head, _ := lines.FirstToken(text)
	return bracket.IsList() && (racket.IsTest(head.Symbol()) || racket.IsCheck(head.Symbol()))
}
