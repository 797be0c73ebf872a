package worksheet

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

// ReadAnswer reads one or more steps that are given apart from their program, as a worksheet's
// would be read. The first sign may be left out. It returns nothing for words that hold no step.
func ReadAnswer(text lang.Span, level lang.Level) []Line {
	r := newReader(text)
	r.current, r.Level = &problem{}, level
	for r.rest, _ = lang.SkipSpace(r.rest); r.rest.Text() != ""; r.rest, _ = lang.SkipSpace(r.rest) {
		row := r.typedRow()
		if len(r.current.Lines) > 0 && !r.current.last().IsAside && row.pieces[0].kind == term {
			r.current.last().Term, r.current.last().Unreadable = nil, unreadable(row.text, "there is more than one term", "type the whole of the next term, as one expression")
			break
		}
		r.place(row)
	}
	return r.current.Lines
}

// typedRow reads a row of an answer, which has no numbering, and whose comments are only comments.
func (r *Reader) typedRow() *row {
	text := r.rest
	r.inComment, r.brackets, r.misses = false, 0, 0
	row := &row{lead: lead{step: noStep}, isTyped: true, text: r.inRow(text), body: text}
	if r.current.Lines == nil || r.current.last().IsAside {
		if named, rest := cutLabel(text); !startsStep(text) && !StartsAside(text) && !r.isProse(text) && !surrenders.has(peek(text).at.Text()) {
			row.add(sign, text, text)
			if named.Rule != "" && !named.Guessed && !endsRow(rest) {
				row.last().label, text = named, rest
			}
			text = r.afterSign(row, text)
		}
	}
	for !endsRow(text) {
		text = r.piece(row, lines.SkipBlanks(text))
	}
	r.rest = toRowEnd(text)
	if row.pieces == nil {
		row.add(comment, row.body, r.rest)
	}
	return row
}

// ReadNames reads "where" lines.
func ReadNames(text lang.Span, level lang.Level) (names []Name) {
	for _, line := range ReadAnswer(text, level) {
		names = append(names, line.Where...)
	}
	return names
}

// Unfinished returns the fault of an answer that ends too soon, so that more might mend it, and otherwise nil.
func Unfinished(text lang.Span) *lang.Error {
	for _, line := range ReadAnswer(text, lang.PLAI) {
		if fault := line.Unreadable; fault != nil && fault.Unfinished {
			return fault
		}
	}
	return nil
}

// StartsStep reports whether text starts with a sign that has something after it.
func StartsStep(text lang.Span) bool {
	// Most entries are no steps, and should not wait for the patterns to be compiled.
	first := strings.Map(plainCharacter, lines.First(text.Slice(0, min(len(text.Text()), 80))).Text())
	if !strings.ContainsAny(first, "=>→") || first[0] == '{' {
		return false
	}
	_, claim, found := cutSign(lang.NewSource("", first))
	return found && !endsRow(claim) && !strings.HasPrefix(first, ":")
}

// StartsAside reports whether text starts with a "where" line.
func StartsAside(text lang.Span) bool {
	// As for steps, most entries should not wait for the patterns.
	first := lines.First(text.Slice(0, min(len(text.Text()), 200))).Text()
	if !strings.ContainsAny(first, "=:") || strings.ContainsAny(first[:1], "{([:") {
		return false
	}
	row := plain(lines.First(text))
	return startsWhere(row) && strings.HasPrefix(strings.ToLower(first), "where") || startsFrame(row)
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
				open = max(open+lines.Nesting(token), 0)
			}
		}
		answer, rest = text.Slice(0, row.End-text.Start), lines.Rest(rest)
		next := rest
		if open == 0 {
			next, _ = lang.SkipSpace(rest)
		}
		if open == 0 && (startsWhere(next) || StartsAside(next) || goesOn(next)) {
			rest = next
		} else if isEnd := strings.TrimSpace(rest.Text()) == ""; open == 0 || isEnd || startsStep(rest) || startsDirective(rest) {
			return answer, text.From(len(answer.Text())), open > 0 && isEnd
		}
	}
}

// goesOn reports whether a row holds the environment of the term above it.
func goesOn(row lang.Span) bool {
	first, rest := cutToken(row)
	_, rest = cutToken(rest)
	return first.is("@") || first.is(",") && peek(rest).is(">")
}

func startsWithError(text lang.Span) bool {
	_, found := cutError(text)
	return found
}

// AsTyped returns an answer from outside any worksheet in the characters that one would be read in: x' is a name, and − is a minus.
func AsTyped(text lang.Span) lang.Span { return plain(text) }
