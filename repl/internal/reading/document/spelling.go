package document

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// literal returns a document's own text, with typography undone and control characters shown as undecodable.
func literal(text string) string {
	const firstMathLetter, lastMathLetter, firstMathDigit, lastMathDigit = 0x1d400, 0x1d6a3, 0x1d7ce, 0x1d7ff
	const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
	var out strings.Builder
	for _, r := range strings.ReplaceAll(text, "\r\n", "\n") {
		switch {
		case r == '\r':
			out.WriteByte('\n')
		case r == '\u00a0':
			out.WriteByte(' ')
		case 'ﬀ' <= r && r <= 'ﬄ':
			out.WriteString([]string{"ff", "fi", "fl", "ffi", "ffl"}[r-'ﬀ'])
		case firstMathLetter <= r && r <= lastMathLetter:
			out.WriteByte(alphabet[(r-firstMathLetter)%52])
		case firstMathDigit <= r && r <= lastMathDigit:
			out.WriteRune('0' + (r-firstMathDigit)%10)
		case unicode.IsControl(r) && !unicode.IsSpace(r):
			out.WriteRune(unicode.ReplacementChar)
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}

// listItem puts a label before the first line of content.
func listItem(label, content string) string {
	return block(label + " " + strings.TrimLeft(content, newBlock+" \n"))
}

// tableRow writes cells as Markdown does. Cells that hold several lines only frame their text, and follow one another.
func tableRow(cells []string) string {
	row := make([]string, len(cells))
	for i, cell := range cells {
		row[i] = strings.Trim(cell, newBlock+" \t\n")
		if len(cells) == 1 || strings.ContainsAny(row[i], newBlock+"\n") {
			return block(strings.Join(cells, newBlock))
		}
	}
	if strings.Join(row, "") == "" {
		return newBlock
	}
	return block("| " + strings.Join(row, " | ") + " |")
}

// fraction writes a quotient in the lecture's infix.
func fraction(above, below string) string {
	grouped := func(part string) string {
		if part = strings.TrimSpace(part); strings.Contains(part, " ") || strings.ContainsAny(strings.TrimLeft(part, "-−"), "+-−*/×") {
			return "(" + part + ")"
		}
		return part
	}
	return grouped(above) + "/" + grouped(below)
}

// raised marks a superscript, so that 2² is not read as 22.
func raised(content string) string {
	text, _ := splitNotes(content)
	if strings.Trim(text, " '′") == "" {
		return content
	}
	return "^" + content
}

// listNumber writes a count in the style of its first: 1, a, A, i or I.
func listNumber(n int, first string) string {
	var text string
	switch style := strings.ToLower(first); {
	case style == "a" && 1 <= n && n <= 26:
		text = string(rune('a' + n - 1))
	case style == "i" && 1 <= n && n < 40:
		text = strings.Repeat("x", n/10) + []string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}[n%10]
	default:
		return fmt.Sprint(n)
	}
	if first == "A" || first == "I" {
		return strings.ToUpper(text)
	}
	return text
}

func numberOr(text string, otherwise int) int {
	n, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil {
		return otherwise
	}
	return n
}

// symbol returns what a byte stands for in the font Symbol or Wingdings.
func symbol(font string, code byte) string {
	codes, characters := "\xae\xde\xb4\xb8\xb7\xba\xa3\xb3\xa2l", []rune("→⇒×÷•≡≤≥′λ")
	if strings.HasPrefix(font, "Wingdings") {
		codes, characters = "\xe0\xe8\xf0\xa7\xd8\xfc", []rune("→⇒⇒••✓")
	} else if code < 128 && !unicode.IsLetter(rune(code)) {
		return literal(string(rune(code)))
	}
	if i := strings.IndexByte(codes, code); i >= 0 {
		return string(characters[i])
	}
	return string(unicode.ReplacementChar)
}
