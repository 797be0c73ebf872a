package tutor

import (
	"math/big"
	"strings"

	"github.com/wae/wae/lang"
)

// sameAtom reports whether a student's number or truth value is the right one. On paper 3.5 is 7/2.
func sameAtom(right, wrote *lang.Term) bool {
	a, b := ratio(right), ratio(wrote)
	return lang.AlphaEqual(right, wrote) || a != nil && b != nil && a.Cmp(b) == 0
}

// isRounded reports whether a decimal is within its last digit of the right number.
func isRounded(right, wrote *lang.Term) bool {
	a, b := ratio(right), ratio(wrote)
	if a == nil || b == nil {
		return false
	}
	_, digits, _ := strings.Cut(wrote.Span().Text(), ".")
	unit, isDecimal := new(big.Rat).SetString("1/1" + strings.Repeat("0", len(digits)))
	return isDecimal && digits != "" && a.Abs(a.Sub(a, b)).Cmp(unit) < 0
}

// ratio returns the exact value of a number as it is printed, or nil for any other term.
func ratio(t *lang.Term) *big.Rat {
	const longest = 400
	if t == nil || t.Kind() != lang.Num || !t.Fits(longest) {
		return nil
	}
	r, _ := new(big.Rat).SetString(t.String())
	return r
}
