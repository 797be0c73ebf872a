package notation

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/text/lazy"
)

var (
	emptyEnv    = lazy.Regexp(`^\( *(?i:empty-?env|mt-?sub|mt-?env) *\)`)
	extendedEnv = lazy.Regexp(`^\( *(?i:extend(?:-?env)?|asub) +'([^\s{}()\[\]]+)\s+`)
	numberValue = lazy.Regexp(`^\( *(?i:numv) +`)
	funValue    = lazy.Regexp(`^\( *(?i:funv|closurev) +'([^\s{}()\[\]]+)\s+`)
)

// quotedName returns the name that a pattern has found after its quote.
func quotedName(text lang.Span, match []string) lang.Span {
	return text.From(strings.IndexByte(match[0], '\'')+1).Slice(0, len(match[1]))
}

// constructed reads an environment as the course's interpreter builds one: (Extend 'x (NumV 3) (EmptyEnv)).
func (t *translator) constructed(text lang.Span) (e *Env, rest lang.Span, err error) {
	if match, rest := cut(text, emptyEnv); match != nil {
		return &Env{Span: lines.Between(text, rest), IsSpelt: true}, rest, nil
	}
	match, rest := cut(text, extendedEnv)
	if match == nil {
		return nil, text, nil
	}
	e = &Env{IsSpelt: true}
	rest, err = t.bind(e, quotedName(text, match), rest)
	if err == nil {
		e.Parent, rest, err = t.lastEnvironment(text, rest)
	}
	if err != nil {
		return nil, text, err
	}
	e.Span = lines.Between(text, rest)
	return e, rest, nil
}

// lastEnvironment reads the one with which a constructor's form ends, and its parenthesis.
func (t *translator) lastEnvironment(form, text lang.Span) (*Env, lang.Span, error) {
	text, _ = lang.SkipSpace(text)
	e, rest, err := t.environment(text, true)
	rest, found := cutMark(rest, ")")
	if err == nil && (e == nil || !found) {
		err = syntaxError(form.Slice(0, 1), "this form must end with an environment", "as in (Extend 'x (NumV 3) (EmptyEnv))")
	}
	return e, rest, err
}

// value reads what a binding holds: a term, (NumV 3) or (FunV 'x B env).
func (t *translator) value(text lang.Span) (d lang.Datum, rest lang.Span, err error) {
	if match, rest := cut(text, numberValue); match != nil {
		d, rest, err = t.primary(rest)
		rest, _ = cutMark(rest, ")")
		return d, rest, err
	}
	match, rest := cut(text, funValue)
	if match == nil {
		return t.operand(text)
	}
	body, rest, err := t.primary(rest)
	if err != nil {
		return d, text, err
	}
	env, rest, err := t.lastEnvironment(text, rest)
	if err != nil {
		return d, text, err
	}
	d = function(lines.Between(text, rest), lang.Datum{Kind: lang.TokenSymbol, Span: quotedName(text, match)}, body)
	t.enclose(d, enclosure{env, true})
	return d, rest, nil
}

func function(at lang.Span, parameter, body lang.Datum) lang.Datum {
	return list(at, keyword(lang.Fun.Keyword()), list(parameter.Span, parameter), body)
}
