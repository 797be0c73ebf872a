package notation

import (
	"regexp"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/text/lazy"
)

// An Env is an environment as it is written: by its name, spelt out or, in a "where" line, both.
type Env struct {
	Span     lang.Span
	Name     string
	IsSpelt  bool
	Bindings []Binding
	Elided   bool // it has more bindings than are written
	Parent   *Env // nil if none is written
}

// A Binding is a name and what an environment is said to hold for it.
type Binding struct {
	Name  lang.Span
	Value *lang.Term

	datum lang.Datum
}

const bindingSign = `(?::=|\|?->|=>|<-|[→←=:])`

var (
	envName    = lazy.Regexp(`^(?:∅|\pL(?:[\pL\pN_′]|-\pL)*)`)
	usualName  = lazy.Regexp(`^(?:(?i:e|env|environment|frame|rho|[ρσγε])_?\pN*′*|∅|(?i:empty|mt|global|top)(?:-?(?i:env))?)$`)
	spacedName = lazy.Regexp(`^([^\s{}()\[\],;]+)\s+:=\s+`)
	boundName  = lazy.Regexp(`^([^\s{}()\[\],;]+?) *` + bindingSign + `\s*`)
	pairedName = lazy.Regexp(`^[(\[{] *([^\s{}()\[\],;]+)(?: *,| +\.)? *`)
	toParent   = lazy.Regexp(`^,? *(\()?(?:(?i:in|extends|extending|over|(?:with +)?parent(?: +is)?)\b *[:=]?|(::|\+\+?|->|→|,)) *`)
	toChild    = lazy.Regexp(`^(?:(?i:extended +)?(?i:with|by) +|[+,∪] *)?`)
	extension  = lazy.Regexp(`^(?i:extend)(?:-env)? *\(`)
)

// cut takes what an anchored pattern matches from the start of text, after any blanks.
func cut(text lang.Span, p func() *regexp.Regexp) (match []string, rest lang.Span) {
	const enough = 300
	start := lines.SkipBlanks(text)
	match = p().FindStringSubmatch(start.Text()[:min(len(start.Text()), enough)])
	if match == nil {
		return nil, text
	}
	return match, start.From(len(match[0]))
}

// cutMark takes one of the marks, after any spaces and comments.
func cutMark(text lang.Span, marks ...string) (rest lang.Span, found bool) {
	start, _ := lang.SkipSpace(text)
	for _, mark := range marks {
		if strings.HasPrefix(start.Text(), mark) {
			return start.From(len(mark)), true
		}
	}
	return text, false
}

// IsEnvName reports whether a name is one that people give to environments, such as E1, env′ or ρ.
func IsEnvName(name string) bool { return usualName().MatchString(name) }

// environment reads a name, bindings in brackets or extend(x, V, env), with what it extends or is extended by.
// It returns nil if text starts with none of them. If sure, it is known to be about environments.
func (t *translator) environment(text lang.Span, sure bool) (e *Env, rest lang.Span, err error) {
	const longestChain = 1000
	t.chained++
	if t.chained > longestChain {
		return nil, text, &lang.Error{Kind: lang.ErrLimit, Span: text.Slice(0, 0), Message: "at most 1,000 environments can be spelt out in one another"}
	}
	defer func() { t.chained-- }()
	text = lines.SkipBlanks(text)
	e, rest, err = t.constructed(text)
	if e != nil || err != nil {
		return e, rest, err
	} else if match, after := cut(text, extension); match != nil {
		return t.extension(text, after)
	} else if match, after := cut(text, envName); match != nil {
		return t.extensions(&Env{Span: lines.Between(text, after), Name: match[0]}, after)
	}
	e, rest, err = t.bindings(text, sure)
	if e == nil {
		return nil, text, err
	}
	return t.parent(e, rest)
}

// parent reads the "in E1" that may follow bindings.
func (t *translator) parent(e *Env, text lang.Span) (_ *Env, rest lang.Span, err error) {
	match, after := cut(text, toParent)
	if match == nil {
		return e, text, nil
	}
	parent, rest, err := t.environment(after, false)
	if parent == nil {
		return e, text, err
	}
	// A sign may also start a step, a sum or the next "where".
	if _, isDefined := cutMark(lines.First(rest), "= [", "= {", ":", "("); match[2] != "" && !parent.IsSpelt && (!IsEnvName(parent.Name) || isDefined) {
		return e, text, nil
	}
	if match[1] != "" {
		rest, _ = cutMark(rest, ")")
	}
	e.Parent = parent
	return e, rest, nil
}

// extensions reads the bindings of E1[y := 4] and E1 + [y := 4].
func (t *translator) extensions(e *Env, text lang.Span) (_ *Env, rest lang.Span, err error) {
	for {
		_, after := cut(text, toChild)
		child, rest, err := t.bindings(after, false)
		if child == nil || child.Bindings == nil {
			return e, text, err
		}
		child.Parent, e, text = e, child, rest
	}
}

// extension reads extend(x, V, env), given the text after its parenthesis.
func (t *translator) extension(text, arguments lang.Span) (*Env, lang.Span, error) {
	misshapen := syntaxError(lines.Between(text, arguments), "bad syntax in extend(…)", "the shape is extend(x, V, env)")
	name, rest, _ := t.token(arguments)
	rest, found := cutMark(rest, ",")
	if !found || name.Kind != lang.TokenSymbol {
		return nil, text, misshapen
	}
	e := &Env{IsSpelt: true}
	rest, err := t.bind(e, name.Span, rest)
	if err != nil {
		return nil, text, err
	}
	rest, found = cutMark(rest, ",")
	if found {
		rest, _ = lang.SkipSpace(rest)
		e.Parent, rest, err = t.environment(rest, true)
		if err != nil {
			return nil, text, err
		}
	}
	rest, found = cutMark(rest, ")")
	if !found || e.Parent == nil {
		return nil, text, misshapen
	}
	e.Span = lines.Between(text, rest)
	return e, rest, nil
}

// bind reads the value of a name into e.
func (t *translator) bind(e *Env, name, text lang.Span) (rest lang.Span, err error) {
	text, _ = lang.SkipSpace(text)
	if text.Text() == "" {
		return text, &lang.Error{Kind: lang.ErrRead, Span: name, Message: "the value of " + name.Text() + " is missing", Unfinished: true}
	}
	value, rest, err := t.value(text)
	if e.Bindings == nil {
		t.spelt = append(t.spelt, e)
	}
	e.Bindings = append(e.Bindings, Binding{Name: name, datum: value})
	return rest, err
}

// binding reads x := V, or the like, into e. If pairs, (x, V) and {x V} are bindings too.
func (t *translator) binding(e *Env, text lang.Span, pairs bool) (rest lang.Span, found bool, err error) {
	text = lines.SkipBlanks(text)
	match, rest := cut(text, spacedName)
	if match == nil {
		match, rest = cut(text, boundName)
	}
	isPair := match == nil && pairs
	if isPair {
		match, rest = cut(text, pairedName)
	}
	if match == nil {
		return text, false, nil
	}
	name := text.From(strings.Index(match[0], match[1])).Slice(0, len(match[1]))
	if !isName(name) {
		return text, false, nil
	}
	rest, err = t.bind(e, name, rest)
	if isPair {
		rest, _ = cutMark(rest, ")", "]", "}")
	}
	return rest, true, err
}

// bindings reads those in a pair of brackets. Unless sure, only square ones say that they hold bindings.
func (t *translator) bindings(text lang.Span, sure bool) (*Env, lang.Span, error) {
	text = lines.SkipBlanks(text)
	kind := slices.IndexFunc([]string{"[", "{", "("}, func(opener string) bool { return strings.HasPrefix(text.Text(), opener) })
	if kind < 0 {
		return nil, text, nil
	}
	e, closer := &Env{IsSpelt: true}, "]})"[kind:kind+1]
	for rest := text.From(1); ; {
		if after, found := cutMark(rest, "…", "..."); found && e.Bindings != nil {
			e.Elided, rest = true, after
		}
		if after, found := cutMark(rest, closer); found && (sure || e.Bindings != nil || kind == 0) {
			e.Span = lines.Between(text, after)
			return e, after, nil
		}
		rest, _ = lang.SkipSpace(rest)
		if match, _ := cut(rest, boundName); !sure && kind > 0 && match != nil && strings.HasSuffix(match[0], " = ") && t.Level.Includes(lang.PLAI) && e.Bindings == nil {
			return nil, text, nil // {f = 1} is a call.
		}
		after, found, err := t.binding(e, rest, sure)
		switch {
		case err != nil && (sure || kind == 0):
			return nil, text, err
		case err != nil, !found && (e.Bindings == nil || !sure && kind > 0):
			return nil, text, nil
		case !found:
			return nil, text, &lang.Error{Kind: lang.ErrRead, Span: lines.First(rest), Message: "a binding or `" + closer + "' is missing here",
				Hint: "an environment is written like [x := 3, y := 4] in E1", Unfinished: rest.Text() == ""}
		}
		rest = lines.SkipBlanks(after)
		if strings.HasPrefix(rest.Text(), ",") || strings.HasPrefix(rest.Text(), ";") && strings.Contains(lines.First(rest).Text(), closer) {
			rest = rest.From(1)
		}
	}
}

// bareBindings reads those of "E2: y = 4, parent E1".
func (t *translator) bareBindings(text lang.Span) (*Env, lang.Span, error) {
	e, rest := &Env{IsSpelt: true}, text
	for next := text; ; {
		if match, _ := cut(next, boundName); match == nil || strings.EqualFold(match[1], "parent") || IsEnvName(match[1]) && len(match[1]) > 1 {
			break
		}
		after, found, err := t.binding(e, next, false)
		if err != nil {
			return nil, text, err
		} else if !found {
			break
		}
		rest, next = after, lines.SkipBlanks(after)
		if !strings.HasPrefix(next.Text(), ",") {
			break
		}
		next = next.From(1)
	}
	if e.Bindings == nil {
		return nil, text, nil
	}
	e.Span = lines.Between(text, rest)
	return t.parent(e, rest)
}

// ReadEnv reads what a "where" line says that the environment of that name is. It returns nil if that is no environment.
func ReadEnv(name string, text lang.Span, dialect Dialect) (*Env, Envs, lang.Span, *lang.Error) {
	t := dialect.translator()
	var e *Env
	var rest lang.Span
	var err error
	if IsEnvName(name) {
		e, rest, err = t.bareBindings(text.At(dialect.Level))
	}
	if e == nil && err == nil {
		e, rest, err = t.environment(text.At(dialect.Level), IsEnvName(name))
	}
	rest.Source = text.Source
	if fault, failed := err.(*lang.Error); failed {
		return nil, nil, text, fault
	} else if e == nil || !e.IsSpelt && !(IsEnvName(name) && IsEmptyName(e.Name)) {
		return nil, nil, text, nil
	}
	e.Name, e.IsSpelt = name, true
	fault := t.parseBindings()
	return e, t.written, rest, fault
}

var emptyName = lazy.Regexp(`^(?:∅|(?i:empty|mt|global|top)(?:-?(?i:env))?|\pL+_?[0₀])$`)

// IsEmptyName reports whether a name is one that people give to the outermost environment.
func IsEmptyName(name string) bool { return emptyName().MatchString(name) }
