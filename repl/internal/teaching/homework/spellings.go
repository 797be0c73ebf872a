package homework

import (
	"slices"

	"github.com/wae/wae/lang"
)

// The words of the level smol whose meaning courses share. On cond, strings, eq?, foldl and the rest they do not agree.
var (
	boxWords  = []string{"box", "unbox", "set-box!", "newbox", "openbox", "setbox"}
	listWords = []string{"empty", "null", "list", "cons", "first", "rest", "car", "cdr", "empty?", "null?", "cons?", "length", "append", "reverse"}
	formWords = []string{"set!", "begin", "seqn"}
)

// A spelling is a course's word for what the level smol calls otherwise.
type spelling struct {
	word, meaning string
	items         int // if not 0, it has that meaning only at the head of a list of so many
}

var (
	// At the level smol, Racket's keywords take only a list of bindings.
	bindingSpellings = []spelling{{"let", "with", 0}, {"let*", "with*", 0}, {"letrec", "rec", 0}}

	stateSpellings = []spelling{
		{"pair", "cons", 0}, {"fst", "car", 0}, {"snd", "cdr", 0}, {"head", "first", 0}, {"tail", "rest", 0},
		{"nil", "empty", 0}, {"nil?", "empty?", 0}, {"seq", "begin", 0},
		{"set", "set!", 3}, {"setvar", "set!", 3}, // A set of three operands changes a record.
	}
)

func isStateWord(word string) bool {
	return slices.Contains(boxWords, word) || slices.Contains(listWords, word) || slices.Contains(formWords, word) ||
		slices.ContainsFunc(stateSpellings, func(s spelling) bool { return s.word == word && s.items == 0 })
}

// translate returns d with each word replaced by its meaning.
func translate(d lang.Datum, spellings []spelling) lang.Datum {
	d.Items = slices.Clone(d.Items)
	for i, item := range d.Items {
		d.Items[i] = translate(item, spellings)
	}
	for _, s := range spellings {
		switch {
		case s.items == 0 && d.Symbol() == s.word:
			d.Span = lang.NewSource("spelling", s.meaning)
		case s.items == len(d.Items) && d.Head() == s.word:
			d.Items[0].Span = lang.NewSource("spelling", s.meaning)
		}
	}
	return d
}

func parseExpression(text lang.Span, level lang.Level, spellings []spelling) (*lang.Term, error) {
	if d, isSole := soleForm(text, level); isSole {
		return lang.Parse(translate(d, spellings), level)
	}
	return lang.ParseOne(text, level)
}

// soleForm returns the datum of a text of the level smol, if it has just one.
func soleForm(text lang.Span, level lang.Level) (_ lang.Datum, isSole bool) {
	d, rest, err := lang.Read(text.At(level))
	rest, _ = lang.SkipSpace(rest)
	return d, level == lang.SMoL && err == nil && rest.Text() == ""
}

// parseDefinition takes only what has no effect at the level smol, since a program's definitions are evaluated at each use.
func parseDefinition(text lang.Span, level lang.Level, spellings []spelling) (string, *lang.Term, error) {
	d, _, err := lang.Read(text.At(level))
	if err != nil {
		return "", nil, err
	}
	if level != lang.SMoL {
		return lang.ParseDefinition(d, level)
	}
	items, err := lang.ParseProgram([]lang.Datum{translate(d, spellings)}, nil)
	if err != nil {
		return "", nil, err
	}
	if items[0].Kind() != lang.Define || !isOneOf(items[0].Part(1), lang.Fun, lang.Num, lang.Bool) {
		return "", nil, &lang.Error{Kind: lang.ErrSyntax, Span: text, Message: "bad syntax: this defines no function or literal"}
	}
	return items[0].Part(0).Name(), items[0].Part(1), nil
}
