package worksheet

import (
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/text/lazy"
)

const numeral = `\d+(?:\.\d+)*[a-z]?`

var (
	ornament     = lazy.Regexp(`^(?:[-*+][ \t]|o\t|•|\[[ xX]\] |(?:\.\.\.|…) |(?:eager|lazy|need)(?: [\w-]+)*> )`)
	stepNumber   = lazy.Regexp(`^(?i:step ?#?(\d+)(?:[.):]+|\b)(?: +- )?)`)
	wordedNumber = lazy.Regexp(`^(?i:(?:(?:problem|prob|exercise|question|part|task|ex|no|q|p)\.? ?#?(` + numeral + `)|(?:problem|exercise|question|part|task) \(?([a-z]|[ivx]+))\b(?:[.):]+| - )?)`)
	bareNumber   = lazy.Regexp(`^(?i:\((` + numeral + `|[a-z]|[ivx]+)\)[.:]?|\[(` + numeral + `|[a-z])\]|#(\d+)[.:]?|(` + numeral + `|[a-h]|[iv]+)\.?\)|` +
		`(?:(` + numeral + `)[.:]|([a-h]|[iv]+)\.)(?:$|[ \t{(=]))`)
	looseNumber = lazy.Regexp(`^(` + numeral + `)[ \t]+`)
)

// A lead is the bullets and numbers before the substance of a row.
type lead struct {
	numbers   []string // of a problem and its part, in lower case
	isWorded  bool     // "Problem 2", which unlike "2." cannot be a step
	isHeading bool
	step      int // the N of "Step N", or noStep
}

const noStep = -1

// cutLead takes the lead of a row. In a table of steps, a number is that of a step.
func (s *scanner) cutLead(row lang.Span, inTable bool) (found lead, rest lang.Span) {
	const most = 6
	found.step, rest = noStep, lines.SkipBlanks(row)
	for range most {
		if text := rest.Text(); text == "" || strings.IndexByte("{=\n", text[0]) >= 0 {
			break
		}
		after := s.cutMark(&found, rest, inTable)
		if after == rest {
			break
		}
		rest = lines.SkipBlanks(after)
	}
	return found, rest
}

// cutMark takes one bullet or number into the lead.
func (s *scanner) cutMark(found *lead, text lang.Span, inTable bool) lang.Span {
	if hashes, rest := cutToken(text); strings.Trim(hashes.at.Text(), "#") == "" && strings.HasPrefix(rest.Text(), " ") {
		found.isHeading = true
		return rest
	} else if match, rest := cut(text, ornament); match != nil {
		return rest
	} else if match, rest := cut(text, stepNumber); match != nil {
		found.step, _ = strconv.Atoi(match[1])
		return rest
	} else if match, rest := cut(text, wordedNumber); match != nil && !startsFrame(text) {
		found.numbers, found.isWorded = append(found.numbers, strings.ToLower(match[1]+match[2])), true
		return rest
	}
	match, rest := cut(text, bareNumber)
	if match == nil {
		match, rest = cut(text, looseNumber)
		isNumbering := inTable || peek(rest).is("{") || startsStep(rest) && !endsRow(rest)
		if match == nil || !isNumbering || found.numbers != nil || found.step != noStep {
			return text
		}
	} else if strings.ContainsAny(match[0][len(match[0])-1:], "{(=") {
		rest.Start-- // That only showed where the numbering ends.
	}
	number := strings.Join(match[1:], "")
	isFirst := found.numbers == nil && found.step == noStep
	isValue := endsRow(rest) && (strings.HasSuffix(match[0], ".") && !isFirst || match[0][0] == '[' && isFirst) // "1. 48." and "[48]"
	switch step, err := strconv.Atoi(number); {
	case (s.defines(number) || s.met[number] && endsRow(rest)) && match[1] != "" && s.Level.Includes(lang.PLAI), isValue:
		return text
	case s.hasState() && match[0][0] == '#' && startsStep(rest): // #1 = (mvec 1 2)
		return text
	case inTable && err == nil:
		found.step = step
	default:
		found.numbers = append(found.numbers, strings.ToLower(number))
	}
	return rest
}

// afterLead returns the substance of a row.
func afterLead(row lang.Span) lang.Span {
	_, rest := new(scanner).cutLead(row, false)
	return rest
}

func isNumbered(row lang.Span) bool { return new(scanner).isNumbered(row) }

// under returns the whole number of the row's problem, given that of the one before: "(b)" after "2a" is "2b".
func (l lead) under(earlier string) string {
	isDigit := func(s string) bool { return '0' <= s[0] && s[0] <= '9' }
	number := l.numbers[0]
	if !isDigit(number) {
		return strings.TrimRight(earlier, "abcdefghijklmnopqrstuvwxyz") + number
	} else if len(l.numbers) > 1 && !isDigit(l.numbers[1]) {
		return number + l.numbers[1]
	}
	return number
}
