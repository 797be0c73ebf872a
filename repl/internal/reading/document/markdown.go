package document

import (
	"strings"

	"github.com/wae/wae/repl/internal/text/lazy"
)

// A span of code comes first, so that nothing in one is taken for markup.
// An opening that is never closed ends with its line: to search again from each would take quadratic time.
var markdownSpan = lazy.Regexp("(?im)`[^`\n]*`" + `|~~[^~\n]+~~|<(?:s|del|strike)>.*?(?:</(?:s|del|strike)>|$)|!\[\[.*?(?:\]\]|$)|!\[(?:[^\]!\n]|!+[^\[\]!\n])*!*\](?:\([^)\n]*\)?|\[[^\]\n]*\]?)|<img\b[^>\n]*>?` +
	`|\$\$[^$]+\$\$|\$[^\s$](?:[^$\n]*[^\s$])?\$`)

// ReadMarkdown reads what Markdown has beyond the plain text of a worksheet: pictures, struck-out text and formulas.
func ReadMarkdown(source string) Text {
	var d draft
	var out, prose strings.Builder
	endProse := func() {
		out.WriteString(markdownSpan().ReplaceAllStringFunc(prose.String(), d.markdownSpan))
		prose.Reset()
	}
	fence := ""
	for line := range strings.Lines(literal(source)) {
		start := strings.TrimLeft(line, " \t>")
		switch {
		case fence != "":
			out.WriteString(line)
			if strings.HasPrefix(start, fence) {
				fence = ""
			}
		case strings.HasPrefix(start, "```") && strings.Count(start, "```") == 1, strings.HasPrefix(start, "~~~"):
			endProse()
			out.WriteString(line)
			fence = start[:3]
		default:
			prose.WriteString(line)
		}
	}
	endProse()
	return d.finish(out.String())
}

func (d *draft) markdownSpan(span string) string {
	switch {
	case span[0] == '`':
		return span
	case span[0] == '$':
		// The lines after a formula keep their numbers, where it has no more rows than lines.
		rows := linesOf(d.tex(span))
		return strings.Join(rows, "\n") + strings.Repeat("\n", max(strings.Count(span, "\n")+1-len(rows), 0))
	case span[0] == '!', strings.HasPrefix(strings.ToLower(span), "<img"):
		return d.picture()
	}
	return d.set(struck, strings.Trim(span, "~"))
}
