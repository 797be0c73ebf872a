package number

import (
	"strings"
	"testing"
)

func parse(t *testing.T, text string) Number {
	t.Helper()
	n, err := Parse(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return n
}

func TestOperations(t *testing.T) {
	operations := map[string]func(a, b Number) Number{"+": Add, "-": Sub, "*": Mul, "/": Div, "modulo": Modulo,
		"max": func(a, b Number) Number { return Extreme(a, b, true) }, "abs": func(a, _ Number) Number { return Abs(a) }}
	for _, line := range []string{
		"+ 9223372036854775807 1 9223372036854775808", "- 9223372036854775808 1 9223372036854775807", "/ -9223372036854775808 -1 9223372036854775808",
		"* 0 +inf.0 0", "+ 0 -0.0 -0.0", "- 0 0.0 -0.0", "/ 6 4 3/2", "+ 1/2 0.25 0.75", "/ 1 0.0 +inf.0", "* 1e200 1e200 +inf.0",
		"modulo -7 2 1", "modulo 7 -2 -1", "modulo 7.0 2 1.0", "modulo -100000000000000000000 7 5", "max 3 2.0 3.0", "max 1 +nan.0 +nan.0",
		"abs -9223372036854775808 0 9223372036854775808", "abs -0.0 0 0.0",
	} {
		words := strings.Fields(line)
		got := operations[words[0]](parse(t, words[1]), parse(t, words[2]))
		if text := string(got.Append(nil)); text != words[3] || !Same(got, parse(t, words[3])) || got.Width() < len(text) {
			t.Errorf("%s: got %s, of width %d", line, text, got.Width())
		}
	}
}

func TestComparisonsAreExact(t *testing.T) {
	if order, _ := Compare(parse(t, "9007199254740993"), parse(t, "9007199254740992.0")); order <= 0 {
		t.Error("the integer was rounded")
	}
	if _, ordered := Compare(parse(t, "+nan.0"), Int(0)); ordered || Same(parse(t, "1/2"), parse(t, "0.5")) {
		t.Error("NaN is ordered, or 1/2 is the same as 0.5")
	}
}

func TestWhatIsNoNumber(t *testing.T) {
	for text, want := range map[string]error{"1+": ErrNotNumeral, "-": ErrNotNumeral, "+İnf.0": ErrNotNumeral, "+naN.0x": ErrNotNumeral, "1+2i": ErrUnsupported,
		"1/0": ErrZeroDenominator, strings.Repeat("9", MaxDigits+1): ErrTooLarge} {
		if _, err := Parse(text); err != want {
			t.Errorf("%.20s: got %v, want %v", text, err, want)
		}
	}
}
