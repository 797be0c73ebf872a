package terminal

import (
	"slices"
	"strings"
	"testing"
)

func TestAPageFitsItsRows(t *testing.T) {
	for text, want := range map[string]int{
		"a\nb\n":                              2,
		"a\nb\nc\nd\ne\nf\ng\n":               6,
		"a\nb\nc\n\ne\nf\ng\n":                4,
		"a\nb\nc\n\x1b[2m\x1b[0m\ne\nf\ng\n":  4,
		"a\n\nc\nd\ne\nf\ng\n":                6,
		"12345\nb\nc\nd\ne\nf\n":              5,
		"\x1b[1m1234\x1b[0m\nb\nc\nd\ne\nf\n": 6,
		strings.Repeat("x", 99) + "\nb\n":     1,
	} {
		if got := pageLength(slices.Collect(strings.Lines(text)), 4, 6); got != want {
			t.Errorf("%q: %d lines, want %d", text, got, want)
		}
	}
}
