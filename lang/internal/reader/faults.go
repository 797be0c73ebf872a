package reader

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/wae/wae/lang/internal/number"
)

// A Place is the bytes of a text from Start up to End.
type Place struct{ Start, End int }

// A Fault says why a text cannot be read.
type Fault struct {
	Message, Hint string
	At            Place
	Related       Place // a second place, of which the hint speaks; may be empty
	Unfinished    bool  // the text ended too soon
	OverLimit     bool  // the text is sound, but too large
}

// A piece is some of the text being read.
type piece struct {
	start int
	text  string
}

func (p piece) slice(from, to int) piece { return piece{p.start + from, p.text[from:to]} }
func (p piece) place() Place             { return Place{p.start, p.start + len(p.text)} }

func readError(at piece, message, hint string) *Fault {
	return &Fault{At: at.place(), Message: message, Hint: hint}
}

func overLimit(at piece, message string) *Fault {
	return &Fault{At: at.place(), Message: message, OverLimit: true}
}

func closerOf(opener piece) string {
	i := strings.Index(openers, opener.text)
	return closers[i : i+1]
}

func extraBracket(at piece) *Fault {
	return readError(at, fmt.Sprintf("unmatched `%s'", at.text),
		"every bracket before it is already closed: delete this one")
}

func wrongBracket(opener, closer piece) *Fault {
	err := readError(closer, fmt.Sprintf("`%s' does not match `%s'", closer.text, opener.text),
		fmt.Sprintf("type %s instead, to close the bracket that opens here:", closerOf(opener)))
	err.Related = opener.place()
	return err
}

func missingBrackets(text piece, open []unclosed) *Fault {
	bracket := func(list unclosed) piece { return text.slice(list.start, list.start+1) }
	var missing strings.Builder
	for _, list := range slices.Backward(open) {
		missing.WriteString(closerOf(bracket(list)))
	}
	innermost := bracket(open[len(open)-1])
	err := readError(innermost, fmt.Sprintf("unmatched `%s'", innermost.text),
		fmt.Sprintf("add %s to close the expression", Clip(missing.String())))
	err.Unfinished = true
	return err
}

func nothingToCommentOut(at piece) *Fault {
	return readError(at, "`#;' has no expression after it", "#; comments out the next expression; ; comments out the rest of a line")
}

func nothingToQuote(at piece) *Fault {
	return readError(at, "the quote mark has nothing after it", "it goes before a name or a list, as in 'a or '(1 2), and needs no second one")
}

// adviseOnData returns the hint for an invalid token where the language has data, or "" if the usual one holds.
func adviseOnData(token string) string {
	switch {
	case token[0] == '"':
		return "end the string with another \""
	case token == "`":
		return "quote with ', as in 'a or '(1 2)"
	case token == ".":
		return "this level has no dot: make a pair with (cons 1 2), and give a function a list for any number of arguments"
	case strings.HasPrefix(token, `#\`):
		return `this level has no characters: write a string, such as "a"`
	case token == "#" || strings.HasPrefix(token, "#&"):
		return "that is how a result prints; make a vector with (mvec 1 2), and a box with (box 1)"
	}
	return ""
}

// refuse explains an invalid token.
func refuse(at piece) *Fault {
	text := at.text
	switch {
	case strings.HasPrefix(text, "#|"):
		err := readError(at.slice(0, 2), "unmatched `#|'", "end the comment with |#")
		err.Unfinished = true
		return err
	case text[0] == '"':
		return readError(at.slice(0, 1), "unmatched `\"'", "this level has no strings: leave out the quotes")
	case text == "'" || text == "`":
		return readError(at, "unexpected quote mark "+text, "type the expression without a quote, and keep quotes out of names: x2, not x'")
	case text == ",":
		return readError(at, "unexpected `,'", "separate parts with spaces, and write numbers like 1000 or 1.5")
	case text == ".":
		return readError(at, "unexpected `.'", "a point belongs in a number, such as 1.5")
	case text == "#lang" || text == "#reader":
		return readError(at, fmt.Sprintf("`%s' starts a Racket file, not an expression", text),
			"leave the line out; to check the tests in a Racket file, run: wae test FILE")
	}
	if i := strings.IndexFunc(text, isRefused); i >= 0 {
		r, size := utf8.DecodeRuneInString(text[i:])
		return refuseCharacter(at.slice(i, i+size), r)
	}
	switch _, err := number.Parse(text); {
	case err == number.ErrTooLarge:
		return overLimit(at, number.ErrTooLarge.Error())
	case err == number.ErrZeroDenominator:
		return readError(at, fmt.Sprintf("the fraction `%s' has a zero denominator", Clip(text)),
			"to see a division by zero happen, write it as {/ 1 0}")
	case err == number.ErrUnsupported || len(text) > 2 && strings.ContainsRune("xbodeiXBODEI", rune(text[1])):
		return readError(at, fmt.Sprintf("the numeral `%s' is not supported", Clip(text)),
			"numbers are written like 42, -3/4, 1.5 or 1e3")
	}
	return readError(at, fmt.Sprintf("unexpected `%s'", Clip(text)), "only #t, #f and the comments #| |# and #; start with #")
}

func refuseCharacter(at piece, r rune) *Fault {
	if plain, ok := lookAlike(r); ok {
		return readError(at, fmt.Sprintf("`%c' (%U) only looks like `%s'", r, r, plain),
			fmt.Sprintf("it often comes from slides or a word processor: type %s instead", plain))
	}
	switch {
	case len(at.text) == 1 && r == utf8.RuneError:
		return readError(at, fmt.Sprintf("the byte 0x%02X is not UTF-8", at.text[0]),
			"the text seems to be in a legacy code page: save it as UTF-8")
	case r == utf8.RuneError:
		return readError(at, "unexpected replacement character U+FFFD", "a character was lost when this text was saved or copied: type it again")
	case r == '…':
		return readError(at, "unexpected `…' (U+2026)", "it stands for a part that was left out: write that part in full")
	case isInvisible(r):
		return readError(at, fmt.Sprintf("invisible character %U", r), "delete it, or type this part afresh")
	}
	return readError(at, fmt.Sprintf("unexpected `%c'", r), "a name cannot hold | or \\")
}

// Clip shortens a piece of the user's text for a message or a hint.
func Clip(text string) string {
	const most = 60
	count := 0
	for i := range text {
		count++
		if count > most {
			return text[:i] + "…"
		}
	}
	return text
}
