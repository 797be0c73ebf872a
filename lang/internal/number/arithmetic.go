package number

import (
	"math"
	"math/big"
	"math/bits"
)

// Add returns a + b.
func Add(a, b Number) Number {
	if sum := a.word + b.word; a.large == nil && b.large == nil && (sum > a.word) == (b.word > 0) {
		return Int(sum)
	}
	switch { // Exact 0 must not turn -0.0 into 0.0.
	case a.IsExactZero():
		return b
	case b.IsExactZero():
		return a
	}
	return combine(a, b, func(x, y float64) float64 { return x + y }, (*big.Int).Add, (*big.Rat).Add)
}

// Sub returns a - b.
func Sub(a, b Number) Number {
	if difference := a.word - b.word; a.large == nil && b.large == nil && (difference < a.word) == (b.word > 0) {
		return Int(difference)
	}
	if a.IsExactZero() && b.isFloat() {
		return float(-b.float())
	}
	return combine(a, b, func(x, y float64) float64 { return x - y }, (*big.Int).Sub, (*big.Rat).Sub)
}

// Mul returns a × b, which is exact 0 if either is.
func Mul(a, b Number) Number {
	if a.IsExactZero() || b.IsExactZero() {
		return Int(0)
	}
	if product := a.word * b.word; a.large == nil && b.large == nil && product != math.MinInt64 && product/b.word == a.word {
		return Int(product)
	}
	return combine(a, b, func(x, y float64) float64 { return x * y }, (*big.Int).Mul, (*big.Rat).Mul)
}

// Div returns a ÷ b, which is exact 0 if a is. b must not be exact 0.
func Div(a, b Number) Number {
	if a.IsExactZero() {
		return a
	}
	if a.large == nil && b.large == nil && a.word != math.MinInt64 && a.word%b.word == 0 {
		return Int(a.word / b.word)
	}
	return combine(a, b, func(x, y float64) float64 { return x / y }, nil, (*big.Rat).Quo)
}

func combine(a, b Number, onFloats func(x, y float64) float64,
	onIntegers func(z, x, y *big.Int) *big.Int, onFractions func(z, x, y *big.Rat) *big.Rat) Number {
	result := new(big.Rat)
	if a.isFloat() || b.isFloat() {
		x, xFits := a.nearestFloat()
		y, yFits := b.nearestFloat()
		if xFits && yFits || !ordinary(x) || !ordinary(y) {
			if !xFits && y == 0 || !yFits && x == 0 {
				// Adding 0.0 must still round the exact operand to infinity or zero.
				if rounded := onFloats(a.float(), b.float()); !math.IsNaN(rounded) {
					return float(rounded)
				}
			}
			return float(onFloats(x, y))
		}
		// As in Racket, 10^400 × 1e-300 is 1e100: the operand is not rounded to infinity first.
		rounded, _ := onFractions(result, a.rat(), b.rat()).Float64()
		return float(rounded)
	}
	x, y := a.rat(), b.rat()
	if onIntegers != nil && x.IsInt() && y.IsInt() {
		onIntegers(result.Num(), x.Num(), y.Num())
		return exact(result)
	}
	return exact(onFractions(result, x, y))
}

// nearestFloat keeps an exact number beyond the floats' range finite and non-zero.
func (n Number) nearestFloat() (f float64, fits bool) {
	f = n.float()
	switch {
	case !n.isLarge() || ordinary(f):
		return f, true
	case f == 0:
		return math.Copysign(math.SmallestNonzeroFloat64, f), false
	}
	return math.Copysign(math.MaxFloat64, f), false
}

func ordinary(f float64) bool { return f != 0 && !math.IsInf(f, 0) && !math.IsNaN(f) }

// Cost estimates, in operations on 64-bit words, what it took to compute result
// from a and b, by a long multiplication or division or else by an addition.
func Cost(a, b, result Number, long bool) int {
	an, ad := a.words()
	bn, bd := b.words()
	n, d := result.words()
	const reduction = 4 // A fraction's greatest common divisor is dearer than a product.
	cost := an + ad + bn + bd + reduction*n*d
	if long || ad+bd > 0 {
		cost += (an + ad) * (bn + bd) / reduction
	}
	return cost
}

func (n Number) words() (numerator, denominator int) {
	if !n.isLarge() {
		return 0, 0
	}
	size := func(i *big.Int) int { return len(i.Bits()) * bits.UintSize / 64 }
	if n.large.IsInt() {
		return size(n.large.Num()), 0
	}
	return size(n.large.Num()), size(n.large.Denom())
}
