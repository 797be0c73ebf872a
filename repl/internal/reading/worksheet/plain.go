package worksheet

import (
	"regexp"
	"strings"
	"sync"
	"unicode"

	"github.com/wae/wae/lang"
)

// pattern compiles an expression when it is first used.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// plain undoes what Markdown and word processors do to text. Lines keep their numbers, and nearly all keep their columns.
func plain(text lang.Span) lang.Span {
	var out strings.Builder
	var above table
	for line := range strings.Lines(text.Text()) {
		out.WriteString(withoutMarkup(strings.Map(plainCharacter, line), &above))
	}
	cleaned := withPrimes(out.String())
	if cleaned == text.Text() {
		return text
	}
	line, _ := text.Position()
	whole := text.Source.Text()
	before := strings.Repeat("\n", line-1) + whole[strings.LastIndexByte(whole[:text.Start], '\n')+1:text.Start]
	return lang.NewSource(text.Source.Name(), before+cleaned).From(len(before))
}

func plainCharacter(r rune) rune {
	switch r {
	case '−', '–', '—', '‐', '‑', '‒', '―':
		return '-'
	case '×', '∗', '·', '⋅', '∙':
		return '*'
	case '÷', '∕', '⁄':
		return '/'
	case '“', '”', '„':
		return '"'
	case '‘', '’', 'ʹ', '´':
		return '\''
	case '⟹', '⇨', '↦', '⟼', '➔', '➜', '➝', '➞', '↝', '⇝', '⤳', '\uf0e0', '\uf0e8', '\uf0ae': // The last three are Word's, in its symbol fonts.
		return '→'
	case '◦', '▪', '‣', '●', '○', '■', '\uf0b7', '\uf0a7':
		return '•'
	case '\u2028', '\u2029', '\v': // a break inside a paragraph
		return '\n'
	case '≡':
		return '='
	case '`':
		return ' '
	}
	switch {
	case r < unicode.MaxASCII && r != '\f':
		return r
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	case unicode.IsSpace(r):
		return ' '
	case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
		return -1
	}
	return r
}

var (
	quotation = pattern(`^ *(?:> ?)+`)
	// In a term that is laid out narrowly, > and >= can start a row.
	loneOperator = pattern(`^ +>=?(?:\n|[})\],])`)
	emphasis     = pattern(`(?i)\*\*+|<br ?/?>|</?(?:b|i|u|em|strong|code|pre)>|\\ *\n?$`)
	escape       = pattern(`\\([-{}\[\]()*+=<>_#.!])`)
	spelling     = sync.OnceValue(func() *strings.Replacer {
		return strings.NewReplacer("≤", "<=", "≥", ">=", "″", "′′", "&gt;", ">", "&lt;", "<", "&nbsp;", " ", "&rarr;", "→")
	})
)

func withoutMarkup(line string, above *table) string {
	blank := func(markup string) string {
		return strings.Map(func(r rune) rune {
			if r == '\n' {
				return r
			}
			return ' '
		}, markup)
	}
	line = spelling().Replace(line)
	if strings.HasPrefix(strings.TrimLeft(line, " \t"), ">") && !loneOperator().MatchString(line) {
		line = quotation().ReplaceAllStringFunc(line, blank)
	}
	line = above.flatten(line)
	if strings.Contains(line, `\`) {
		line = escape().ReplaceAllString(line, "$1")
	}
	if strings.ContainsAny(line, `<\`) || strings.Contains(line, "**") {
		line = emphasis().ReplaceAllStringFunc(line, blank)
	}
	return withoutMargin(line)
}

// withPrimes turns x' into x′, which is a name to the language's own reader.
func withPrimes(text string) string {
	inWord := false
	return strings.Map(func(r rune) rune {
		if r == '\'' && inWord {
			return '′'
		}
		inWord = unicode.IsLetter(r) || inWord && (unicode.IsDigit(r) || r == '′')
		return r
	}, text)
}
