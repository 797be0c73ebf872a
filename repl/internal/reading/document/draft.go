package document

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/wae/wae/repl/internal/text/words"
)

// Each format is read into a string that may hold these marks, which [literal] keeps out of a document's own text.
const (
	newBlock  = "\x01" // ends the line, unless it is empty
	noteStart = "\x02" // the number of a note follows, and then noteEnd
	noteEnd   = "\x03"
)

// A draft holds the notes of a document that is being read.
type draft struct{ notes []note }

// A note becomes a comment at the end of its line.
type note struct {
	comment     string
	reason      string // if it stands for a gap
	onlyForWork bool   // it does not matter on a line of prose
}

func (d *draft) add(n note) string {
	d.notes = append(d.notes, n)
	return noteStart + strconv.Itoa(len(d.notes)-1) + noteEnd
}

func (d *draft) gap(what, reason string) string {
	return d.add(note{comment: "(" + what + ")", reason: reason})
}

func (d *draft) picture() string {
	return d.gap("a picture", "a picture or a drawing cannot be read, and it may hold work")
}

func (d *draft) unreadable(what string) string {
	return d.gap(what, what+" cannot be read, and it may hold work")
}

// aside keeps text that stands outside the flow, such as a footnote.
func (d *draft) aside(what, content string) string {
	text, marks := splitNotes(content)
	if text = oneLine(text); text == "" {
		return marks
	}
	return d.add(note{comment: what + ": " + text}) + marks
}

// leftOut stands for text that its writer seems to have withdrawn.
func (d *draft) leftOut(what, content string) string {
	text, marks := splitNotes(content)
	if oneLine(text) == "" {
		return content
	}
	reason := what + " was left out: " + words.Shorten(oneLine(text), 200)
	return d.gap(what, reason) + marks
}

func oneLine(text string) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(text, newBlock, " ")), " ")
}

// splitNotes separates text from the marks of its notes.
func splitNotes(content string) (text, marks string) {
	var texts, notes strings.Builder
	for {
		before, rest, found := strings.Cut(content, noteStart)
		texts.WriteString(before)
		if !found {
			return texts.String(), notes.String()
		}
		var number string
		number, content, _ = strings.Cut(rest, noteEnd)
		notes.WriteString(noteStart + number + noteEnd)
	}
}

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

func block(content string) string { return newBlock + content + newBlock }

// linesOf breaks content into lines.
func linesOf(content string) []string {
	var lines []string
	for part := range strings.SplitSeq(content, newBlock) {
		rows := strings.Split(part, "\n")
		if last := len(rows) - 1; strings.TrimSpace(rows[last]) == "" {
			rows = rows[:last]
		}
		lines = append(lines, rows...)
	}
	return lines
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

// finish moves each note to the end of its line.
func (d *draft) finish(content string) Text {
	const mostGaps = 200 // A person must read such a file anyway.
	var out strings.Builder
	var gaps []Gap
	for _, line := range linesOf(content) {
		text, marks := splitNotes(line)
		text = strings.TrimRight(text, " \t")
		out.WriteString(text)
		isEmpty, looksLikeWork := text == "", strings.ContainsAny(text, "{(=→⇒0123456789")
		var last note
		for number := range strings.FieldsFuncSeq(marks, unicode.IsControl) {
			n := d.notes[numberOr(number, 0)]
			if n == last || n.onlyForWork && !looksLikeWork {
				continue
			}
			if !isEmpty {
				out.WriteString("  ")
			}
			out.WriteString("; ")
			if n.reason != "" && len(gaps) < mostGaps {
				gaps = append(gaps, Gap{out.Len(), out.Len() + len(n.comment), n.reason})
			}
			out.WriteString(n.comment)
			last, isEmpty = n, false
		}
		out.WriteByte('\n')
	}
	return Text{out.String(), gaps}
}

// A look is how a run of text is set, as far as that changes what it says.
type look int

const (
	ordinary look = iota
	superscript
	struck
	deleted
	hidden
)

func (d *draft) set(l look, content string) string {
	switch l {
	case superscript:
		return raised(content)
	case struck:
		return d.leftOut("struck-out text", content)
	case deleted:
		return d.leftOut("a tracked deletion", content)
	case hidden:
		return d.leftOut("hidden text", content)
	}
	return content
}

// A passage joins the runs that have one look, since a word processor cuts a phrase into many.
type passage struct {
	done, run strings.Builder
	look      look
}

func (p *passage) add(d *draft, l look, content string) {
	if l != p.look && content != "" {
		p.done.WriteString(d.set(p.look, p.run.String()))
		p.run.Reset()
		p.look = l
	}
	p.run.WriteString(content)
}

func (p *passage) text(d *draft) string { return p.done.String() + d.set(p.look, p.run.String()) }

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
