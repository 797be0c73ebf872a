package view

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

func TestCompareCountsEveryPrimitiveAndKeepsItsColumns(t *testing.T) {
	for text, want := range map[string]string{
		"{let {[x {modulo 7 4}]} {+ x x}}":                                    "it repeats 1 primitive operation",
		"{let {[x {< 1 2}]} 0}":                                               "it does 1 primitive operation",
		"{let {[x {+ 1 2}]} {* x x}}":                                         "it repeats 1 step of arithmetic",
		"{rec {fact {fun {n} {if {= n 0} 1 {* n {fact {- n 1}}}}}} {fact 2}}": "│ lazy",
	} {
		program, err := lang.ParseOne(lang.NewSource("", text), lang.PLAI)
		if err != nil {
			t.Fatal(err)
		}
		p := trace.Printer{Width: 120, Fold: true}
		if got := p.Render(Compare(t.Context(), p, lang.Config{}, program)...); !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
}
