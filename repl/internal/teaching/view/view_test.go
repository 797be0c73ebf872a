package view_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/trace"
)

func mustParse(t *testing.T, text string) *lang.Term {
	program, err := lang.ParseString(text)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func expectText(t *testing.T, rows []trace.Line, wants ...string) {
	t.Helper()
	got := trace.Printer{}.Render(rows...)
	for _, want := range wants {
		if !strings.Contains(got, want) {
			t.Errorf("%q is not in\n%s", want, got)
		}
	}
}

func TestCompareConcludes(t *testing.T) {
	for text, want := range map[string]string{
		"{+ 1 2}":                    "for the same amount of arithmetic",
		"{with {x {+ 1 2}} {* x x}}": "lazy works harder: it repeats 1 step",
		"{with {x {+ 1 2}} 7}":       "eager works harder: it does 1 step",
		"{with {x {/ 1 0}} 7}":       "Lazy and need avoid the error",
		"{/ 1 0}":                    "Every mode meets the same error",
		"{with {x {/ 1 0}} y}":       "Every mode fails, but not in the same way",
		"{with {x {call {fun {x} {call x x}} {fun {x} {call x x}}}} 7}": "Eager does not finish",
	} {
		expectText(t, view.Compare(t.Context(), trace.Printer{Show: 10}, lang.Config{}, mustParse(t, text)), want)
	}
}

func TestEachWrongDefinitionBreaksOnItsProgram(t *testing.T) {
	listing := trace.Printer{}.Render(view.Substs(trace.Printer{}, lang.Safe)...)
	found := regexp.MustCompile(`(?m)^  (\S+) .*\n +breaks on (:lazy )?(.*)$`).FindAllStringSubmatch(listing, -1)
	if len(found) != len(lang.Substs())-1 {
		t.Errorf("%d programs in\n%s", len(found), listing)
	}
	for _, match := range found {
		var c lang.Config
		if match[2] != "" {
			c.Mode = lang.Lazy
		}
		expectText(t, view.Takes(t.Context(), trace.Printer{}, c, mustParse(t, match[3])), fmt.Sprintf("%-14s✗ wrong", match[1]))
	}
}

func TestApplyRenamesFirst(t *testing.T) {
	result, rows := view.Apply(trace.Printer{}, lang.Config{}, mustParse(t, "{fun {y} {+ x y}}"), mustParse(t, "x"), mustParse(t, "y"))
	if !lang.AlphaEqual(result, mustParse(t, "{fun {z} {+ y z}}")) {
		t.Errorf("got %s", result)
	}
	expectText(t, rows, "[alpha]", "x[y/x] = y")
}

func TestRulesFollowTheSettings(t *testing.T) {
	expectText(t, view.Rules(trace.Printer{}, lang.Config{}, lang.WAE), "= {with {x E1[v/x]} E2}\n", "eval(E2[eval(E1)/x])")
	expectText(t, view.Rules(trace.Printer{}, lang.Config{Mode: lang.Lazy, Subst: lang.Take1}, lang.WAE), "= {with {v E1[v/x]} E2[v/x]}\n", "eval(E2[E1/x])")
}

func TestAlphaSaysWhereTermsPart(t *testing.T) {
	expectText(t, view.Alpha(trace.Printer{}, mustParse(t, "{fun {x} x}"), mustParse(t, "{fun {y} y}")), "both are", "[0]")
	expectText(t, view.Alpha(trace.Printer{}, mustParse(t, "{fun {x} x}"), mustParse(t, "{fun {y} x}")), "not alpha-equal", "a bound x", "a free x")
}

func TestADerivationMarksWhatAnErrorCutShort(t *testing.T) {
	d := lang.Config{}.Derive(t.Context(), mustParse(t, "{+ {* 2 3} y}"), 0)
	expectText(t, slices.Collect(view.Derivation(trace.Printer{}, lang.ModelSubst, d)), "eval({+ {* 2 3} y}) = ?\n  eval({* 2 3}) = 6\n")
}

func TestLayoutsKeepToTheWidthAndLoseNothing(t *testing.T) {
	const text = "{with {x {+ 4 2}} {call {fun {y} {* x y}} 7}}"
	p, program := trace.Printer{Width: 30}, mustParse(t, text)
	for want, rows := range map[string][]trace.Line{
		"(With 'x (Add (Num 4) (Num 2)) (Call (Fun 'y (Mul (Id 'x) (Id 'y))) (Num 7)))": view.ASTLines(p, program),
		"{define n " + text + "}": view.Define(p, "n", program),
	} {
		got := p.Render(rows...)
		if strings.Join(strings.Fields(got), " ") != want || slices.ContainsFunc(rows, func(row trace.Line) bool { return row.Width() > p.Width }) {
			t.Errorf("for %s, got\n%s", want, got)
		}
	}
}
