package worksheet

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

// A kind is what a token or a piece is.
type kind uint8

const (
	strange     kind = iota // undecodable bytes, or a sign that denies
	rowEnd                  // of a token only
	number                  // of a token only; as a piece it is a term
	word                    // of prose
	punctuation             // or anything else that cannot be work: numbering, code, what is struck out
	comment                 // the sign that starts one
	sign                    // = or an arrow
	verb                    // words that do a sign's job: "evaluates to"
	label
	term // or the words for an error
	where
	directive
)

// A token is the smallest part of a row. The terms among them are read by the package notation.
type token struct {
	kind kind
	at   lang.Span
}

func (t token) is(text string) bool { return t.at.Text() == text }

// cutToken takes the next token of a row.
func cutToken(text lang.Span) (token, lang.Span) {
	text = lines.SkipBlanks(text)
	kind, length := classify(text.Text())
	return token{kind, text.Slice(0, length)}, text.From(length)
}

func peek(text lang.Span) token {
	t, _ := cutToken(text)
	return t
}

func classify(text string) (kind, int) {
	first, size := utf8.DecodeRuneInString(text)
	runOf := func(set string) int { return len(text) - len(strings.TrimLeft(text, set)) }
	switch shaft := runOf("|-=~"); {
	case text == "" || first == '\n':
		return rowEnd, 0
	case first == utf8.RuneError:
		return strange, max(runOf("\uFFFD"), size)
	case first == '≠' || strings.HasPrefix(text, "!="):
		return strange, runOf("≠!=")
	case first == ';' || strings.HasPrefix(text, "//") || strings.HasPrefix(text, "#|") || strings.HasPrefix(text, "#;"):
		return comment, runOf(";/#|")
	case first == '⇓':
		return verb, size
	case isArrow(first):
		return sign, size + lengthOfStar(text[size:])
	case shaft > 0 && strings.HasPrefix(text[shaft:], ">"):
		return sign, shaft + 1 + lengthOfStar(text[shaft+1:])
	case strings.HasPrefix(text, ":="):
		return sign, len(":=")
	case first == '=' && runOf("=") <= len("=="):
		return sign, runOf("=")
	case unicode.IsDigit(first), strings.ContainsRune("-.", first) && len(text) > 1 && '0' <= text[1] && text[1] <= '9':
		return number, size + lengthOfWord(text[size:])
	case unicode.IsLetter(first):
		return word, lengthOfWord(text)
	case strings.HasPrefix(text, "<="), strings.HasPrefix(text, ">="), strings.HasPrefix(text, "::="):
		return punctuation, runOf("<>:=")
	case strings.ContainsRune("=-.?_#", first):
		return punctuation, runOf(string(first))
	}
	return punctuation, size
}

// lengthOfStar measures the * of an arrow that takes many steps.
func lengthOfStar(text string) int {
	if strings.HasPrefix(text, "* ") {
		return 1
	}
	return 0
}

func lengthOfWord(text string) int {
	for i, r := range text {
		if r == '-' || r == '\'' {
			r, _ = utf8.DecodeRuneInString(text[i+1:])
		}
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '′' && r != '_' {
			return i
		}
	}
	return len(text)
}

// cut takes what an anchored pattern matches from the start of text, after any blanks.
func cut(text lang.Span, p func() *regexp.Regexp) (match []string, rest lang.Span) {
	const enough = 300
	start := lines.SkipBlanks(text)
	line, _, _ := strings.Cut(start.Text()[:min(len(start.Text()), enough)], "\n")
	match = p().FindStringSubmatch(line)
	if match == nil {
		return nil, text
	}
	return match, start.From(len(match[0]))
}

// endsRow reports whether only blanks or a comment are left of the row.
func endsRow(text lang.Span) bool {
	next := peek(text).kind
	return next == rowEnd || next == comment
}

// startsRow reports whether only blanks are before text in its row.
func startsRow(text lang.Span) bool {
	before := strings.TrimRight(text.Source.Text()[:text.Start], " \t")
	return before == "" || strings.HasSuffix(before, "\n")
}

// toRowEnd returns the text from the end of its first row on.
func toRowEnd(text lang.Span) lang.Span { return text.From(len(lines.First(text).Text())) }

// findRow returns the offset of the first row after text's own that matches, or of text's end.
func findRow(text lang.Span, matches func(lang.Span) bool) int {
	for text = lines.Rest(text); text.Start < text.End && !matches(text); {
		text = lines.Rest(text)
	}
	return text.Start
}
