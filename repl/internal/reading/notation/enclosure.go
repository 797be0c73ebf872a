package notation

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/text/lazy"
)

// Envs says what was written for each environment of some terms. Those are only stand-ins, one for each mention.
type Envs map[*lang.Environment]*Env

// A Term is a term of a reduction, which may mention environments.
type Term struct {
	Expr
	Term  *lang.Term
	Envs  Envs
	Fault *lang.Error // why the text, whose brackets pair up, is no term
}

// An enclosure says that the datum at some place was written T @E or, if it keeps, <T, E>.
type enclosure struct {
	env   *Env
	keeps bool
}

// A Dialect says how to read the terms of a reduction.
type Dialect struct {
	Level  lang.Level
	IsStep bool // it is no program, so any expression may stand for a binder
	// IsName reports whether a word is a name of the program, and so whole even if it looks like x@E1. It may be nil.
	IsName func(string) bool
}

func (d Dialect) translator() translator {
	return translator{groups: true, environments: true, Dialect: d, enclosures: map[lang.Span][]enclosure{}}
}

// ReadTerm is [Read] and [Parse] for a line of a reduction, in which T @E, eval(T, E) and <T, E> are terms too.
func ReadTerm(text lang.Span, dialect Dialect) (Term, lang.Span, error) {
	t := dialect.translator()
	e, rest, err := t.expr(text.At(dialect.Level), t.infix)
	rest.Source = text.Source
	read := Term{Expr: e}
	if err != nil {
		return read, rest, err
	}
	read.Term, read.Fault = t.parse(e.Datum, dialect.IsStep)
	if read.Fault == nil {
		read.Fault = t.parseBindings()
	}
	read.Envs = t.written
	return read, rest, nil
}

var (
	besideWords = lazy.Regexp(`^,? *((?i:in|under) +)?`)
	afterName   = lazy.Regexp(`^(?:$|[\n,;.(\[=→]|-+>|(?i:where)\b)`)
)

// ReadBeside reads what may be the environment of the term before text: "in A", or bindings.
// It returns the term in that environment, or nil if there is none.
func ReadBeside(term *lang.Term, text lang.Span, dialect Dialect) (*lang.Term, Envs, lang.Span) {
	t := dialect.translator()
	match, after := cut(text.At(dialect.Level), besideWords)
	env, rest, _ := t.environment(after, false)
	rest.Source = text.Source
	if env == nil {
		return nil, nil, text
	}
	if ends, _ := cut(rest, afterName); env.Bindings == nil && (match[1] == "" || ends == nil) || t.parseBindings() != nil {
		return nil, nil, text
	}
	standIn := t.standIn(env)
	return term.In(standIn), t.written, rest
}

func (t *translator) standIn(env *Env) *lang.Environment {
	name := env.Name
	if name == "" {
		name = strings.Join(strings.Fields(env.Span.Text()), " ")
	}
	if t.written == nil {
		t.written = Envs{}
	}
	standIn := lang.NewEnvironment(name, nil, func(*lang.Environment) []lang.Binding { return nil })
	t.written[standIn] = env
	return standIn
}

func (t *translator) enclose(d lang.Datum, e enclosure) {
	t.enclosures[d.Span] = append(t.enclosures[d.Span], e)
}

func (t *translator) parse(d lang.Datum, loose bool) (*lang.Term, *lang.Error) {
	term, fault := Parse(d, t.Level, loose)
	if fault != nil || len(t.enclosures) == 0 {
		return term, fault
	}
	return t.enclosed(term), nil
}

func (t *translator) parseBindings() (fault *lang.Error) {
	for _, e := range t.spelt {
		if e.Span.Source == nil {
			continue // It turned out to be no environment.
		}
		for i, b := range e.Bindings {
			e.Bindings[i].Value, fault = t.parse(b.datum, t.Level == lang.SMoL)
			if fault != nil {
				return fault
			}
		}
	}
	return nil
}

// enclosed puts the parts of a term in the environments that were written for them.
func (t *translator) enclosed(term *lang.Term) *lang.Term {
	for i := range term.Len() {
		if !term.IsBinder(i) {
			term = term.WithPart(i, t.enclosed(term.Part(i)))
		}
	}
	for _, e := range t.enclosures[term.Span()] {
		if standIn := t.standIn(e.env); e.keeps {
			term = term.Keeping(standIn)
		} else {
			term = term.In(standIn)
		}
	}
	return term
}

var openers = []string{"<", "⟨", "〈", "‹", "«"}

func isComma(d lang.Datum) bool { return d.Span.Text() == "," }

// startsKept reports whether items start with <T, E>.
func startsKept(items []lang.Datum) bool {
	rest, found := cutMark(items[0].Span, openers...)
	comma := 1
	if rest.Text() == "" {
		comma++
		found = found && len(items) > 1 && !startsKept(items[1:]) // In {< <f, E1> 1} the first is an operator.
	}
	return found && !items[0].IsList() && comma < len(items) && isComma(items[comma])
}

// kept reads <T, E>, given the text after its first bracket.
func (t *translator) kept(text, inside lang.Span) (d lang.Datum, rest lang.Span, err error) {
	inside, _ = lang.SkipSpace(inside)
	d, rest, err = t.primary(inside)
	if err != nil {
		return d, text, err
	}
	rest, _ = cutMark(rest, ",")
	rest, _ = lang.SkipSpace(rest)
	if body, after, err := t.primary(rest); err == nil && d.Symbol() != "" && !strings.ContainsAny(body.Symbol(), ">⟩〉›»") && !opensWith(body, '[') && strings.HasPrefix(after.Text(), ",") { // <x, B, E>
		d = function(lines.Between(inside, after), d, body)
		rest, _ = lang.SkipSpace(after.From(1))
	}
	env, rest, err := t.environment(rest, true)
	if err != nil {
		return d, text, err
	}
	var found bool
	rest, found = cutMark(rest, ">", "⟩", "〉", "›", "»")
	if !found || env == nil {
		return d, text, &lang.Error{Kind: lang.ErrSyntax, Span: lines.Between(text, inside), Message: "bad syntax in <…>",
			Hint: "a closure is written like <{fun {x} B}, E1>", Unfinished: strings.TrimSpace(rest.Text()) == ""}
	}
	t.enclose(d, enclosure{env, true})
	return d, rest, nil
}

// cutKept takes the bracket with which <T, E> starts, outside all other brackets.
func (t *translator) cutKept(text lang.Span) (inside lang.Span, found bool) {
	inside, found = cutMark(text, openers...)
	if !found || !t.environments {
		return text, false
	}
	first, rest, _ := t.token(inside)
	_, hasComma := cutMark(rest, ",")
	return inside, hasComma || first.Kind == lang.TokenOpen
}

// placed reads each @E after d.
func (t *translator) placed(d lang.Datum, text lang.Span) (rest lang.Span, err error) {
	for t.environments {
		after, found := cutMark(text, "@")
		if !found || isOrdinary(after) {
			break
		}
		env, rest, err := t.environment(after, true)
		if env == nil {
			return text, err
		}
		t.enclose(d, enclosure{env: env})
		text = rest
	}
	return text, nil
}

// isOrdinary reports whether the word after an @ makes a name that some form of the text binds.
func isOrdinary(text lang.Span) bool {
	match, _ := cut(text, envName)
	if match == nil || IsEnvName(match[0]) {
		return false
	}
	const near = 1 << 16
	before := text.Source.Text()[max(text.Start-near, 0):min(text.Start+len(match[0]), text.End)]
	return slices.ContainsFunc([]string{"{@", "[@", "(@", "define @"}, func(start string) bool { return strings.Contains(before, start+match[0]) })
}

// beforeAt returns the x of x@E1, and any other atom as it is.
func (t *translator) beforeAt(atom lang.Datum) lang.Datum {
	if at := strings.IndexByte(atom.Symbol(), '@'); t.IsStep && at > 0 && (t.IsName == nil || !t.IsName(atom.Symbol())) {
		if match, _ := cut(atom.Span.From(at+1), envName); match != nil && IsEnvName(match[0]) {
			atom, _ = lines.FirstToken(atom.Span.Slice(0, at))
		}
	}
	return atom
}

// enclosedItem is item for a list that may mention environments.
func (t *translator) enclosedItem(items []lang.Datum) (d lang.Datum, taken int, err error) {
	rest := items[0].Span
	rest.End = items[len(items)-1].Span.End
	switch name := t.beforeAt(items[0]); {
	case startsKept(items):
		inside, _ := cutMark(rest, openers...)
		d, rest, err = t.kept(rest, inside)
	case name.Span != items[0].Span:
		d, rest.Start = name, name.Span.End
	default:
		d, taken, err = t.item(items)
		if err == nil && (taken == len(items) || !strings.HasPrefix(items[taken].Span.Text(), "@")) {
			return d, taken, nil
		}
		rest.Start = items[taken-1].Span.End
	}
	if err == nil {
		rest, err = t.placed(d, rest)
	}
	for taken = 1; taken < len(items) && items[taken].Span.Start < rest.Start; {
		taken++
	}
	if fault, ok := err.(*lang.Error); ok {
		fault.Unfinished = false // The list has ended.
	}
	return d, taken, err
}

// evaluatedIn translates eval(T, E), lookup(x, E) and closure(F, E), given the place of the comma.
func (t *translator) evaluatedIn(arguments lang.Datum, comma lang.Span, keeps bool) (lang.Datum, error) {
	termText, envText := inside(arguments), inside(arguments)
	termText.End, envText.Start = comma.Start, comma.End
	d, err := t.whole(termText)
	if err != nil {
		return d, err
	}
	envText, _ = lang.SkipSpace(envText)
	env, rest, err := t.environment(envText, true)
	if err != nil {
		return d, err
	} else if env == nil || strings.TrimSpace(rest.Text()) != "" {
		return d, syntaxError(envText, "this is no environment", "give its name, or spell it out like [x := 3] in E1")
	}
	t.enclose(d, enclosure{env, keeps})
	return d, nil
}

// commaBeforeEnv finds the one of eval(T, E), passing over that of a closure.
func commaBeforeEnv(items []lang.Datum) (comma lang.Span, found bool) {
	skip := len(items) > 0 && startsKept(items)
	for _, item := range items {
		if isComma(item) && !skip {
			return item.Span, true
		}
		skip = skip && !isComma(item)
	}
	return comma, false
}
