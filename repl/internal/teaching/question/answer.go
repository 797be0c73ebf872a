package question

import (
	"errors"
	"regexp"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/text/lazy"
)

func pattern(expression string) func() *regexp.Regexp {
	return lazy.Regexp("(?i)" + expression)
}

const signs = `=+>?|-+>|[→⟶⇒]`

var (
	sign     = pattern(`^\s*(?:(?:\[\pL+\] *)?(?:` + signs + `)|(?:the |my )?(?:final )?(?:answer|result)(?: is:?| *[:=]))`)
	blank    = pattern(`^(?:[\s=?_…]|\.\.\.)*$`)
	reason   = pattern(`;|,? +(?:because|since|--?) |\s\(\pL[^()]*\)[\s.,]*$`)
	remark   = pattern(`^[\s.,]*(?:$|;|(?:because|since|--?) |\(\pL+[ ,:)]|\[\pL+\]\s*$)|^[ .]*\n\s*\pL+,? +\pL+,? +\S`)
	moreWork = pattern(signs + `|[{⟨?]|\([-+*/]|\((?:with|call|fun|let|lambda) |\b(?:or|maybe|perhaps|actually|instead|rather|wait|oops|correction|meant?|answer)\b`)
)

func trimmed(text lang.Span) lang.Span {
	text = text.From(len(text.Text()) - len(strings.TrimLeft(text.Text(), " \t\n")))
	return text.Slice(0, len(strings.TrimRight(text.Text(), " \t\n")))
}

func cutSign(text lang.Span) (rest lang.Span, found bool) {
	match := sign().FindString(text.Text())
	return text.From(len(match)), match != ""
}

// checkRemark doubts what follows an answer, unless it is plainly a remark that holds no other answer.
func checkRemark(text lang.Span) *lang.Error {
	if remark().MatchString(text.Text()) && !moreWork().MatchString(text.Text()) {
		return nil
	}
	return faultAt(lines.First(trimmed(text)), "this may be a part of the answer, or another one", "give one answer, and put any remark in words after a ;")
}

// cutRemark takes a reason or a comment off an answer in words.
func cutRemark(text lang.Span) (answer lang.Span, doubt *lang.Error) {
	at := reason().FindStringIndex(text.Text())
	if at == nil {
		return trimmed(text), nil
	}
	return trimmed(text.Slice(0, at[0])), checkRemark(text.From(at[0]))
}

// readChain reads terms with a sign between each and the next. The first sign may be left out.
func readChain(text lang.Span) (chain []notation.Expr, doubt *lang.Error) {
	rest, _ := cutSign(text)
	for {
		e, after, err := notation.Read(rest)
		if err != nil {
			doubt = faultAt(trimmed(text), "no term follows the sign", "")
			errors.As(err, &doubt)
			return nil, doubt
		}
		chain = append(chain, e)
		next, _ := lang.SkipSpace(after)
		following, goesOn := cutSign(next)
		if !goesOn {
			return chain, checkRemark(after)
		}
		if doubt := checkRemark(after.Slice(0, next.Start-after.Start)); doubt != nil {
			return nil, doubt
		}
		rest = following
	}
}

// readOne reads an answer that is a single term.
func readOne(text lang.Span) (notation.Expr, *lang.Error) {
	chain, doubt := readChain(text)
	switch {
	case doubt != nil:
		return notation.Expr{}, doubt
	case len(chain) > 1:
		return notation.Expr{}, faultAt(chain[1].Written, "there is more than one term", "give only the answer")
	case chain[0].Pending != nil:
		return notation.Expr{}, faultAt(chain[0].Pending[0], "this substitution is still to be done", "")
	}
	return chain[0], nil
}

func lineOf(e notation.Expr, t *lang.Term) worksheet.Line {
	return worksheet.Line{Span: e.Written, Term: t}
}
