package notation

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

// translate rewrites the notation inside a datum.
func (t *translator) translate(d lang.Datum) (lang.Datum, error) {
	if isQuoted(d) && t.environments && d.Span.Text()[0] == '\'' {
		return t.translate(d.Items[0])
	} else if d.Kind == lang.TokenInvalid {
		return d, refusal(lang.Datum{Span: d.Span.Slice(0, 1)})
	} else if len(d.Items) == 0 || d.Kind == lang.TokenQuote {
		return d, nil
	}
	// At the level smol, round brackets are the language's own.
	isRound := t.Level == lang.SMoL
	if opensWith(d, '(') && !isRound {
		if tree, ok := fromTree(d); ok {
			t.translated = true
			return tree, nil
		} else if (t.groups || t.rereading > 0) && isGroup(d) {
			return t.whole(inside(d))
		} else if err := faultInTree(d); err != nil {
			return d, err
		}
	}
	if program, ok := quotedProgram(d); ok && !isRound {
		return t.whole(program)
	}
	items := make([]lang.Datum, 0, len(d.Items))
	for rest := d.Items; len(rest) > 0; {
		read := t.item
		if t.environments {
			read = t.enclosedItem
		}
		item, taken, err := read(rest)
		if err != nil {
			return d, err
		}
		if len(items) == 0 && t.Level.Includes(lang.PLAI) && !item.IsList() && t.enclosures[item.Span] != nil {
			items = append(items, keyword(lang.Call.Keyword())) // Otherwise the name might be taken for a keyword.
		}
		items, rest = append(items, item), rest[taken:]
	}
	d.Items = items
	return d, nil
}

// item translates the first of the items, with those that are joined to it.
func (t *translator) item(items []lang.Datum) (d lang.Datum, taken int, err error) {
	isJoined := func(i int) bool { return i < len(items) && items[i-1].Span.End == items[i].Span.Start }
	taken = 1
	if isJoined(1) && opensWith(items[1], '(') && (isFunction(items[0]) || t.takesEnv(items[0], items[1].Span)) {
		d, err = t.application(items[0], items[1])
		taken++
	} else {
		d, err = t.translate(items[0])
	}
	for ; err == nil && isJoined(taken) && isSubstitution(items[taken]); taken++ {
		at := items[0].Span
		at.End = items[taken].Span.End
		d, err = t.substitution(at, d, items[taken])
	}
	return d, taken, err
}

// isGroup reports whether parentheses only group arithmetic, as those of (6 * 6) and (eval(E) + 1) do.
func isGroup(d lang.Datum) bool {
	if first, _ := firstAtom(d.Items[0].Span); first.Kind == lang.TokenNumber && first.Span.End < d.Items[0].Span.End {
		return true // (6*6)
	} else if len(d.Items) < 3 {
		return false
	} else if d.Head() == "eval" {
		return d.Items[0].Span.End == d.Items[1].Span.Start && isOperator(d.Items[2].Symbol())
	}
	return d.Items[0].Kind == lang.TokenNumber && isOperator(d.Items[1].Symbol())
}

// quotedProgram returns the text of E in (run "E"), (eval (parse "E")) and their like.
func quotedProgram(d lang.Datum) (lang.Span, bool) {
	if d.Head() == "interp" && len(d.Items) > 1 && (len(d.Items) == 2 || len(d.Items) == 3 && IsEmptyName(strings.Trim(d.Items[2].Span.Text(), "()"))) {
		return quotedProgram(d.Items[1])
	}
	if len(d.Items) != 2 || !slices.Contains([]string{"run", "eval", "parse", "parse-sexpr"}, d.Head()) {
		return lang.Span{}, false
	}
	switch argument := d.Items[1]; {
	case argument.Kind == lang.TokenString:
		return inside(argument), true
	case isQuoted(argument):
		return argument.Items[0].Span, true
	case d.Head() != "eval":
		return lang.Span{}, false
	}
	if _, isTree := fromTree(d.Items[1]); isTree {
		return d.Items[1].Span, true
	}
	return quotedProgram(d.Items[1])
}

// isFunction reports whether d names one of the functions of the lecture's equations.
func isFunction(d lang.Datum) bool { return d.Symbol() == "eval" || d.Symbol() == "subst" }

// takesEnv reports whether d and the text after it are lookup(x, E) or closure(F, E).
func (t *translator) takesEnv(d lang.Datum, after lang.Span) bool {
	if !t.environments || d.Symbol() != "lookup" && !isClosureWord(d) || !strings.HasPrefix(after.Text(), "(") {
		return false
	}
	_, rest, _ := t.lenient(after.From(1), 0)
	return strings.HasPrefix(rest.Text(), ",")
}

func isClosureWord(d lang.Datum) bool { return strings.EqualFold(d.Symbol(), "closure") }

// application translates eval(E) and subst(B,x,A).
func (t *translator) application(function, arguments lang.Datum) (lang.Datum, error) {
	t.translated = true
	items := arguments.Items
	if comma, found := commaBeforeEnv(items); found && t.environments && function.Symbol() != "subst" {
		return t.evaluatedIn(arguments, comma, isClosureWord(function))
	}
	if function.Symbol() == "eval" {
		if len(items) > 1 && arguments.Head() != "" && !isFunction(items[0]) && !isOperator(items[1].Symbol()) && !isSubstitution(items[1]) && !startsKept(items) {
			return t.translate(arguments) // eval(+ 1 2) shares its parentheses with the form.
		}
		return t.whole(inside(arguments))
	}
	comma := slices.IndexFunc(items, isComma)
	if comma < 0 || comma+2 >= len(items) || !isComma(items[comma+2]) {
		return arguments, syntaxError(arguments.Span, "bad syntax in subst(…)", "the shape is subst(B,x,A), which is B[A/x]")
	}
	bodyText, valueText, at := inside(arguments), inside(arguments), arguments.Span
	bodyText.End, valueText.Start, at.Start = items[comma].Span.Start, items[comma+2].Span.End, function.Span.Start
	body, err := t.whole(bodyText)
	if err != nil {
		return body, err
	}
	return t.with(at, body, items[comma+1], valueText)
}

// splitSubstitution returns the parts of [A/x], [x->A] or [x:=A]. A may be a fraction, so the last slash counts.
func splitSubstitution(d lang.Datum) (name lang.Datum, value lang.Span, ok bool) {
	if !opensWith(d, '[') || len(d.Items) == 0 {
		return name, value, false
	}
	text := inside(d)
	var nameText lang.Span
	if last := len(text.Text()) - len(strings.TrimRight(text.Text(), " /")); strings.Contains(text.Text(), "/") {
		slash := strings.LastIndexByte(text.Text()[:len(text.Text())-last], '/')
		nameText, value = text.From(slash+1), text.Slice(0, max(slash, 0))
	}
	for _, sign := range []string{"->", ":=", "→"} {
		before, _, found := strings.Cut(text.Text(), sign)
		if found && isName(text.Slice(0, len(before))) && !slices.ContainsFunc(d.Items, isComma) {
			name, _ = lines.FirstToken(text.Slice(0, len(before)))
			value = text.From(len(before) + len(sign))
			return name, value, strings.TrimSpace(value.Text()) != ""
		}
	}
	name, _ = lines.FirstToken(nameText)
	// In the binding [y a/b] and the label [subst 5/x], a name stands apart from what follows.
	words := strings.Fields(value.Text()[:min(len(value.Text()), 80)])
	isPair := len(words) > 1 && words[0] == d.Head() && !isOperator(words[1])
	return name, value, isName(nameText) && len(words) > 0 && !isPair
}

func isName(text lang.Span) bool {
	d, found := lines.FirstToken(text)
	return found && d.Kind == lang.TokenSymbol && d.Span.Text() == strings.TrimSpace(text.Text())
}

func isSubstitution(d lang.Datum) bool {
	_, _, ok := splitSubstitution(d)
	return ok
}

// CutSubstitution takes [A/x] from the very start of text, and returns it as it is written.
func CutSubstitution(text lang.Span) (brackets lang.Datum, rest lang.Span, found bool) {
	return new(translator).cutSubstitution(text)
}

func (t *translator) cutSubstitution(text lang.Span) (brackets lang.Datum, rest lang.Span, found bool) {
	if !strings.HasPrefix(text.Text(), "[") {
		return brackets, text, false
	}
	brackets, rest, err := t.datum(text)
	return brackets, rest, err == nil && isSubstitution(brackets)
}

// Substitution returns the name and the value of [A/x], if that is what brackets are.
func Substitution(brackets lang.Datum) (name, value lang.Datum, found bool, err error) {
	name, text, found := splitSubstitution(brackets)
	if found {
		value, err = new(translator).whole(text)
	}
	return name, value, found, err
}

func (t *translator) substitution(at lang.Span, body, brackets lang.Datum) (lang.Datum, error) {
	name, value, _ := splitSubstitution(brackets)
	return t.with(at, body, name, value)
}

// with returns B[A/x] as {with {x A} B}.
func (t *translator) with(at lang.Span, body, name lang.Datum, valueText lang.Span) (lang.Datum, error) {
	value, err := t.whole(valueText)
	t.pending = append(t.pending, at)
	return list(at, keyword(lang.With.Keyword()), list(at, name, value), body), err
}
