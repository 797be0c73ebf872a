package number

import (
	"math"
	"math/big"
)

// IsInteger is Racket's integer?, which holds of 2.0 too.
func (n Number) IsInteger() bool {
	if n.isFloat() {
		return !n.isInf() && n.float() == math.Trunc(n.float())
	}
	return n.large == nil || n.large.IsInt()
}

// Abs returns n without its sign.
func Abs(n Number) Number {
	if n.isFloat() {
		return float(math.Abs(n.float()))
	}
	if order, _ := Compare(n, Int(0)); order < 0 {
		return Sub(Int(0), n)
	}
	return n
}

// Modulo returns the remainder of two integers, with the sign of b, which must not be zero.
func Modulo(a, b Number) Number {
	if a.large == nil && b.large == nil {
		rest := a.word % b.word
		if rest != 0 && (rest < 0) != (b.word < 0) {
			rest += b.word
		}
		return Int(rest)
	}
	divisor := b.rat().Num()
	rest := new(big.Int).Mod(a.rat().Num(), divisor)
	if rest.Sign() != 0 && divisor.Sign() < 0 {
		rest.Add(rest, divisor)
	}
	result := exact(new(big.Rat).SetInt(rest))
	if !a.IsExactZero() && (a.isFloat() || b.isFloat()) {
		return float(result.float())
	}
	return result
}

// Extreme returns the greater or the lesser of a and b, as a float if either is one.
func Extreme(a, b Number, greater bool) Number {
	order, ordered := Compare(a, b)
	chosen := b
	switch {
	case !ordered:
		return float(math.NaN())
	case order != 0 && (order > 0) == greater:
		chosen = a
	}
	if a.isFloat() || b.isFloat() {
		return float(chosen.float())
	}
	return chosen
}

// Remainder is like Modulo, but its result has the sign of a.
func Remainder(a, b Number) Number {
	rest := Modulo(Abs(a), Abs(b))
	if order, _ := Compare(a, Int(0)); order < 0 {
		return Sub(Int(0), rest)
	}
	return rest
}

// Quotient divides two integers, and rounds towards zero. b must not be zero.
func Quotient(a, b Number) Number {
	result := exact(new(big.Rat).SetInt(new(big.Int).Quo(a.rat().Num(), b.rat().Num())))
	if !a.IsExactZero() && (a.isFloat() || b.isFloat()) {
		return float(math.Copysign(result.float(), a.float()/b.float()))
	}
	return result
}
