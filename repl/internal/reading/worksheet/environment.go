package worksheet

import (
	"maps"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/notation"
)

var frameWords = pattern(`^,? *(\()?(?i:(where|and|with|let) +)?(\pL[\pL\pN_′-]*) *(?::=|=|:) *`)

// startsFrame reports whether text starts by saying what an environment is.
func startsFrame(text lang.Span) bool {
	_, found := (&scanner{}).frame(&Line{}, text)
	return found
}

// frame reads "where E2 = [y := 4] in E1" into the line that it is about.
func (s *scanner) frame(line *Line, text lang.Span) (rest lang.Span, found bool) {
	match, body := cut(text, frameWords)
	if match == nil {
		return text, false
	}
	if endsRow(body) {
		body = lines.SkipBlanks(lines.Rest(body))
	}
	isSure := notation.IsEnvName(match[3])
	if !isSure && match[2] == "" && !strings.HasPrefix(body.Text(), "[") {
		return text, false
	}
	bounded, end := body, pastOperators(body).End
	bounded.End = findLine(body, func(row lang.Span) bool {
		next, _ := cut(row, whereWords)
		return next != nil && !strings.HasPrefix(row.Text(), "    ") || row.Start >= end
	})
	env, envs, rest, fault := notation.ReadEnv(match[3], bounded, s.Level)
	switch {
	case fault != nil && isSure && len(match[3]) > 1 && (match[2] != "" || strings.HasPrefix(body.Text(), "[")):
		if line.Unreadable == nil {
			line.Term, line.Unreadable = nil, fault
		}
		return text.From(endOfTerm(bounded) - text.Start), true
	case fault != nil || env == nil:
		return text, false
	}
	if rest.End = text.End; match[1] != "" {
		rest = lines.SkipBlanks(rest)
		rest = rest.From(len(rest.Text()) - len(strings.TrimPrefix(rest.Text(), ")")))
	}
	line.Frames = append(line.Frames, env)
	line.mention(envs)
	return rest, true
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
	placed, envs, rest := notation.ReadBeside(term, start, s.Level)
	if placed == nil || rest.Start < text.Start {
		return text
	}
	line.Placed = placed
	line.mention(envs)
	return rest
}

func (l *Line) mention(envs notation.Envs) {
	if l.Envs == nil {
		l.Envs = envs
	} else {
		maps.Copy(l.Envs, envs)
	}
}

// HasEnvironments reports whether the line's term mentions an environment.
func (l Line) HasEnvironments() bool { return l.Envs != nil && l.Term != nil && isEnclosed(l.Term) }

func isEnclosed(t *lang.Term) bool {
	for i := range t.Len() {
		if isEnclosed(t.Part(i)) {
			return true
		}
	}
	return t.Environment() != nil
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
