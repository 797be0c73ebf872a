package worksheet

import (
	"maps"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/text/lazy"
)

var naming = lazy.Regexp(`^(?i:(where|and|with|let) +)?([^\s{}()\[\]=:,;]+) *(:=|=|:) *`)

func startsWhere(row lang.Span) bool {
	match, _ := cut(row, naming)
	return match != nil && (strings.EqualFold(match[1], "where") || strings.EqualFold(match[1], "and"))
}

// startsFrame reports whether text starts by saying what an environment is.
func startsFrame(text lang.Span) bool {
	line, _ := (&scanner{}).frame(text)
	return line.IsAside
}

// where reads "where NAME = TERM", or what an environment is, as a line that is only an aside.
// After another such, the word "where" may be left out.
func (s *scanner) where(text lang.Span, followsAnother bool) (line Line, rest lang.Span) {
	if cell, after := s.cell(text); cell.IsAside {
		return cell, after
	}
	match, body := cut(text, naming)
	if match == nil {
		return line, text
	} else if frame, after := s.frame(text); frame.IsAside {
		return frame, after
	}
	if endsRow(body) && !s.inComment {
		body = lines.SkipBlanks(lines.Rest(body))
	}
	first, after := cutToken(body)
	isClosure := (first.is("<") || first.is("⟨")) && (peek(after).is("{") || peek(after).is("("))
	isFunction := first.is("{") && peek(after).is("fun") && s.mayBeName(match[2]) && (match[1] != "" || startsRow(text))
	isProse := first.kind == word && peek(after).kind == word && !s.knows(first.at.Text())
	if match[3] == ":" || first.is(">") || isProse || !startsWhere(text) && !followsAnother && !isClosure && !isFunction {
		return line, text
	}
	named, rest := s.term(body, true)
	line = Line{Span: lines.Between(text, rest), IsAside: true, Envs: named.Envs, Unreadable: named.Unreadable}
	if named.Term != nil {
		line.Where = []Name{{match[2], named.Term}}
	} else if !first.is("{") {
		return Line{}, text
	}
	return line, rest
}

// frame reads "where E2 = [y := 4] in E1".
func (s *scanner) frame(text lang.Span) (line Line, rest lang.Span) {
	match, body := cut(text, naming)
	if match == nil || peek(lines.SkipBlanks(text).From(strings.LastIndex(match[0], match[2]))).kind != word {
		return line, text
	}
	if endsRow(body) {
		body = lines.SkipBlanks(lines.Rest(body))
	}
	isSure, isAnnounced := notation.IsEnvName(match[2]), match[1] != "" || strings.HasPrefix(body.Text(), "[")
	if !isSure && !isAnnounced {
		return line, text
	}
	bounded := body
	bounded.End = findRow(body, func(row lang.Span) bool {
		return !strings.HasPrefix(row.Text(), "    ") && (startsWhere(row) || row.Text()[0] != ' ' && startsStep(afterLead(row)))
	})
	bounded = pastOperators(bounded)
	env, envs, rest, fault := notation.ReadEnv(match[2], bounded, s.dialect(true))
	switch {
	case fault != nil && isSure && isAnnounced && len(match[2]) > 1:
		rest = text.From(len(strings.TrimRight(text.Text()[:endOfTerm(bounded)-text.Start], "\n")))
		return Line{Span: lines.Between(text, rest), IsAside: true, Unreadable: fault}, rest
	case fault != nil || env == nil:
		return line, text
	}
	rest.End = text.End
	return Line{Span: lines.Between(text, rest), IsAside: true, Frames: []*notation.Env{env}, Envs: envs}, rest
}

// absorb takes in what an aside says.
func (l *Line) absorb(aside Line) {
	l.Where, l.Frames = append(l.Where, aside.Where...), append(l.Frames, aside.Frames...)
	l.Cells = append(l.Cells, aside.Cells...)
	l.mention(aside.Envs)
	if aside.Unreadable != nil && l.Unreadable == nil {
		l.Term, l.Printed, l.Unreadable = nil, lang.Span{}, aside.Unreadable
	}
}

// beside reads what may be an environment after a line's term.
func (s *scanner) beside(line *Line, text lang.Span) (rest lang.Span) {
	term, start := line.Term, text
	isPending := term.Kind() == lang.With && slices.Contains(line.Pending, term.Span())
	if isPending {
		term, start.Start = term.Part(2), term.Part(2).Span().End
		// A substitution that stands apart from a term without its name only says what has been done.
		if lines.SkipBlanks(start).Start > start.Start && !term.HasFree(line.Term.Part(0).Name()) && len(line.Pending) == 1 {
			line.Term, line.Pending = term, nil
		}
	} else if label, _ := cutLabel(text); label.Rule != "" || endsRow(text) {
		return text
	}
	placed, envs, rest := notation.ReadBeside(term, start, s.dialect(true))
	if placed == nil || rest.Start < text.Start || slices.ContainsFunc(envs[placed.Environment()].Bindings, s.bindsWord) {
		return text
	}
	line.Placed = placed
	line.mention(envs)
	return rest
}

// bindsWord reports whether a binding is only prose, as (answer: 9) is.
func (s *scanner) bindsWord(b notation.Binding) bool { return !s.mayBeName(b.Name.Text()) }

func (l *Line) mention(envs notation.Envs) {
	if l.Envs == nil {
		l.Envs = envs
	} else {
		maps.Copy(l.Envs, envs)
	}
}

// HasEnvironments reports whether the line's term mentions an environment.
func (l Line) HasEnvironments() bool { return l.Envs != nil && isEnclosed(l.Term) }

func isEnclosed(t *lang.Term) bool {
	return someOf(t, func(part *lang.Term) bool { return part.Environment() != nil })
}

// asProgram drops the empty environment from a line such as eval(T, E0).
func (l Line) asProgram() Line {
	if !l.HasEnvironments() {
		return l
	}
	env := l.Envs[l.Term.Environment()]
	isEmpty := env != nil && env.Bindings == nil && !isEnclosed(l.Term.Part(0))
	for _, frame := range l.Frames {
		isEmpty = isEmpty && (frame.Name != env.Name || frame.Bindings == nil || notation.IsEmptyName(env.Name))
	}
	if isEmpty {
		l.Term, l.Frames = l.Term.Part(0), append(l.Frames, env)
	} else {
		l.Term, l.Unreadable = nil, unreadable(l.Span, "a reduction starts from a program, in the empty environment",
			"if this is a step, add = before it; otherwise bind its names by with")
	}
	return l
}
