package reader

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/wae/wae/lang/internal/number"
)

// A Kind is a lexical class.
type Kind uint8

// The classes of token.
const (
	Symbol  Kind = iota // an identifier, a keyword, #t or #f
	Number              // a numeral
	String              // text in double quotes
	Open                // { ( [
	Close               // } ) ]
	Comment             // a comment, or the two characters #;
	Invalid             // something that Read refuses
	Quote               // a quote mark with the datum after it, which only Read makes
)

// A Token is the bytes of a text from Start up to End.
type Token struct {
	Kind       Kind
	Start, End int
}

// Tokens yields all of text but its white space, however faulty it is.
func Tokens(text string) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		for token, ok := scan(text, 0); ok && yield(token); token, ok = scan(text, token.End) {
		}
	}
}

const (
	openers = "{(["
	closers = "})]"
)

// scan returns the first token at or after offset.
func scan(text string, offset int) (Token, bool) {
	rest := strings.TrimLeftFunc(text[offset:], unicode.IsSpace)
	if rest == "" {
		return Token{}, false
	}
	kind, length := classify(rest)
	start := len(text) - len(rest)
	return Token{kind, start, start + length}, true
}

func classify(text string) (kind Kind, length int) {
	switch text[0] {
	case '{', '(', '[':
		return Open, 1
	case '}', ')', ']':
		return Close, 1
	case '\'', '`', ',':
		return Invalid, 1
	case ';':
		return Comment, lineLength(text)
	case '"':
		return classifyString(text)
	case '#':
		switch {
		case strings.HasPrefix(text, "#;"):
			return Comment, 2
		case strings.HasPrefix(text, "#|"):
			return classifyBlockComment(text)
		case strings.HasPrefix(text, "#!/"), strings.HasPrefix(text, "#! "):
			return Comment, lineLength(text)
		}
	}
	length = strings.IndexFunc(text, isDelimiter)
	if length < 0 {
		length = len(text)
	}
	return Classify(text[:length]), length
}

// Classify returns the kind of a word that holds no delimiter.
func Classify(atom string) Kind {
	if _, isBoolean := HashBoolean(atom); isBoolean {
		return Symbol
	}
	if atom[0] == '#' || atom == "." || strings.ContainsFunc(atom, isRefused) {
		return Invalid
	}
	switch _, err := number.Parse(atom); err {
	case nil:
		return Number
	case number.ErrNotNumeral:
		return Symbol
	}
	return Invalid
}

func classifyString(text string) (Kind, int) {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return String, i + 1
		}
	}
	return Invalid, lineLength(text)
}

func classifyBlockComment(text string) (Kind, int) {
	depth := 0
	for i := 0; i+1 < len(text); i++ {
		switch text[i : i+2] {
		case "#|":
			depth++
			i++
		case "|#":
			i++
			depth--
			if depth == 0 {
				return Comment, i + 1
			}
		}
	}
	return Invalid, len(text)
}

func lineLength(text string) int {
	if end := strings.IndexByte(text, '\n'); end >= 0 {
		return end
	}
	return len(text)
}

func isDelimiter(r rune) bool {
	switch r {
	case '{', '(', '[', '}', ')', ']', '"', ',', '\'', '`', ';':
		return true
	}
	return unicode.IsSpace(r)
}

// isRefused reports whether r may not be in an identifier: Racket gives it a
// meaning that we lack, or a reader could not tell it from something else.
func isRefused(r rune) bool {
	if r < utf8.RuneSelf {
		return r < ' ' || r == 0x7f || r == '|' || r == '\\'
	}
	_, looksAlike := lookAlike(r)
	return looksAlike || r == utf8.RuneError || r == '…' || isInvisible(r)
}

func isInvisible(r rune) bool {
	return unicode.In(r, unicode.Cc, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

// lookAlike returns what to type for a character that slides and word processors put in its place.
func lookAlike(r rune) (plain string, ok bool) {
	switch r {
	case '−', '–', '—', '‐', '‑', '‒', '﹣':
		return "-", true
	case '×', '∗', '·', '⋅', '∙', '✕':
		return "*", true
	case '÷', '∕', '⁄':
		return "/", true
	case '≤', '⩽':
		return "<=", true
	case '≥', '⩾':
		return ">=", true
	case '“', '”', '„':
		return `"`, true
	case '‘', '’':
		return "'", true
	}
	if '！' <= r && r <= '～' {
		return string(r - '！' + '!'), true
	}
	return "", false
}

// HashBoolean reads #t, #f and their other spellings.
func HashBoolean(atom string) (truth, ok bool) {
	switch atom {
	case "#t", "#T", "#true":
		return true, true
	case "#f", "#F", "#false":
		return false, true
	}
	return false, false
}
