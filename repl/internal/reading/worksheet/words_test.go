package worksheet_test

import (
	"testing"

	"github.com/wae/wae/lang"
)

const (
	program = "{* {+ 1 2} 4}"
	begun   = program + " = {* 3 4}"
	ended   = begun + " = 12"
)

func expect(t *testing.T, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		if got := describe(text, lang.Full); got != want {
			t.Errorf("%q:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestStatedAnswers(t *testing.T) {
	for _, words := range []string{"Answer: ", "**Final answer:** ", "Final answer = ", "The answer is ", "So, the final result is ", "- Ans: ", "Answer:\n", "## Final answer: ", "Thus my answer is: ", program + " evaluates to "} {
		expect(t, map[string]string{
			begun + "\n" + words + "12!":       ended,
			ended + "\n" + words + "12":        ended,
			ended + "\nDone.\n" + words + "13": ended + " = 13",
			ended + "\n" + words + "an error":  ended + " = error",
		})
	}
	expect(t, map[string]string{
		ended + "\nAnswer: 13, I think":            ended + " = 13",
		ended + "\nThe answer is 12.":              ended,
		ended + " (final answer: 13)":              ended + " = 13",
		ended + "\nSo the program evaluates to 13": ended + " = 13",
		ended + "\nFinal answer: x":                ended + " = x",
		ended + "\nFinal answer: 13 is what I get": ended + " = 13",
		ended + "\nFinal answer: see above":        ended + " doubt",
		ended + "\nFinal answer: above":            ended + " doubt",
		ended + "\nFinal answer: {+ 6 7}":          ended + " = {+ 6 7}",
		ended + "\n### Answer\n13":                 ended + " = 13",
		ended + " so the answer is 13":             ended + " = 13",
		begun + ", so the answer is 12":            ended,
		begun + "\nSo we get 12":                   ended,
		begun + "\nIt evaluates to 12":             ended,
		begun + "\nThe answer is not obvious":      begun,
		program + "\nThe result is 3\n= {* 3 4}":   begun,
		ended + "\nAnswer:\n2. {+ 1 2} = 3":        ended + " | {+ 1 2} = 3",
	})
}

func TestNumberedSteps(t *testing.T) {
	const header = "| Step | Term | Why |\n|---|---|---|\n"
	const labelled = begun + " by add = 12 by mul"
	const table = header + "| 0 | `" + program + "` | start |\n| 1 | `{* 3 4}` | add |\n| 2 | `12` | mul |\n"
	const fromOne = "Step 1: " + program + "\nStep 2: {* 3 4}\nStep 3: 12\n"
	expect(t, map[string]string{
		table + "\n" + table: labelled + " | " + labelled,
		fromOne + fromOne:    ended + " | " + ended,
		"| n | T | |\n| 0 | " + program + " | start |\n| 1 | = {* 3 4} | add |\n| 2 | = 12 | mul |":         labelled,
		header + "| 1 | " + program + " | given |\n| 2 | {* 3 4} | 1 + 2 = 3 |\n| 3 | 12 | {* 3 4} is 12 |": ended,
		"| Step | Rule | Term |\n| 0 | start | " + program + " |\n| 1 | add | {* 3 4} |\n| 2 | mul | 12 |":  labelled,
		"Step\tTerm\tWhy\n0\t" + program + "\tstart\n1\t{* 3 4}\tadd\n2\t12\tmul":                           labelled,
		"Step | Term\n---|---\n0 | " + program + "\n1 | {* 3 4}\n2 | 12":                                    ended,
		program + "\n↓\n{* 3 4}\n↓ multiply\n12":                                                            ended + " by mul",
		program + "\n↓\n= {* 3 4}\n↓\n= 12":                                                                 ended,
		"|Step|Rule|Term|\n|0|start|" + program + "|\n|1|add|{* 3 4}|\n|2|mul|12|":                          labelled,
		program + "\nStep 1: the sum is: 3\n= {* 3 4}\nStep 2: go on\nx\n= 12":                              ended,
		program + "\n\n" + table:                                                        labelled,
		program + "\nStep 1: {* 3 4}\nStep 2: 12":                                       ended,
		"Reduce " + program + ".\nstep 1. {* 3 4}\n**Step 2** - 12":                     ended,
		program + "\nStep 1 (add): {* 3 4}\nStep 2: multiply them: 12":                  labelled,
		program + "\n## Solution\n### Step 1\n```racket\n{* 3\n4}\n```\n### Step 2\n12": ended,
		program + "\nStep 1: {+ 1 2} = 3\nStep 2: {* 3 4}\nStep 3: 12":                  ended,
		program + "\nStep 1: add 1 and 2\n= {* 3 4}\nStep 2: 3 is multiplied\n= 12":     ended,
		program + "\nStep 1: Addition\n= {* 3 4}\nStep 2: x = 3\n= 12\nStep 3: Done":    ended,
		ended + "\nStep 3: 13":                                 ended + " = 13",
		program + "\nStep 1: {* 3 4\nStep 2: 12":               program + " = ? = 12",
		"{/ 1 0}\nStep 1: error":                               "{/ 1 0} = error",
		begun + "\nProblem 2\n" + fromOne:                      begun + " | " + ended,
		"Note: {+ 1 2} is 3\n" + fromOne:                       ended + " | doubt",
		"| Problem | Term |\n| 1 | {+ 1 2} |\n| 2 | {+ 2 2} |": "{+ 1 2} | {+ 2 2}",
	})
}

func TestWordsAsSigns(t *testing.T) {
	for _, words := range []string{" evaluates to ", " reduces to ", " gives ", " yields: ", ", which becomes ", " is equal to ", " ⇓ "} {
		expect(t, map[string]string{
			"1. " + program + words + "12!":                     program + " = 12",
			"The program " + program + words + "12":             program + " = 12",
			program + words + "{* 3 4}" + words + "12":          ended,
			begun + words + "12":                                ended,
			begun + "\n{* 3 4}" + words + "12":                  ended,
			"{/ 1 0}" + words + "an error":                      "{/ 1 0} = error",
			program + "\n{+ 1 2}" + words + "3\n= {* 3 4} = 12": ended,
			ended + "\n{+ 1 2}" + words + "3":                   ended,
			begun + words + "3\n= 12":                           ended,
			"Note that {+ 1 2}" + words + "3":                   "doubt",
		})
	}
	expect(t, map[string]string{program + "\nreduces to {* 3 4}\nwhich gives 12": ended})
}

func TestWordsForErrors(t *testing.T) {
	for _, words := range []string{"= runtime error", "= a type error: no number", "= undefined variable y", `= "error"`, "= (error)", "= divide by zero error",
		"Type error: y", "y is a free identifier, so this is an error.", "So it raises an error"} {
		expect(t, map[string]string{"{+ y 1}\n" + words: "{+ y 1} = error"})
	}
	expect(t, map[string]string{
		"{+ y 1}\nThis is not an error": "{+ y 1}",
	})
}

func TestWorkBesideTheSteps(t *testing.T) {
	const labelled = begun + " by add = 12 by mul"
	expect(t, map[string]string{
		program + "\n= {* 3    [add]\n     4}\n= 12  (mul)": labelled,
		program + "\n= {* 3 // 1 and 2\n     4}\n= 12":      ended,
		program + "\nadd => {* 3 4}\nMultiply: = 12":        labelled,
		begun + "\n= 12    3 * 4 = 12":                      ended,
		program + "\n   {+ 1 2}\n   = 3\n= {* 3 4}\n= 12":   ended,
		program + "\n   {+ 1 2}\n   = 3":                    program,
		program + " = ... = 12":                             program + " = 12",
		begun + " = ...\n= …\n= … = 12":                     ended,
		program + " ≡ {* 3 4} ≡ 12":                         ended,
	})
}
