package worksheet

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

// ReadAnswer reads one or more steps that are given apart from their program. The first sign may be left out.
func ReadAnswer(text lang.Span, level lang.Level) []Line {
	s := scanner{Language: Language{Level: level}}
	rest, _ := lang.SkipSpace(plain(text))
	var all []Line
	if StartsAside(rest) {
		aside := Line{Span: lines.First(rest), IsAside: true}
		if rest = s.whereRows(&aside, rest); rest.Text() == "" || aside.Unreadable != nil {
			return []Line{aside}
		} else if aside.Frames != nil || aside.Where != nil {
			all = append(all, aside)
		}
	}
	for {
		c := s.steps(rest)
		all, rest = append(all, c.lines...), c.rest
		last := &all[len(all)-1]
		if rest = s.whereRows(last, rest); rest.Text() != "" && !startsStep(rest) && last.Unreadable == nil {
			last.Term, last.Unreadable = nil, unreadable(lines.First(rest), "there is more than one term", "type the whole of the next term, as one expression")
		}
		if !startsStep(rest) {
			return all
		}
	}
}

// ReadNames reads "where" lines.
func ReadNames(text lang.Span, level lang.Level) []Name {
	var line Line
	(&scanner{Language: Language{Level: level}}).whereRows(&line, text)
	return line.Where
}

func (s *scanner) whereRows(line *Line, text lang.Span) (rest lang.Span) {
	rest = text
	for found := true; found; {
		rest, _ = lang.SkipSpace(rest)
		rest, found = s.whereRow(line, rest)
	}
	return rest
}

// Unfinished returns the fault of an answer that ends too soon, so that more might mend it, and otherwise nil.
func Unfinished(text lang.Span) *lang.Error {
	all := ReadAnswer(text, lang.PLAI)
	if fault := all[len(all)-1].Unreadable; fault != nil && fault.Unfinished {
		return fault
	}
	return nil
}

// StartsStep reports whether text starts with a sign that has something after it.
func StartsStep(text lang.Span) bool {
	// Most entries are no steps, and should not wait for the patterns to be compiled.
	first := strings.Map(plainCharacter, lines.First(text.Slice(0, min(len(text.Text()), 80))).Text())
	if !strings.ContainsAny(first, "=>→⟶⇒") || first[0] == '{' {
		return false
	}
	_, claim, found := cutSign(lang.NewSource("", first))
	return found && !endsRow(claim)
}

// StartsAside reports whether text starts with a "where" line.
func StartsAside(text lang.Span) bool {
	// As for steps, most entries should not wait for the patterns.
	first := lines.First(text.Slice(0, min(len(text.Text()), 200))).Text()
	if !strings.ContainsAny(first, "=:") || strings.ContainsAny(first[:1], "{([:") {
		return false
	}
	row := plain(lines.First(text))
	match, _ := cut(row, whereWords)
	return match != nil && strings.HasPrefix(strings.ToLower(first), "where") || startsFrame(row)
}

// HasSteps reports whether text starts with a form that has a step after it on the same row.
func HasSteps(text lang.Span) bool {
	_, rest, err := lang.Read(text)
	return err == nil && startsStep(rest)
}

// CutAnswer takes the first row of text, with as many more as its brackets
// run on over, and the "where" rows after it. It also says whether the text ended with a bracket open.
func CutAnswer(text lang.Span) (answer, rest lang.Span, unfinished bool) {
	open := 0
	for rest = text; ; {
		row := lines.First(rest)
		if _, claim, _ := cutSign(rest); open > 0 || !startsWithError(claim) {
			for token := range lang.Tokens(row.Text()) {
				switch token.Kind {
				case lang.TokenOpen:
					open++
				case lang.TokenClose:
					open = max(open-1, 0)
				}
			}
		}
		answer, rest = text.Slice(0, row.End-text.Start), lines.Rest(rest)
		next := rest
		if open == 0 {
			next, _ = lang.SkipSpace(rest)
		}
		if match, _ := cut(next, whereWords); open == 0 && (match != nil || StartsAside(next) || goesOn(next)) {
			rest = next
		} else if isEnd := strings.TrimSpace(rest.Text()) == ""; open == 0 || isEnd || startsStep(rest) || startsDirective(rest) {
			return answer, text.From(len(answer.Text())), open > 0 && isEnd
		}
	}
}

var continuation = pattern(`^(?:@|, *\S+>)`)

// goesOn reports whether a row holds the environment of the term above it.
func goesOn(row lang.Span) bool {
	match, _ := cut(row, continuation)
	return match != nil
}

func startsWithError(text lang.Span) bool {
	match, _ := cut(text, errorWords)
	return match != nil
}
