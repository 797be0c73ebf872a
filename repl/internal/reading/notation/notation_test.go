package notation_test

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/teaching/view"
)

func read(text string, level lang.Level) string {
	e, rest, err := notation.Read(lang.NewSource("", text))
	if err != nil {
		return err.(*lang.Error).Message
	}
	t, fault := notation.Parse(e.Datum, level, false)
	if fault != nil {
		return fault.Message
	}
	return strings.TrimSuffix(t.String()+" | "+strings.TrimSpace(rest.Text()), " | ")
}

func TestRead(t *testing.T) {
	for text, want := range map[string]string{
		"eval( {+ 1 2} )":                       "{+ 1 2}",
		"eval(+ 1 2)":                           "{+ 1 2}",
		"eval(1)+eval(2)*3 = 7":                 "{+ 1 {* 2 3}} | = 7",
		"(1 + 2) * 3":                           "{* {+ 1 2} 3}",
		"8 - 2 - 1-->5":                         "{- {- 8 2} 1} | -->5",
		"6*6":                                   "{* 6 6}",
		"10 - all done":                         "10 | - all done",
		"1+":                                    "1+",
		"x???":                                  "x | ???",
		"{* x x}[eval({+ 4 2})/x]":              "{with {x {+ 4 2}} {* x x}}",
		"{+ x[1/2/x] y}[y->3]":                  "{with {y 3} {+ {with {x 1/2} x} y}}",
		"subst({+ x 1},x,5)":                    "{with {x 5} {+ x 1}}",
		"x [subst 5/x]":                         "x | [subst 5/x]",
		"(with[y a/b] y)":                       "{with {y a/b} y}",
		`(eval (parse "{+ 1 2}"))`:              "{+ 1 2}",
		"{+ 1 (Call (Fun 'x (Id 'x)) (Num 2))}": "{+ 1 {call {fun {x} x} 2}}",
		"{with 5 {with 6 {+ [1] [0]}}}":         "{with {x 5} {with {y 6} {+ x y}}}",
		"{with 5 [1]}":                          "no binder for the index [1]",
		"{with 5 x}":                            "bad `with' syntax in {with 5 x}",
		"{1 + 2}":                               "bad syntax in {1 + 2}",
		"eval(1 2)":                             "there is more than one term",
		"(With 'x (Num 2))":                     "bad syntax in the tree of this With",
		strings.Repeat("eval(", 500) + "1" + strings.Repeat(")", 500): "eval(…) and substitutions nest at most 100 deep",
	} {
		if got := read(text, lang.Full); got != want {
			t.Errorf("%.50s:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestPrintedTreesAndIndicesReadBack(t *testing.T) {
	for _, text := range []string{
		"{rec {f {fun {n} {if {<= n 0} True {not {call f {- n 1}}}}}} f}",
		"{let {[x 1] [y 2]} {let* {[z x]} {{λ {a b} {+ a b z}} {if0 x 1 2} {and}}}}",
		"{letrec {[f {fun {} {g}}] [g {fun {} {or 1 f}}]} {f}}",
	} {
		program, _ := lang.ParseOne(lang.NewSource("", text), lang.PLAI)
		for _, printed := range []string{view.AST(program), lang.Nameless(program).String()} {
			back, err := lang.ParseOne(lang.NewSource("", read(printed, lang.PLAI)), lang.PLAI)
			if err != nil || !lang.AlphaEqual(back, program) {
				t.Errorf("%s reads as %s", printed, read(printed, lang.PLAI))
			}
		}
	}
}
