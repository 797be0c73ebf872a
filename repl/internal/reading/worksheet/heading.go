package worksheet

import "github.com/wae/wae/lang"

// CutNumber takes the numbering, such as "Problem 2" or "(b)", off a row, and reports whether it has any.
func CutNumber(row lang.Span) (rest lang.Span, found bool) {
	lead, rest := new(scanner).cutLead(row, false)
	return rest, lead.numbers != nil
}
