package lang

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/wae/wae/lang/internal/number"
)

// A TokenKind is a lexical class.
type TokenKind uint8

// The classes of token.
const (
	TokenSymbol  TokenKind = iota // an identifier, a keyword, #t or #f
	TokenNumber                   // a numeral
	TokenString                   // text in double quotes, which no expression may hold
	TokenOpen                     // { ( [
	TokenClose                    // } ) ]
	TokenComment                  // a comment, or the two characters #;
	TokenInvalid                  // something that Read refuses
)

// A Token is the bytes of a text from Start up to End.
type Token struct {
	Kind       TokenKind
	Start, End int
}

// Tokens yields all of text but its white space, however faulty it is. It
// suits colouring text as it is typed.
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

func classify(text string) (kind TokenKind, length int) {
	switch text[0] {
	case '{', '(', '[':
		return TokenOpen, 1
	case '}', ')', ']':
		return TokenClose, 1
	case '\'', '`', ',':
		return TokenInvalid, 1
	case ';':
		return TokenComment, lineLength(text)
	case '"':
		return classifyString(text)
	case '#':
		switch {
		case strings.HasPrefix(text, "#;"):
			return TokenComment, 2
		case strings.HasPrefix(text, "#|"):
			return classifyBlockComment(text)
		case strings.HasPrefix(text, "#!/"), strings.HasPrefix(text, "#! "):
			return TokenComment, lineLength(text)
		}
	}
	length = strings.IndexFunc(text, isDelimiter)
	if length < 0 {
		length = len(text)
	}
	return classifyAtom(text[:length]), length
}

func classifyAtom(atom string) TokenKind {
	if _, isBoolean := hashBoolean(atom); isBoolean {
		return TokenSymbol
	}
	if atom[0] == '#' || atom == "." || strings.ContainsFunc(atom, isRefused) {
		return TokenInvalid
	}
	switch _, err := number.Parse(atom); err {
	case nil:
		return TokenNumber
	case number.ErrNotNumeral:
		return TokenSymbol
	}
	return TokenInvalid
}

func classifyString(text string) (TokenKind, int) {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return TokenString, i + 1
		}
	}
	return TokenInvalid, lineLength(text)
}

func classifyBlockComment(text string) (TokenKind, int) {
	depth := 0
	for i := 0; i+1 < len(text); i++ {
		switch text[i : i+2] {
		case "#|":
			depth++
			i++
		case "|#":
			i++
			if depth--; depth == 0 {
				return TokenComment, i + 1
			}
		}
	}
	return TokenInvalid, len(text)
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

func hashBoolean(atom string) (truth, ok bool) {
	switch atom {
	case "#t", "#T", "#true":
		return true, true
	case "#f", "#F", "#false":
		return false, true
	}
	return false, false
}
