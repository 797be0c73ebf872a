package worksheet

import (
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/text/lazy"
)

// Definitions are a program of the level smol that has no expression and no steps. It is no problem.
type Definitions struct{ Forms []lang.Datum }

func (Definitions) isEntry() {}

var (
	definitionStart = lazy.Regexp(`^[{(\[] *(?:define|deffun|defvar)(?:$|[\s{(\[])`)
	// A comment ends a program if it has a step, or the number of the next problem.
	closingComment = lazy.Regexp(`(?mi)^\s*;+ *(?:=|-+>|→)|\n\s*;+[ =-]*(?:(?:problem|exercise|question|task|q) ?#?\d|\(?\d+[.)] *$)`)
	traceNote      = lazy.Regexp(`^; (?:this prints as |This runs in the model )`)
)

func (l Language) hasState() bool { return l.Level == lang.SMoL }

func startsDefinition(text lang.Span) bool {
	match, _ := cut(text, definitionStart)
	return match != nil
}

// statePiece adds a piece that only the level smol has, if text starts with one.
func (s *scanner) statePiece(r *row, text lang.Span) (rest lang.Span, found bool) {
	if !s.hasState() || r.isTyped {
		return text, false
	}
	before := r.last()
	isLedUpTo := !s.inComment && (before.is(":") || before.kind == verb || before.is("prints")) && answerWords.hasAny(r.words())
	isAwaited := r.numbers != nil && s.Asked != nil || r.numbers == nil && s.awaitsOutput
	switch {
	case !s.inComment && text == r.body && isAwaited && isRowOfValues(text):
		r.add(sign, text, text)
		return s.afterSign(r, text), true
	case isLedUpTo, strings.HasPrefix(text.Text(), "#("):
		line, rest := s.output(text)
		return s.addLine(r, term, line, text, rest), true
	case s.inComment:
	case text == r.body, startsDefinition(text):
		line, rest := s.program(text)
		if rest != text {
			return s.addLine(r, term, line, text, rest), true
		}
	}
	return text, false
}

// program reads the forms that stand together at the start of text. If there are none, it returns text.
func (s *scanner) program(text lang.Span) (line Line, rest lang.Span) {
	rest = text
	for start := text; s.mayBeForm(start, line.Forms == nil); {
		d, after, err := lang.Read(s.reach(start).At(lang.SMoL))
		if err != nil && start.Text()[0] == '(' && (line.Forms != nil || startsDefinition(start)) {
			line.Unreadable, rest = err.(*lang.Error), text.From(endOfTerm(s.reach(start))-text.Start)
		}
		if err != nil {
			break
		}
		after = text.From(after.Start - text.Start)
		if !s.isFormOfProgram(d, after) {
			break
		}
		if d.Kind == lang.TokenSymbol && isWord(d.Span) && !s.knows(d.Symbol()) {
			line.Certainty = Likely // It may be prose.
		}
		s.meet(d)
		line.Forms, rest = append(line.Forms, d), after
		start, _ = lang.SkipSpace(rest)
		if closingComment().MatchString(lines.Between(rest, start).Text()) {
			break
		}
	}
	return s.parsed(line, text, rest)
}

// parsed finishes the line of a program, unless its forms are more likely prose or a stray value.
func (s *scanner) parsed(line Line, text, rest lang.Span) (Line, lang.Span) {
	line.Span = lines.Between(text, rest)
	if line.Unreadable != nil {
		return line, rest
	} else if line.Forms == nil || !slices.ContainsFunc(line.Forms, s.isPlainlyCode) && !signFollows(rest) {
		return Line{}, text
	}
	items, err := lang.ParseProgram(line.Forms, nil)
	if err != nil {
		line.Unreadable = err.(*lang.Error)
	} else {
		line.Term = items[len(items)-1]
	}
	return line, rest
}

// mayBeForm reports whether text starts with none of the other things that a worksheet has.
func (s *scanner) mayBeForm(text lang.Span, isFirst bool) bool {
	switch first := peek(text); {
	case text.Text() == "", startsStep(text), s.isDirective(text), startsWhere(text), first.kind == comment:
		return false
	case !isFirst && startsRow(text) && s.isNumbered(text):
		return false
	case first.kind == word && isFirst && !s.knows(first.at.Text()):
		return errorFollows(text.From(len(first.at.Text())))
	}
	return true
}

// errorFollows reports whether the next thing is a step that says "error".
func errorFollows(text lang.Span) bool {
	text, _ = lang.SkipSpace(text)
	_, claim, found := cutSign(text)
	return found && startsWithError(claim)
}

// isNumbered tells the number of a problem from a call such as (f).
func (s *scanner) isNumbered(row lang.Span) bool {
	found, _ := s.cutLead(row, false)
	return found.numbers != nil || found.step != noStep || found.isHeading
}

// isFormOfProgram tells a form from a word of prose, and from a remark in brackets.
func (s *scanner) isFormOfProgram(d lang.Datum, after lang.Span) bool {
	if d.IsList() {
		return s.isPlainlyCode(d) || signFollows(after) && startsRow(d.Span)
	}
	isAlone := endsRow(after) || startsStep(after)
	switch text := d.Span.Text(); {
	case d.Kind != lang.TokenSymbol, text == "#t", text == "#f", s.knows(text), slices.Contains(lang.SMoL.Predefined(), text):
		next, _ := cutToken(after)
		return isAlone || next.is("(") || next.kind == number || next.kind == verb || s.knows(next.at.Text())
	case startsWithError(d.Span), verbWords().MatchString(text), answerWords.has(text), fillers.has(text) && len(text) > 1:
		return false
	}
	first := []rune(d.Symbol())[0]
	return isAlone && startsRow(d.Span) && unicode.IsLower(first) && !strings.ContainsAny(d.Symbol(), ":.")
}

// isPlainlyCode reports whether d is in brackets, and is not just words such as (not sure).
func (s *scanner) isPlainlyCode(d lang.Datum) bool {
	if !d.IsList() || len(d.Items) == 0 {
		return false
	}
	isUnknown := func(item lang.Datum) bool {
		return item.Kind == lang.TokenSymbol && isWord(item.Span) && !s.knows(item.Symbol())
	}
	hasCode := slices.ContainsFunc(d.Items[1:], func(item lang.Datum) bool { return !isUnknown(item) })
	isCall := !isUnknown(d.Items[0]) || slices.Contains(lang.SMoL.Predefined(), d.Head())
	return hasCode || isCall && (len(d.Items) == 1 || !negations.has(d.Head())) || startsDefinition(d.Span)
}

func isWord(text lang.Span) bool {
	return !strings.ContainsFunc(text.Text(), func(c rune) bool { return !unicode.IsLetter(c) })
}

// meet notes the names of a form, which later programs and their steps may use.
func (s *scanner) meet(d lang.Datum) {
	for _, item := range d.Items {
		if item.Symbol() != "" {
			s.met[item.Symbol()] = true
		}
		s.meet(item)
	}
}

// isDirective is startsDirective, but at the level smol a definition is part of a program.
func (s *scanner) isDirective(text lang.Span) bool {
	return startsDirective(text) && !(s.hasState() && startsDefinition(text))
}

// placeProgram starts a problem with some forms, unless they only define names for later ones.
func (r *Reader) placeProgram(m *mention) chain {
	isExpression := func(d lang.Datum) bool { return !startsDefinition(d.Span) }
	if m.line.Unreadable == nil && !slices.ContainsFunc(m.line.Forms, isExpression) && !m.leads && !signFollows(r.rest) {
		if r.current != nil {
			r.finish()
		}
		m.settle(Work)
		r.ready = append(r.ready, Definitions{m.line.Forms})
		return nil
	}
	if p := r.current; p != nil && r.isOpen() && !p.isTentative && !r.isApart {
		p.Doubts = append(p.Doubts, Doubt{m.at, Unsigned})
	}
	isExample := r.inExample
	goOn := r.begin(m)
	if !isExample {
		r.current.isTentative, r.current.remark, r.current.Doubts = false, nil, nil
	}
	return goOn
}
