package worksheet_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
)

func describeLine(l worksheet.Line) (text string) {
	switch {
	case l.Unreadable != nil:
		text = "?"
	case l.Term == nil:
		text = "error"
	default:
		text = l.Term.String()
	}
	if l.Label.Rule != "" {
		text += " by " + l.Label.Rule
	}
	for _, n := range l.Where {
		text += fmt.Sprintf(" where %s is %s", n.Name, n.Term)
	}
	return text
}

func describe(text string, level lang.Level) string {
	var entries []string
	r := worksheet.NewReader(lang.NewSource("", text))
	for entry := r.Next(worksheet.Language{Level: level}); entry != nil; entry = r.Next(worksheet.Language{Level: level}) {
		switch entry := entry.(type) {
		case worksheet.Reduction:
			text := describeLine(entry.Program)
			for _, line := range entry.Lines {
				text += " = " + describeLine(line)
			}
			if entry.Doubts != nil {
				text += " doubt"
			}
			entries = append(entries, text)
		case worksheet.Instruction:
			entries = append(entries, entry.Mode.String())
		default:
			entries = append(entries, strings.TrimPrefix(fmt.Sprintf("%T", entry), "worksheet."))
		}
	}
	if r.Doubts != nil {
		entries = append(entries, "doubt")
	}
	return strings.Join(entries, " | ")
}

func TestWorksheets(t *testing.T) {
	const sum = "{+ 1 2} = 3"
	for text, want := range map[string]string{
		"# Sheet\n**Name:** A\n```racket\n{+ 1 2}\n= 3\n```":                      sum,
		"1. `{+ 1 2}` → **3**\n2) {– 5 3} —> −2":                                  sum + " | {- 5 3} = -2",
		"| | {+ 1 2} | |\n|---|---|---|\n| = | 3 | add |":                         sum + " by add",
		"> \\{+ 1 2\\}\\\n> =&gt; 3<br>":                                          sum,
		"Problem 1: Reduce {+ 1 2}.\n= 3":                                         sum,
		"Note that {+ 1 2} = 3.\n{+ 1 2} is easy\n(not sure)\nx = 5\n10":          "doubt",
		"{+ 1 2} (5 points)\nNow add {+ 1 2}:\nStep 1: = 3 ✓":                     sum,
		"{+ 1 2}\n\n{+ 1 2}\nAnswer = 3 // done":                                  sum,
		"{+ 1 2} =\n  3\n{+ 1 2} = 3 {* 2 3}=6":                                   sum + " | " + sum + " | {* 2 3} = 6",
		"{+ 1 2}\n{+ 2 1}\n3\nerror":                                              "{+ 1 2} doubt | {+ 2 1} doubt",
		"{+ 1 2} = x (subst) = 3 (ADD)":                                           "{+ 1 2} = x by subst = 3 by add",
		"{+ 1 2} [subst]= x = [foo] 3":                                            "{+ 1 2} = x by subst = 3 by foo",
		"{/ 1 0} = Error: can't (divide\n{/ 2 0} --> y ???":                       "{/ 1 0} = error | {/ 2 0} = y = error",
		"{fun {x} x} = {fun {x’} x'}":                                             "{fun {x} x} = {fun {x′} x′}",
		"{+ 1 2} = f\n  where f =\n  {fun {x}\n x}, g = 1\nwhere next?":           "{+ 1 2} = f where f is {fun {x} x} where g is 1 doubt",
		"Problem 2 – lazy – {+ 1 2}\n= 3":                                         sum,
		"{+ 1 2}\nAnswer: 3\nAnswer: 4":                                           sum + " = 4",
		"{+ y 2}\nError: y is free":                                               "{+ y 2} = error",
		"{+ 1 2}\nThen I add: = 4\n{+ 1 2}\nSo = 3":                               "{+ 1 2} = 4 doubt | " + sum,
		"{* {+ 1 2} 4}\n  {+ 1 2} = 3\n= {* 3 4} = 3 x 4":                         "{* {+ 1 2} 4} = {* 3 4} = {* 3 4}",
		"{+ 1 2}\n--add--> 3 ~> 3":                                                sum + " by add = 3",
		"{/ 1 0} = error or 0\n= error? no, 0\n= error: not a number or function": "{/ 1 0} = ? = error = 0 = error",
		"{+ 1 2} = (1*2*3)*4":                                                     "{+ 1 2} = {* {* {* 1 2} 3} 4}",
		"{+ 1 2} = 3 [add: 3]":                                                    sum + " by add",
		"{+ 1 2} = 3 or 4":                                                        "{+ 1 2} = ?",
		"{+ 1 2}\n=\n\n2. {+ 1 2} = 3":                                            "{+ 1 2} = ? | " + sum,
		"{+ 1 2}\n= {+ 1\n2}}\n= 3":                                               "{+ 1 2} = ? = 3",
		"{+ 1 2}\n= {+ 1\n   2\n{+ 1 2} = 3":                                      "{+ 1 2} = ? doubt | " + sum,
		"{+ 1 2} = 3\nProblem 2\n= 7\n= 8":                                        sum + " | Unposed",
		"{with x 5 x}\n\n{with x 5 x} = 5":                                        "Unread | ? = 5",
		"1. :lazy\nReduce this program under need evaluation.\n:)":                "Directive | need",
	} {
		if got := describe(text, lang.Full); got != want {
			t.Errorf("%q:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestParenthesesThatCouldBeCalls(t *testing.T) {
	const text = "(see page 3)\n(b) (f x)\n(call) = (add)\n= (sub) (g)\n(and so on)\n(c)\n(let ([x 1]) x)"
	if got, want := describe(text, lang.PLAI), "{f x} = {add} by call = {g} by sub | {let {{x 1}} x}"; got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
}
