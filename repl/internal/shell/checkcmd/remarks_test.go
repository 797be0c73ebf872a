package checkcmd_test

import (
	"io"
	"os"
	"strings"
	"testing"

	"github.com/wae/wae/repl"
)

// expectMarks checks the counts of right problems, of all problems and of doubts.
func expectMarks(t *testing.T, o repl.CheckOptions, name, work, want string) {
	t.Helper()
	if err := os.WriteFile(name, []byte(work), 0o600); err != nil {
		t.Fatal(err)
	}
	o.CSV = true
	table, _ := markFiles(t, o, name)
	_, row, _ := strings.Cut(strings.TrimSpace(table), "\n")
	cells := strings.Split(row, ",")
	if got := cells[1] + " of " + cells[2] + ", doubts: " + cells[len(cells)-1]; got != want {
		t.Errorf("%q: got %s, want %s", work, got, want)
	}
}

func TestRemarksAfterTheAnswer(t *testing.T) {
	t.Chdir(t.TempDir())
	const work = "{with {m {* 2 4}} {+ m {* m 2}}}\n= {+ 8 {* 8 2}}\n= {+ 8 16}\n= 24"
	for _, remark := range []string{
		"EDIT: I am changing my answer to 32 since you add first.", "Change that to 32.", "I will take 32", "I'll go with 16 instead", "no wait, make it 32 please",
		"My group got 32 so use that", "Second time I got 32", "Actually the answer is thirty-two.", "Final answer: thirty two",
		"It is not 24 but 32 because of order", "24 is wrong", "Scratch that", "Actually it is stuck", "Correction: replace 24 by 16",
		"(or 10?)", "(or 16)", "maybe 10?", "no it gives an error here",
		"I'll go with 16", "Put me down for 8.", "Since m is 8 I'll go with 16", "16 it is", "Let's say sixteen", "I'll go with {+ 8 16}", "24 can't be right",
		"On reflection the first branch wins.", "I take that back", "My roommate convinced me, so put me down for hers.", "Thanks! Use the previous line.",
		"nope", "Nope.", "Hmm, no.", "or not", "Strike that", "Never Mind", "Das ist falsch.", "I don't think so", "not correct",
	} {
		for _, gap := range []string{"\n", "\n\nDone.\n", " ; "} {
			expectMarks(t, repl.CheckOptions{}, "work.txt", work+gap+remark, "1 of 1, doubts: 1")
		}
	}
	for _, remark := range []string{
		"We substitute 8 for m and multiply by 2.", "This took me 20 min", "Page 1 of 3", "Sorry it is late", "There is one binding", "It never gives an error",
		"Here m is bound to 8.", "The program evaluates to 24 in four steps.", "Thanks for the extension!", "I worked on this alone.", "The named expression is evaluated first.",
		"The 16 comes from the multiplication.", "That completes the derivation.", "The left operand goes first, so the 8 appears before the 16.", "Here is the second one:", "Date: 12/03/2024",
		"Maria Garcia", "\nJordan", "## Extra credit", "All finished", "Nothing is left to reduce.",
	} {
		expectMarks(t, repl.CheckOptions{}, "work.txt", work+"\n"+remark, "1 of 1, doubts: 0")
	}
	const free = ":quiz free {with {x y} x}\n= y\n"
	for _, remark := range []string{"Actually x as well", "x is free too"} {
		expectMarks(t, repl.CheckOptions{}, "work.txt", free+remark, "1 of 1, doubts: 1")
	}
	for _, restOfTheList := range []string{"x", "and x"} {
		expectMarks(t, repl.CheckOptions{}, "work.txt", free+restOfTheList, "0 of 1, doubts: 0")
	}
}

func TestAQuotedLineKeepsItsApostrophes(t *testing.T) {
	t.Chdir(t.TempDir())
	const line = "= 4 ; O'Neil didn't check"
	if err := os.WriteFile("work.txt", []byte("{+ 1 2}\n"+line), 0o600); err != nil {
		t.Fatal(err)
	}
	if got, _ := markFiles(t, repl.CheckOptions{}, "work.txt"); !strings.Contains(got, line) {
		t.Errorf("got %s, want it to quote %q", got, line)
	}
}

func TestOtherSpellingsOfTruthsAndLabels(t *testing.T) {
	t.Chdir(t.TempDir())
	for work, want := range map[string]string{
		"{if {< 1 2} 3 4}\n= {if true 3 4}\n= 3":          "1 of 1, doubts: 0",
		"{< 2 1}\n= false":                                "1 of 1, doubts: 0",
		"{< 2 1}\n= true":                                 "0 of 1, doubts: 1",
		"{if {< 2 1} 3 4}\n==[less]==> {if #f 3 4}\n= 4":  "1 of 1, doubts: 0",
		"{* {+ 1 1} {+ 2 2}}\n==[add x2]==> {* 2 4}\n= 8": "1 of 1, doubts: 0",
	} {
		expectMarks(t, repl.CheckOptions{}, "work.txt", work, want)
	}
}

func TestAStrikeThatIsNeverClosedEndsWithItsLine(t *testing.T) {
	t.Chdir(t.TempDir())
	expectMarks(t, repl.CheckOptions{}, "work.md", "{+ 1 2}\n<s>= 4\n= 3", "1 of 1, doubts: 1")
}

func TestEachKindsKeyAnswersItsSheet(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, kind := range repl.Kinds() {
		exercises := func(answers bool) string {
			var out strings.Builder
			s := repl.New(nil, &out, io.Discard, repl.Options{})
			s.Exercises(t.Context(), repl.Sheet{Kind: kind, Topic: repl.TopicMixed, Count: 4, Seed: 1, Answers: answers})
			s.Close()
			return out.String()
		}
		sheet, o := exercises(false), repl.CheckOptions{Sheet: "sheet.txt"}
		if err := os.WriteFile(o.Sheet, []byte(sheet), 0o600); err != nil {
			t.Fatal(err)
		}
		expectMarks(t, o, "blank.txt", sheet, "0 of 4, doubts: 0")
		expectMarks(t, o, "key.txt", exercises(true), "4 of 4, doubts: 0")
		want := "4 of 4 problems right"
		if kind == repl.KindReduce {
			want = "4 of 4 reductions right"
		}
		if got, _ := markFiles(t, o, "key.txt"); !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %q", kind, got, want)
		}
	}
}
