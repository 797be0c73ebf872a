package notation

import (
	"io"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

// deepest is how far brackets may nest in text that the language's own reader refuses.
const deepest = 10_000

// datum is lang.Read, but lets quotes and commas through as data of the kind TokenInvalid. A quote has what it quotes as its item.
func (t *translator) datum(text lang.Span) (lang.Datum, lang.Span, error) {
	d, rest, err := lang.Read(text)
	fault, failed := err.(*lang.Error)
	if err == io.EOF {
		return d, rest, syntaxError(rest, "the term is missing", "")
	} else if !t.margin && (!failed || !isPunctuation(fault.Span.Text())) {
		return d, rest, err
	}
	d, rest, own := t.lenient(text, 0)
	if own != nil && failed && !isPunctuation(fault.Span.Text()) {
		return d, text, err
	}
	return d, rest, own
}

func isPunctuation(token string) bool { return token == "'" || token == "`" || token == "," }

// token returns the next token that is neither a comment nor a margin.
func (t *translator) token(text lang.Span) (d lang.Datum, rest lang.Span, found bool) {
	for {
		start, _ := lang.SkipSpace(text)
		d, found = lines.FirstToken(start)
		if !found {
			return d, start, false
		}
		startsLine := strings.Contains(lines.Between(text, start).Text(), "\n")
		text.Start = d.Span.End
		if !t.margin || !startsLine || d.Symbol() != ">" && d.Symbol() != "..." {
			return d, text, true
		}
	}
}

func (t *translator) lenient(text lang.Span, depth int) (lang.Datum, lang.Span, error) {
	d, rest, found := t.token(text)
	switch word := d.Span.Text(); {
	case !found:
		return d, text, &lang.Error{Kind: lang.ErrRead, Span: rest, Message: "the term is missing", Unfinished: depth > 0}
	case depth > deepest:
		return d, text, &lang.Error{Kind: lang.ErrLimit, Span: d.Span, Message: "in this notation, brackets nest at most 10,000 deep"}
	case word == ",":
		return d, rest, nil
	case isPunctuation(word):
		quoted, rest, err := t.lenient(rest, depth+1)
		d.Items, d.Span.End = []lang.Datum{quoted}, rest.Start
		if t.Level == lang.SMoL && word == "'" {
			d.Kind = lang.TokenQuote
		}
		return d, rest, err
	case d.Kind == lang.TokenInvalid && t.Level == lang.SMoL: // It may be an address, or void.
		d, _, err := lang.Read(d.Span)
		return d, rest, err
	case d.Kind == lang.TokenInvalid, d.Kind == lang.TokenClose:
		return d, text, refusal(d)
	case d.Kind != lang.TokenOpen:
		return d, rest, nil
	}
	opener := d.Span.Text()
	closer := string("})]"[strings.Index("{([", opener)])
	for {
		next, after, found := t.token(rest)
		if found && next.Span.Text() == closer {
			d.Span.End = next.Span.End
			return d, after, nil
		} else if !found || next.Kind == lang.TokenClose {
			return d, text, &lang.Error{Kind: lang.ErrRead, Span: d.Span, Message: "unmatched `" + opener + "'", Hint: "close it with " + closer, Unfinished: !found}
		}
		item, after, err := t.lenient(rest, depth+1)
		if err != nil {
			return d, text, err
		}
		d.Items, rest = append(d.Items, item), after
	}
}

// refusal returns what the language's reader says of a token that it does not take.
func refusal(d lang.Datum) error {
	if _, _, err := lang.Read(d.Span); err != nil && err != io.EOF {
		return err
	}
	return syntaxError(d.Span, "bad syntax in "+d.String(), "")
}
