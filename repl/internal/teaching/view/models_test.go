package view

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

func TestWhereTheModelsPart(t *testing.T) {
	for _, c := range []struct {
		mode          lang.Mode
		program, want string
	}{
		{lang.Eager, "{with {x 3} {with {f {fun {y} {+ x y}}} {with {x 5} {f 4}}}}", "1:34: .*x := 3 in E1.*x := 5 in E3"},
		{lang.Eager, "{{with {x 3} {fun {y} x}} 4}", "x := 3 in E1.*there is none"},
		{lang.Eager, "{with {f {fun {} z}} {with {z 1} {f}}}", "there is none.*z := 1 in E2"},
		{lang.Eager, "{with {x 1} {with {f {fun {} x}} {+ {with {x 1} {f}} {with {x 2} {f}}}}}", "x := 1 in E1.*x := 2 in E5"},
		{lang.Eager, "{with {f {fun {} {abs -1}}} {with {abs {fun {n} n}} {f}}}", "1:19: .*abs := abs in E0.*abs := {fun {n} n} in E2"},
		{lang.Lazy, "{with {x 1} {with {y x} {with {x 2} y}}}", "x := 1 in E1.*x := 2 in E3"},
		{lang.Eager, "{with {x 3} {+ x x}}", "They agree"},
		{lang.Eager, "{with {x 3} {fun {y} x}}", "Each gives a function"},
	} {
		program, _ := lang.ParseOne(lang.NewSource("", c.program), lang.PLAI)
		got := trace.Printer{}.Render(Models(t.Context(), trace.Printer{}, lang.Config{Mode: c.mode}, program)...)
		rest := got
		for part := range strings.SplitSeq(c.want, ".*") {
			var found bool
			if _, rest, found = strings.Cut(rest, part); !found {
				t.Errorf("%s: no %q in\n%s", c.program, part, got)
			}
		}
	}
}
