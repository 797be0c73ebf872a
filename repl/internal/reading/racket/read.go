// Package racket reads past all of Racket's syntax without giving it a meaning.
// It knows just enough to find the lists, strings and symbols of a file.
package racket

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/wae/wae/lang"
)

// A Kind is a class of datum.
type Kind uint8

// The kinds.
const (
	Atom   Kind = iota // a symbol, number, character, keyword, boolean or regexp
	String             // in quotes, or a here-string
	List
	Quoted   // after ' or `; its one item is what is quoted
	Unquoted // after a comma; likewise
	Data     // a vector, a hash, a splice or a syntax object
)

// A Datum is one piece of a Racket file.
type Datum struct {
	Kind  Kind
	Span  lang.Span
	Items []Datum // of a list, or the one datum after a prefix
}

// Word returns the text of an atom, and "" for any other datum.
func (d Datum) Word() string {
	if d.Kind != Atom {
		return ""
	}
	return d.Span.Text()
}

// Head returns the atom that a list starts with, or "".
func (d Datum) Head() string {
	if d.Kind != List || len(d.Items) == 0 {
		return ""
	}
	return d.Items[0].Word()
}

// HasHead reports whether d is a list that starts with one of the words.
func (d Datum) HasHead(words ...string) bool { return slices.Contains(words, d.Head()) }

// Is reports whether d is an atom, and one of the words.
func (d Datum) Is(words ...string) bool { return slices.Contains(words, d.Word()) }

// Name returns the f of both f and (f x), or "".
func (d Datum) Name() string { return d.Word() + d.Head() }

// Last returns the last item. There must be one.
func (d Datum) Last() Datum { return d.Items[len(d.Items)-1] }

// Read returns the first datum of text and the text after it. The error is
// io.EOF if there is none, and otherwise a *lang.Error.
func Read(text lang.Span) (Datum, lang.Span, error) {
	r := reader{span: text, text: text.Text()}
	if err := r.skipSpace(); err != nil {
		return Datum{}, text, err
	}
	if r.rest() == "" {
		return Datum{}, text.From(r.at), io.EOF
	}
	d, err := r.datum()
	if err != nil {
		return Datum{}, text, err
	}
	return d, text.From(r.at), nil
}

// ReadAll returns the data of a text, as far as its first fault.
func ReadAll(text lang.Span) (data []Datum, fault *lang.Error) {
	for {
		d, rest, err := Read(text)
		if err != nil {
			fault, _ = err.(*lang.Error)
			return data, fault
		}
		data, text = append(data, d), rest
	}
}

const (
	openers  = "([{"
	closers  = ")]}"
	maxDepth = 200_000
)

type reader struct {
	span      lang.Span
	text      string
	at, depth int
}

func (r *reader) rest() string { return r.text[r.at:] }

func (r *reader) take(prefix string) bool {
	found := strings.HasPrefix(r.rest(), prefix)
	if found {
		r.at += len(prefix)
	}
	return found
}

func (r *reader) line() string {
	line, _, _ := strings.Cut(r.rest(), "\n")
	r.at += len(line)
	return line
}

func (r *reader) skipRune() {
	_, size := utf8.DecodeRuneInString(r.rest())
	r.at += size
}

func (r *reader) unmatched(start int, opener string) *lang.Error {
	return &lang.Error{Kind: lang.ErrRead, Span: r.span.Slice(start, start+len(opener)),
		Message: fmt.Sprintf("unmatched `%s'", opener), Unfinished: r.rest() == ""}
}

func isSpace(c rune) bool { return unicode.IsSpace(c) || c == '\ufeff' }

func (r *reader) skipSpace() *lang.Error {
	for {
		r.at = len(r.text) - len(strings.TrimLeftFunc(r.rest(), isSpace))
		start := r.at
		switch {
		case r.take(";"), r.take("#lang "), r.take("#! "), r.take("#!/"):
			r.line()
		case r.take("#|"):
			if !r.blockComment() {
				return r.unmatched(start, "#|")
			}
		case r.take("#;"):
			if _, err := r.operand(start); err != nil {
				return err
			}
		default:
			return nil
		}
	}
}

func (r *reader) blockComment() (closed bool) {
	for depth := 1; r.rest() != ""; {
		switch {
		case r.take("#|"):
			depth++
		case r.take("|#"):
			depth--
			if depth == 0 {
				return true
			}
		default:
			r.at++
		}
	}
	return false
}

// deeper counts a level of recursion, which the caller must give back.
func (r *reader) deeper(start int) *lang.Error {
	r.depth++
	if r.depth > maxDepth {
		return &lang.Error{Kind: lang.ErrLimit, Span: r.span.Slice(start, r.at), Message: "the nesting passes the limit of 200,000 deep"}
	}
	return nil
}

// operand reads the datum after a prefix such as a quote.
func (r *reader) operand(start int) (Datum, *lang.Error) {
	prefix := r.span.Slice(start, r.at)
	defer func() { r.depth-- }()
	if err := r.deeper(start); err != nil {
		return Datum{}, err
	}
	if err := r.skipSpace(); err != nil {
		return Datum{}, err
	}
	if r.rest() == "" || strings.IndexByte(closers, r.text[r.at]) >= 0 {
		return Datum{}, &lang.Error{Kind: lang.ErrRead, Span: prefix, Message: "nothing follows " + prefix.Text(), Unfinished: r.rest() == ""}
	}
	return r.datum()
}

var prefixes = []struct {
	text string
	kind Kind
}{{",@", Data}, {"#,@", Data}, {"'", Quoted}, {"`", Quoted}, {",", Unquoted}, {"#'", Data}, {"#`", Data}, {"#,", Data}, {"#&", Data},
	{"#ci", Data}, {"#cs", Data}}

func (r *reader) datum() (d Datum, err *lang.Error) {
	start := r.at
	defer func() { d.Span = r.span.Slice(start, r.at) }()
	for _, prefix := range prefixes {
		if r.take(prefix.text) {
			operand, err := r.operand(start)
			return Datum{Kind: prefix.kind, Items: []Datum{operand}}, err
		}
	}
	switch first := r.text[start]; {
	case strings.IndexByte(openers, first) >= 0:
		d.Kind = List
		d.Items, err = r.list()
	case strings.IndexByte(closers, first) >= 0:
		err = r.unmatched(start, string(first))
	case first == '"':
		d.Kind, err = String, r.quoted()
	case r.take("#<<"):
		d.Kind, err = String, r.hereString(start)
	case r.take(`#\`):
		r.character()
	case r.label():
		d.Kind = Data
		_, err = r.operand(start)
	default:
		d.Kind, err = r.atom()
	}
	return d, err
}

// label takes a prefix such as #0=, which names the datum after it.
func (r *reader) label() bool {
	digits, marked := strings.CutPrefix(r.rest(), "#")
	if !marked {
		return false
	}
	after := strings.TrimLeft(digits, "0123456789")
	return len(after) < len(digits) && r.take("#"+digits[:len(digits)-len(after)]+"=")
}

// character reads what follows #\: one character, or the name or code of one.
func (r *reader) character() {
	after := strings.TrimLeftFunc(r.rest(), func(c rune) bool { return unicode.IsLetter(c) || unicode.IsDigit(c) })
	if after == r.rest() {
		r.skipRune()
	} else {
		r.at = len(r.text) - len(after)
	}
}

func (r *reader) list() (items []Datum, err *lang.Error) {
	start, opener := r.at, r.text[r.at:r.at+1]
	closer := string(closers[strings.Index(openers, opener)])
	r.at++
	defer func() { r.depth-- }()
	if err := r.deeper(start); err != nil {
		return nil, err
	}
	for {
		switch err := r.skipSpace(); {
		case err != nil:
			return nil, err
		case r.take(closer):
			return items, nil
		case r.rest() == "":
			err = r.unmatched(start, opener)
			err.Hint = "add " + closer + " to close it"
			return nil, err
		case strings.IndexByte(closers, r.text[r.at]) >= 0:
			return nil, &lang.Error{Kind: lang.ErrRead, Span: r.span.Slice(r.at, r.at+1), Related: r.span.Slice(start, start+1),
				Message: fmt.Sprintf("`%c' does not match `%s'", r.text[r.at], opener), Hint: "the open bracket is here:"}
		}
		item, err := r.datum()
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
}

func (r *reader) quoted() *lang.Error {
	start := r.at
	for r.at++; r.rest() != ""; r.skipRune() {
		if r.take(`"`) {
			return nil
		}
		r.take(`\`)
	}
	return r.unmatched(start, `"`)
}

func (r *reader) hereString(start int) *lang.Error {
	for terminator := r.line(); r.take("\n"); {
		if r.line() == terminator {
			return nil
		}
	}
	return r.unmatched(start, "#<<")
}

// atom reads up to a delimiter, and then the string or list that a prefix such as #rx or #hash belongs to.
func (r *reader) atom() (Kind, *lang.Error) {
	start := r.at
	for r.rest() != "" {
		c, size := utf8.DecodeRuneInString(r.rest())
		if isSpace(c) || strings.ContainsRune(openers+closers+"\",'`;", c) {
			break
		}
		r.at += size
		switch c {
		case '\\':
			r.skipRune()
		case '|':
			bar, length := r.at-1, strings.IndexByte(r.rest(), '|')
			if length < 0 {
				r.at = len(r.text)
				return Atom, r.unmatched(bar, "|")
			}
			r.at += length + 1
		}
	}
	prefix := strings.TrimRight(r.text[start:r.at], "0123456789")
	switch {
	case r.rest() == "":
	case r.text[r.at] == '"' && (prefix == "#" || strings.HasPrefix(prefix, "#rx") || strings.HasPrefix(prefix, "#px")):
		return Atom, r.quoted()
	case strings.IndexByte(openers, r.text[r.at]) >= 0 && (prefix == "#" || prefix == "#s" || prefix == "#fl" || prefix == "#fx" || strings.HasPrefix(prefix, "#hash")):
		_, err := r.list()
		return Data, err
	}
	return Atom, nil
}
