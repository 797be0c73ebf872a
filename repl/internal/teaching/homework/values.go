package homework

import (
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
)

func isOneOf(t *lang.Term, kinds ...lang.Kind) bool { return slices.Contains(kinds, t.Kind()) }

// isFunction takes a value. One that is a name is that of a predefined function.
func isFunction(value *lang.Term) bool { return isOneOf(value, lang.Fun, lang.Closure, lang.Id) }

func isData(value *lang.Term) bool {
	return isOneOf(value, lang.Address, lang.List, lang.Pair, lang.String, lang.Symbol)
}

func isFalse(value *lang.Term) bool {
	return value.Kind() == lang.Bool && (value.String() == "False" || value.String() == "#f")
}

func failsWith(o lang.Outcome, kind lang.ErrorKind) bool { return o.Err != nil && o.Err.Kind == kind }

func isInexact(value *lang.Term) bool {
	return value != nil && value.Kind() == lang.Num && strings.ContainsAny(value.String(), ".e")
}

func isFinite(value *lang.Term) bool {
	return !slices.Contains([]string{"+inf.0", "-inf.0", "+nan.0"}, value.String())
}

// areNear reports whether two numbers, of which one is inexact, differ by less than the tolerance.
func areNear(a, b *lang.Term, tolerance float64) bool {
	x, xIsFinite := new(big.Rat).SetString(a.String())
	y, yIsFinite := new(big.Rat).SetString(b.String())
	if !xIsFinite || !yIsFinite || !isInexact(a) && !isInexact(b) {
		return false
	}
	first, _ := x.Float64()
	second, _ := y.Float64()
	return math.Abs(first-second) < tolerance // Racket rounds too, so 0.11 is near enough to 0.1.
}
