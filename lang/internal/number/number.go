// Package number implements Racket's real numbers: exact integers and
// fractions of any size, and 64-bit floats.
package number

import (
	"cmp"
	"math"
	"math/big"
	"sync"
)

// MaxDigits bounds an exact integer, and each half of a fraction.
const MaxDigits = 100_000

// A Number is immutable. Its zero value is exact 0. An integer that fits an
// int64 is always held as one, so each number has one form.
type Number struct {
	word  int64    // the integer, or the bits of the float
	large *big.Rat // nil for a machine integer, floatTag for a float
}

var floatTag = new(big.Rat)

// Int returns n as an exact number.
func Int(n int64) Number { return Number{word: n} }

func float(f float64) Number { return Number{int64(math.Float64bits(f)), floatTag} }

// exact takes ownership of r.
func exact(r *big.Rat) Number {
	if r.IsInt() && r.Num().IsInt64() {
		return Int(r.Num().Int64())
	}
	return Number{large: r}
}

// Small returns n as a machine integer, if it is one.
func (n Number) Small() (int64, bool) { return n.word, n.large == nil }

// IsExactZero tells 0 from 0.0.
func (n Number) IsExactZero() bool { return n == Number{} }

// IsZero holds of 0, 0.0 and -0.0.
func (n Number) IsZero() bool { return n.IsExactZero() || n.isFloat() && n.float() == 0 }

func (n Number) isFloat() bool { return n.large == floatTag }
func (n Number) isLarge() bool { return n.large != nil && !n.isFloat() }

// rat returns the value of a finite number. The caller must not change it.
func (n Number) rat() *big.Rat {
	switch {
	case n.large == nil:
		return new(big.Rat).SetInt64(n.word)
	case n.isFloat():
		return new(big.Rat).SetFloat64(n.float())
	}
	return n.large
}

func (n Number) float() float64 {
	switch {
	case n.large == nil:
		return float64(n.word)
	case n.isFloat():
		return math.Float64frombits(uint64(n.word))
	}
	f, _ := n.large.Float64()
	return f
}

func (n Number) isNaN() bool { return n.isFloat() && math.IsNaN(n.float()) }
func (n Number) isInf() bool { return n.isFloat() && math.IsInf(n.float(), 0) }

// Compare orders a and b without rounding either. NaN is not ordered.
func Compare(a, b Number) (order int, ordered bool) {
	switch {
	case a.large == nil && b.large == nil:
		return cmp.Compare(a.word, b.word), true
	case a.isNaN() || b.isNaN():
		return 0, false
	case a.isFloat() && b.isFloat():
		return cmp.Compare(a.float(), b.float()), true
	case a.isInf():
		return cmp.Compare(a.float(), 0), true
	case b.isInf():
		return cmp.Compare(0, b.float()), true
	}
	return a.rat().Cmp(b.rat()), true
}

// Same is Racket's equal?: 1/2 is not 0.5, 0.0 is not -0.0, and NaN is itself.
func Same(a, b Number) bool {
	if a.isLarge() && b.isLarge() {
		return a.large.Num().Cmp(b.large.Num()) == 0 && a.large.Denom().Cmp(b.large.Denom()) == 0
	}
	return a == b || a.isNaN() && b.isNaN()
}

var firstTooLarge = sync.OnceValue(func() *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(MaxDigits), nil)
})

// TooLarge reports whether n has more than MaxDigits digits.
func (n Number) TooLarge() bool {
	over := func(i *big.Int) bool { return i.BitLen() > 3*MaxDigits && i.CmpAbs(firstTooLarge()) >= 0 }
	return n.isLarge() && (over(n.large.Num()) || over(n.large.Denom()))
}
