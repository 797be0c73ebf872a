package browser

import (
	"strings"
	"testing"
)

func TestLeaps(t *testing.T) {
	for _, model := range []string{"subst", "env"} {
		var e Engine
		s := about("{+ {with {f {fun {n} {* n {+ n 1}}}} {call f {+ 1 2}}} {- 5 4}}", settings{Model: model})
		rows := rowsOf(t, &e, s, 100)
		leap := func(name string, from, count int) int {
			return ask[int](t, &e, request{Ask: "leap", Name: name, From: from, Count: count, subject: s})
		}
		call := leap("call", 0, len(rows))
		same(t, "the rule after the next call", rows[call+1].Rule, "call")
		same(t, "over the call", rows[leap("over", call, len(rows))].Term.Text, "{+ 12 {- 5 4}}")
		same(t, "with no call left", leap("call", call, len(rows)), len(rows)-1)
		same(t, "within the rows that are loaded", leap("over", call, call+2), call+1)
	}
}

func TestALargeRedexIsUnderlinedOnEveryLine(t *testing.T) {
	redex := "{with {x 1} " + strings.Repeat("{+ {* x 1000} ", 6) + "x}}}}}}}"
	s := about("{- "+redex+" 7}", settings{})
	s.Width = 40
	term := rowsOf(t, &Engine{}, s, 1)[0].Term
	var underlined []string
	for _, r := range term.Runs {
		if strings.Contains(r.Class, "underlined") {
			underlined = append(underlined, cut(term.Text, r.stretch))
		}
	}
	same(t, "underlined", strings.Join(underlined, " "), redex)
}
