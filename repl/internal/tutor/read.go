package tutor

import (
	"io"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/lines"
)

// A Line is one claim of a student: that the next step gives this term, or an error.
type Line struct {
	Span       lang.Span
	Label      lang.Span  // without its brackets; zero if there is none
	Term       *lang.Term // nil for the word "error"
	Unreadable *lang.Error
}

// A Reduction is a program and the lines that follow it.
type Reduction struct {
	Program Line
	Lines   []Line
}

var signs = []string{"-->", "->", "=>", "=", "→", "⟶", "⇒"}

// cutLabel takes a word in square brackets from the start of text.
func cutLabel(text lang.Span) (label, rest lang.Span) {
	s := text.Text()
	if !strings.HasPrefix(s, "[") {
		return lang.Span{}, text
	}
	end := 1 + strings.IndexFunc(s[1:], func(r rune) bool { return !unicode.IsLetter(r) && r != '-' })
	if end <= 1 || s[end] != ']' {
		return lang.Span{}, text
	}
	return text.Slice(1, end), text.From(end + 1)
}

// cutSign takes a sign from the start of text, with any label before or after it.
func cutSign(text lang.Span) (label, rest lang.Span, found bool) {
	label, rest = cutLabel(text)
	rest = lines.SkipBlanks(rest)
	for _, sign := range signs {
		if found = strings.HasPrefix(rest.Text(), sign); found {
			if rest = lines.SkipBlanks(rest.From(len(sign))); label.Source == nil {
				label, rest = cutLabel(rest)
			}
			break
		}
	}
	return label, rest, found
}

type parser func(lang.Datum, lang.Level) (*lang.Term, error)

// interpret makes a line of d. A stray bracket after it spoils the line, and the rest of the row goes with it.
func interpret(d lang.Datum, rest lang.Span, level lang.Level, parse parser) (Line, lang.Span) {
	line := Line{Span: d.Span}
	var err error
	if d.Symbol() != "error" {
		line.Term, err = parse(d, level)
	}
	if extra := lines.SkipBlanks(rest); extra.Start < extra.End && strings.IndexByte("})]", extra.Text()[0]) >= 0 {
		_, _, err = lang.Read(extra)
		rest = lines.Rest(extra)
	}
	line.Unreadable, _ = err.(*lang.Error)
	return line, rest
}

func unreadable(err error, at lang.Span) Line {
	if err == io.EOF {
		err = &lang.Error{Kind: lang.ErrRead, Span: at, Message: "the term is missing"}
	}
	return Line{Span: at, Unreadable: err.(*lang.Error)}
}

// ReadAnswer reads a line whose sign may be left out.
func ReadAnswer(text lang.Span, level lang.Level) Line {
	label, rest, _ := cutSign(lines.SkipBlanks(text))
	d, after, err := lang.Read(rest)
	if err != nil {
		return unreadable(err, rest.Slice(0, 0))
	}
	line, after := interpret(d, after, level, lang.ParseLoose)
	if line.Label = label; label.Source == nil {
		line.Label, after = trailingLabel(after)
	}
	if extra, _, err := lang.Read(after); err == nil && line.Unreadable == nil {
		line.Unreadable = &lang.Error{Kind: lang.ErrSyntax, Span: extra.Span, Message: "there is more than one term",
			Hint: "type the whole of the next term, as one expression"}
	}
	return line
}

// A Scanner reads the reductions of one file. A term that cannot be read
// costs only itself: it never runs on into a line that starts with a sign.
type Scanner struct {
	nextSign int  // the offset of the next such line
	broken   bool // a term before that line was unreadable
}

// Read returns the reduction at the start of text, and the text after it.
func (s *Scanner) Read(text lang.Span, level lang.Level) (Reduction, lang.Span) {
	var r Reduction
	if _, _, found := cutSign(text); found {
		r.Program = Line{Span: text.Slice(0, 0), Unreadable: &lang.Error{Kind: lang.ErrSyntax, Span: text.Slice(0, 0),
			Message: "this step has no program before it", Hint: "a reduction starts with the program, on a line with no sign"}}
	} else {
		r.Program, text = s.term(text, level, lang.Parse)
	}
	for {
		start, _ := lang.SkipSpace(text)
		label, rest, found := cutSign(start)
		if !found {
			return r, text
		}
		var line Line
		line, text = s.term(rest, level, lang.ParseLoose)
		if line.Label = label; label.Source == nil {
			line.Label, text = trailingLabel(text)
		}
		r.Lines = append(r.Lines, line)
	}
}

// trailingLabel takes a label that follows its term, as some notes write it.
func trailingLabel(text lang.Span) (label, rest lang.Span) {
	if _, _, startsNext := cutSign(lines.SkipBlanks(text)); startsNext {
		return lang.Span{}, text
	}
	return cutLabel(lines.SkipBlanks(text))
}

func (s *Scanner) term(text lang.Span, level lang.Level, parse parser) (Line, lang.Span) {
	if text.Start >= s.nextSign {
		s.nextSign, s.broken = findLine(text, startsStep), false
	}
	bounded := text
	if bounded.End = s.nextSign; s.broken {
		bounded.End = findLine(bounded, startsAfresh)
	}
	d, rest, err := lang.Read(bounded)
	if err != nil {
		s.broken, bounded.End = true, findLine(bounded, startsAfresh)
		if _, _, nearer := lang.Read(bounded); nearer != nil && nearer != io.EOF {
			err = nearer
		}
		return unreadable(err, text.Slice(0, 0)), text.From(bounded.End - text.Start)
	}
	rest.End = text.End
	return interpret(d, rest, level, parse)
}

// findLine returns the offset of the first line after text's own that matches, or of text's end.
func findLine(text lang.Span, matches func(lang.Span) bool) int {
	for text = lines.Rest(text); text.Start < text.End && !matches(text); {
		text = lines.Rest(text)
	}
	return text.Start
}

func startsStep(line lang.Span) bool {
	_, _, found := cutSign(lines.SkipBlanks(line))
	return found
}

// startsAfresh reports whether a line is not indented, and so hardly continues a term.
func startsAfresh(line lang.Span) bool { return lines.SkipBlanks(line) == line }
