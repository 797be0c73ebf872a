package gradebook

import (
	"crypto/sha256"
	_ "embed"
	"fmt"
	"html"
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/trace"
)

//go:embed pages.css
var styles markup

// markup is HTML. Text of any other type is escaped on its way into it.
type markup string

// fill is Sprintf for markup. html/template would slow every start of the program.
func fill(format markup, values ...any) markup {
	for i, value := range values {
		if _, isMarkup := value.(markup); !isMarkup {
			values[i] = html.EscapeString(strings.Map(printable, withoutDirection(fmt.Sprint(value))))
		}
	}
	return markup(fmt.Sprintf(string(format), values...))
}

func printable(r rune) rune {
	if unicode.IsControl(r) && r != '\t' && r != '\n' {
		return unicode.ReplacementChar
	}
	return r
}

func concat(parts []markup) markup {
	var out strings.Builder
	for _, part := range parts {
		out.WriteString(string(part))
	}
	return markup(out.String())
}

func when(condition bool, part markup) markup {
	if condition {
		return part
	}
	return ""
}

// page returns a whole page, which loads nothing, and which ends in its own seal.
func page(title string, body markup) string {
	text := string(fill(`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<link rel="icon" href="data:,">
<title>%s</title>
<style>
%s</style>
</head>
<body>
%s
</body>
</html>
`, title, styles, body))
	return text + seal(text)
}

func seal(text string) string {
	return fmt.Sprintf("<!-- wae wrote %x -->\n", sha256.Sum256([]byte(text)))
}

// IsOwnPage reports whether wae wrote a page, and nobody has changed it since.
func IsOwnPage(text string) bool {
	end := len(text) - len(seal(""))
	return end >= 0 && text[end:] == seal(text[:end])
}

// IsOwnTable is IsOwnPage for a table, whose seal is in the review page that was written with it.
func IsOwnTable(table, reviewPage string) bool { return strings.Contains(reviewPage, seal(table)) }

// explanation keeps the layout and the colours of the terminal's.
func explanation(lines []trace.Line) markup {
	var parts []markup
	for _, line := range lines {
		for _, piece := range line {
			class := map[trace.Hue]string{trace.Red: "red", trace.Orange: "orange", trace.Grey: "grey"}[piece.Style.Hue]
			if piece.Style.Bold {
				class += " bold"
			}
			parts = append(parts, fill(`<span class="%s">%s</span>`, class, piece.Text))
		}
		parts = append(parts, "\n")
	}
	return when(len(lines) > 0, fill(`<pre class="why">%s</pre>`, markup(strings.TrimRight(string(concat(parts)), "\n"))))
}

// excerpt shows lines of a file with their numbers, and lights those for which isLit holds. It cuts what is very long.
func excerpt(f *File, first, last int, isLit func(line int) bool) markup {
	const mostLines, widest = 1000, 2000
	first, last = max(first, 1), min(last, len(f.Lines))
	var rows []markup
	for n := first; n <= min(last, first+mostLines); n++ {
		text := f.Lines[n-1]
		if len(text) > widest {
			text = strings.ToValidUTF8(text[:widest], "") + "…"
		}
		rows = append(rows, fill(`<div%s><span>%s</span><code>%s</code></div>`, when(isLit(n), ` class="lit"`), n, text))
	}
	if last > first+mostLines {
		rows = append(rows, fill(`<div><span></span><code>… and %s more lines</code></div>`, last-first-mostLines))
	}
	return when(rows != nil, fill(`<div class="excerpt">%s</div>`, concat(rows)))
}

func (f *File) hasDoubtAt(line int) bool {
	return slices.ContainsFunc(f.Doubts, func(d Doubt) bool { return d.Line == line })
}

// wholeText shows each of the student's files, folded away.
func wholeText(s *Student) markup {
	var parts []markup
	for _, f := range s.Files {
		if len(f.Lines) > 0 {
			parts = append(parts, fill("<details><summary>All of <bdi>%s</bdi>, as it was read</summary>%s</details>\n", f.base(), excerpt(f, 1, len(f.Lines), f.hasDoubtAt)))
		}
	}
	return concat(parts)
}

// doubtList shows each doubt among the lines around it. The files are called by name.
func doubtList(s *Student, name func(*File) string) markup {
	const around, most = 3, 50
	var parts []markup
	for _, f := range s.Files {
		for _, d := range f.Doubts[:min(len(f.Doubts), most)] {
			place := fill("<bdi>%s</bdi>", name(f)) + when(d.Line > 0, fill(", line %s", d.Line)) + when(d.Problem > 0, fill(", problem %s", d.Problem))
			lines := excerpt(f, d.Line-around, d.Line+around, func(line int) bool { return line == d.Line })
			parts = append(parts, fill(`<div class="doubt"><p><b>%s</b><br><span class="grey">%s</span></p>%s</div>`+"\n", d.Reason, place, lines))
		}
		if len(f.Doubts) > most {
			parts = append(parts, fill("<p>And %s more doubts in <bdi>%s</bdi>.</p>\n", len(f.Doubts)-most, name(f)))
		}
	}
	return concat(parts)
}
