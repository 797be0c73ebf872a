package homework

import (
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
)

func isFunction(value *lang.Term) bool { return value.Kind() != lang.Num && value.Kind() != lang.Bool }

func isFalse(value *lang.Term) bool { return value.Kind() == lang.Bool && value.String() == "False" }

func failsWith(o lang.Outcome, kind lang.ErrorKind) bool { return o.Err != nil && o.Err.Kind == kind }

func isInexact(value *lang.Term) bool {
	return value.Kind() == lang.Num && strings.ContainsAny(value.String(), ".e")
}

func isFinite(value *lang.Term) bool {
	return !slices.Contains([]string{"+inf.0", "-inf.0", "+nan.0"}, value.String())
}

// areNear reports whether two numbers, of which one is inexact, differ by less than the tolerance.
func areNear(a, b *lang.Term, tolerance float64) bool {
	if a.Kind() != lang.Num || b.Kind() != lang.Num || !isInexact(a) && !isInexact(b) {
		return false
	}
	x, xIsFinite := new(big.Rat).SetString(a.String())
	y, yIsFinite := new(big.Rat).SetString(b.String())
	if !xIsFinite || !yIsFinite {
		return false
	}
	difference, _ := x.Sub(x, y).Float64()
	return math.Abs(difference) < tolerance
}
