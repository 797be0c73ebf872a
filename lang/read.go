package lang

import (
	"io"
	"iter"

	"github.com/wae/wae/lang/internal/reader"
)

// A TokenKind is a lexical class.
type TokenKind uint8

// The classes of token.
const (
	TokenSymbol  = TokenKind(reader.Symbol)  // an identifier, a keyword, #t or #f
	TokenNumber  = TokenKind(reader.Number)  // a numeral
	TokenString  = TokenKind(reader.String)  // text in double quotes, which only the level SMoL has
	TokenOpen    = TokenKind(reader.Open)    // { ( [
	TokenClose   = TokenKind(reader.Close)   // } ) ]
	TokenComment = TokenKind(reader.Comment) // a comment, or the two characters #;
	TokenInvalid = TokenKind(reader.Invalid) // something that Read refuses
	TokenQuote   = TokenKind(reader.Quote)   // of a Datum only: a quote mark and its one item. See [Span.At].
)

// A Token is the bytes of a text from Start up to End.
type Token struct {
	Kind       TokenKind
	Start, End int
}

// Tokens yields all of text but its white space, however faulty it is. It
// suits colouring text as it is typed.
func Tokens(text string) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		reader.Tokens(text)(func(t reader.Token) bool { return yield(Token{TokenKind(t.Kind), t.Start, t.End}) })
	}
}

// A Datum is text whose brackets pair up: a list, or one token.
type Datum struct {
	Kind  TokenKind // TokenOpen for a list
	Span  Span
	Items []Datum // of a list
}

// IsList reports whether d is in brackets.
func (d Datum) IsList() bool { return d.Kind == TokenOpen }

// Symbol returns the text of a symbol, and "" for any other datum.
func (d Datum) Symbol() string {
	if d.Kind != TokenSymbol {
		return ""
	}
	return d.Span.Text()
}

// Head returns the symbol that a list starts with, or "".
func (d Datum) Head() string {
	if len(d.Items) == 0 {
		return ""
	}
	return d.Items[0].Symbol()
}

// String returns d on one line, with braces unless it was read at the level [SMoL], cut short at about [MaxPrinted] bytes.
func (d Datum) String() string { return string(d.appendTo(nil)) }

func (d Datum) appendTo(text []byte) []byte {
	if d.Kind == TokenQuote {
		return d.Items[0].appendTo(append(text, '\''))
	}
	if !d.IsList() {
		atom := d.Span.Text()
		if len(atom) > MaxPrinted/2 {
			atom = reader.Clip(atom)
		}
		return append(text, atom...)
	}
	brackets := "{}"
	if d.Span.isRound() {
		brackets = "()"
	}
	text = append(text, brackets[0])
	for i, item := range d.Items {
		if i > 0 {
			text = append(text, ' ')
		}
		if len(text) > MaxPrinted/2 { // The other half is for the closing braces.
			text = append(text, "…"...)
			break
		}
		text = item.appendTo(text)
	}
	return append(text, brackets[1])
}

// Read returns the first datum of text, and the text after it. The error is
// [io.EOF] if text holds only spaces and comments, and otherwise an [*Error].
func Read(text Span) (Datum, Span, error) {
	start, err := SkipSpace(text)
	if err != nil {
		return Datum{}, text, err
	}
	if start.Start == start.End {
		return Datum{}, start, io.EOF
	}
	d, end, fault := reader.Read(start.Text(), text.isRound(), func(t reader.Token, items []Datum) Datum {
		return Datum{TokenKind(t.Kind), start.Slice(t.Start, t.End), items}
	})
	if fault != nil {
		return d, start, readError(start, fault)
	}
	return d, start.From(end), nil
}

// SkipSpace returns text without the spaces and comments at its start.
func SkipSpace(text Span) (Span, error) {
	length, fault := reader.SkipSpace(text.Text())
	if fault != nil {
		return text.From(length), readError(text, fault)
	}
	return text.From(length), nil
}

func readError(text Span, f *reader.Fault) *Error {
	err := &Error{Kind: ErrRead, Span: text.Slice(f.At.Start, f.At.End), Message: f.Message, Hint: f.Hint, Unfinished: f.Unfinished}
	if f.OverLimit {
		err.Kind = ErrLimit
	}
	if f.Related.End > f.Related.Start {
		err.Related = text.Slice(f.Related.Start, f.Related.End)
	}
	return err
}
