package terminal

import (
	"strings"
	"testing"
)

func TestWhereTheDrawingStartsAfterNarrowing(t *testing.T) {
	for _, c := range []struct {
		drawing
		rewrapped int
	}{
		{drawing{column: 39}, 0},
		{drawing{column: 40}, 1},
		{drawing{column: 40, atRowEnd: true}, 0},
		{drawing{above: []int{0, 40, 41, 79}, column: 70, atRowEnd: true}, 7},
	} {
		for rewraps, want := range map[bool]int{true: c.rewrapped, false: len(c.above)} {
			if got := c.rowsAbove(40, func() bool { return rewraps }); got != want {
				t.Errorf("%v, rewrapped %v: %d rows, want %d", c.drawing, rewraps, got, want)
			}
		}
	}
}

func TestWhichTerminalsRewrap(t *testing.T) {
	for _, c := range []struct {
		answer, variable string
		want             bool
	}{
		{"", "", false}, {"84;0;0", "", true}, {"84;0;0", "XTERM_VERSION=379", true}, {"65;7006;1", "", true}, {"65;379;0", "", false},
		{"41;379;0", "TERM_PROGRAM=vscode", false}, {"0;276;0", "TERM_PROGRAM=vscode", true}, {"", "WT_SESSION=1", true},
	} {
		name, value, _ := strings.Cut(c.variable, "=")
		if got := knownToRewrap(c.answer, func(asked string) string { return map[string]string{name: value}[asked] }); got != c.want {
			t.Errorf("%q, %s: %v", c.answer, c.variable, got)
		}
	}
}
