package document

import (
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
	box         string // if it is a text box, which follows the line in place of a comment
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

// textBox sets a box after the line that it is tied to. It may float anywhere
// on the page, so work in it that does not start with its own program is a gap.
func (d *draft) textBox(content string) string {
	text, _ := splitNotes(content)
	first := strings.IndexAny(text, "{(=>→⇒")
	hasOwnProgram := first >= 0 && strings.ContainsAny(text[first:first+1], "{(")
	if !hasOwnProgram && looksLikeWork(text) {
		content = d.gap("a text box", "this is in a text box, so what it belongs to is a guess") + strings.TrimLeft(content, newBlock)
	}
	return d.add(note{box: block(content)})
}

func looksLikeWork(text string) bool { return strings.ContainsAny(text, "{(=→⇒0123456789") }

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

// finish moves each note to the end of its line.
func (d *draft) finish(content string) Text {
	var out strings.Builder
	gaps := d.write(&out, content, nil)
	return Text{out.String(), gaps}
}

// write returns gaps with those of content added.
func (d *draft) write(out *strings.Builder, content string, gaps []Gap) []Gap {
	const mostGaps = 200 // A person must read such a file anyway.
	for _, line := range linesOf(content) {
		text, marks := splitNotes(line)
		text = strings.TrimRight(text, " \t")
		out.WriteString(text)
		isEmpty, isWork := text == "", looksLikeWork(text)
		var last note
		var boxes strings.Builder
		for number := range strings.FieldsFuncSeq(marks, unicode.IsControl) {
			n := d.notes[numberOr(number, 0)]
			boxes.WriteString(n.box)
			if n == last || n.box != "" || n.onlyForWork && !isWork {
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
		if !isEmpty || boxes.Len() == 0 {
			out.WriteByte('\n')
		}
		gaps = d.write(out, boxes.String(), gaps)
	}
	return gaps
}
