package tutor_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/teaching/exercise"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/trace"
)

var (
	headings    = []string{"Problem 2", "## Exercise 3", "Q3)", "1.", "(b)", "**Question 4** (5 points)", "Name: A. O'Student", "Part a"}
	numbering   = []string{"", "", "1. ", "(b) ", "Q3) ", "iv. ", "2.1 ", "- ", "Problem 7: ", "### 3) ", "•\t", "a) ", "> "}
	arrows      = []string{"= ", "=", "--> ", "-> ", "=> ", "==> ", "→ ", "⟶ ", "⇒", "—> ", "  =\u00a0", "\t= "}
	stepNumbers = []string{"Step %d: ", "step %d. ", "**Step %d** ", "- Step %d) "}
	lineEnds    = []string{"\n", "\r\n", "\r", "\n\n", "  \n"}
	prose       = []string{
		"I think this one is easy.", "----------", "==========", "* * *", "```", "10", "True", "x", "Done", "Page 1 of 2", "Date: 12/03/2024",
		"x is replaced by 5", "with x replaced, we go on", "call it a day", "if so, then not", "where did I go wrong?", "Error analysis is hard", "(not sure)",
		"(this remark never closes", "nor does this open)", "[see lecture 5]", `she said "maybe`, "it's “fine”", "#lang pl", "- first point", "x = 5", "so x = 5 here",
		"=> so we are nearly there", "Note: {+ 1 2} is 3", "because {* 2 3} = 6", "5 + 5 = 10, as I said", "mind the { brace", "Total = 12", "3 points", ":)", "größe ✓", "{fun {q} q}",
		"The answer is not obvious", "Note that {+ 1 2} evaluates to 3", "This gives a number", "Result: 2 points", "Step by step, then",
	}
)

// attempt returns the lines of a reduction by a student who may hold a wrong belief, leave out steps or stop early.
func attempt(t *testing.T, random *rand.Rand, p exercise.Problem) []string {
	c := lang.Config{Mode: p.Mode, Subst: lang.Substs()[max(random.IntN(12)-5, 0)]}
	if random.IntN(2) == 0 {
		c.Subst = lang.Safe
	}
	lines, run := []string{p.Program.String()}, c.Start(t.Context(), p.Program)
	for step := range run.Steps() {
		if random.IntN(20) == 0 {
			return lines
		} else if random.IntN(8) > 0 {
			lines = append(lines, step.After.String())
		}
	}
	if run.Finish().Err != nil {
		lines = append(lines, "error")
	}
	return lines
}

func verdictsOf(t *testing.T, c lang.Config, text string) (all []string) {
	for _, r := range checkAll(t, c, text) {
		all = append(all, fmt.Sprint(r.Program.Term, r.OK, r.Finished))
		for _, v := range r.Verdicts {
			all = append(all, fmt.Sprint(v.Mark, v.Mistakes()))
		}
	}
	return all
}

func TestDressNeverChangesAVerdict(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(choices []string) string { return choices[random.IntN(len(choices))] }
	mixed, _ := exercise.TopicNamed("mixed")
	problems := mixed.Problems(exercise.Easy, 1, 20)
	for range 400 {
		var bare, dressed strings.Builder
		end, first := pick(lineEnds), random.IntN(len(problems)-2)
		sprinkle := func(choices []string) {
			for random.IntN(3) == 0 {
				dressed.WriteString(pick(choices) + end)
			}
		}
		for _, p := range problems[first : first+3] {
			numbersSteps := random.IntN(4) == 0
			sprinkle(prose)
			sprinkle(headings)
			for i, line := range attempt(t, random, p) {
				if i == 0 {
					bare.WriteString(line + "\n")
					dressed.WriteString(pick(numbering) + line + end)
				} else {
					bare.WriteString("= " + line + "\n")
					sign := pick(arrows)
					if numbersSteps {
						sign = fmt.Sprintf(pick(stepNumbers), i) + pick([]string{sign, ""})
					}
					dressed.WriteString(sign + line + end)
				}
				sprinkle(prose)
			}
		}
		c := lang.Config{Mode: problems[first].Mode}
		if want, got := verdictsOf(t, c, bare.String()), verdictsOf(t, c, dressed.String()); fmt.Sprint(got) != fmt.Sprint(want) {
			t.Fatalf("%s\n got %q\nwant %q", strings.ReplaceAll(dressed.String(), "\r", "\n"), got, want)
		}
	}
}

// Whatever a worksheet says, reading it ends, and each verdict can be shown.
func FuzzWorksheet(f *testing.F) {
	f.Add(strings.Join(prose, "\n"), uint8(0))
	f.Add("1. eval({with {x {+ 4 2}} {* x x}})\n= eval({* x x}[eval({+ 4 2})/x]) (subst)\n= 6 * 6 ???", uint8(1))
	f.Add("{rec {f {fun {n} {call f n}}} {call f 1}}\n[rec] = {call g 1}\n  where g = {fun {n'} {call g n'}}\n= error!", uint8(2))
	f.Add("(b) (let* ([x 1] [y x]) (+ x y))\n| = | `(With 'x (Num 1) (Id 'x))` | add |\n=> {with 1 [0]}", uint8(15))
	f.Add("{with {x 5} {+ {with {x 3} x} {with {y x} y}}} = {+ {with {5 3} 5} {with {y x} y}} = subst(x,x,1)", uint8(8))
	f.Add("{with {x 3} {call {fun {y} x} 4}} = {call <{fun {y} x}, A> 4} @A\nwhere A = [x := 3] in E0\n= x @B where B = A[y: <x, A>] = 3", uint8(32))
	f.Add("eval({letrec {[a {+ b 1}] [b 2]} a}, e) = {letrec {[a {+ 2 @e1 1}] [b 2]} a} @e1\ne1: b = 2, parent e1\n= lookup(a, extend(a, 3, e))", uint8(39))
	f.Add("{with {x {+ 1 2}} {* x x}} = {* x x} @[x = {+ 1 2}] = {* {+ 1 2}@E0 x} @E1 where E1 = [x := 3] = error", uint8(74))
	f.Fuzz(func(t *testing.T, text string, variant uint8) {
		c := lang.Config{Mode: lang.Modes()[variant%3], Model: lang.Models()[variant/32%3], MaxSteps: 100}
		language := worksheet.Language{Level: []lang.Level{lang.Full, lang.PLAI}[variant/4%2]}
		rules := tutor.Rules{AnyOrder: variant&8 != 0, Labels: variant&16 != 0}
		r, count := worksheet.NewReader(lang.NewSource("", text)), 0
		for entry := r.Next(language); entry != nil; entry = r.Next(language) {
			if count++; count > len(text) {
				t.Fatal("the reader does not move on")
			}
			if reduction, ok := entry.(worksheet.Reduction); ok {
				report := tutor.Check(t.Context(), c, rules, reduction)
				if report.Record(""); (report.Text(trace.Printer{}) == nil) != report.OK {
					t.Errorf("ok is %v, but the text says otherwise", report.OK)
				}
				for _, v := range report.Verdicts {
					if v.Mark != tutor.Wrong {
						v.Praise(trace.Printer{})
					}
				}
			}
		}
		worksheet.ReadAnswer(lang.NewSource("", text), language.Level)
		worksheet.CutAnswer(lang.NewSource("", text))
	})
}
