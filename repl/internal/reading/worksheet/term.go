package worksheet

import (
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/text/lazy"
)

func (s *scanner) dialect(isStep bool) notation.Dialect {
	return notation.Dialect{Level: s.Level, IsStep: isStep, IsName: s.knows}
}

// read reads a term from all of text. A step may have anything for a binder, and may mention environments.
func (s *scanner) read(text lang.Span, isStep bool) (Line, lang.Span, *lang.Error) {
	e, rest, err := notation.ReadTerm(text, s.dialect(isStep))
	if err == io.EOF {
		return Line{}, text, missingTerm(text)
	} else if err != nil {
		return Line{}, text, err.(*lang.Error)
	}
	line := Line{Span: e.Written, Term: e.Term, Pending: e.Pending, Envs: e.Envs, Unreadable: e.Fault}
	if line.Unreadable != nil {
		line.Term = nil
	}
	return line, rest, nil
}

// term reads a term, which may span rows. One that cannot be read costs
// only itself: it never runs on into a row that starts with a sign.
func (s *scanner) term(text lang.Span, isStep bool) (Line, lang.Span) {
	line, rest, fault := s.read(s.reach(text), isStep)
	if fault != nil && fault.Unfinished && s.Level.Includes(lang.PLAI) && !s.broken && !s.inComment {
		if longer, after, again := s.read(pastOperators(text), isStep); again == nil && longer.Term != nil {
			line, rest, fault = longer, after, nil
		}
	}
	if fault != nil {
		own := s.reach(text)
		s.broken, own.End = true, endOfTerm(own)
		if _, _, nearer := s.read(own, isStep); nearer != nil {
			fault = nearer
		}
		own.End = own.Start + len(strings.TrimRight(own.Text(), "\n"))
		return Line{Span: text.Slice(0, 0), Unreadable: fault}, text.From(own.End - text.Start)
	}
	rest.End = text.End
	if next := peek(rest); next.is("}") || (next.is(")") || next.is("]")) && s.brackets == 0 {
		_, _, err := lang.Read(next.at)
		line.Term, line.Unreadable, rest = nil, err.(*lang.Error), toRowEnd(rest)
	}
	if line.Unreadable != nil && endsRow(rest) && balance(lines.First(lines.Rest(rest)).Text()) < 0 {
		rest = toRowEnd(lines.Rest(rest)) // The term was closed too soon.
	} else if line.Unreadable == nil && isStep {
		rest = s.beside(&line, rest)
	}
	return line, rest
}

// reach returns as much of text as a term may take.
func (s *scanner) reach(text lang.Span) lang.Span {
	if s.inComment {
		return s.inRow(text)
	}
	if text.Start >= s.nextSign {
		s.nextSign, s.broken = findRow(text, func(row lang.Span) bool { return startsStep(afterLead(row)) }), false
	}
	text.End = min(s.nextSign, text.End)
	if s.broken { // Otherwise each of many open brackets would be read to the end.
		text.End = endOfTerm(text)
	}
	return text
}

// pastOperators returns text up to the next step, taking a few indented rows that start with = to hold the function of that name.
func pastOperators(text lang.Span) lang.Span {
	const most = 20
	passed := 0
	text.End = findRow(text, func(row lang.Span) bool {
		if peek(row).is("=") && row.Text()[0] == ' ' && passed < most {
			passed++
			return false
		}
		return startsStep(afterLead(row))
	})
	return text
}

func missingTerm(at lang.Span) *lang.Error {
	return &lang.Error{Kind: lang.ErrRead, Span: at.Slice(0, 0), Message: "the term is missing"}
}

// endOfTerm guesses where a term with unpaired brackets ends: before the first row that is neither further in nor closes brackets.
func endOfTerm(text lang.Span) int {
	whole := text.Source.Text()
	own := indentOf(whole[strings.LastIndexByte(whole[:text.Start], '\n')+1:])
	return findRow(text, func(next lang.Span) bool {
		row := lines.First(next).Text()
		return indentOf(row) <= own && balance(row) >= 0 || isNumbered(next)
	})
}

func indentOf(row string) int { return len(row) - len(strings.TrimLeft(row, " \t")) }

// balance returns how many more brackets a row opens than it closes.
func balance(row string) (open int) {
	if !strings.Contains(row, "}") && !strings.HasPrefix(strings.TrimSpace(row), "(") {
		return 0 // The parenthesis of "b)" closes nothing.
	}
	for token := range lang.Tokens(row) {
		open += lines.Nesting(token)
	}
	return open
}

// claim reads the term after a sign.
func (s *scanner) claim(text lang.Span) (Line, lang.Span) {
	line, rest := s.term(text, true)
	line.Label = marginLabel(line.Span)
	if line.Term == nil {
		return line, rest
	}
	if match, after := cut(rest, reversed); match != nil && line.Term.HasFree(match[1]) {
		line.Term, line.Unreadable = nil, unreadable(lines.Between(lines.SkipBlanks(rest), after), "this substitution is the wrong way round", "the value comes first: write ["+match[2]+"/"+match[1]+"]")
		return line, after
	} else if s.isSecondTerm(line, rest) {
		line.Term, line.Unreadable = nil, unreadable(s.inRow(lines.SkipBlanks(rest)), "there is more than one term", "write the whole of the next term, as one expression in brackets")
		return line, toRowEnd(rest)
	}
	return line, rest
}

var reversed = lazy.Regexp(`^\[ *(\pL[\pL\pN_′-]*) */ *([-\d{][^\[\]]*)\]`)

// isSecondTerm reports whether what follows a step makes two terms of it.
func (s *scanner) isSecondTerm(line Line, text lang.Span) bool {
	next, after := peek(text), lines.SkipBlanks(text)
	switch {
	case next.kind == number:
		return next.at.Start == line.Span.End+1 && !strings.ContainsAny(s.inRow(after).Text(), "=→>")
	case next.is("{"):
		return !HasSteps(s.inRow(after)) && !line.Term.IsValue() && next.at.Start <= line.Span.End+1
	}
	return next.is("or") && !endsRow(after.From(len("or")))
}

// termInProse reads what may be a term or only words in brackets, and reports whether it is a term.
func (s *scanner) termInProse(text lang.Span, startsRow bool) (line Line, rest lang.Span, found bool) {
	const near = 4000
	if s.misses > mostMisses {
		return line, text, false
	}
	bounded := s.inRow(text)
	if startsRow && !s.inComment {
		bounded.End = max(bounded.End, min(text.End, text.Start+near))
	}
	line, rest, _ = s.read(bounded, false)
	rest.End = text.End
	if line.Term != nil && (s.isForm(line) || startsRow && signFollows(rest)) {
		return line, rest, true
	}
	s.misses++
	if line.Term != nil || !startsRow || !s.startsWithKeyword(text) {
		return line, text, false
	}
	line, rest = s.term(text, false)
	return line, rest, line.Term != nil || signFollows(rest)
}

// mostMisses is how many times in a row's prose it is worth finding that brackets hold no term.
const mostMisses = 20

// isForm reports whether a term that is not in braces is plainly one, as (not sure) is not.
func (s *scanner) isForm(line Line) bool {
	t, text := line.Term, line.Span.Text()
	if line.Pending != nil || line.Envs != nil || t.Len() == 0 && !line.isName() || t.Kind() == lang.Call && s.isOutcome(Line{Term: t.Part(0)}) {
		return true
	}
	isWords := !strings.ContainsFunc(text, func(c rune) bool { return !unicode.IsLetter(c) && !strings.ContainsRune(" ′()[]", c) })
	isFlat := strings.Count(text, "(")+strings.Count(text, "[") < 2 && text[0] == '('
	return t.Len() == 0 && strings.HasPrefix(text, "eval") || t.Len() > 0 && !(isWords && isFlat) && (t.Keyword() != "" || t.Part(0).Len() > 0)
}

func (s *scanner) startsWithKeyword(text lang.Span) bool {
	head := peek(text.From(1)).at.Text()
	return slices.ContainsFunc(lang.PLAI.Forms(), func(form lang.Kind) bool { return slices.Contains(lang.PLAI.Keywords(form), head) })
}

// failure reads a claim that the run fails, with the reason that it gives. That ends where other work may start.
func (s *scanner) failure(words, text lang.Span) (Line, lang.Span) {
	line, rest := Line{Span: words}, text.From(words.End-text.Start)
	for next, after := cutToken(rest); next.kind != rowEnd && next.kind != sign && next.kind != strange; next, after = cutToken(rest) {
		isHedge := (hedges.has(next.at.Text()) || next.is("?")) && strings.ContainsAny(s.inRow(after).Text(), "{0123456789")
		if isHedge && next.is("or") && peek(after).kind != word {
			line.Unreadable, rest = unreadable(s.inRow(text), "there is more than one answer", `write either "error" or a term`), toRowEnd(text)
		}
		if isHedge {
			break
		}
		rest = after
	}
	line.Reason = lines.Between(text, rest)
	return line, rest
}

// someOf reports whether a term, or a binder or an expression inside it, passes a test.
func someOf(t *lang.Term, test func(*lang.Term) bool) bool {
	if t == nil {
		return false
	}
	for i := range t.Len() {
		if someOf(t.Part(i), test) {
			return true
		}
	}
	return test(t)
}

// isPart reports whether a term is the whole of another, or is in it.
func isPart(part, whole *lang.Term) bool {
	return someOf(whole, func(t *lang.Term) bool { return isSame(part, t) })
}

// hasFree reports whether a term has a free name that passes a test.
func hasFree(t *lang.Term, test func(name *lang.Term) bool) bool {
	return someOf(t, func(part *lang.Term) bool { return part.Kind() == lang.Id && test(part) && t.HasFree(part.Name()) })
}

func isSame(a, b *lang.Term) bool {
	return a != nil && b != nil && a.Kind() == b.Kind() && a.Len() == b.Len() && lang.AlphaEqual(a, b)
}
