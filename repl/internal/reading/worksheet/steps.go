package worksheet

import (
	"cmp"
	"io"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/notation"
)

const errorKind = `(?:(?:run-?time|run time|type|syntax|evaluation|arithmetic) )?`

var (
	errorWords   = pattern(`^(?i:(?:an? )?(?:` + errorKind + `error|(?:free|unbound|undefined) (?:identifier|variable))|(?:division|divide)[ -]by[ -]zero|"error!?"|\(error!?\))(?:$|[^\pL\pN_′-])`)
	stuck        = pattern(`^\?{3,}`)
	whereWords   = pattern(`^,? *\(?(?i:where|and) +([^\s{}()\[\]=:]+) *:?= *`)
	alsoWhere    = pattern(`^, *([^\s{}()\[\]=:]+) *:?= *`)
	namedClosure = pattern(`^(\pL[\pL\pN_′]*) *:?= *([<⟨] *[{(])`)
	hedge        = pattern(`(?i)^\D*?(?:error\?+ *\pL|error[ ,(]+(?:or|maybe)\b|\b(?:or|maybe|answer is) +(?:-?\d|\{|true\b|false\b))`)
	reversed     = pattern(`^\[ *(\pL[\pL\pN_′-]*) */ *([-\d{][^\[\]]*)\]`)
	aside        = pattern(`^(?:\([^()]*\)|\[[^\[\]]*\]|[.,:!✓✔∎□]+)`)
	remark       = pattern(`^(?:(?://|#|-+|<-+|←) *)?(?i:by +)?(\pL+)`)
	workedSum    = pattern(`^-?[\d./]+ *[-+*/x] *-?[\d./]+ *= *-?\d`)
	secondTerm   = pattern(`^(?:[{(\[]|[-+*/] |-?\d|(?i:or)\b)`)
)

// A scanner reads the terms and steps of a row. A term that cannot be read
// costs only itself: it never runs on into a line that starts with a sign.
type scanner struct {
	Language
	nextSign int  // the offset of the next such line
	broken   bool // a term before that line was unreadable
	guesses  int  // how many times prose has been found to be no term
}

// term reads a term, which may span lines.
func (s *scanner) term(text lang.Span, loose bool) (Line, lang.Span) {
	if text.Start >= s.nextSign {
		s.nextSign, s.broken = findLine(text, func(line lang.Span) bool { return startsStep(cutNumbering(line).rest) }), false
	}
	bounded, own := text, text
	if bounded.End = min(s.nextSign, text.End); s.broken {
		bounded.End = endOfTerm(bounded)
	}
	e, rest, err := notation.ReadTerm(bounded, s.Level, loose)
	if fault, ok := err.(*lang.Error); ok && fault.Unfinished && s.Level == lang.PLAI && !s.broken {
		if longer, after, err := notation.ReadTerm(pastOperators(text), s.Level, loose); err == nil && longer.Fault == nil {
			after.End = text.End
			return Line{Span: longer.Written, Term: longer.Term, Pending: longer.Pending, Envs: longer.Envs}, after
		}
	}
	if err == io.EOF {
		return Line{Span: text.Slice(0, 0), Unreadable: missingTerm(text)}, text
	} else if err != nil {
		s.broken, own.End = true, endOfTerm(bounded)
		if _, _, nearer := notation.ReadTerm(own, s.Level, loose); nearer != nil && nearer != io.EOF {
			err = nearer
		}
		return Line{Span: text.Slice(0, 0), Unreadable: err.(*lang.Error)}, text.From(own.End - text.Start)
	}
	rest.End = text.End
	line := Line{Span: e.Written, Term: e.Term, Pending: e.Pending, Envs: e.Envs, Unreadable: e.Fault}
	if extra := lines.SkipBlanks(rest); extra.Text() != "" && strings.IndexByte("})]", extra.Text()[0]) >= 0 {
		_, _, err = lang.Read(extra)
		line.Unreadable, rest = err.(*lang.Error), toRowEnd(extra)
	}
	if line.Unreadable == nil && loose {
		rest = s.beside(&line, rest)
	}
	if line.Unreadable != nil {
		if line.Term = nil; endsRow(rest) && balance(lines.First(lines.Rest(rest)).Text()) < 0 {
			rest = toRowEnd(lines.Rest(rest)) // The term was closed too soon.
		}
	}
	return line, rest
}

var loneEquals = pattern(`^=(?:$|[ })\],])`)

// pastOperators returns text up to the next step, taking a few indented rows that start with = to hold the function of that name.
func pastOperators(text lang.Span) lang.Span {
	const most = 20
	passed := 0
	text.End = findLine(text, func(row lang.Span) bool {
		if match, _ := cut(row, loneEquals); match != nil && row.Text()[0] == ' ' && passed < most {
			passed++
			return false
		}
		return startsStep(cutNumbering(row).rest)
	})
	return text
}

// guess reads what may be prose, and so says nothing about the terms after it.
// A file of many open brackets is the exception, or each would be read to its end.
func (s *scanner) guess(text lang.Span) (Line, lang.Span) {
	const most = 100
	wasBroken := s.broken
	line, rest := s.term(text, false)
	if s.broken && !wasBroken {
		s.guesses++
		s.broken = s.guesses > most
	}
	return line, rest
}

func missingTerm(at lang.Span) *lang.Error {
	return &lang.Error{Kind: lang.ErrRead, Span: at.Slice(0, 0), Message: "the term is missing"}
}

// findLine returns the offset of the first line after text's own that matches, or of text's end.
func findLine(text lang.Span, matches func(lang.Span) bool) int {
	for text = lines.Rest(text); text.Start < text.End && !matches(text); {
		text = lines.Rest(text)
	}
	return text.Start
}

// endOfTerm guesses where a term with unpaired brackets ends: before the first line that is neither further in nor closes brackets.
func endOfTerm(text lang.Span) int {
	whole := text.Source.Text()
	indent := func(line string) int { return len(line) - len(strings.TrimLeft(line, " \t")) }
	own := indent(whole[strings.LastIndexByte(whole[:text.Start], '\n')+1:])
	return findLine(text, func(line lang.Span) bool {
		row := lines.First(line).Text()
		return indent(row) <= own && balance(row) >= 0 || cutNumbering(line).isNumbered
	})
}

// balance returns how many more brackets a row opens than it closes.
func balance(row string) (open int) {
	if !strings.Contains(row, "}") && !strings.HasPrefix(strings.TrimSpace(row), "(") {
		return 0 // The parenthesis of "b)" closes nothing.
	}
	for token := range lang.Tokens(row) {
		switch token.Kind {
		case lang.TokenOpen:
			open++
		case lang.TokenClose:
			open--
		}
	}
	return open
}

// claim reads what follows a sign.
func (s *scanner) claim(text lang.Span) (Line, lang.Span) {
	if endsRow(text) {
		below := lines.SkipBlanks(lines.Rest(text))
		if endsRow(below) || startsStep(below) || isSentence(below) || cutNumbering(below).isNumbered {
			return Line{Span: text.Slice(0, 0), Unreadable: missingTerm(text)}, text
		}
		text = below
	}
	if match, rest := cut(text, errorWords); match != nil {
		line := Line{Span: text.Slice(0, len(strings.TrimRight(match[0], " :;")))}
		if !startsStep(rest) {
			rest = toRowEnd(text)
		}
		line.Reason = between(text, rest)
		if hedge().MatchString(line.Reason.Text()) {
			line.Unreadable = unreadable(line.Reason, "there is more than one answer", `write either "error" or a term`)
		}
		return line, rest
	}
	if match, rest := cut(text, stuck); match != nil {
		return Line{Span: between(text, rest), Unreadable: missingTerm(text)}, rest
	}
	line, rest := s.term(text, true)
	line.Label = marginLabel(line.Span)
	return line, rest
}

// A chain is the lines of one row.
type chain struct {
	lines     []Line
	rest      lang.Span
	hasRemark bool // it ends in words
	isAhead   bool // it states the answer, and the steps come after it
}

// steps reads a row that starts with a sign, or with a term if the sign is optional.
func (s *scanner) steps(text lang.Span) chain {
	label, rest, found := cutSign(text)
	if !found {
		rest = lines.SkipBlanks(text)
		if before, term := cutLabel(text); before.Rule != "" && !before.Guessed && !endsRow(term) {
			label, rest = before, lines.SkipBlanks(term)
		}
	}
	line, rest := s.claim(rest)
	line.Label = cmp.Or(label, line.Label)
	return s.finishRow(line, rest, false)
}

// finishRow reads what follows the first term of a row: more steps, labels, names and remarks.
func (s *scanner) finishRow(first Line, rest lang.Span, isProgram bool) chain {
	c := chain{lines: []Line{first}}
	firstStep := 0
	if isProgram {
		firstStep++
	}
	for {
		last := &c.lines[len(c.lines)-1]
		if rest = lines.SkipBlanks(rest); last.Unreadable != nil && startsRow(rest) {
			break
		} else if strings.HasPrefix(rest.Text(), "#|") || strings.HasPrefix(rest.Text(), "#;") {
			after, err := lang.SkipSpace(rest)
			if err == nil && !strings.Contains(between(rest, after).Text(), "\n") {
				rest = after
				continue
			}
		}
		if endsRow(rest) {
			break
		} else if label, after, found := cutSign(rest); found {
			if dots, after := cut(after, ellipsis); dots != nil && endsRow(after) {
				rest = after
				continue
			}
			var line Line
			line, rest = s.claim(after)
			line.Label = cmp.Or(label, line.Label)
			c.lines = append(c.lines, line)
		} else if line, after, found := s.stepAfterWords(rest, len(c.lines) > firstStep && last.Term != nil && last.Term.IsValue()); found {
			if rest = after; len(c.lines) == firstStep || !line.repeats(*last) {
				c.lines = append(c.lines, line)
			}
		} else if match, after := cut(rest, stuck); match != nil {
			if last.Term != nil {
				c.lines = append(c.lines, Line{Span: between(rest, after), Reason: between(rest, after)})
			}
			rest = after
		} else if after, found := s.where(last, rest); found {
			rest = after
		} else if label, after := cutLabel(rest); label.Rule != "" {
			if rest = after; len(c.lines) > firstStep {
				labelLast(c.lines[firstStep:], label)
			}
		} else if match, _ := cut(rest, reversed); match != nil && last.Term != nil && last.Term.HasFree(match[1]) {
			last.Term, last.Unreadable = nil, unreadable(rest.Slice(0, len(match[0])), "this substitution is the wrong way round", "the value comes first: write ["+match[2]+"/"+match[1]+"]")
			rest = rest.From(len(match[0]))
		} else if strings.HasPrefix(rest.Text(), "!=") {
			c.hasRemark, rest = true, toRowEnd(rest)
		} else if match, after := cut(rest, aside); match != nil && !startsDirective(rest) {
			rest = after
		} else if startsDirective(rest) || rest.Text()[0] == '{' && (len(c.lines) == firstStep || last.Term == nil || last.Term.IsValue() || HasSteps(rest)) {
			break // Something else starts on this row.
		} else {
			if c.hasRemark = true; len(c.lines) > firstStep {
				takeRemark(last, rest)
			}
			rest = toRowEnd(rest)
		}
	}
	c.rest = rest
	return c
}

func startsRow(text lang.Span) bool {
	return strings.HasSuffix(strings.TrimRight(text.Source.Text()[:text.Start], " \t"), "\n")
}

// labelLast puts a label on the last line. In "= A (subst) = B (add)" that shows every label to be for the term before it.
func labelLast(steps []Line, label Label) {
	last := len(steps) - 1
	if steps[0].Label.Rule == "" && steps[last].Label.Rule != "" {
		for i := range last {
			steps[i].Label = steps[i+1].Label
		}
		steps[last].Label = Label{}
	}
	if steps[last].Label.Rule == "" {
		steps[last].Label = label
	}
}

// takeRemark passes over the words after a step, unless they leave its term in doubt.
func takeRemark(line *Line, text lang.Span) {
	if sum, _ := cut(text, workedSum); sum != nil && strings.HasSuffix(rowOf(text).Text()[:text.Start-rowOf(text).Start], "  ") {
		return
	}
	words, _ := cut(text, remark)
	if match, _ := cut(text, secondTerm); line.Term != nil && (match != nil && (words == nil || strings.EqualFold(words[0], "or")) || line.isName() && isFormWord(line.Term.Name())) {
		line.Term, line.Unreadable = nil, unreadable(lines.First(text), "there is more than one term", "write the whole of the next term, as one expression in brackets")
	} else if words != nil && line.Label.Rule == "" {
		if rule := ruleNamed(strings.ToLower(words[1])); rule != "" {
			line.Label = Label{Span: text.Slice(0, len(words[0])), Rule: rule, Guessed: true}
		}
	}
}

func isFormWord(word string) bool {
	return word == "with" || word == "call" || word == "fun" || word == "rec"
}

// where reads "where NAME = TERM" into the line that it is about.
func (s *scanner) where(line *Line, text lang.Span) (rest lang.Span, found bool) {
	if rest, found := s.frame(line, text); found {
		return rest, true
	}
	match, rest := cut(text, whereWords)
	if match == nil && line.Where != nil {
		match, rest = cut(text, alsoWhere)
	}
	if match == nil {
		if match, rest = cut(text, namedClosure); match != nil {
			rest.Start -= len(match[2])
		}
	}
	if match == nil || isSentence(rest) {
		return text, false
	}
	if endsRow(rest) {
		rest = lines.SkipBlanks(lines.Rest(rest))
	}
	if strings.Contains(match[0], "(") {
		if end := strings.LastIndexByte(lines.First(rest).Text(), ')'); end >= 0 {
			named, _ := s.term(rest.Slice(0, end), true)
			s.nextSign = 0 // It was sought in the parentheses alone.
			return rest.From(end + 1), line.name(match[1], named)
		}
	}
	named, after := s.term(rest, true)
	if named.Unreadable != nil && line.Unreadable == nil && strings.HasPrefix(rest.Text(), "{") {
		line.Term, line.Unreadable = nil, named.Unreadable
		return after, true
	}
	return after, line.name(match[1], named)
}

func (l *Line) name(name string, named Line) bool {
	if named.Term != nil {
		l.Where = append(l.Where, Name{name, named.Term})
		l.mention(named.Envs)
	}
	return named.Term != nil
}

// whereRow reads a row of names, and reports whether that is what it is.
func (s *scanner) whereRow(line *Line, text lang.Span) (rest lang.Span, found bool) {
	for rest = text; ; found = true {
		after, ok := s.where(line, rest)
		if !ok {
			break
		}
		rest = after
	}
	if found && !startsRow(rest) && !startsStep(rest) {
		rest = toRowEnd(rest)
	}
	return rest, found
}
