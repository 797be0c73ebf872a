package lang

import (
	"fmt"
	"io"
	"strings"

	"github.com/dustin/go-humanize"
)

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

// String returns d on one line, with braces, cut short at about [MaxPrinted] bytes.
func (d Datum) String() string { return string(d.appendTo(nil)) }

func (d Datum) appendTo(text []byte) []byte {
	if !d.IsList() {
		atom := d.Span.Text()
		if len(atom) > MaxPrinted/2 {
			atom = clip(atom)
		}
		return append(text, atom...)
	}
	text = append(text, '{')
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
	return append(text, '}')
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
	return readDatum(start, 0)
}

// SkipSpace returns text without the spaces and comments at its start.
func SkipSpace(text Span) (Span, error) {
	if text.End-text.Start > MaxSource {
		return text, &Error{Kind: ErrLimit, Span: text.Slice(0, 0), Message: "the text passes the limit of 16 MiB"}
	}
	for {
		token, ok := scan(text.Text(), 0)
		if !ok {
			return text.From(text.End - text.Start), nil
		}
		at := text.Slice(token.Start, token.End)
		switch {
		case token.Kind == TokenInvalid && strings.HasPrefix(at.Text(), "#|"):
			return text, refuse(at)
		case token.Kind != TokenComment:
			return text.From(token.Start), nil
		case at.Text() == "#;":
			_, rest, err := readDatum(text.From(token.End), 1)
			if err != nil {
				return text, err
			}
			text = rest
		default:
			text = text.From(token.End)
		}
	}
}

// An unclosed list is one whose closing bracket has not been read yet.
type unclosed struct {
	start     int
	firstItem int // on the reader's stack of items
	skips     int // how many #; of the list around it still wait for a datum
}

// readDatum reads a datum, or passes over one if skips is 1. It keeps its own
// stack, so that no nesting can overflow Go's.
func readDatum(span Span, skips int) (Datum, Span, error) {
	var (
		text       = span.Text()
		passing    = skips > 0
		open       []unclosed
		items      []Datum
		commentOut int // how many of the open lists are inside a #;
	)
	for token, ok := scan(text, 0); ok; token, ok = scan(text, token.End) {
		d := Datum{Kind: token.Kind, Span: span.Slice(token.Start, token.End)}
		switch token.Kind {
		case TokenComment:
			if d.Span.Text() == "#;" {
				skips++
			}
			continue
		case TokenInvalid:
			first := text[token.Start]
			if skips+commentOut == 0 || first == '"' || strings.HasPrefix(d.Span.Text(), "#|") {
				err := refuse(d.Span)
				err.Unfinished = err.Unfinished || first == '"' && len(open) > 0
				return d, span, err
			}
			if strings.IndexByte("'`,", first) >= 0 {
				continue
			}
		case TokenOpen:
			if len(open) == maxNesting {
				return d, span, &Error{Kind: ErrLimit, Span: d.Span,
					Message: fmt.Sprintf("the brackets pass the limit of %s deep", humanize.Comma(maxNesting))}
			}
			open = append(open, unclosed{token.Start, len(items), skips})
			commentOut += min(skips, 1)
			skips = 0
			continue
		case TokenClose:
			if skips > 0 {
				return d, span, nothingToCommentOut(d.Span)
			}
			if len(open) == 0 {
				return d, span, extraBracket(d.Span)
			}
			list := open[len(open)-1]
			if opener := span.Slice(list.start, list.start+1); closerOf(opener) != d.Span.Text() {
				return d, span, wrongBracket(opener, d.Span)
			}
			d = Datum{TokenOpen, span.Slice(list.start, token.End), append([]Datum(nil), items[list.firstItem:]...)}
			open, items, skips = open[:len(open)-1], items[:list.firstItem], list.skips
			commentOut -= min(skips, 1)
		}
		switch {
		case len(open) == 0 && (skips == 0 || skips == 1 && passing):
			return d, span.From(token.End), nil
		case skips > 0:
			skips--
		default:
			items = append(items, d)
		}
	}
	if len(open) == 0 {
		err := nothingToCommentOut(span.From(len(text)))
		err.Unfinished = true
		return Datum{}, span, err
	}
	return Datum{}, span, missingBrackets(span, open)
}
