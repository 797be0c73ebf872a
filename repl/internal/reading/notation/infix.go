package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/text/lazy"
)

// operators lists the infix operators from the loosest. "=" is none, since it starts a step.
var operators = [...][]string{{"<=", ">=", "<", ">"}, {"+", "-"}, {"*", "/"}}

func isOperator(word string) bool {
	return slices.ContainsFunc(operators[:], func(row []string) bool { return slices.Contains(row, word) })
}

func (t *translator) infix(text lang.Span) (lang.Datum, lang.Span, error) { return t.chain(text, 0) }

// chain reads operands joined by operators of the given row or tighter, from left to right.
func (t *translator) chain(text lang.Span, row int) (lang.Datum, lang.Span, error) {
	if row == len(operators) {
		return t.operand(text)
	}
	left, rest, err := t.chain(text, row+1)
	for err == nil {
		operator, after, found := cutOperator(rest, operators[row])
		if !found {
			break
		}
		var right lang.Datum
		right, rest, err = t.chain(after, row+1)
		left, t.translated = list(lines.Between(text, rest), operator, left, right), true
	}
	return left, rest, err
}

var operatorWord = lazy.Regexp(`^(?i:(x|times|plus|minus)) +(-?\d|\{)`)

// cutOperator takes an operator that an operand follows, and so not the dash of an arrow or of a remark.
func cutOperator(text lang.Span, among []string) (operator lang.Datum, rest lang.Span, found bool) {
	text = lines.SkipBlanks(text)
	if text.Text() == "" || text.Text()[0] == '\n' {
		return operator, text, false
	}
	if match, rest := cut(text, operatorWord); match != nil {
		word := map[string]string{"x": "*", "times": "*", "plus": "+", "minus": "-"}[strings.ToLower(match[1])]
		rest.Start -= len(match[2])
		return keyword(word), rest, slices.Contains(among, word)
	}
	for _, word := range among {
		if strings.HasPrefix(text.Text(), word) {
			rest = lines.SkipBlanks(text.From(len(word)))
			return lang.Datum{Kind: lang.TokenSymbol, Span: text.Slice(0, len(word))}, rest, startsOperand(rest)
		}
	}
	return operator, text, false
}

func startsOperand(text lang.Span) bool {
	d, found := firstAtom(text)
	if !found || d.Span.Start > text.Start {
		return false
	}
	text.Start = d.Span.End
	if d.Kind != lang.TokenSymbol {
		return d.Kind == lang.TokenOpen || d.Kind == lang.TokenNumber
	}
	first, _ := utf8.DecodeRuneInString(d.Symbol())
	next, _ := utf8.DecodeRuneInString(lines.SkipBlanks(text).Text())
	return (isFunction(d) || d.Symbol() == "lookup") && next == '(' || unicode.IsLetter(first) && utf8.RuneCountInString(d.Symbol()) <= 2 && !unicode.IsLetter(next)
}

// firstAtom is [lines.FirstToken] for text outside all brackets, where 6*6, 10=10 and x??? are more than one.
func firstAtom(text lang.Span) (lang.Datum, bool) {
	d, found := lines.FirstToken(text)
	word := d.Span.Text()
	if !found || d.Kind != lang.TokenSymbol && d.Kind != lang.TokenInvalid || word[0] == '"' {
		return d, found
	}
	end := len(word)
	for _, stop := range []string{"???", "→", "⟶", "⇒", "-->", "=>", "~>"} {
		if i := strings.Index(word[:end], stop); i > 0 {
			end = i
		}
	}
	if trimmed := strings.TrimRight(word[:end], ".:"); trimmed != "" {
		end = len(trimmed)
	}
	if i := 1 + strings.IndexAny(word[1:end], "=!*+-"); i > 0 && (i+1 < end || word[i] == '=' || word[i] == '!') {
		if start, _ := lines.FirstToken(d.Span.Slice(0, i)); start.Kind == lang.TokenNumber {
			end = i
		}
	}
	if cut, found := lines.FirstToken(d.Span.Slice(0, end)); found && cut.Kind != lang.TokenInvalid {
		return cut, true
	}
	return d, true
}

// operand reads a term and the substitutions after it.
func (t *translator) operand(text lang.Span) (d lang.Datum, rest lang.Span, err error) {
	atom, _ := firstAtom(text)
	if inside, found := t.cutKept(text); found {
		d, rest, err = t.kept(text, inside)
	} else if atom.Span.Start == text.Start && atom.Span.Source != nil &&
		(atom.Kind == lang.TokenNumber || atom.Kind == lang.TokenSymbol && !isFunction(atom) && !t.takesEnv(atom, text.From(len(atom.Symbol())))) {
		if digits, endsSentence := strings.CutSuffix(atom.Span.Text(), "."); endsSentence && t.environments && t.rereading == 0 {
			atom, _ = lines.FirstToken(atom.Span.Slice(0, len(digits)))
		}
		atom = t.beforeAt(atom)
		d, rest = atom, text.From(len(atom.Span.Text()))
	} else {
		d, rest, err = t.primary(text)
	}
	if err != nil {
		return d, text, err
	}
	for {
		brackets, after, found := t.cutSubstitution(lines.SkipBlanks(rest))
		if !found {
			rest, err = t.placed(d, rest)
			return d, rest, err
		}
		pending := t.pending
		with, err := t.substitution(lines.Between(text, after), d, brackets)
		if err != nil && brackets.Span.Start > rest.Start { // It stands apart, so it is a remark.
			t.pending = pending
			return d, rest, nil
		} else if err != nil {
			return d, text, err
		}
		d, rest = with, after
	}
}

// primary reads one datum, or eval(…) or subst(…).
func (t *translator) primary(text lang.Span) (lang.Datum, lang.Span, error) {
	d, rest, err := t.datum(text)
	if err != nil {
		return d, text, err
	}
	if next := lines.SkipBlanks(rest); isFunction(d) && strings.HasPrefix(next.Text(), "(") || t.takesEnv(d, next) {
		arguments, rest, err := t.datum(next)
		if err != nil {
			return d, text, err
		}
		d, err = t.application(d, arguments)
		return d, rest, err
	}
	d, err = t.translate(d)
	return d, rest, err
}

// whole reads a text that is one term and no more.
func (t *translator) whole(text lang.Span) (lang.Datum, error) {
	const most = 100
	t.rereading++
	if t.rereading > most {
		return lang.Datum{}, &lang.Error{Kind: lang.ErrLimit, Span: text, Message: "eval(…) and substitutions nest at most 100 deep"}
	}
	defer func() { t.rereading-- }()
	t.translated = true
	start, _ := lang.SkipSpace(text)
	d, rest, err := t.infix(start)
	if extra, _, found := t.token(rest); err == nil && found {
		err = syntaxError(extra.Span, "there is more than one term", "")
	}
	if fault, ok := err.(*lang.Error); ok {
		fault.Unfinished = false // What encloses the text has ended.
	}
	return d, err
}
