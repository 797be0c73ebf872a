package number

import (
	"errors"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// The ways in which Parse fails.
var (
	ErrNotNumeral      = errors.New("not a numeral")
	ErrUnsupported     = errors.New("a Racket numeral that is not supported")
	ErrZeroDenominator = errors.New("a fraction over zero")
	ErrTooLarge        = errors.New("the number passes the limit of 100,000 digits")
)

// racketNumeral matches the whole of Racket's grammar of decimal numerals, so
// that none of them passes as an identifier.
var racketNumeral = sync.OnceValue(func() *regexp.Regexp {
	const (
		digits   = `\d+#*`
		unsigned = `(?:` + digits + `/` + digits + `|` + digits + `\.?#*|\d*\.\d+#*)(?:[esdflt][+-]?\d+)?`
		special  = `(?:inf|nan)\.[0ft]`
		signed   = `(?:[+-]?` + unsigned + `|[+-]` + special + `)`
	)
	return regexp.MustCompile(`^(?:` + signed + `(?:@` + signed + `)?|` + signed + `?[+-](?:` + unsigned + `|` + special + `)?i)$`)
})

// Parse reads an integer, a fraction or a float.
func Parse(text string) (Number, error) {
	unsigned := trimSign(text)
	if unsigned == "" || !strings.ContainsRune("0123456789.", rune(unsigned[0])) && unsigned == text {
		return Number{}, ErrNotNumeral
	}
	numerator, denominator, isFraction := strings.Cut(unsigned, "/")
	if allDigits(numerator) && (!isFraction || allDigits(denominator)) {
		if n, err := strconv.ParseInt(text, 10, 64); err == nil {
			return Int(n), nil
		}
		if !isFraction {
			denominator = "1"
		}
		return parseExact(text[0] == '-', numerator, denominator)
	}
	text = lowerASCII(text)
	switch text {
	case "+inf.0":
		return float(math.Inf(1)), nil
	case "-inf.0":
		return float(math.Inf(-1)), nil
	case "+nan.0", "-nan.0":
		return float(math.NaN()), nil
	}
	mantissa, exponent, hasExponent := strings.Cut(trimSign(text), "e")
	if allDigits(strings.Replace(mantissa, ".", "", 1)) && (!hasExponent || allDigits(trimSign(exponent))) {
		f, _ := strconv.ParseFloat(text, 64) // Out of range gives an infinity, as in Racket.
		return float(f), nil
	}
	if racketNumeral().MatchString(text) {
		return Number{}, ErrUnsupported
	}
	return Number{}, ErrNotNumeral
}

func parseExact(negative bool, numerator, denominator string) (Number, error) {
	numerator, denominator = strings.TrimLeft(numerator, "0"), strings.TrimLeft(denominator, "0")
	if denominator == "" {
		return Number{}, ErrZeroDenominator
	}
	if max(len(numerator), len(denominator)) > MaxDigits {
		return Number{}, ErrTooLarge
	}
	n, _ := new(big.Int).SetString("0"+numerator, 10)
	d, _ := new(big.Int).SetString(denominator, 10)
	if negative {
		n.Neg(n)
	}
	return exact(new(big.Rat).SetFrac(n, d)), nil
}

// lowerASCII leaves İ and K alone, whose lower cases are i and k.
func lowerASCII(text string) string {
	return strings.Map(func(r rune) rune {
		if 'A' <= r && r <= 'Z' {
			return r - 'A' + 'a'
		}
		return r
	}, text)
}

func trimSign(s string) string {
	if s != "" && (s[0] == '+' || s[0] == '-') {
		return s[1:]
	}
	return s
}

func allDigits(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return r < '0' || r > '9' })
}

// Append writes n so that Parse reads it back.
func (n Number) Append(text []byte) []byte {
	switch {
	case n.large == nil && uint64(n.word) < 10:
		return append(text, byte('0'+n.word))
	case n.large == nil:
		return strconv.AppendInt(text, n.word, 10)
	case n.isFloat():
		return append(text, formatFloat(n.float())...)
	}
	return append(text, n.large.RatString()...)
}

func formatFloat(f float64) string {
	switch size := math.Abs(f); {
	case math.IsNaN(f):
		return "+nan.0"
	case math.IsInf(f, 1):
		return "+inf.0"
	case math.IsInf(f, -1):
		return "-inf.0"
	case size >= 1e21 || size < 1e-6 && size > 0:
		mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(f, 'e', -1, 64), "e")
		power, _ := strconv.Atoi(exponent)
		return mantissa + "e" + strconv.Itoa(power)
	case f == math.Trunc(f):
		return strconv.FormatFloat(f, 'f', -1, 64) + ".0"
	}
	return strconv.FormatFloat(f, 'f', -1, 64)
}

// Width is the length of n's text. For a large number it may be a digit or two
// too much, since the exact count would cost as much as printing it.
func (n Number) Width() int {
	if !n.isLarge() {
		var room [32]byte
		return len(n.Append(room[:0]))
	}
	digits := func(i *big.Int) int { return int(float64(i.BitLen())*math.Log10(2)) + 1 }
	width := digits(n.large.Num())
	if n.large.Sign() < 0 {
		width++
	}
	if !n.large.IsInt() {
		width += 1 + digits(n.large.Denom())
	}
	return width
}
