package document

import (
	"errors"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"golang.org/x/text/encoding/charmap"

	"github.com/wae/wae/repl/internal/text/lazy"
)

// fromCodePage decodes text in a Windows code page. In one that is not known, all but ASCII is undecodable.
func fromCodePage(number int, text string) string {
	table := map[int]*charmap.Charmap{1250: charmap.Windows1250, 1251: charmap.Windows1251, 1252: charmap.Windows1252, 1253: charmap.Windows1253,
		1254: charmap.Windows1254, 1255: charmap.Windows1255, 1256: charmap.Windows1256, 1257: charmap.Windows1257, 10000: charmap.Macintosh}[number]
	var out strings.Builder
	for _, b := range []byte(text) {
		switch {
		case b < 128:
			out.WriteByte(b)
		case table == nil:
			out.WriteRune(unicode.ReplacementChar)
		default:
			out.WriteRune(table.DecodeByte(b))
		}
	}
	return out.String()
}

// rtfState is what a group inherits, and what it gives back when it ends.
type rtfState struct {
	isStruck, isDeleted, isHidden, isRaised bool
	inTable                                 bool
	font                                    int
	fallback                                int // how many characters follow \u, for old readers
}

func (s rtfState) look() look {
	switch {
	case s.isHidden:
		return hidden
	case s.isDeleted:
		return deleted
	case s.isStruck:
		return struck
	case s.isRaised:
		return superscript
	}
	return ordinary
}

// An rtfFlow collects the text of the body, or of something beside it.
type rtfFlow struct {
	done      strings.Builder
	paragraph *passage // or the whole cell, in a table
	cells     []string
}

type rtf struct {
	draft
	rest      string
	codePage  int
	fonts     map[int]string
	toSkip    int  // characters of a fallback
	surrogate rune // the first half of a pair
	err       error
}

var rtfWord = lazy.Regexp(`^\\([a-zA-Z]{1,32})(-?\d{1,10})? ?`)

// ReadRTF reads rich text.
func ReadRTF(data []byte) (Text, error) {
	r := &rtf{codePage: 1252, fonts: map[int]string{}}
	_, r.rest, _ = strings.Cut(string(data), "{")
	content := r.flow(rtfState{fallback: 1}, 0)
	if strings.Trim(r.rest, "\x00 \t\r\n}") != "" {
		content += block(r.unreadable("text after the end of the document"))
	}
	return r.finish(content), r.err
}

// flow reads the rest of a group as a text of its own.
func (r *rtf) flow(s rtfState, depth int) string {
	f := &rtfFlow{paragraph: &passage{}}
	s.inTable = false
	r.group(f, s, depth+1)
	if f.cells != nil {
		f.done.WriteString(tableRow(f.cells))
	}
	return f.done.String() + r.cut(f)
}

func (r *rtf) cut(f *rtfFlow) string {
	text := f.paragraph.text(&r.draft)
	f.paragraph = &passage{}
	return text
}

// group reads up to and including the brace that ends a group.
func (r *rtf) group(f *rtfFlow, s rtfState, depth int) {
	if depth > maxDepth {
		r.err = errTooIntricate
	}
	isOptional := false
	for r.err == nil {
		if r.rest == "" {
			r.err = errors.New("it is damaged, or was cut short")
			return
		}
		if match := rtfWord().FindStringSubmatch(r.rest[:min(len(r.rest), 48)]); match != nil {
			r.rest = r.rest[len(match[0]):]
			text, endsGroup := r.destination(match[1], isOptional, s, depth)
			if endsGroup {
				f.paragraph.add(&r.draft, ordinary, text)
				return
			}
			isOptional = false
			r.obey(f, &s, match[1], numberOr(match[2], 1))
			continue
		}
		switch c := r.take(1); c {
		case "{":
			r.group(f, s, depth+1)
		case "}":
			r.toSkip = 0
			return
		case "\r", "\n":
		case `\`:
			isOptional = strings.HasPrefix(r.rest, "*")
			r.escape(f, &s)
		default:
			r.bytes(f, s, c+r.take(strings.IndexAny(r.rest, "{}\\\r\n")))
		}
	}
}

// take removes n bytes, or all if there are fewer or n is negative.
func (r *rtf) take(n int) string {
	if n < 0 || n > len(r.rest) {
		n = len(r.rest)
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *rtf) escape(f *rtfFlow, s *rtfState) {
	switch c := r.take(1); c {
	case "'":
		code, _ := strconv.ParseUint(r.take(2), 16, 8)
		r.bytes(f, *s, string([]byte{byte(code)}))
	case "\n", "\r":
		r.obey(f, s, "par", 1)
	case "~":
		r.bytes(f, *s, " ")
	case "_":
		r.bytes(f, *s, "-")
	case "{", "}", `\`:
		r.bytes(f, *s, c)
	}
}

func (r *rtf) bytes(f *rtfFlow, s rtfState, text string) {
	skipped := min(r.toSkip, len(text))
	text, r.toSkip = text[skipped:], r.toSkip-skipped
	if font := r.fonts[s.font]; font == "Symbol" || strings.HasPrefix(font, "Wingdings") {
		for _, code := range []byte(text) {
			f.paragraph.add(&r.draft, s.look(), symbol(font, code))
		}
		return
	}
	f.paragraph.add(&r.draft, s.look(), literal(fromCodePage(r.codePage, text)))
}

var rtfFont = lazy.Regexp(`\\f(\d+)(?:\\[a-z]+-?\d* ?|\{[^{}]*\}|\s)*([^;\\{}]*)`)

// destination reads the rest of a group that a word sets apart from the text, if it is such a word.
func (r *rtf) destination(word string, isOptional bool, s rtfState, depth int) (text string, found bool) {
	switch word {
	case "fonttbl":
		for _, match := range rtfFont().FindAllStringSubmatch(r.skipGroup(), -1) {
			r.fonts[numberOr(match[1], 0)] = match[2]
		}
	case "colortbl", "stylesheet", "info", "nonshppict", "shprslt", "nonesttables", "fldinst", "pn":
		if instruction := r.skipGroup(); word == "fldinst" && strings.Contains(instruction, "SYMBOL") {
			return string(unicode.ReplacementChar), true
		}
	case "pict", "shppict", "NeXTGraphic", "do":
		r.skipGroup()
		return r.picture(), true
	case "shp", "shpgrp":
		return r.shape(s, depth), true
	case "object":
		r.skipGroup()
		return r.unreadable("an embedded object"), true
	case "mmath":
		r.skipGroup()
		return r.unreadable("an equation"), true
	case "footnote":
		return r.aside("footnote", r.flow(rtfState{fallback: s.fallback}, depth)), true
	case "annotation":
		return r.aside("comment", r.flow(rtfState{fallback: s.fallback}, depth)), true
	case "header", "headerl", "headerr", "headerf", "footer", "footerl", "footerr", "footerf":
		return block(r.aside("in the margin", r.flow(s, depth))), true
	case "listtext", "pntext":
		label := oneLine(r.flow(s, depth))
		if label != "" && strings.IndexFunc(label, func(c rune) bool { return unicode.IsDigit(c) || c == '.' || c == ')' }) < 0 {
			label = "•"
		}
		return label + " ", true
	default:
		if !isOptional || word == "nesttableprops" {
			return "", false
		}
		r.skipGroup()
	}
	return "", true
}

// shape reads a text box, or else stands for a drawing.
func (r *rtf) shape(s rtfState, depth int) string {
	source := r.skipGroup()
	after := r.rest
	defer func() { r.rest = after }()
	var boxes strings.Builder
	for r.err == nil {
		_, box, found := strings.Cut(source, `\shptxt`)
		if !found {
			break
		}
		r.rest = strings.TrimPrefix(box, " ")
		boxes.WriteString(r.textBox(r.flow(s, depth)))
		source = r.rest
	}
	if boxes.Len() == 0 {
		return r.picture()
	}
	return boxes.String()
}

// skipGroup passes over the rest of a group, and returns it.
func (r *rtf) skipGroup() string {
	for i, open := 0, 1; i < len(r.rest); i++ {
		switch r.rest[i] {
		case '\\':
			if strings.HasPrefix(r.rest[i:], `\bin`) {
				match := rtfWord().FindStringSubmatch(r.rest[i:min(len(r.rest), i+48)])
				i += len(match[0]) - 2 + min(max(numberOr(match[2], 0), 0), len(r.rest))
			}
			i++
		case '{':
			open++
		case '}':
			open--
		}
		if open == 0 {
			return r.take(i + 1)
		}
	}
	return r.take(-1)
}

func (r *rtf) obey(f *rtfFlow, s *rtfState, word string, n int) {
	write := func(text string) { f.paragraph.add(&r.draft, s.look(), text) }
	switch word {
	case "par", "sect", "page":
		f.paragraph.add(&r.draft, ordinary, "\n")
		if !s.inTable && f.cells == nil {
			f.done.WriteString(r.cut(f))
		}
	case "line", "nestrow":
		write("\n")
	case "tab", "nestcell":
		write("\t")
	case "cell":
		f.cells = append(f.cells, r.cut(f))
	case "row":
		f.done.WriteString(tableRow(f.cells))
		f.cells = nil
	case "intbl", "pard":
		s.inTable = word == "intbl"
	case "plain":
		*s = rtfState{inTable: s.inTable, fallback: s.fallback}
	case "strike", "striked":
		s.isStruck = n != 0
	case "deleted":
		s.isDeleted = n != 0
	case "v":
		s.isHidden = n != 0
	case "super", "sub", "nosupersub":
		s.isRaised = word == "super"
	case "f":
		s.font = n
	case "ansicpg":
		r.codePage = n
	case "mac":
		r.codePage = 10000
	case "uc":
		s.fallback = max(n, 0)
	case "u":
		write(r.character(rune(uint16(n))))
		r.toSkip = s.fallback
	case "emdash", "endash":
		write("–")
	case "emspace", "enspace", "qmspace":
		write(" ")
	case "lquote", "rquote":
		write("'")
	case "ldblquote", "rdblquote":
		write(`"`)
	case "bullet":
		write("•")
	}
}

// character decodes one unit of UTF-16.
func (r *rtf) character(unit rune) string {
	first := r.surrogate
	r.surrogate = 0
	switch {
	case first != 0:
		return literal(string(utf16.DecodeRune(first, unit)))
	case utf16.IsSurrogate(unit):
		r.surrogate = unit
		return ""
	case unit == '\u2028':
		return "\n"
	}
	return literal(string(unit))
}
