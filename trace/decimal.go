package trace

import (
	"math/big"
	"strings"

	"github.com/wae/wae/lang"
)

// withDecimal adds a comment to the lines of a result that is a fraction: its decimal value.
func (p Printer) withDecimal(lines []Line, value *lang.Term) []Line {
	if !p.Decimal || value.Kind() != lang.Num || !strings.Contains(value.String(), "/") {
		return lines
	}
	fraction, ok := new(big.Rat).SetString(value.String())
	if !ok {
		return lines
	}
	const digits, bits = 12, 128
	text := new(big.Float).SetPrec(bits).SetRat(fraction).Text('g', digits)
	if rounded, ok := new(big.Rat).SetString(text); !ok || rounded.Cmp(fraction) != 0 {
		text = "≈ " + text
	}
	last := &lines[len(lines)-1]
	if longer := last.Add("  ; "+text, Style{Hue: Grey}); p.Width == 0 || longer.Width() <= p.Width {
		*last = longer
		return lines
	}
	return append(lines, p.comment(0, text)...)
}
