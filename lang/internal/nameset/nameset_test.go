package nameset

import (
	"slices"
	"strings"
	"testing"
)

func of(names string) (s *Set) {
	for name := range strings.FieldsSeq(names) {
		s = Union(s, Of(name))
	}
	return s
}

func TestSetsNeverChange(t *testing.T) {
	a, b := of("e a c g a"), of("b c h")
	less := Union(a, b).Without("c").Without("z")
	for s, want := range map[*Set]string{a: "a c e g", b: "b c h", less: "a b e g h"} {
		if got := strings.Join(slices.Collect(s.All()), " "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if !Meet(a, b) || Meet(a, b.Without("c")) || Meet(a, nil) || less.Has("c") || !less.Has("h") {
		t.Error("a name is in the wrong set")
	}
}
