package paper_test

import (
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/paper"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/trace"
)

var (
	mixedLeads = []string{"", "", "", "", "", "= ", "= ", "1. ", "2. ", "3) ", "1 ", "; ", "  ", "Problem 2\n", "; Problem 3\n", "Step 1: ", "Output: ", "Answer: ", "[set] = ", "(a) "}
	mixedRows  = []string{
		"", ":lang smol", ":lang plai", ":lazy", ":env", ":reset", ":normal {+ 1 2}", "{define a 1}", "Output:", "hmm, no", "using lazy evaluation", "nothing", "=",
		"{with {x 1} {+ x 2}}", "{+ 1 2}", "3", "x", "error", "error: free identifier", "{fun {x} x}", "{+ x 2} @E1", "where E1 = [x := 1]", "where f = {fun {x} x}",
		"(defvar x 1)", "(deffun (f) (set! x 2) x)", "(f)", "(let ([v (mvec 1 2)]) (vec-set! v 0 9) v)", "(begin #<void> #1)", "#1", "where #1 = (mvec 9 2)",
		"#(9 2)", "1 #(2) error", `"a" b`, "'(1 2)", "(let (x 2) x)", "(+ 1", "(/ 1 0)", "#0=#(#0# 2)",
		":quiz modes {with {x {/ 1 0}} 7}", ":quiz scopes {+ 1 2}", ":quiz substitute {+ x 1}[5/x]", ":quiz free {+ x y}", ":quiz debruijn {with {x 5} x}",
		":quiz named {with 5 [0]}", ":quiz break take2", "eager: error", "lazy: 7", "static: 3, dynamic: 3", "x, y", "{with 5 [0]}", "{+ x 1}[5/x]",
	}
	mixedSheets = []string{
		"1. {with {x 1} {+ x 2}}\n2. {+ 1 2}\n3. {+ 1 2}",
		"1. :quiz modes {with {x {/ 1 0}} 7}\n2. :quiz free {+ x y}\n3. :quiz debruijn {with {x 5} x}",
		":lang smol\n1. (defvar x 1) x\n2. (/ 1 0)\n3. (let ([v (mvec 1 2)]) (vec-set! v 0 9) v)",
		"1. {+ 1 2}\n2. :quiz free {+ x y}\n:lang smol\n3. (/ 1 0)",
	}
)

// Rows of every level and kind, in any order, never panic, and the work among them is in a report or in doubt.
func TestMixedRowsAreAccountedFor(t *testing.T) {
	s := student{Rand: rand.New(rand.NewPCG(6, 6))}
	sheets := []*paper.Sheet{nil, nil}
	for _, text := range mixedSheets {
		sheet, _ := read(t, workspace.Settings{}, nil, text).AsSheet()
		sheets = append(sheets, sheet)
	}
	for range *worksheets * 3 {
		text := ""
		for range 1 + s.IntN(6) {
			text += s.pick(mixedLeads) + s.pick(mixedRows) + s.pick([]string{"\n", "\n", "\n", " "})
		}
		settings, sheet := workspace.Settings{Level: []lang.Level{lang.Full, lang.PLAI, lang.SMoL, lang.SMoL}[s.IntN(4)], MaxSteps: 100}, s.IntN(len(sheets))
		if lost := lostWork(t, settings, sheets[sheet], text); lost != "" {
			t.Errorf("at %v with sheet %d, %q is lost from %q", settings.Level, sheet, lost, text)
		}
	}
}

// lostWork returns some text that is work or in doubt, in a paper with no doubt and no verdict to show for it.
func lostWork(t *testing.T, settings workspace.Settings, sheet *paper.Sheet, text string) string {
	defer func() {
		if fault := recover(); fault != nil {
			t.Errorf("%q: %v\n%s", text, fault, debug.Stack())
		}
	}()
	p := read(t, settings, sheet, text)
	expectWholeAccount(t, p.Account)
	hasDoubt, judged := false, []lang.Span{}
	for report := range p.Reports(t.Context(), tutor.Rules{}) {
		report.Record("")
		report.Text(trace.Printer{})
		hasDoubt = hasDoubt || len(report.Doubts) > 0
		for _, v := range report.Verdicts {
			judged = append(judged, v.Span)
		}
	}
	if hasDoubt || len(p.Doubts) > 0 {
		return ""
	}
	for _, stretch := range p.Account {
		if stretch.Use == worksheet.Doubtful {
			return stretch.At.Text()
		}
	}
	for _, problem := range p.Problems {
		var claims []lang.Span
		for _, line := range problem.Lines {
			if line.Certainty != worksheet.Possible { // A true remark needs no verdict.
				claims = append(claims, line.Span)
			}
		}
		if q := problem.Question; q != nil && strings.Trim(q.Answer.Text(), "= ") != "" {
			claims = append(claims, q.Answer)
		}
		for _, claim := range claims {
			if !slices.ContainsFunc(judged, func(at lang.Span) bool { return at.Start <= claim.End && claim.Start <= at.End }) {
				return claim.Text()
			}
		}
	}
	return ""
}
