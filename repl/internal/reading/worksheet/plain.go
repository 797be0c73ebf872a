package worksheet

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/lazy"
)

// plain undoes what Markdown and word processors do to text. Lines keep their numbers, and nearly all keep their columns.
func plain(text lang.Span) lang.Span {
	var out strings.Builder
	for line := range strings.Lines(text.Text()) {
		out.WriteString(withoutMarkup(strings.Map(plainCharacter, line)))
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
	case '\uf0e0', '\uf0e8', '\uf0ae', '\uf0de', '▷', '▶', '►': // The first four are Word's arrows, in its symbol fonts.
		return '→'
	case '◦', '▪', '‣', '●', '○', '■', '\uf0b7', '\uf0a7':
		return '•'
	case '\u2028', '\u2029', '\v': // a break inside a paragraph
		return '\n'
	case '≡':
		return '='
	}
	switch {
	case r < unicode.MaxASCII && r != '\f':
		return r
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	case isArrow(r):
		return '→'
	case unicode.IsSpace(r):
		return ' '
	case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
		return -1
	}
	return r
}

// isArrow reports whether r is one of Unicode's arrows, but for those that point back to make a remark, and ⇓, which is a verb.
func isArrow(r rune) bool {
	inBlock := '←' <= r && r <= '⇿' || '➔' <= r && r <= '➾' || '⟰' <= r && r <= '⟿' || '⤀' <= r && r <= '⥿' || r == '⬇' || r == '⮕'
	return inBlock && !strings.ContainsRune("←↑⇐⇑⟵⟸↤⇓", r)
}

var (
	fence = lazy.Regexp("^[ >]*(?:`{3,}|~{3,}) *(?:[\\w+#.-]+|\\{\\.\\w[\\w .]*\\})?\\s*$")
	// In a term that is laid out narrowly, > and >= can start a row.
	quotation = lazy.Regexp(`^(?:> ?)+|^ +(?:> ?)+ *[^\s})\],=>]|^ +(?:> )+=`)
	tag       = lazy.Regexp(`(?i)<br ?/?>|</?(?:b|i|u|em|strong|code|pre)>|\\ *\n?$`)
	escape    = lazy.Regexp(`\\([-{}\[\]()*+=<>_#.!])`)
	spelling  = sync.OnceValue(func() *strings.Replacer {
		return strings.NewReplacer("≤", "<=", "≥", ">=", "″", "′′", "&gt;", ">", "&lt;", "<", "&nbsp;", " ", "&rarr;", "→", "`", " ",
			`\rightarrow`, "→", `\Rightarrow`, "→", "|->", "|->", "|-->", "|-->", "#|", "#|", "|#", "|#", "|", "\t")
	})
)

func blank(markup string) string {
	text, isLine := strings.CutSuffix(markup, "\n")
	if isLine {
		return blank(text) + "\n"
	}
	return strings.Repeat(" ", len(text))
}

// withoutMarkup blanks the marks of Markdown. The bars of a table become tabs, as a word processor has them.
func withoutMarkup(line string) string {
	if (strings.Contains(line, "```") || strings.Contains(line, "~~~")) && fence().MatchString(line) {
		return blank(line)
	}
	line = spelling().Replace(line)
	if strings.HasPrefix(strings.TrimLeft(line, " "), ">") {
		quoted := quotation().FindString(line)
		line = strings.ReplaceAll(quoted, ">", " ") + line[len(quoted):]
	}
	if strings.ContainsAny(line, `<\`) {
		line = tag().ReplaceAllStringFunc(escape().ReplaceAllString(line, "$1"), blank)
	}
	for _, mark := range [...]string{"***", "**", "__", "$$", "$", "*", "_"} {
		line = withoutEmphasis(line, mark)
	}
	return withoutMargin(line)
}

// withoutEmphasis blanks each pair of the mark that hugs some text. Any other is an operator, or part of a name.
func withoutEmphasis(line, mark string) string {
	if strings.Count(line, mark) < 2 {
		return line
	}
	out, opener, depth := []byte(" "+line+" "), 0, 0
	isIn := func(c byte, set string) bool { return strings.IndexByte(set, c) >= 0 }
	for i := 1; i+len(mark) < len(out); i++ {
		before, after := out[i-1], out[i+len(mark)]
		switch {
		case out[i] == '{':
			depth++
		case out[i] == '}':
			depth--
		case string(out[i:i+len(mark)]) != mark, before == mark[0], after == mark[0], len(mark) == 1 && depth != 0:
		case opener > 0 && !isIn(before, " \t{([<") && isIn(after, " \t\n.,:;!?})]"):
			copy(out[opener:], blank(mark))
			copy(out[i:], blank(mark))
			opener = 0
		case isIn(before, " \t{(=>") && !isIn(after, " \t\n})],>@"):
			opener = i
		}
	}
	return string(out[1 : len(out)-1])
}

// withPrimes turns x' into x′, which is a name to the language's own reader. The apostrophe of "didn't" stays.
func withPrimes(text string) string {
	var out strings.Builder
	inWord, depth := false, 0
	for i, r := range text {
		switch r {
		case '{':
			depth++
		case '}':
			depth--
		case '\n':
			depth = 0
		case '\'':
			next, _ := utf8.DecodeRuneInString(text[i+1:])
			if inWord && (depth > 0 || !unicode.IsLetter(next)) {
				r = '′'
			}
		}
		inWord = unicode.IsLetter(r) || inWord && (unicode.IsDigit(r) || r == '′')
		out.WriteRune(r)
	}
	return out.String()
}
