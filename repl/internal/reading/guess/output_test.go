package guess

import (
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

func TestOutputsAreTakenAsStudentsTypeThem(t *testing.T) {
	failure := &lang.Error{Kind: lang.ErrUninitialized}
	for _, c := range []struct {
		values       []string
		err          *lang.Error
		right, wrong []string
	}{
		{[]string{"1", "#(2)"}, failure,
			[]string{"1 #(2) error", "= 1, '#( 2 ), Error!", "1 (mvec 2) and then an error: x is unset", "1\n#[2]\nerror ; I think"},
			[]string{"1 #(2)", "error", "1 (2) error", "1 error #(2)", "1 #(2) error 3", "1 #(2) loops"}},
		{[]string{"(1 2)", "#&#t", "3/2", "()"}, nil, []string{"(list 1 2) (box true) 1.5 empty", "'(1 2) #&#t 3/2 '()"}, []string{"(1 2) #t 3/2 ()"}},
		{[]string{`"a;  b"`, "error", "x"}, nil, []string{`"a;  b" 'error x`}, []string{`"a; b" error x`}},
		{[]string{"#0=#(#0# 2)", "#<procedure>"}, nil, []string{"#1=#(#1# 2) function"}, []string{"#(#(2) 2) function"}},
		{nil, nil, []string{"nothing", "#<void>"}, []string{"0", "error"}},
	} {
		for i, text := range append(c.right, c.wrong...) {
			o, advice := ReadOutput(text)
			if fits := o.Fits(semantics.Output{Values: c.values, Outcome: lang.Outcome{Err: c.err}}); advice != "" || fits != (i < len(c.right)) {
				t.Errorf("%q for %v: fits is %v. %s", text, c.values, fits, advice)
			}
		}
	}
	for _, text := range []string{"", "=", "#(1", "1)", `"a`} {
		if _, advice := ReadOutput(text); advice == "" {
			t.Errorf("%q is read", text)
		}
	}
}
