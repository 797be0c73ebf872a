package worksheet

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/text/lazy"
)

var (
	valueStart = lazy.Regexp(`^(?:'?\( *(?:-?\d|[)#"])|-?\d|'?#[^\s\d]|#\d+=#|"|(?i:error\s*(?:$|:)|nothing\s*$))`)
	cellStart  = lazy.Regexp(`^(?i:(?:where|and) +)?(#\d+) *:?= +`)
)

// output reads what follows a sign at the level smol, which may be a step or all that the program prints.
func (s *scanner) output(text lang.Span) (Line, lang.Span) {
	wasBroken := s.broken
	line, rest := s.claimOrFailure(text)
	end := text.From(len(withoutComment(s.inRow(text).Text())))
	named, _ := cutLabel(rest)
	isWhole := line.Unreadable == nil && (endsRow(rest) || named.Rule != "" || startsStep(rest) || startsWhere(rest))
	switch {
	case isWhole && line.Term != nil && !line.IsValue():
		line.Printed = lines.Between(text, rest)
		return line, rest
	case isWhole:
		end = rest
	case balance(lines.Between(text, end).Text()) > 0, line.Envs != nil:
		return line, rest
	}
	for endsRow(end) && isRowOfValues(lines.SkipBlanks(lines.Rest(end))) {
		below := lines.SkipBlanks(lines.Rest(end))
		end, isWhole = below.From(len(withoutComment(lines.First(below).Text()))), false
	}
	if !isWhole {
		fault := unreadable(lines.Between(text, end), "this is neither one term nor what a program prints", "write the next term, or all that is printed, as in = 1 #(2) error")
		line, s.broken = Line{Span: lines.Between(text, end), Unreadable: fault, Reason: failureIn(lines.Between(text, end))}, wasBroken
	}
	line.Printed = lines.Between(text, end)
	return line, end
}

// failureIn returns what an output says of its error, if anything.
func failureIn(output lang.Span) lang.Span {
	for token := range lang.Tokens(output.Text()) {
		if rest := output.From(token.Start); startsWithError(rest) && rest.Text()[0] != '"' {
			return rest
		}
	}
	return lang.Span{}
}

// withoutComment returns a row as far as a comment, with no blanks at its end.
func withoutComment(row string) string {
	for token := range lang.Tokens(row) {
		if token.Kind == lang.TokenComment {
			return strings.TrimSpace(row[:token.Start])
		}
	}
	return strings.TrimSpace(row)
}

// isRowOfValues reports whether a row starts with a printed value, and no step goes on from it.
func isRowOfValues(row lang.Span) bool {
	match, _ := cut(row, valueStart)
	return match != nil && !isNumbered(row) && !signFollows(toRowEnd(row)) && !strings.Contains(lines.First(row).Text(), "= ")
}

// cell reads "where #1 = (mvec 1 2)". The word may be left out.
func (s *scanner) cell(text lang.Span) (line Line, rest lang.Span) {
	match, body := cut(text, cellStart)
	if match == nil || !s.hasState() {
		return line, text
	}
	held, rest := s.term(body, true)
	line = Line{Span: lines.Between(text, rest), IsAside: true, Envs: held.Envs, Unreadable: held.Unreadable}
	if held.Term != nil {
		line.Cells = []Name{{match[1], held.Term}}
	}
	return line, rest
}

// IsValue reports whether the line's term is a value. A list reads as the call that makes it.
func (l Line) IsValue() bool { return l.Term != nil && isWrittenValue(l.Term) }

func isWrittenValue(t *lang.Term) bool {
	if t.Kind() != lang.Call || !t.Part(0).IsPredefined() {
		return t.IsValue()
	}
	for i := 1; i < t.Len(); i++ {
		if !isWrittenValue(t.Part(i)) {
			return false
		}
	}
	isPair := t.Part(0).Name() == "cons" && t.Len() == 3 && (t.Part(2).Len() == 0 || t.Part(2).Part(0).Name() != "list")
	return isPair || t.Part(0).Name() == "list"
}
