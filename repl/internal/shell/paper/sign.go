package paper

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
)

// signed adds the signs that a box does without. On a worksheet a bare term may be the next problem,
// but a box holds only the answer to its own. Rows that have anything else in them stay as they are.
func (f Field) signed(rows []string) []string {
	if f.Question != nil { // Its answer needs no sign.
		return rows
	}
	starts := rowsOfBareTerms(strings.Join(rows, "\n"))
	if f.Settings.Level == lang.SMoL { // All that it prints follows one sign.
		starts = starts[:min(len(starts), 1)]
	} else if len(slices.Compact(slices.Clone(starts))) < len(starts) {
		return rows
	}
	for _, i := range starts {
		rows[i] = "= " + rows[i]
	}
	return rows
}

// rowsOfBareTerms returns the row on which each term starts, or nil unless the text is only terms and comments.
// A name counts as no term, since it may be a word.
func rowsOfBareTerms(text string) (starts []int) {
	depth, row, counted := 0, 0, 0
	for token := range lang.Tokens(text) {
		word := strings.ToLower(text[token.Start:token.End])
		isOutcome := slices.Contains([]string{"error", "true", "false"}, word) || strings.ContainsAny(word[:1], "#'")
		isLabel := word == "[" || strings.HasSuffix(word, ".")
		switch {
		case token.Kind == lang.TokenComment:
			continue
		case depth == 0 && (isLabel || token.Kind == lang.TokenClose || token.Kind == lang.TokenSymbol && !isOutcome):
			return nil
		case depth == 1 && slices.Contains([]string{"define", "deffun", "defvar"}, word):
			return nil
		case depth == 0:
			row += strings.Count(text[counted:token.Start], "\n")
			starts, counted = append(starts, row), token.Start
		}
		switch token.Kind {
		case lang.TokenOpen:
			depth++
		case lang.TokenClose:
			depth--
		}
	}
	return starts
}
