package paper_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/exercise"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/trace"
)

var worksheets = flag.Int("worksheets", 600, "how many random worksheets each property tries")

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

// disguises are ways to write a step, whose term stands for the T. One that starts with a space goes on the row before.
var disguises = []string{
	"T", "= T", " = T", "so we get T", "Substituting gives T.", "Then: T", "after that it is T, I think", "product = T", "which reduces to T", " and so T",
	" by subst = T", " (next) = T", " because of the rule = T", " ; = T", "; T", ";; = T", "// -> T", "#| = T |#", " (= T)", " (so T)", "# T", "<!-- T -->",
	"⇛ T", " ⊢ T", "☞ T", "-=> T", ">> T", " >>> T", ": T", "\uFFFD\uFFFD T", " \uFFFD T", "\xa1\xfa T", "Step 9: T", "- T", "`T`", "**T**", "| T | add |", "7. T", "(c) T",
	"Answer: T", "the result is T", "T is next", "\"T\"", "[T]", "'T", "= 'T", "= T.", "= T, I hope", "≈ T", "=== T", "i.e. T", "where result = T", " (answer: T)",
}

// A student writes out the right reductions of some problems.
type student struct {
	*rand.Rand
	problems []exercise.Problem
}

func newStudent(seed uint64) student {
	mixed, _ := exercise.TopicNamed("mixed")
	return student{rand.New(rand.NewPCG(seed, seed)), mixed.Problems(exercise.Easy, 1, 30)}
}

func (s student) pick(choices []string) string { return choices[s.IntN(len(choices))] }

// reduce returns the mode of a problem, and its program and each line after that.
func (s student) reduce(t *testing.T) (workspace.Settings, []string) {
	p := s.problems[s.IntN(len(s.problems))]
	terms, run := []string{p.Program.String()}, lang.Config{Mode: p.Mode}.Start(t.Context(), p.Program)
	for step := range run.Steps() {
		terms = append(terms, step.After.String())
	}
	if run.Finish().Err != nil {
		terms = append(terms, "error")
	}
	return workspace.Settings{Mode: p.Mode}, terms
}

func (s student) disguised(term string) string {
	disguise := s.pick(disguises)
	at := strings.LastIndexByte(disguise, 'T')
	if disguise = disguise[:at] + term + disguise[at+1:]; disguise[0] == ' ' {
		return disguise
	}
	return "\n" + disguise
}

// signed writes each term after the first as a plain step.
func (s student) signed(terms []string) []string {
	rows := []string{s.pick(numbering) + terms[0]}
	for _, term := range terms[1:] {
		rows = append(rows, "\n"+s.pick(arrows)+term)
	}
	return rows
}

func isSure(marks string) bool { return !strings.Contains(marks, "?") }

func TestAWrongStepIsNeverRightWithNoDoubt(t *testing.T) {
	s := newStudent(1)
	for range *worksheets {
		settings, terms := s.reduce(t)
		at := 1 + s.IntN(len(terms))
		wrong := terms[min(at, len(terms)-1)]
		if digit := strings.IndexFunc(wrong, unicode.IsDigit); digit >= 0 && s.IntN(4) > 0 {
			wrong = wrong[:digit] + "777" + wrong[digit:]
		} else {
			wrong = "777"
		}
		text := strings.Join(slices.Insert(s.signed(terms), at, s.disguised(wrong)), "")
		if marks, _ := marksOf(t, read(t, settings, nil, text), tutor.Rules{}); isSure(marks) && !strings.Contains(marks, "wrong") {
			t.Errorf("%s:\n%s", marks, text)
		}
	}
}

func TestARightStepIsNeverWrongWithNoDoubt(t *testing.T) {
	s := newStudent(2)
	for range *worksheets {
		settings, terms := s.reduce(t)
		rows := s.signed(terms)
		for range 1 + s.IntN(2) {
			at := 1 + s.IntN(len(terms)-1)
			rows[at] = s.disguised(terms[at])
		}
		if s.IntN(3) == 0 {
			rows = slices.Insert(rows, 1+s.IntN(len(rows)), "\n"+s.pick(prose))
		}
		text := strings.Join(rows, "")
		if marks, why := marksOf(t, read(t, settings, nil, text), tutor.Rules{}); isSure(marks) && marks != "right" {
			t.Errorf("%s:\n%s\n%s", marks, text, why)
		}
	}
}

func TestOrdinaryDressRaisesNoDoubt(t *testing.T) {
	remarks := []string{"I think this one is easy.", "----------", "==========", "* * *", "```", "Done", "Page 1 of 2", "Date: 12/03/2024", "call it a day",
		"where did I go wrong?", "(not sure)", "[see lecture 5]", "3 points", ":)", "Step by step, then"}
	betweenSteps := append([]string{"(this remark never closes", "nor does this open)", `she said "maybe`, "größe ✓"}, remarks...)
	s := newStudent(3)
	for range *worksheets / 3 {
		settings, terms := s.reduce(t)
		end, numbersSteps := s.pick(lineEnds), s.IntN(4) == 0
		text := s.pick(headings) + end + s.pick(numbering) + terms[0] + end
		for i, term := range terms[1:] {
			sign := s.pick(arrows)
			if numbersSteps {
				sign = fmt.Sprintf(s.pick(stepNumbers), i+1) + s.pick([]string{sign, ""})
			}
			remark := s.pick(betweenSteps)
			if i == len(terms)-2 {
				remark = s.pick(remarks)
			}
			text += sign + term + end + s.pick([]string{"", "", remark + end})
		}
		if marks, why := marksOf(t, read(t, settings, nil, text), tutor.Rules{Strict: true}); marks != "right" {
			t.Errorf("%s:\n%s\n%s", marks, strings.ReplaceAll(text, "\r", "\n"), why)
		}
	}
}

// Whatever a worksheet says, reading it ends, all of it is accounted for, and each verdict can be shown.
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
		settings := workspace.Settings{Mode: lang.Modes()[variant%3], Model: lang.Models()[variant/32%3], Level: []lang.Level{lang.Full, lang.PLAI}[variant/4%2], MaxSteps: 100}
		p := read(t, settings, nil, text)
		for report := range p.Reports(t.Context(), tutor.Rules{AnyOrder: variant&8 != 0, Labels: variant&16 != 0}) {
			report.Record("")
			if (report.Text(trace.Printer{}) == nil) != report.OK {
				t.Errorf("ok is %v, but the text says otherwise", report.OK)
			}
			for _, v := range report.Verdicts {
				if v.Mark != tutor.Wrong && report.Question == "" {
					v.Praise(trace.Printer{})
				}
			}
		}
		expectWholeAccount(t, p.Account)
		worksheet.ReadAnswer(lang.NewSource("", text), settings.Level)
		worksheet.CutAnswer(lang.NewSource("", text))
	})
}

// expectWholeAccount checks that stretches are in order, with only blanks between them.
func expectWholeAccount(t *testing.T, account []worksheet.Stretch) {
	if account == nil {
		return
	}
	text, end := account[0].At.Source.Text(), 0
	for _, stretch := range append(account, worksheet.Stretch{At: lang.Span{Start: len(text), End: len(text)}}) {
		if stretch.At.Start < end || strings.TrimSpace(text[end:stretch.At.Start]) != "" {
			t.Errorf("the account of %q goes from %d to %d", text, end, stretch.At.Start)
		}
		end = stretch.At.End
	}
}
