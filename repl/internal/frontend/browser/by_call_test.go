package browser

import (
	"strings"
	"testing"
)

func TestRowsByCall(t *testing.T) {
	asked := about(":by call\n{define fact {fun {n} {if {= n 0} 1 {* n {call fact {- n 1}}}}}}\n{call fact 2}", settings{})
	asked.Width = 80
	var e Engine
	var terms []string
	for _, r := range rowsOf(t, &e, asked, 100) {
		terms = append(terms, r.Term.Text)
	}
	same(t, "rows", strings.Join(terms, " = "), "{call fact 2} = {* 2 {call fact 1}} = {* 2 {* 1 {call fact 0}}} = {* 2 {* 1 1}} = 2")
	same(t, "explanation", ask[detail](t, &e, request{Ask: "detail", subject: asked, From: 1}).Explanation, "4 steps: call, eq, if, sub")
}
