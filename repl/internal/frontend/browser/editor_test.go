package browser

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func readText(t *testing.T, text string, s settings) reading {
	return ask[reading](t, &Engine{}, request{Ask: "read", subject: about(text, s)})
}

func TestColoursAndBrackets(t *testing.T) {
	const text = ":lazy ; {\n{with {𝑥 1} [with 𝑥)} {"
	r := readText(t, text, settings{})
	var colours []string
	for _, run := range r.Colours {
		colours = append(colours, run.Class+" "+cut(text, run.stretch))
	}
	same(t, "colours", strings.Join(colours, ", "), "purple :lazy, grey ; {, blue with, isolated 𝑥, teal 1, blue with, isolated 𝑥, red )")
	same(t, "brackets", fmt.Sprint(r.Brackets), "[{10 32} {16 21} {23 31} {34 -1}]")
}

func TestRemarks(t *testing.T) {
	for text, want := range map[string]string{
		"{with x 5 x}":            "error: {with x 5 x}",
		"{with {x y} 7}":          "warning: y",
		":lang fortran\n1":        "error: fortran",
		":lang wae\n{fun {x} x}":  "error: {fun {x} x}",
		":load notes.wae\n1":      "info: :load",
		"{test 1 => 1}":           "info: {test 1 => 1}",
		":apply {+ x 1} [5 x]":    "error: [5 x]",
		"{define f 1}\n:trace on": "",
	} {
		var got []string
		for _, r := range readText(t, text, settings{}).Remarks {
			got = append(got, string(r.Severity)+": "+cut(text, r.stretch))
		}
		same(t, text, strings.Join(got, "; "), want)
	}
}

func TestStackedTerms(t *testing.T) {
	for text, want := range map[string]bool{"{+ 1 2}\n 3": true, "{+ 1 2}\n\n3": false, "1 2": false, "1\n:lazy 2": false, "1\n:ast": false, "1": false, "": false} {
		same(t, text, readText(t, text, settings{}).IsStacked, want)
	}
}

// binders writes each use of a name, with the offset of its binder or a question mark.
func binders(text string, s scopes) string {
	var uses []string
	slices.SortStableFunc(s.Names, func(a, b name) int { return a.From - b.From })
	for _, n := range s.Names {
		if n.Binding < 0 {
			uses = append(uses, cut(text, n.stretch)+"?"+n.Environment)
		} else if binder := s.Bindings[n.Binding]; binder.stretch != n.stretch {
			uses = append(uses, fmt.Sprint(cut(text, n.stretch), binder.From))
		}
	}
	return strings.Join(uses, " ")
}

func TestNamesFindTheirBinders(t *testing.T) {
	for _, c := range []struct {
		text     string
		settings settings
		want     string
	}{
		{"{with {x x} {with {x x} x}}", settings{}, "x? x7 x19"},
		{"{rec {f {fun {x} {call f x}}} f}", settings{}, "f6 x14 f6"},
		{"{let {[x 1] [y x]} {+ x y}}", settings{Lang: "plai"}, "x? x7 y13"},
		{"{let* {[x 1] [x x]} x}", settings{Lang: "plai"}, "x8 x14"},
		{"{define {f x} {f x}} {f 1}", settings{Lang: "plai"}, "f9 x11 f9"},
		{"{define a 1} a {define a 2} a", settings{}, "a8 a23"},
		{closure, settings{Model: "env"}, "x7 y27 f19"},
		{closure, settings{Model: "dynamic"}, "x? y27 f19"},
	} {
		same(t, c.text, binders(c.text, readText(t, c.text, c.settings).scopes), c.want)
	}
}

func TestAScopeKnowsWhereItIsHidden(t *testing.T) {
	const text = "{with {x 5} {+ x {with {x x} {* x 2}}}}"
	outer := readText(t, text, settings{}).Bindings[0]
	same(t, "scope", cut(text, outer.Scope[0]), "{+ x {with {x x} {* x 2}}}")
	same(t, "hidden", cut(text, outer.Hidden[0]), "{* x 2}")
}

func TestEveryExampleOpens(t *testing.T) {
	for _, e := range ask[catalog](t, &Engine{}, request{Ask: "catalog"}).Examples {
		r := readText(t, e.Text, settings{})
		if len(r.Programs) == 0 || r.IsWorksheet {
			t.Errorf("%s has %d programs; taken for a worksheet: %v", e.Title, len(r.Programs), r.IsWorksheet)
		}
		for _, remark := range r.Remarks {
			if remark.Severity == "error" || strings.Contains(remark.Message, "no command") {
				t.Errorf("%s: %s", e.Title, remark.Message)
			}
		}
	}
}
