package browser

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/words"
)

const aliased = "(defvar v (mvec 1 2))\n(defvar w v)\n(vec-set! w 0 9)\nv\n"

func smol(text string, program int) subject {
	return subject{Text: text, Program: program, Settings: settings{Lang: "smol"}, Width: 70}
}

func TestThePageListsTheEnginesBeliefs(t *testing.T) {
	source, err := os.ReadFile("../../../../cmd/playground/web/src/settings.ts")
	if err != nil {
		t.Fatal(err)
	}
	list := regexp.MustCompile(`(?s)beliefNames = \[(.*?)\]`).FindSubmatch(source)[1]
	listed := regexp.MustCompile(`[a-z0-9-]+`).FindAllString(string(list), -1)
	same(t, "beliefs", strings.Join(listed, " "), strings.Join(words.Names(semantics.Beliefs()), " "))
}

func TestWhatAProgramPrints(t *testing.T) {
	for _, c := range []struct {
		text    string
		program int
		want    string
	}{
		{aliased, 0, "#(9 2)"},
		{":believe defs-copy-structs\n" + aliased, 0, "#(1 2)"},
		{"(defvar x 1)", 0, "prints nothing"},
		{"1 \"a\" (/ 1 0) 3", 0, "1 \"a\", then error: division by zero"},
		{"(defvar n 0)\n:trace (set! n 5)\n:step (set! n 6)\nn", 3, "5"},
		{"(defvar n 0) (set! n (+ n 1)) n\n:scope", 1, "1"},
		{"(defvar n 0)\n:eager\n(set! n (+ n 1)) n\n:scope", 2, "1"},
		{"(defvar n 0)\n:reset\nn", 1, "error: free identifier: n"},
		{"(deffun (if a b c) c)\n:eager\n(if #t 1 2)", 1, "2"},
	} {
		same(t, c.text, ask[outcome](t, &Engine{}, request{Ask: "outcome", subject: smol(c.text, c.program)}).Summary, c.want)
	}
}

func TestTheRowsGoThroughEveryItem(t *testing.T) {
	s := smol("(deffun (f x) x) (defvar b (box 1)) 5 (unbox b)", 0)
	var shown []string
	rows := rowsOf(t, &Engine{}, s, 100)
	for i, r := range rows {
		same(t, "step", r.Last, i)
		shown = append(shown, r.Term.Text+"→"+r.Prints)
		same(t, r.Term.Text, r.Starts, i == 3 || i == 4)
	}
	same(t, "rows", strings.Join(shown, " "), "(defvar b (box 1))→ (defvar b #1)→ #<void>→ 5→5 (unbox b)→ (unbox #1)→ 1→1")
	same(t, "steps", ask[outcome](t, &Engine{}, request{Ask: "outcome", subject: s}).Steps, len(rows)-1)
	contains(t, rowsOf(t, &Engine{}, smol("(defvar x 1) (set! x 2)", 0), 1)[0].Reason, "nothing for set! to change")
}
